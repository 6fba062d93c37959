"""Resistances of a cross-section: EN 1993-1-3 6.1."""

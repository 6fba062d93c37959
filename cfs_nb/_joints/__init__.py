"""Fasteners, groups of them, and welds."""

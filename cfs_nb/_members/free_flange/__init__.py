"""The flange that a deck or sheeting leaves free: EN 1993-1-3 10.1.4."""

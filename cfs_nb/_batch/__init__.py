"""Many cases at once: from a table or a grid, as notebooks or as results alone."""

"""Hollow and welded I sections, which are designed by their class."""

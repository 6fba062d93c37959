"""Checks of forces against resistances."""

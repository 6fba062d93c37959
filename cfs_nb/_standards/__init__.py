"""Metals: their grades, their standards, and the rules that differ between them."""

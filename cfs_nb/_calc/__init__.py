"""Clauses and calculations. Nothing here knows a standard."""

"""Puts one slip at a time into the clauses and design procedures, to see whether a test notices."""

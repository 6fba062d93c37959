"""A table for each metal and edition: its own clauses, references and factors."""

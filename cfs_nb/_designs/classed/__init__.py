"""The section, column and beam sheets of a hollow or welded I section."""

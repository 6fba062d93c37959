"""The cells of a sheet, from each kind of file that a table may be in."""

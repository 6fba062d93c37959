"""A Calculation for notebooks, the form and files. It knows no particular design."""

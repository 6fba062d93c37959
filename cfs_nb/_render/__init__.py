"""A Calculation as HTML, for notebooks, the form and files. It knows no particular design."""

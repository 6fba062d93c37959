"""Reports on paper: PDF, Word and LaTeX."""

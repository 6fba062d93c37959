"""The notebook side: the form, its live sheet, the templates and JupyterLab."""

"""The designs. Each is an input model and the procedure that writes its sheet."""

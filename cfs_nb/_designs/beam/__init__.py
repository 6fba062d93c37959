"""The beam design: joists, lintels and rafters."""

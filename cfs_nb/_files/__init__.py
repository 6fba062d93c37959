"""Text as people save it, and atomic writes."""

"""A case, its keys, and the reading of what is typed for them."""

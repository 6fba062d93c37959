"""What sheeting and liner trays have in common."""

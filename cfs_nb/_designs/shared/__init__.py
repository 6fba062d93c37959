"""Keys and steps that several designs have in common."""

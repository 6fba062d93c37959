"""What differs between carbon steel, stainless steel and aluminium."""

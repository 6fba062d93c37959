"""A run over several spans of a roof or wall, with its loads: what purlins and sheeting have in common."""

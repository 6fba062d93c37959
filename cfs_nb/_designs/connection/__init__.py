"""The connection design: fasteners and welds, alone or in groups."""

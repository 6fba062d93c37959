"""The section design: properties and resistances of a cross-section."""

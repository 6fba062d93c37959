"""The diaphragm design: sheeting or liner trays in shear."""

"""The keys of a metal and of a cross-section, with catalogues and drawings."""

"""The test series design: design values from tests, to EN 1993-1-3 Annex A."""

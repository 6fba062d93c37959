"""Beams and runs, solved for their forces."""

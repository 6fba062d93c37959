"""Numerics that know no standard."""

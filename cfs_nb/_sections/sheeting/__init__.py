"""Trapezoidal sheeting and liner trays: one rib, and its effective sections."""

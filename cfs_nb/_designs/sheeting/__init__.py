"""The sheeting design: trapezoidal roof, wall and deck profiles."""

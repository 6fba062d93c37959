"""What the lessons in notebooks/ stand on: exercises, moving pictures, and solutions for a class."""

from cfs_nb.course._class_list import write_solutions
from cfs_nb.course._exercise import exercise
from cfs_nb.course._picture import explore

__all__ = ["exercise", "explore", "write_solutions"]

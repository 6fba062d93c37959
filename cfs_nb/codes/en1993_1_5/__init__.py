"""EN 1993-1-5:2006, plated elements: effective widths and shear lag."""

from cfs_nb.codes.en1993_1_5._plates import *

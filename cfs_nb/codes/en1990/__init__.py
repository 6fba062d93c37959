"""EN 1990:2002, basis of design: combinations of actions."""

from cfs_nb.codes.en1990._combinations import *

"""EN 1993-1-8:2005, the rules for joints that EN 1993-1-3 calls on."""

from cfs_nb.codes.en1993_1_8._bolts import *

"""EN 1993-1-1:2005, general rules: the parts that EN 1993-1-3 calls on."""

from cfs_nb.codes.en1993_1_1._general import *
from cfs_nb.codes.en1993_1_1._members import *

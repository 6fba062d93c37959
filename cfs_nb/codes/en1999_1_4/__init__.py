"""EN 1999-1-4:2007+A1:2011, aluminium sheeting. Rules that are the same as for steel are in en1993_1_3."""

from cfs_nb.codes.en1999_1_4._alloys import *
from cfs_nb.codes.en1999_1_4._joints import *
from cfs_nb.codes.en1999_1_4._sheeting import *

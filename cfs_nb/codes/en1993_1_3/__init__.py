"""EN 1993-1-3:2006, cold-formed members and sheeting."""

from cfs_nb.codes.en1993_1_3._annex_a import *
from cfs_nb.codes.en1993_1_3._annex_c import *
from cfs_nb.codes.en1993_1_3._annex_d import *
from cfs_nb.codes.en1993_1_3._annex_e import *
from cfs_nb.codes.en1993_1_3._crippling import *
from cfs_nb.codes.en1993_1_3._fasteners import *
from cfs_nb.codes.en1993_1_3._geometry import *
from cfs_nb.codes.en1993_1_3._grades import *
from cfs_nb.codes.en1993_1_3._interaction import *
from cfs_nb.codes.en1993_1_3._liner_trays import *
from cfs_nb.codes.en1993_1_3._materials import *
from cfs_nb.codes.en1993_1_3._members import *
from cfs_nb.codes.en1993_1_3._purlin_fixings import *
from cfs_nb.codes.en1993_1_3._purlins import *
from cfs_nb.codes.en1993_1_3._resistance import *
from cfs_nb.codes.en1993_1_3._restraint import *
from cfs_nb.codes.en1993_1_3._serviceability import *
from cfs_nb.codes.en1993_1_3._sheeting import *
from cfs_nb.codes.en1993_1_3._stiffeners import *
from cfs_nb.codes.en1993_1_3._torsion import *
from cfs_nb.codes.en1993_1_3._welds import *

"""The Design Manual for Structural Stainless Steel, 4th edition (SCI P413, 2017).

Temperatures are plain numbers in °C, and times in minutes unless a clause says otherwise.
"""

from cfs_nb.codes.stainless._corrosion import *
from cfs_nb.codes.stainless._fatigue import *
from cfs_nb.codes.stainless._fire import *
from cfs_nb.codes.stainless._grades import *
from cfs_nb.codes.stainless._hardening import *
from cfs_nb.codes.stainless._joints import *
from cfs_nb.codes.stainless._members import *
from cfs_nb.codes.stainless._sections import *
from cfs_nb.codes.stainless._webs import *

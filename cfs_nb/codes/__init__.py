"""The rules of each standard as clauses: `from cfs_nb.codes.en1993_1_3 import chi_d`."""

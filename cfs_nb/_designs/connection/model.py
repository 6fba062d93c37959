"""The connection design."""

from cfs_nb._joints.case import JointCase

EXAMPLE = {
    "fastener": "bolt",
    "d": 12,
    "bolt_grade": "8.8",
    "t_nom": 2.0,
    "t_sup_nom": 2.5,
    "grade": "S350GD+Z",
    "e_1": 40,
    "e_2": 40,
    "p_1": 80,
    "p_2": 100,
    "n_1": 2,
    "n_2": 2,
    "V_Ed": 30,
    "M_Ed": 1.5,
}


class Connection(JointCase):
    """A lap between two plies, to EN 1993-1-3 section 8."""

"""What the rules of a metal are told about a section, and what they give back."""

from collections.abc import Callable
from typing import NamedTuple

from cfs_nb._calc.items import Value

Curve = dict[str, Value]  # the arguments of chi, other than the slenderness


class InService(NamedTuple):
    """A section under its greatest service moment."""

    I_gr: Value
    sigma_gr: Value
    I_ultimate: Value
    M: Value
    W_ten: Value
    # Works the effective section at the service stress, and gives that stress and its second moment of area.
    at_stress: Callable[[], tuple[Value, Value]]
    has_ignored_lip: bool = False


class Buckling(NamedTuple):
    """Shares of the buckling resistances that the axial force uses, and the slendernesses."""

    n: Value  # in the worst mode
    n_y: Value
    n_z: Value  # about z or with twist, whichever is worse
    lambda_y: Value
    lambda_z: Value


class Anchorage(NamedTuple):
    """What a support gives against pull-out, in EN 1999-1-4 8.2.3.2 and 8.3.3.2."""

    rivet_factor: float
    most_yield: float
    most_thickness: float  # for a screw
    most_strength: float


class Strut(NamedTuple):
    """What chooses the buckling curves of a cold-formed section."""

    is_lipped_channel: bool  # or a pair of them
    joined_at: str | None  # where the two of a pair meet
    has_symmetry: Callable[[], bool]

"""What a section offers to the checks along a member, however its resistances were found."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, ClassVar, NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KNM, Unit
from cfs_nb.codes import en1993_1_3 as ec3


class Seat(NamedTuple):
    """How a local force bears, as far as that changes the resistance.

    A distance that is too great to matter is given as the least such distance, so that few seats differ.
    """

    is_load: bool  # on the top, and not a reaction
    s_s: Value
    spread: float  # between the outer two, where neighbouring forces act together; it lengthens the bearing
    end_distance: float  # clear
    support_distance: float | None  # clear; None for a reaction
    beta_V: float  # the imbalance of the shear forces
    is_opposed: bool
    is_given: bool = False  # by the user, so its numbers are already lines of the sheet


class Local(NamedTuple):
    R_w_Rd: Value
    l_y: Value | None = None  # the length of a welded web that the force loads


class References(NamedTuple):
    bending: str = "EN 1993-1-3 6.1.4"
    shear: str = "EN 1993-1-3 6.1.5"
    shear_bending: str = "EN 1993-1-3 6.1.10"
    local: str = "EN 1993-1-3 6.1.7"
    local_bending: str = "EN 1993-1-3 6.1.11"
    compression: str = "EN 1993-1-3 6.1.3"
    tension: str = "EN 1993-1-3 6.1.2"


class Resistances(ABC):
    """Each pair is for sagging and then for hogging."""

    # Sheeting has forces for each unit of width, and so it has rules of those dimensions.
    width: ClassVar[float] = 1
    force_unit: ClassVar[Unit] = KN
    moment_unit: ClassVar[Unit] = KNM
    moment_ratio: ClassVar[Clause] = ec3.moment_ratio
    shear_is_low: ClassVar[Clause] = ec3.shear_is_low
    with_shear: ClassVar[Clause] = ec3.shear_and_bending
    can_be_opposed: ClassVar[bool] = True  # it has a rule for local forces on both flanges at once
    takes_axial_by_place: ClassVar[bool] = True  # or else its greatest share is added everywhere
    # Its rules count only so much bearing, so a long row of loads is checked a stretch at a time.
    has_longest_bearing: ClassVar[bool] = False

    references = References()
    local_names = "Web crippling", "Web crippling with bending"  # of the checks at one place
    with_local_force: Clause = ec3.bending_and_local_force
    name = ""  # where a member has several sections
    M_Rd: tuple[Value, Value]
    M_z_Rd: tuple[Value, Value]  # only where the member bends about z
    shifts: Mapping[str, Value] = {}  # of the centroid in compression, by the axis that each bends about
    N_Rd: tuple[Value, Value]  # in compression, and in tension
    V_Rd: Value | None
    V_w_Rd: Value | None  # the part of it that bending can weaken
    h_w: float  # the depth that sets how near to an end or another force a local force is
    has_single_webs = False
    I_gross: Value

    def bent_freely(self, working: Working, moments: dict[str, Value]) -> dict[str, Value]:
        """Works the moments about y and z that give the stresses of free bending."""
        return moments

    def limit_shear(self, working: Working) -> None:  # noqa: B027  most sections have none
        """Adds the limits that bind only where there is shear."""

    def used_with_shear(self, working: Working, used: Any, V_Ed: Any, terms: Mapping[str, Any]) -> Value:
        """Adds shear to the share that is `used` without it. The `terms` are those of `shear_terms`."""
        assert self.V_w_Rd is not None
        own_name = next(iter(self.with_shear._units))  # each rule has its own name for that share
        return working.step(self.with_shear, V_Ed=V_Ed, V_w_Rd=self.V_w_Rd, **{own_name: used}, **terms)

    @abstractmethod
    def shear_terms(self, working: Working, sign: int) -> dict[str, Value]:
        """Works the arguments of `with_shear` that belong to the section, in sagging (1) or hogging (-1)."""

    @abstractmethod
    def local(self, working: Working, seat: Seat, name: str) -> Local | None:
        """Works the resistance to a local force. Where no rule covers it, that is a broken limit."""

    @abstractmethod
    def stiffness(self, working: Working, sign: int, M_ser: Value) -> Value:
        """Works the second moment of area that gives the deflection, under a greatest service moment."""

"""What a section offers to a member that has an axial force and bending about both axes."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.bending_checks import Moments
from cfs_nb._members.critical_moment import ThinSection
from cfs_nb._members.lateral import Slender
from cfs_nb._sections.resistance.members import Lengths, Strut


class Member(NamedTuple):
    """A member as a strut."""

    lengths: Lengths
    strut: Strut
    # With Annex B, this works the equivalent uniform moment factor for "y", "z" or "LT".
    moment_factor: Callable[[Working, str, "Shares"], Value] | None = None
    is_uniform: bool = False  # lateral-torsional buckling is that of a uniform moment between restraints


class Shares(NamedTuple):
    """The shares of a member's buckling resistances that its moments use."""

    m_y: Value
    m_z: Value
    in_plane: Callable[[], Value]  # works that about y without lateral-torsional buckling
    # Under listed loads, the places along the member and the moments there, by axis.
    diagrams: Mapping[str, tuple[Array, Array]] = {}

    @property
    def both(self) -> Mapping[str, Value]:
        return {"m_y": self.m_y, "m_z": self.m_z}


class BeamColumn(Slender):
    """The beam and the column reach folded and classed sections only through this."""

    inputs: Inputs
    A_eff: Value
    I_z: Value
    thin: ThinSection  # `prepare_strut` sets it
    strut_reference: str

    @abstractmethod
    def check_point(self, working: Working, N_Ed: Value, moments: Moments, is_free: bool) -> None:
        """Checks the cross-section under a force with moments, or under the moments if there is no force."""

    @abstractmethod
    def check_sideways_shear(self, working: Working, V_y_Ed: Value, V_z_Ed: Value | None) -> None:
        """Checks or limits the shear along y. `V_z_Ed` is the greatest that may act with it."""

    @abstractmethod
    def sideways_stiffness(self, working: Working, sign: int, M_ser: Value) -> Value:
        """Works the second moment of area about z that gives the deflection."""

    @abstractmethod
    def prepare_strut(self, working: Working, is_braced: bool, spacing: Value | None = None) -> None:
        """Works what buckling needs of the section alone. `spacing` is that of a built-up one's fasteners."""

    @abstractmethod
    def strut(self, working: Working, lengths: Lengths, rail: Value | None = None) -> Strut:
        """Works the resistance in compression. `rail` is the height of a flange that is held all along."""

    @abstractmethod
    def twists_about(self, axis: str) -> bool:
        """Says whether the closed formula gives a critical moment about this axis."""

    @abstractmethod
    def member_moment(self, working: Working, axis: str, sign: float, M_cr: Value | None, tag: str) -> Value:
        """Works the member's resistance to a moment. With no critical moment, it cannot buckle."""

    @abstractmethod
    def interaction(self, working: Working, member: Member, N_Ed: Value, m: Shares, tag: str) -> Value | None:
        """Works the axial force, which may be nil, with both moments. None says that no rule is needed."""

    @abstractmethod
    def interaction_reference(self, member: Member, N_Ed: float) -> str: ...

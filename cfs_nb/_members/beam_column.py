"""What a section offers to a member that has an axial force and bending about both axes."""

from abc import abstractmethod

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._members.bending_checks import Moments
from cfs_nb._members.lateral import Slender


class BeamColumn(Slender):
    """The beam and the column reach folded and classed sections only through this."""

    A_eff: Value

    @abstractmethod
    def check_point(self, working: Working, N_Ed: Value, moments: Moments, is_free: bool) -> None:
        """Checks the cross-section under a force with moments, or under the moments if there is no force."""

    @abstractmethod
    def check_sideways_shear(self, working: Working, V_y_Ed: Value, V_z_Ed: Value | None) -> None:
        """Checks or limits the shear along y. `V_z_Ed` is the greatest that may act with it."""

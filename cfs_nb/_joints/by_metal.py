"""The rules for joints that each metal has."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import stainless, welds
from cfs_nb._joints.aluminium import AluminiumFastener
from cfs_nb._joints.fasteners import Fastener
from cfs_nb._joints.group import Group
from cfs_nb._joints.modes import Modes
from cfs_nb._joints.plies import Plies
from cfs_nb._standards.aluminium import Aluminium
from cfs_nb._standards.material import Grade, Rules
from cfs_nb._standards.stainless import Stainless


class Joints(NamedTuple):
    fastener: type[Fastener]
    fasteners: tuple[str, ...]
    welds: Mapping[str, Callable[[Working, Inputs, Plies, Group], Modes]]
    needs: Mapping[str, str] = {}  # by fastener, a key that it must have
    refuses: tuple[str, ...] = ()  # keys that it has no rule for


_JOINTS: dict[type[Rules], Joints] = {
    Aluminium: Joints(AluminiumFastener, ("screw", "rivet"), {}, refuses=("N_Ed", "sigma_com_Ed")),
    Stainless: Joints(
        stainless.StainlessFastener,
        ("screw", "rivet", "pin", "bolt"),
        {"fillet_weld": stainless.fillet_welds},
        {"fillet_weld": "throat"},
    ),
    Rules: Joints(
        Fastener,
        ("screw", "rivet", "pin", "bolt"),
        {
            "spot_weld": welds.spot_weld,
            "arc_spot_weld": welds.arc_spot_weld,
            "fillet_weld": welds.fillet_welds,
        },
    ),
}


def joints_of(*grades: Grade) -> Joints:
    """Where the plies differ, the first metal above decides."""
    return next(joints for kind, joints in _JOINTS.items() if any(grade.kind is kind for grade in grades))

"""The keys of the signature design."""

from typing import Annotated, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._designs.signature.procedure import LOADS, work
from cfs_nb._inputs.keys import choice, number
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM
from cfs_nb._sections.keys.section_case import AnyShapeCase

BUCKLING = "Buckling"
EXAMPLE = {"shape": "C", "h": 200, "b": 65, "c": 20, "r": 3, "t_nom": 2.0, "grade": "S350GD+Z", "load": "My"}


class Signature(AnyShapeCase):
    """The signature curve of a section: its elastic buckling stress against the half-wavelength."""

    _design: ClassVar[str] = "signature"
    _title: ClassVar[str] = "Signature curve by finite strips"
    _first_group: ClassVar[str] = BUCKLING

    load: Annotated[
        str,
        choice(
            BUCKLING,
            "Load",
            list(LOADS),
            "My compresses the top, and Mz the +y side. Each _neg is the opposite.",
        ),
    ] = "N"
    half_wavelength: Annotated[
        float | None,
        number(
            BUCKLING,
            "Half-wavelength to draw",
            MM,
            2,
            30000,
            otherwise="the lowest minimum",
            slider=(10, 10000),
        ),
    ] = None

    def _work(self, working: Working, inputs: Inputs) -> None:
        work(working, inputs)

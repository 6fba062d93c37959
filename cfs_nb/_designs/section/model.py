"""The keys of the section design."""

from typing import Annotated, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._designs.section.procedure import work
from cfs_nb._designs.shared.section_case import CLEATS, SectionCase
from cfs_nb._designs.values import Inputs

EXAMPLE = {"shape": "C", "h": 200, "b": 65, "c": 20, "r": 3, "t_nom": 2.0, "grade": "S350GD+Z"}


class Section(SectionCase):
    """A cross-section: its gross and effective properties and its resistances, to EN 1993-1-3."""

    _design: ClassVar[str] = "section"
    _title: ClassVar[str] = "Cross-section to EN 1993-1-3"

    cleats: Annotated[bool, CLEATS] = False

    def _work(self, working: Working, inputs: Inputs) -> None:
        work(working, inputs)

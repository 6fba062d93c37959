"""A folded column's resistance to each moment, with lateral-torsional buckling."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.critical import CriticalMoments
from cfs_nb._designs.column.moments import is_applied
from cfs_nb._inputs.values import Inputs
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.lateral_torsional import buckling_moment, limit_turn_of_axes
from cfs_nb._sections.resistances import Resistances


class BucklingMoments:
    """M_b,Rd for each axis and sign, put on the sheet where it is first needed."""

    def __init__(
        self,
        inputs: Inputs,
        section: CrossSection,
        resistances: Resistances,
        critical: CriticalMoments | None,
    ) -> None:
        """With no `critical`, lateral-torsional buckling is left out."""
        self._inputs, self._section, self._resistances, self._critical = (
            inputs,
            section,
            resistances,
            critical,
        )
        self._found: dict[tuple[str, bool], tuple[Value | None, Value]] = {}

    def against(self, working: Working, axis: str, moment: float) -> tuple[Value | None, Value]:
        """Gives the critical moment, if the member can buckle, and the resistance."""
        if (axis, moment < 0) not in self._found:
            bending = self._resistances.against(axis, moment)
            loading, tag = bending.loading, f"_{axis}{bending.loading.suffix}"
            working.heading(f"Lateral-torsional buckling in {loading.description}", 3)
            M_cr = self._critical.about(working, axis, loading.sign, tag) if self._critical else None
            M_b_Rd = buckling_moment(working, self._section, bending, M_cr, self._inputs["gamma_M1"], tag)
            if M_cr and is_applied(self._inputs, axis):
                limit_turn_of_axes(working, self._section, bending, f"effective_axes{tag}")
            self._found[axis, moment < 0] = M_cr, M_b_Rd
        return self._found[axis, moment < 0]

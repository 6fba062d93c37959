"""A column's design moments against its buckling resistances, alone and with the axial force."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.critical import CriticalMoments
from cfs_nb._designs.column.moment_factors import Diagram, moment_factor
from cfs_nb._designs.column.moments import is_applied, shape_of
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import RATIO
from cfs_nb._members.beam_column import BeamColumn, Member, Shares
from cfs_nb._members.bending_checks import Moments
from cfs_nb._members.folded import Folded
from cfs_nb._sections.resistance.lateral_torsional import limit_turn_of_axes
from cfs_nb._sections.resistance.members import Lengths, Strut
from cfs_nb._sections.stress import Loading
from cfs_nb.codes import en1993_1_3 as ec3


class Stanchion:
    """A member under design values. Each M_b,Rd is put on the sheet where it is first needed."""

    def __init__(
        self,
        inputs: Inputs,
        part: BeamColumn,
        lengths: Lengths,
        strut: Strut,
        critical: CriticalMoments | None,
        uses_annex_b: bool,
    ) -> None:
        """With no `critical`, lateral-torsional buckling is left out."""
        self.inputs, self.part, self.lengths, self.strut, self._critical = (
            inputs,
            part,
            lengths,
            strut,
            critical,
        )
        self.member = Member(lengths, strut, self._moment_factor if uses_annex_b else None)
        self._found: dict[tuple[str, bool], tuple[Value | None, Value]] = {}

    def can_buckle(self, axis: str) -> bool:
        """Says whether a moment about this axis is checked for lateral-torsional buckling."""
        return self._critical is not None and (isinstance(self.part, Folded) or self.part.twists_about(axis))

    def against(self, working: Working, axis: str, moment: float) -> tuple[Value | None, Value]:
        """Gives the critical moment, if the member can buckle, and the resistance."""
        if (axis, moment < 0) not in self._found:
            part, loading = self.part, Loading(axis, -1, "_neg") if moment < 0 else Loading(axis)
            tag, M_cr = f"_{axis}{loading.suffix}" if isinstance(part, Folded) else "", None
            working.heading(f"Lateral-torsional buckling in {loading.description}", 3)
            if self._critical and self.can_buckle(axis):
                M_cr = self._critical.about(working, axis, loading.sign, tag)
            self._found[axis, moment < 0] = M_cr, part.member_moment(working, axis, moment, M_cr, tag)
            if M_cr and is_applied(self.inputs, axis) and isinstance(part, Folded):
                bending = part.effective.against(axis, moment)
                limit_turn_of_axes(working, part.section, bending, f"effective_axes{tag}")
        return self._found[axis, moment < 0]

    def shares(self, working: Working, moments: Moments, tag: str) -> Shares:
        """Works each moment over its buckling resistance."""
        M_b_Rd = {axis: self.against(working, axis, moment)[1] for axis, moment in moments.items() if moment}
        m_y, m_z = (
            working.step(ec3.moment_ratio, f"m_b_{axis}{tag}", M_Ed=moments[axis], M_Rd=M_b_Rd[axis])
            if moments[axis]
            else working.given(f"m_b_{axis}{tag}", 0, RATIO, f"There is no moment about {axis}", "Above")
            for axis in "yz"
        )

        def in_plane() -> Value:
            M_Rd = self.part.member_moment(working, "y", moments["y"], None, "_y_1")
            return working.step(ec3.moment_ratio, f"m_y_1{tag}", M_Ed=moments["y"], M_Rd=M_Rd)

        return Shares(m_y, m_z, in_plane)

    def _moment_factor(self, working: Working, mode: str, shares: Shares) -> Value:
        inputs, axis = self.inputs, "z" if mode == "z" else "y"
        diagram = Diagram(shape_of(inputs, axis), inputs[f"psi_{axis}"])
        return moment_factor(working, self.part, self.lengths, mode, diagram)

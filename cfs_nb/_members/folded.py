"""The resistances of a section that is folded from strip, by its effective widths."""

from typing import cast

from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, RATIO, Unit
from cfs_nb._mechanics.thin_member import Rigidity
from cfs_nb._members.beam_column import BeamColumn, Member, Shares
from cfs_nb._members.bearings import bearing_length
from cfs_nb._members.bending_checks import Moments, as_bent, check_point
from cfs_nb._members.critical_moment import folded_rigidity, folded_section
from cfs_nb._members.deflection import zero_moment_length
from cfs_nb._members.folded_interaction import interaction
from cfs_nb._members.resistances import Local, Seat
from cfs_nb._members.shear_checks import limit_flange_shear, limit_webs, plastic_moments
from cfs_nb._members.survey import At
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.bending import Allowances, service_stiffness
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb._sections.resistance.lateral_torsional import (
    buckling_moment,
    cold_formed_imperfection,
    limit_turn_of_axes,
)
from cfs_nb._sections.resistance.members import Lengths, Strut, member_axes, skew_of, strut_resistance
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.resistances import Resistances as Effective
from cfs_nb._sections.resistances import work_resistances
from cfs_nb._sections.stress import TOP_COMPRESSED
from cfs_nb._sections.torsion_constants import TorsionConstants

MOST_SKEW = 5  # degrees between y and a principal axis, for the formula for M_cr


def folded_member(
    working: Working, inputs: Inputs, run: Run, section: CrossSection, axes: str, name: str = ""
) -> "Folded":
    """Works the resistances about these axes, with the shear lag of a run."""

    def allowances(axis: str, f_ya: Value) -> Allowances:
        if axis == "z":
            return Allowances(f_ya)
        working.heading("Shear lag")
        return Allowances(f_ya, shear_lag(working, section, "y", *zero_moment_length(working, run)))

    return Folded(inputs, section, work_resistances(working, inputs, section, axes, allowances), name)


class Folded(BeamColumn):
    constants: TorsionConstants | None = None  # they are worked only for a member that can twist
    strut_reference = "EN 1993-1-3 6.2.2, 6.2.3"

    def __init__(self, inputs: Inputs, section: CrossSection, effective: Effective, name: str = "") -> None:
        self.inputs, self.section, self.effective, self.name = inputs, section, effective, name
        self.sagging, self.hogging = effective.bending["y"]
        self.M_Rd = self.sagging.M_c_Rd, self.hogging.M_c_Rd
        self.N_Rd, self.A_eff = (
            (effective.compression.N_c_Rd, effective.N_t_Rd),
            effective.compression.effective.A_eff,
        )
        if about_z := effective.bending.get("z"):
            self.M_z_Rd = about_z[0].M_c_Rd, about_z[1].M_c_Rd
        compressed = effective.compression.effective
        shifts = {"y": compressed.e_N_y, "z": compressed.e_N_z}
        self.shifts = {axis: shifts[axis] for axis in effective.bending if shifts[axis]}
        self.V_Rd = self.V_w_Rd = effective.V_b_Rd
        self.h_w = max([web.h_w for web in effective.webs], default=0)
        self.has_single_webs = has_single_webs(section, effective.webs)
        self.I_z = section.gross.I_z
        self.material, self.A_g, self.I_gross = section.material, section.gross.A_g, section.gross.I_y

    def bent_freely(self, working: Working, moments: Moments) -> Moments:
        return as_bent(working, self.section, moments, True, "")

    def check_point(self, working: Working, N_Ed: Value, moments: Moments, is_free: bool) -> None:
        check_point(working, self.section, self.effective, N_Ed, moments, is_free)

    def check_sideways_shear(self, working: Working, V_y_Ed: Value, V_z_Ed: Value | None) -> None:
        limit_flange_shear(working, self.section, V_y_Ed)

    def limit_shear(self, working: Working) -> None:
        limit_webs(working, self.effective)

    def shear_terms(self, working: Working, sign: int) -> dict[str, Value]:
        M_f_Rd, M_pl_Rd = plastic_moments(working, self.section, self.effective, sign)
        return {"M_f_Rd": M_f_Rd, "M_pl_Rd": M_pl_Rd}

    def local(self, working: Working, seat: Seat, name: str) -> Local | None:
        bearing = Bearing(
            bearing_length(working, seat), self.inputs.factors.gamma_M1, is_opposed=seat.is_opposed
        )

        def line(name: str, number: float, unit: Unit, what: str, source: str = "Geometry") -> Value:
            is_line = seat.is_given and isinstance(number, Value)
            return cast(Value, number) if is_line else working.given(name, number, unit, what, source)

        if isinstance(seat.end_distance, Value) if seat.is_given else seat.end_distance > 1.5 * self.h_w + 1:
            c_end = line("c_end", seat.end_distance, MM, "Clear distance to an end, at least")
            bearing = bearing._replace(end_distance=c_end)
        if not self.has_single_webs:
            what = "Imbalance of the shear forces, rounded up"
            bearing = bearing._replace(beta_V=line("beta_V", seat.beta_V, RATIO, what, "Elastic analysis"))
            if seat.support_distance is not None:
                e_sup = line("e_sup", seat.support_distance, MM, "Clear distance to a support, at least")
                bearing = bearing._replace(support_distance=e_sup)
        elif self.inputs.applies("web_held") and self.inputs.layout.web_held:
            working.assume(
                "The web cannot rotate at the bearings, and any two webs are fastened together close to each "
                f"flange ({working.cite('EN 1993-1-3 6.1.7')})."
            )
            bearing = bearing._replace(is_held=True)
        R_w_Rd = crippling_resistance(working, self.section, self.effective.webs, bearing, name)
        return None if R_w_Rd is None else Local(R_w_Rd)

    def stiffness(self, working: Working, sign: int, M_ser: Value) -> Value:
        bending = self.sagging if sign > 0 else self.hogging
        return service_stiffness(working, self.section, bending, M_ser, self.inputs.factors.gamma_M_ser)

    def sideways_stiffness(self, working: Working, sign: int, M_ser: Value) -> Value:
        bending = self.effective.against("z", sign)
        return service_stiffness(working, self.section, bending, M_ser, self.inputs.factors.gamma_M_ser)

    @property
    def moduli(self) -> tuple[float, float]:
        return min(self.sagging.W_com, self.sagging.W_ten), min(self.hogging.W_com, self.hogging.W_ten)

    def height(self, side: int) -> float:
        return self.section.extreme_fibre(TOP_COMPRESSED, side) - self.section.gross.z_0

    def rigidity(self, working: Working, G: Value) -> Rigidity:
        assert self.constants is not None
        return Rigidity(**folded_rigidity(self.section, G, self.constants.y_j, self.constants.z_j))

    def buckling_moment(self, at: At, M_cr: Value | None, moment: Value) -> Value:
        sagging, hogging = self.sagging, self.hogging
        bending = sagging._replace(
            W_com=at.pick(moment < 0, hogging.W_com, sagging.W_com),
            W_ten=at.pick(moment < 0, hogging.W_ten, sagging.W_ten),
        )
        return buckling_moment(at.working, self.section, bending, M_cr, self.inputs.factors.gamma_M1, "")

    def imperfection(self, working: Working) -> Value:
        return cold_formed_imperfection(working)

    def limit_buckling(self, working: Working, moment: float) -> None:
        limit_turn_of_axes(working, self.section, self.effective.against("y", moment), "effective_axes")

    @property
    def is_skew(self) -> bool:
        return abs(skew_of(self.section)) > MOST_SKEW

    def prepare_strut(self, working: Working, is_braced: bool, spacing: Value | None = None) -> None:
        self.axes = member_axes(working, self.section, is_braced, spacing)
        assert self.constants is not None
        self.thin = folded_section(
            self.section, self.effective, self.axes, self.constants.y_j, self.constants.z_j
        )

    def strut(self, working: Working, lengths: Lengths, rail: Value | None = None) -> Strut:
        inputs = self.inputs
        curve = inputs.method.buckling_curve or inputs.method.buckling_table
        return strut_resistance(
            working, self.section, self.axes, lengths, self.A_eff, inputs.factors.gamma_M1, curve, rail
        )

    def twists_about(self, axis: str) -> bool:
        return not self.is_skew

    def member_moment(self, working: Working, axis: str, sign: float, M_cr: Value | None, tag: str) -> Value:
        bending = self.effective.against(axis, sign)
        return buckling_moment(working, self.section, bending, M_cr, self.inputs.factors.gamma_M1, tag)

    def interaction(self, working: Working, member: Member, N_Ed: Value, m: Shares, tag: str) -> Value | None:
        if not (N_Ed or (m.m_y and m.m_z)):
            return None
        return interaction(working, self.section, self.effective, member, N_Ed, m, tag)

    def interaction_reference(self, member: Member, N_Ed: float) -> str:
        if N_Ed < 0:
            return "EN 1993-1-3 6.3"
        return "EN 1993-1-1 6.3.3" if N_Ed and member.moment_factor else "EN 1993-1-3 6.2.5"

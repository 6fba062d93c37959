"""The resistances of a hollow or welded section, by its class."""

from typing import ClassVar

from cfs_nb._analysis.forces import ANALYSIS
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, RATIO
from cfs_nb._mechanics.formulae import bending_stress
from cfs_nb._mechanics.thin_member import Rigidity
from cfs_nb._members import classed_checks as checks
from cfs_nb._members.beam_column import BeamColumn, Member, Shares
from cfs_nb._members.bearings import Bearings, bearing_length
from cfs_nb._members.bending_checks import Moments
from cfs_nb._members.critical_moment import classed_rigidity, classed_section
from cfs_nb._members.resistances import Local, References, Seat
from cfs_nb._members.survey import At, Survey
from cfs_nb._sections.classed import formulae, webs
from cfs_nb._sections.classed.given import stiffening_of
from cfs_nb._sections.classed.resistance import Resistances as ByClass
from cfs_nb._sections.classed.shape import CHS, WELDED_I
from cfs_nb._sections.resistance.members import Lengths, Strut, buckling_shares
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import stainless as ss

_REFERENCES = References(
    f"{ss.MANUAL} 5.7.4",
    f"{ss.MANUAL} 5.7.5, 6.4.3",
    f"{ss.MANUAL} 5.7.6, 6.4.3",
    checks.LOCAL,
    compression=f"{ss.MANUAL} 5.7.3",
    tension=f"{ss.MANUAL} 5.7.2",
)


class Classed(BeamColumn):
    with_shear: ClassVar[Clause] = ss.shear_and_bending
    has_longest_bearing: ClassVar[bool] = True
    buckling_reference = f"{ss.MANUAL} 6.4.2"
    strut_reference = f"{ss.MANUAL} 6.3"
    local_names = "Local force on the web", "Local force with bending"
    is_plain = True  # there is only bending about y

    def __init__(
        self, working: Working, inputs: Inputs, by_class: ByClass, M_Ed: Value | None = None
    ) -> None:
        """Works the resistance to shear too. The flanges help with that only at a known moment."""
        self.inputs, self.I_z = inputs, by_class.shape.I["z"]
        self.by_class, self.shape, self.material = by_class, by_class.shape, by_class.shape.material
        working.heading("Shear along z")
        self.stiffening = stiffening_of(working, inputs)
        self.shear = webs.shear_resistance(working, by_class, self.stiffening, M_Ed)
        working.report(V_b_Rd=self.shear.V_Rd)
        self.M_Rd, self.N_Rd = (by_class.M_Rd["y"], by_class.M_Rd["y"]), (by_class.N_c_Rd, by_class.N_t_Rd)
        self.M_z_Rd, self.A_eff = (by_class.M_Rd["z"], by_class.M_Rd["z"]), by_class.A_eff
        self.V_Rd, self.V_w_Rd = self.shear[:2]
        self.h_w, self.A_g, self.I_gross = self.shape.h, self.shape.A, self.shape.I["y"]
        if self.shape.kind == WELDED_I:
            self.with_local_force = ss.bending_and_patch_load
        self.references = _REFERENCES._replace(local_bending=self.with_local_force.reference)

    def check_point(self, working: Working, N_Ed: Value, moments: Moments, is_free: bool) -> None:
        checks.check_section(working, self.by_class, N_Ed, moments)

    def check_sideways_shear(self, working: Working, V_y_Ed: Value, V_z_Ed: Value | None) -> None:
        if self.shape.kind == CHS:
            V_Ed = working.step(formulae.both_shears, V_y=V_y_Ed, V_z=V_z_Ed) if V_z_Ed else V_y_Ed
            checks.check_cross_shear(working, V_Ed, self.shear.V_Rd)
        else:
            checks.check_cross_shear(working, V_y_Ed, webs.cross_shear_resistance(working, self.by_class))

    def limit_shear(self, working: Working) -> None:
        checks.limit_stiffeners(working, self.shear)

    def shear_terms(self, working: Working, sign: int) -> dict[str, Value]:
        return {"k_f": checks.flange_share(working, self.by_class, self.is_plain)}

    def local(self, working: Working, seat: Seat, name: str) -> Local | None:
        is_near = seat.support_distance is not None and seat.support_distance <= 1.5 * self.shape.h
        own = webs.Seat(
            bearing_length(working, seat), seat.end_distance, seat.is_opposed or is_near, seat.beta_V
        )
        if not (found := webs.local_resistance(working, self.shape, self.stiffening, own)):
            checks.no_rule_for_tube(working, "web_crippling")
            return None
        working.report(R_w_Rd=found.R_w_Rd)
        return Local(found.R_w_Rd, found.l_y)

    def stiffness(self, working: Working, sign: int, M_ser: Value) -> Value:
        return self._secant(working, self.by_class.W_el["y"], self.shape.h, M_ser)

    def sideways_stiffness(self, working: Working, sign: int, M_ser: Value) -> Value:
        width = self.shape.h if self.shape.kind == CHS else self.shape.b
        return self._secant(working, self.by_class.W_el["z"], width, M_ser)

    def _secant(self, working: Working, W: Value, depth: Value, M_ser: Value) -> Value:
        sigma = working.step(bending_stress, "sigma_ser", "Stress, taken for both flanges", M=M_ser, W=W)
        I = working.step(formulae.least_second_moment, W=W, h=depth)
        return stainless_rules(self.material).secant_stiffness(
            working, self.material, "I_fic", I, (sigma, sigma)
        )

    @property
    def moduli(self) -> tuple[float, float]:
        return self.by_class.W["y"], self.by_class.W["y"]

    def height(self, side: int) -> float:
        return side * self.shape.h / 2

    def rigidity(self, working: Working, G: Value) -> Rigidity:
        return Rigidity(**classed_rigidity(self.shape, G))

    def buckling_moment(self, at: At, M_cr: Value | None, moment: Value) -> Value:
        return checks.buckling_moment(at.working, self.by_class, M_cr)[0]

    def imperfection(self, working: Working) -> Value:
        return checks.imperfection(working, self.shape)

    def prepare_strut(self, working: Working, is_braced: bool, spacing: Value | None = None) -> None:
        self._G = working.step(ec1.G_shear, E=self.material.E, nu=self.material.nu)
        self.thin = classed_section(self.by_class, self._G)

    def strut(self, working: Working, lengths: Lengths, rail: Value | None = None) -> Strut:
        return checks.strut(working, self.by_class, lengths, self._G, self.inputs.method.buckling_table, rail)

    def twists_about(self, axis: str) -> bool:
        return axis == "y" and checks.can_twist(self.shape)

    def member_moment(self, working: Working, axis: str, sign: float, M_cr: Value | None, tag: str) -> Value:
        if M_cr:
            return checks.buckling_moment(working, self.by_class, M_cr)[0]
        strength = {"f_y": self.material.f_yb, "gamma_M0": self.inputs.factors.gamma_M1}
        return working.step(ss.M_c_Rd, f"M_{axis}_Rd_1", W=self.by_class.W[axis], **strength)

    def interaction(self, working: Working, member: Member, N_Ed: Value, m: Shares, tag: str) -> Value | None:
        twists = bool(m.m_y) and self.twists_about("y")
        if N_Ed > 0:
            own = {"y": m.in_plane(), "LT": m.m_y} if twists else {"y": m.m_y}
            shares = buckling_shares(working, self.material, member.strut, N_Ed, self.A_eff)
            hollow = None if self.shape.kind == WELDED_I else self.shape.kind
            return stainless_rules(self.material).beam_column(
                working, tag, shares, own | {"z": m.m_z}, hollow
            )
        if twists and m.m_z:
            n = working.given("n_b", 0, RATIO, "There is no compression", "Above")
            return working.step(ss.linear_interaction, f"eta_b{tag}", n=n, **m.both)
        return None

    def interaction_reference(self, member: Member, N_Ed: float) -> str:
        return f"{ss.MANUAL} 6.5.2"

    def check_welds_and_stiffeners(
        self, survey: Survey, bearings: Bearings, V_Ed: Value, has_cleats: bool
    ) -> None:
        """`has_cleats` says that stiffeners carry the point loads."""
        working, shape, stiffening = survey.working, self.shape, self.stiffening
        checks.check_welds(working, shape, V_Ed, bearings.on_welds())
        if stiffening.b:
            forces = [float(abs(each.reactions).max()) for each in survey.blocks if stiffening.at_supports]
            # Loads on the strip of web that works with one stiffener all go into it.
            reach = 22 * self.material.epsilon * shape.t_w + (stiffening.t or 0)
            for normal in (each.cases.normal for each in survey.blocks if has_cleats):
                gaps = normal.shapes.places[:, None] - normal.shapes.places
                forces.append(float((abs(normal.points) @ ((gaps >= 0) & (gaps <= reach))).max(initial=0)))
            F_Ed = working.given(
                "F_st_Ed", max(forces, default=0), KN, "Greatest force on a stiffener", ANALYSIS
            )
            webs.check_stiffeners(working, shape, stiffening, F_Ed, V_Ed)
        elif stiffening.at_supports:
            working.assume("Cleats or stiffeners carry the reactions. They are not checked.")

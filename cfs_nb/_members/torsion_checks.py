"""Stresses under torsion: EN 1993-1-3 6.1.6. The peaks are added, wherever each of them lies."""

from collections.abc import Mapping, Sequence

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM3, MM4, N_PER_MM2
from cfs_nb._mechanics import stability
from cfs_nb._members.bending_checks import Moments
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.profile import Panel
from cfs_nb._sections.resistance.shear import web_panels
from cfs_nb._sections.resistances import Resistances
from cfs_nb._sections.torsion_constants import (
    TorsionConstants,
    greatest_first_moment,
    greatest_sectorial_moment,
)
from cfs_nb.codes import en1993_1_3 as ec3

_CLAUSE = "EN 1993-1-3 6.1.6"
Actions = Mapping[str, Value]  # any of N_Ed, V_Ed, T_t_Ed, T_w_Ed and B_Ed


def load_arm(section: CrossSection, line: str, side: int) -> float:
    """Gives the distance along y from the shear centre to a load on the top (1) or the bottom (-1)."""
    if line == "shear_centre":
        return 0
    panels = [panel for panel in section.profile.panels if not panel.is_lip]

    def level(panel: Panel) -> float:
        return round(side * (panel.plate.edges[0][1] + panel.plate.edges[1][1]), 3)

    def arm(loaded: Sequence[Panel]) -> float:
        y = sum(end[0] for panel in loaded for end in panel.plate.strip.ends) / (2 * len(loaded))
        return round(y - section.gross.y_gc - section.gross.y_0, 6)

    if not (webs := web_panels(section) if line == "web" else []):
        return arm([panel for panel in panels if level(panel) == max(map(level, panels))])
    if section.profile.outline.twin and not section.profile.is_hollow:
        return arm(webs)  # back to back, the two webs act as one
    return max((arm([web]) for web in webs), key=abs)


class Torsion:
    def __init__(
        self, section: CrossSection, resistances: Resistances, constants: TorsionConstants, is_free: bool
    ) -> None:
        self._section, self._resistances, self._constants, self._is_free = (
            section,
            resistances,
            constants,
            is_free,
        )
        self.warps = bool(constants.omega_max and section.gross.I_w)
        self.S_max, self.S_omega = greatest_first_moment(section, is_free), greatest_sectorial_moment(section)
        # 3.2.2 allows the average yield strength only where nothing buckles.
        self.f_y = section.material.f_yb if resistances.compression.effective.losses else resistances.f_ya
        self._strength = {"f_y": self.f_y, "gamma_M0": section.material.gamma_M0}

    def direct_stress(self, working: Working, actions: Actions, moments: Moments) -> Value:
        gross, stresses = self._section.gross, {}
        if N_Ed := actions.get("N_Ed"):
            area = self._resistances.compression.effective.A_eff if N_Ed > 0 else gross.A_g
            stresses["sigma_N_Ed"] = working.step(ec3.sigma_N_Ed, N_Ed=N_Ed, A=area)
        for axis, moment in moments.items():
            if moment:
                bending, name = self._resistances.against(axis, moment), f"sigma_M{axis}_Ed"
                stresses[name] = working.step(
                    ec3.sigma_M_Ed, name, M_Ed=moment, W_com=bending.W_com, W_ten=bending.W_ten
                )
        if B_Ed := actions.get("B_Ed"):
            stresses["sigma_w_Ed"] = self.warping_stress(working, B_Ed)
        return _total(working, ec3.sigma_tot_Ed, stresses)

    def warping_stress(self, working: Working, B_Ed: Value) -> Value:
        return working.step(
            ec3.sigma_w_Ed, B_Ed=B_Ed, omega_max=self._constants.omega_max, I_w=self._section.gross.I_w
        )

    def with_buckling(
        self, working: Working, m: Value, B_Ed: Value, alpha_cr: Value, gamma_M1: Value, tag: str = ""
    ) -> Value:
        """Adds the warping stress, which grows as the member nears buckling, to the share `m`."""
        return working.step(
            stability.buckling_with_twist,
            f"eta_b_T{tag}",
            m=m,
            sigma_w_Ed=self.warping_stress(working, B_Ed),
            f_y=self._section.material.f_yb,
            gamma_M1=gamma_M1,
            alpha_cr=alpha_cr,
        )

    def shear_stress(self, working: Working, actions: Actions) -> Value:
        gross, t, stresses, source = (
            self._section.gross,
            self._section.material.t,
            {},
            "Sum along the mid-line",
        )
        if V_Ed := actions.get("V_Ed"):
            what = (
                "Greatest first moment of the area on one side of a cut"
                + ", allowing for `I_yz`" * self._is_free
            )
            S = working.given("S_max", self.S_max, MM3, what, source)
            stresses["tau_Vz_Ed"] = working.step(ec3.tau_V_Ed, V_Ed=V_Ed, S=S, I=gross.I_y, t=t)
        if T_t_Ed := actions.get("T_t_Ed"):
            stresses["tau_t_Ed"] = working.step(ec3.tau_t_Ed, T_t_Ed=T_t_Ed, W_t=self._constants.W_t)
        if T_w_Ed := actions.get("T_w_Ed"):
            what = "Greatest sectorial moment of the area on one side of a cut"
            S_omega = working.given("S_omega", self.S_omega, MM4, what, source)
            stresses["tau_w_Ed"] = working.step(
                ec3.tau_w_Ed, T_w_Ed=T_w_Ed, S_omega=S_omega, I_w=gross.I_w, t=t
            )
        return _total(working, ec3.tau_tot_Ed, stresses)

    def check_peaks(self, working: Working, actions: Actions, sets: Sequence[Moments]) -> None:
        """Makes all the checks with the actions at one place, and with the worst of these sets of moments."""
        moments = max(sets, key=lambda each: self.direct_stress(working.draft(), actions, each), default={})
        sigma, tau = self.direct_stress(working, actions, moments), self.shear_stress(working, actions)
        self.check_direct(working, sigma)
        self.check_shear(working, tau)
        self.check_combined(working, sigma, tau)

    def check_direct(self, working: Working, sigma: Value) -> None:
        allowed = working.step(ec3.sigma_Rd, **self._strength)
        working.check("torsion_direct", "Direct stress with torsion", _CLAUSE, sigma, allowed)

    def check_shear(self, working: Working, tau: Value) -> None:
        allowed, material = working.step(ec3.tau_Rd, **self._strength), self._section.material
        working.check("torsion_shear", "Shear stress with torsion", _CLAUSE, tau, allowed)
        if self._section.profile.is_hollow:
            working.text(
                "Torsion shears the walls of a cell in their plane, so the widest is checked as a web."
            )
            widest = max(panel.plate.b_p for panel in self._section.profile.panels)
            slenderness = working.step(
                ec3.lambda_bar_w, s_w=widest, t=material.t, f_yb=material.f_yb, E=material.E
            )
            f_bv = material.rules.shear_strength(working, material, slenderness, cleats=False)
            allowed = working.step(ec3.tau_b_Rd, f_bv=f_bv, gamma_M0=material.gamma_M0)
            working.check(
                "torsion_buckling", "Shear buckling with torsion", "EN 1993-1-3 6.1.5", tau, allowed
            )

    def check_combined(self, working: Working, sigma: Value, tau: Value) -> None:
        eta = working.step(ec3.combined_stresses, sigma_tot_Ed=sigma, tau_tot_Ed=tau, **self._strength)
        working.check("torsion_combined", "Direct and shear stress with torsion", _CLAUSE, eta)


def _total(working: Working, rule: Clause, stresses: dict[str, Value]) -> Value:
    for name in rule._units:
        if name not in stresses:
            stresses[name] = working.given(name, 0, N_PER_MM2, "There is no such action", "Above")
    return working.step(rule, **stresses)

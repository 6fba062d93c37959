"""Axial force with bending along a member: EN 1993-1-3 6.2.5 and 6.3, or Annex B of EN 1993-1-1."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.buckling_moments import BucklingMoments
from cfs_nb._designs.column.moments import shape_of
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import RATIO
from cfs_nb._members.bending_checks import Moments
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.members import Lengths, Strut, buckling_shares
from cfs_nb._sections.resistances import Resistances
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

_TABLE_B_3 = "EN 1993-1-1 Table B.3"
_LOAD_FACTORS = {"uniform_load": 0.95, "point_load": 0.9}


class Member(NamedTuple):
    inputs: Inputs
    section: CrossSection
    resistances: Resistances
    lengths: Lengths
    strut: Strut
    buckling: BucklingMoments
    uses_annex_b: bool

    def ratios(self, working: Working, moments: Moments, tag: str) -> dict[str, Value]:
        """Each moment over its buckling resistance."""
        resistances = {
            axis: self.buckling.against(working, axis, moment)[1]
            for axis, moment in moments.items()
            if moment
        }
        return {
            f"m_{axis}": working.step(
                ec3.moment_ratio, f"m_b_{axis}{tag}", M_Ed=moment, M_Rd=resistances[axis]
            )
            if moment
            else working.given(f"m_b_{axis}{tag}", 0, RATIO, f"There is no moment about {axis}", "Above")
            for axis, moment in moments.items()
        }

    def interaction(
        self, working: Working, N_Ed: Value, moments: Moments, ratios: dict[str, Value], tag: str
    ) -> Value:
        """An axial force changes the rule, but must not rescue a member that fails without it."""
        if not N_Ed:
            return working.step(ec3.biaxial_bending, f"eta_b{tag}", **ratios)
        eta = self._with_force(working, N_Ed, moments, ratios, tag)
        if all(ratios.values()) and working.own(ec3.biaxial_bending)._run(**ratios) > eta:
            return working.step(ec3.biaxial_bending, f"eta_b_0{tag}", "The moments alone give more", **ratios)
        return eta

    def _with_force(
        self, working: Working, N_Ed: Value, moments: Moments, ratios: dict[str, Value], tag: str
    ) -> Value:
        rules = self.section.material.rules
        if N_Ed > 0 and self.uses_annex_b:
            return self._annex_b(working, N_Ed, ratios, tag)
        if N_Ed > 0 and rules.has_own_interaction:
            return self._own(working, N_Ed, moments, ratios, tag)
        n = working.step(
            ec3.force_ratio, "n_b", N_Ed=N_Ed, N_Rd=self.strut.N_b_Rd if N_Ed > 0 else self.resistances.N_t_Rd
        )
        return working.step(ec3.member_with_bending, f"eta_b{tag}", n=n, **ratios)

    def _own(
        self, working: Working, N_Ed: Value, moments: Moments, ratios: dict[str, Value], tag: str
    ) -> Value:
        material, m = self.section.material, {"y": ratios["m_y"], "z": ratios["m_z"]}
        if moments["y"]:
            bending = self.resistances.against("y", moments["y"])
            moduli = {"W_eff_com": bending.W_com, "W_eff_ten": bending.W_ten}
            M_Rd = working.step(
                ec3.M_c_Rd, "M_y_Rd_1", f_yb=material.f_yb, gamma_M0=self.inputs["gamma_M1"], **moduli
            )
            m |= {
                "y": working.step(ec3.moment_ratio, f"m_y_1{tag}", M_Ed=moments["y"], M_Rd=M_Rd),
                "LT": m["y"],
            }
        shares = buckling_shares(
            working, material, self.strut, N_Ed, self.resistances.compression.effective.A_eff
        )
        return stainless_rules(material).beam_column(working, tag, shares, m)

    def _annex_b(self, working: Working, N_Ed: Value, ratios: dict[str, Value], tag: str) -> Value:
        modes, n, k, C_m = self.strut.modes, {}, {}, {}
        weak = min(modes["z"], modes["T"], key=lambda mode: mode.chi)
        values = {"A_eff": self.resistances.compression.effective.A_eff, "f_y": self.section.material.f_yb}
        for axis, mode in (("y", modes["y"]), ("z", weak)):
            n[axis] = working.step(
                ec1.n_buckling,
                f"n_{axis}",
                N_Ed=N_Ed,
                chi=mode.chi,
                gamma_M1=self.inputs["gamma_M1"],
                **values,
            )
            C_m[axis] = self._moment_factor(working, axis)
            k[axis] = working.step(
                ec1.k_own_axis, f"k_{axis}{axis}", C_m=C_m[axis], lambda_bar=mode.slenderness, n=n[axis]
            )
        if self.section.profile.is_hollow:
            k_zy = working.step(ec1.k_zy_stiff, k_yy=k["y"])
        else:
            C_mLT = C_m["y"]
            if max(self.lengths.z, self.lengths.T) != self.inputs["L"]:
                C_mLT = working.given(
                    "C_mLT", 1, RATIO, "Between restraints the moment is taken as uniform", _TABLE_B_3
                )
            k_zy = working.step(ec1.k_zy_twisting, C_mLT=C_mLT, lambda_bar_z=weak.slenderness, n_z=n["z"])
        return max(
            working.step(
                ec1.member_interaction, f"eta_b_{axis}{tag}", n=n[axis], k_y=k_y, k_z=k["z"], **ratios
            )
            for axis, k_y in (("y", k["y"]), ("z", k_zy))
        )

    def _moment_factor(self, working: Working, axis: str) -> Value:
        effective, shape, name = (
            self.resistances.compression.effective,
            shape_of(self.inputs, axis),
            f"C_m{axis}",
        )
        is_shifted = effective.e_N_y if axis == "y" else effective.e_N_z
        if (
            is_shifted
            or shape == "mixed"
            or getattr(self.lengths, axis) != self.inputs["L"]
            or self.section.gross.I_yz
        ):
            return working.given(name, 1, RATIO, "The moment is taken as uniform", _TABLE_B_3)
        if shape == "end_moments":
            return working.step(ec1.C_m_end_moments, name, psi=self.inputs[f"psi_{axis}"])
        return working.given(
            name,
            _LOAD_FACTORS[shape],
            RATIO,
            f"Equivalent uniform moment factor, {shape.replace('_', ' ')}",
            _TABLE_B_3,
        )

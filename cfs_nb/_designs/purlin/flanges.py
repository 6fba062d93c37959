"""The stresses in the two flanges, and the buckling of the free one: EN 1993-1-3 10.1.4."""

import numpy as np

from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._designs.purlin.sideways import Sideways
from cfs_nb._designs.purlin.survey import Place, Survey, by_sign
from cfs_nb._measure import KN, KNM
from cfs_nb._mechanics.hermite import Array, Mask, greatest
from cfs_nb.codes import en1993_1_3 as ec3

_STRESSES = "EN 1993-1-3 10.1.4.1"


class Flanges:
    def __init__(self, survey: Survey) -> None:
        self._survey, self._further, self._part = survey, survey.further, survey.part
        self._N_Ed, effective = self._part.inputs["N_Ed"], self._part.resistances.compression.effective
        self._area = effective.A_eff if self._N_Ed >= 0 else self._part.section.gross.A_g
        self._axial = self._N_Ed / self._area
        self._strengths: Repeated[Value] = Repeated()
        self._f_yd = (
            self._strength(self._survey.working.draft(), True),
            self._strength(self._survey.working.draft(), False),
        )
        self._bottom = {
            case: survey.own(case, case.solved.M / by_sign(case, *self._moduli(-1))) for case in survey.cases
        }

    def check_restrained(self) -> None:
        survey = self._survey

        def bending(case: Loaded) -> Array:
            return survey.own(case, case.solved.M / by_sign(case, *self._moduli(1)))

        if place := survey.worst(
            lambda case: self._used(case, abs(self._with_force(bending(case)))), "Top flange"
        ):
            survey.introduce("Restrained flange", place)
            terms = self._terms(place, 1, bool(self._axial and self._helps(bending(place.case)[place.at])))
            sigma = survey.working.step(ec3.sigma_restrained_flange, "sigma_r_Ed", **terms)
            self._check("restrained_flange", "Restrained flange", place, sigma)

    def check_free(self, flange: FreeFlange, sideways: Sideways) -> None:
        survey = self._survey

        def used(case: Loaded) -> Array:
            stresses = abs(self._with_force(self._bottom[case]))
            if greatest(compression := self._compression(case)) > 0:
                stresses += sideways.moments(case) * (compression > 0.0) / float(flange.W_fz)
            return self._used(case, stresses)

        if place := survey.worst(used, "Free flange"):
            survey.introduce("Free flange", place)
            terms = self._terms(
                place, -1, bool(self._axial and self._helps(self._bottom[place.case][place.at]))
            )
            if self._compression(place.case)[place.at] > 0:
                M_fz_Ed = sideways.moment(place)
            else:
                M_fz_Ed = survey.working.given(
                    "M_fz_Ed", 0, KNM, "The free flange is in tension", "EN 1993-1-3 10.1.4.1(5)"
                )
            sigma = survey.working.step(
                ec3.sigma_free_flange, "sigma_f_Ed", M_fz_Ed=M_fz_Ed, W_fz=flange.W_fz, **terms
            )
            self._check("free_flange", "Free flange", place, sigma)

    def check_buckling(self, flange: FreeFlange, sideways: Sideways) -> None:
        survey, working, material = self._survey, self._survey.working, self._part.section.material
        strength = {"f_yb": material.f_yb, "gamma_M1": self._part.inputs["gamma_M1"]}
        stresses = {case: survey.checked(case, self._compression(case)) for case in survey.cases}

        def used(case: Loaded) -> Array:
            if greatest(sigma := stresses[case]) <= 0:
                return np.zeros(len(sigma))
            total = sigma / sideways.reductions(case, sigma) + sideways.moments(case) / float(flange.W_fz)
            return (
                self._with_further(total) * (sigma > 0.0) / working.own(ec3.f_bd_free_flange)._run(**strength)
            )

        if place := survey.worst(used, "Buckling"):
            survey.introduce("Buckling of the free flange", place)
            chi_LT = sideways.reduction(working, place.case, survey.bay(place), stresses[place.case])
            terms = self._terms(place, -1, self._N_Ed < 0) | {
                "M_fz_Ed": sideways.moment(place),
                "W_fz": flange.W_fz,
            }
            sigma = self._total(working.step(ec3.sigma_free_flange_buckling, chi_LT=chi_LT, **terms))
            name = f"Free flange buckling under {WAYS[survey.way]}"
            working.check(
                f"free_flange_buckling_{survey.way}",
                name,
                "EN 1993-1-3 10.1.4.2",
                sigma,
                working.step(ec3.f_bd_free_flange, **strength),
            )

    def _moduli(self, side: int) -> tuple[float, float]:
        """A moment over one of these is the compression in the top (1) or bottom (-1) flange."""
        sagging, hogging = self._part.resistances.bending["y"]
        return (hogging.W_ten, sagging.W_com) if side > 0 else (-hogging.W_com, -sagging.W_ten)

    def _compression(self, case: Loaded) -> Array:
        return self._bottom[case] + self._axial if self._axial > 0 else self._bottom[case]

    def _helps(self, bending: Array) -> Mask:
        """The axial force may be absent, so it never relieves."""
        return abs(bending + self._axial) < abs(bending)

    def _with_force(self, bending: Array) -> Array:
        return np.where(self._helps(bending), bending, bending + self._axial) if self._axial else bending

    def _with_further(self, stresses: Array) -> Array:
        return stresses + float(self._further) if self._further else stresses

    def _used(self, case: Loaded, stresses: Array) -> Array:
        return self._with_further(stresses) / by_sign(case, *self._f_yd)

    def _terms(self, place: Place, sign: int, is_relieved: bool) -> dict[str, Value]:
        """`sign` is 1 for the top flange, and -1 for the bottom one."""
        moment = self._survey.own_moment(place, sign, "free")
        bending, N_Ed, is_sagging = self._part.resistances.against("y", place.M), self._N_Ed, place.M >= 0
        if is_relieved:
            N_Ed = self._survey.working.given(
                "N_0", 0, KN, "The axial force would help here, so it is left out", "Assumed"
            )
        W_eff_y = bending.W_com if is_sagging == (sign > 0) else bending.W_ten
        return {"M_y_Ed": moment, "W_eff_y": W_eff_y, "N_Ed": N_Ed, "A_eff": self._area}

    def _strength(self, working: Working, is_hogging: bool) -> Value:
        _, inputs, section, resistances = self._part
        bending = resistances.bending["y"][is_hogging]
        return self._strengths.work(
            working,
            is_hogging,
            lambda draft: draft.step(
                ec3.f_yd_purlin,
                f_yb=section.material.f_yb,
                A_eff=resistances.compression.effective.A_eff,
                A_g=section.gross.A_g,
                W_eff_y=bending.W_com,
                W_el_y=bending.W_el,
                N_Ed=self._N_Ed,
                gamma_M0=section.material.gamma_M0,
                gamma_M1=inputs["gamma_M1"],
            ),
        )

    def _total(self, sigma: Value) -> Value:
        if not self._further:
            return sigma
        return self._survey.working.step(
            formulae.with_stress, "sigma_tot_Ed", sigma=sigma, sigma_add=self._further
        )

    def _check(self, id: str, name: str, place: Place, sigma: Value) -> None:
        working, way, total = self._survey.working, self._survey.way, self._total(sigma)
        f_yd = self._strength(working, place.M < 0)
        working.check(f"{id}_{way}", f"{name} under {WAYS[way]}", _STRESSES, total, f_yd)

"""The bottom flange of a beam that is held only at its top: EN 1993-1-3 10.1.4.

A load off the shear centre pushes that flange sideways. It is a strut on the springs that the deck gives,
as in a purlin.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import Solved, confirm, worst_of
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KNM, MM, N_PER_MM2, RATIO
from cfs_nb._mechanics import formulae, stability
from cfs_nb._mechanics.foundation import FoundationBeam
from cfs_nb._mechanics.hermite import Array, element_at
from cfs_nb._members.flange_formulae import length_of_critical_stress
from cfs_nb._members.free_flange import Flange, flange_of, limit_section, way_of
from cfs_nb._members.lateral import Deck
from cfs_nb._members.strength import Study
from cfs_nb._members.torsion_checks import load_arm
from cfs_nb.codes import en1993_1_3 as ec3

_METHOD, _CLAUSE = "Elastic foundation", "EN 1993-1-3 10.1.4"
_SHAPES = ("C", "Z", "sigma", "U", "hat")
_IN_HALF_WAVE, _MOST_PARTS = 5, 8  # the least elements in a buckle, and the most in one of the beam's


class _Sideways(NamedTuple):
    """What one load case does to the free flange."""

    solved: Solved
    way: str
    compression: Array  # from bending and any axial force, at each station
    moments: Array  # lateral, and nil where the flange is in tension
    critical_factor: float


def check_free_flange(study: Study) -> Deck | None:
    """Gives what the deck does for the whole beam, if that has been worked here."""
    working, inputs, section = study.working, study.inputs, study.section
    cases = [solved for solved in study.cases if solved.M.min() < 0]
    is_hat = inputs.raw("shape") == "hat"  # its own shear flow spreads its brims, with or without a deck
    if inputs.raw("restraint") not in (("top_flange", "none") if is_hat else ("top_flange",)) or not cases:
        return None
    if inputs.raw("shape") not in _SHAPES:
        if section.gross.I_yz or load_arm(section, "flange", 1):
            reason = (
                "The loads bend the free flange sideways, which is worked only for the shapes "
                f"{', '.join(_SHAPES)}; give one of those, or restrain both flanges"
            )
            working.outside_scope("free_flange", reason, _CLAUSE)
        return None
    working.heading("The free flange")
    limit_section(draft := working.draft(), inputs, section)
    working.extend(draft)
    if draft.broken:
        working.note(
            "The bottom flange is compressed and free, so it is checked by the rules for purlins, and this "
            'section is outside their range. If a ceiling holds that flange, give restraint = "both_flanges".'
        )
    a = working.step(formulae.half, "a", "The deck is fastened at the middle of the flange", b=inputs["b"])
    flange = flange_of(working, inputs, section, a, _gravity_arm(study, cases))
    springs = _springs(study, flange, sorted({_way(solved) for solved in cases}))
    working.text(
        "The free flange of the whole beam is solved as a strut on its springs, held at the supports and "
        "restraints. Its lateral load is `k_h` times the load on the beam."
    )
    if study.layout.clamped:
        working.text("It cannot turn on plan at a fixed end.")
    struts = {way: _strut(study, flange, K) for way, K in springs.items()}
    found = [_solve(study, flange, struts[_way(solved)], solved) for solved in cases]
    _check_stress(study, flange, found)
    _check_buckling(study, flange, found)
    if is_hat:
        return None
    if not (K := min(springs.values())):
        return Deck(None)
    return Deck(working.step(stability.twist_spring, K=K, h=inputs["h"]))


def _gravity_arm(study: Study, cases: list[Solved]) -> Value | None:
    """Suction pulls on the fasteners, but the deck may be said to bear on another line."""
    inputs = study.inputs
    has_gravity = any(max(solved.case.line_loads) > 0 or solved.case.points for solved in cases)
    if not has_gravity or inputs.raw("shape") in ("Z", "hat") or inputs.option("load_line") == "flange":
        return None
    line = inputs.option("load_line")
    what = f"Line of the gravity loads ({line.replace('_', ' ')}), from the shear centre"
    return study.working.given("e", load_arm(study.section, line, 1), MM, what, "Geometry")


def _way(solved: Solved) -> str:
    return way_of(min(solved.case.line_loads))


def _springs(study: Study, flange: Flange, ways: list[str]) -> dict[str, Value]:
    working = study.working
    if flange.shape == "hat":
        working.text(
            "The two brims push against each other, so the distortion of the hat alone resists them. "
            "Twist of the whole hat is checked as lateral-torsional buckling."
        )
        return {way: working.step(ec3.K_distortion, f"K_{way}", **flange.sizes[way]) for way in ways}
    if C_D := study.inputs.optional("C_D"):
        working.assume("The deck and its fasteners give `C_D`, with any insulation that lies under the deck.")
        return {way: flange.spring(working, way, C_D) for way in ways}
    working.note(
        "No `C_D` is given, so the deck is taken to give no resistance to twist. If the free flange governs, "
        "give `C_D`, or add restraints such as blocking."
    )
    return dict.fromkeys(ways, working.given("K", 0, N_PER_MM2, "The free flange has no spring", "No `C_D`"))


def _strut(study: Study, flange: Flange, K: Value) -> FoundationBeam:
    layout, EI = study.layout, study.section.material.E * flange.I_fz
    half_wave = math.pi * (EI / K) ** 0.25 if K else math.inf
    parts = min(max(math.ceil(_IN_HALF_WAVE * np.diff(layout.mesh).max() / half_wave), 1), _MOST_PARTS)
    inner = [np.linspace(start, end, parts, endpoint=False) for start, end in pairwise(layout.mesh)]
    nodes = np.append(inner, layout.mesh[-1])
    held, clamped = ([node * parts for node in listed] for listed in (layout.held, layout.clamped))
    return FoundationBeam(nodes, np.full(len(nodes) - 1, EI), np.full(len(nodes) - 1, K), held, (), clamped)


def _compression(study: Study, moments: Array) -> Array:
    sagging, hogging = study.resistances.bending["y"]
    axial = (study.N_Ed or 0) / study.resistances.compression.effective.A_eff
    return -moments / np.where(moments < 0, hogging.W_com, sagging.W_ten) + axial


def _solve(study: Study, flange: Flange, strut: FoundationBeam, solved: Solved) -> _Sideways:
    response = solved.response
    spans = element_at(response.beam.nodes, strut.nodes[:-1] + strut.lengths / 2)
    lateral = np.array([flange.load_factor(way_of(load)) * load for load in response.line_loads])
    points = tuple((x, flange.load_factor("down") * force) for x, force in response.points)
    compression = _compression(study, solved.M)
    moments = abs(strut.bend(lateral[spans], points).moment(solved.x))
    counts = (compression > 0) & (moments > 1e-9 * moments.max())  # at a pin, only rounding is left
    factor = strut.critical_factor(flange.A_fz * _compression(study, response.forces(strut.samples)[0]))
    return _Sideways(solved, _way(solved), compression, moments * counts, factor)


def _terms(study: Study, flange: Flange, title: str, case: _Sideways, at: int) -> dict[str, Value]:
    """Prints the actions at a station, and gives what (10.3b) and (10.7) share."""
    working, moment = study.working, float(case.solved.M[at])
    working.heading(title, 2)
    study.printer.introduce(case.solved, case.solved.x[at])
    bending = study.resistances.against("y", moment)
    return {
        "M_y_Ed": study.printer.value("M_y_Ed", -moment, KNM, "Hogging moment there"),
        "W_eff_y": bending.W_com if moment < 0 else bending.W_ten,
        "N_Ed": study.N_Ed or working.given("N_Ed", 0, KN, "There is no axial force", "Input"),
        "A_eff": study.resistances.compression.effective.A_eff,
        "M_fz_Ed": working.given("M_fz_Ed", case.moments[at], KNM, "Lateral moment there", _METHOD),
        "W_fz": flange.W_fz,
    }


def _worst(found: list[_Sideways], stresses: list[Array]) -> tuple[float, _Sideways, int]:
    """Gives the greatest of these stresses where the flange is compressed, with its case and station."""
    cases = {id(case.solved): (case, each) for case, each in zip(found, stresses, strict=True)}

    def where_compressed(solved: Solved) -> Array:
        case, each = cases[id(solved)]
        return np.where(case.compression > 0, each, 0)

    most, solved, at = worst_of([case.solved for case in found], where_compressed)
    return most, cases[id(solved)][0], at


def _check_stress(study: Study, flange: Flange, found: list[_Sideways]) -> None:
    working, material, hogging = study.working, study.section.material, study.resistances.against("y", -1)
    most, case, at = _worst(found, [each.compression + each.moments / flange.W_fz for each in found])
    terms = _terms(study, flange, "Stress in the free flange", case, at)
    sigma = confirm(most, working.step(ec3.sigma_free_flange, "sigma_f_Ed", **terms))
    f_yd = working.step(
        ec3.f_yd_purlin,
        f_yb=material.f_yb,
        A_eff=terms["A_eff"],
        A_g=study.section.gross.A_g,
        W_eff_y=hogging.W_com,
        W_el_y=hogging.W_el,
        N_Ed=terms["N_Ed"],
        gamma_M0=material.gamma_M0,
        gamma_M1=study.inputs["gamma_M1"],
    )
    working.check("free_flange", "Free flange", "EN 1993-1-3 10.1.4.1", sigma, f_yd)


def _reduction(working: Working, study: Study, flange: Flange, case: _Sideways) -> Value:
    material, what = study.section.material, "Factor on this case at which the free flange buckles"
    l_fz = working.step(
        length_of_critical_stress,
        f"l_fz_{case.way}",
        E=material.E,
        i_fz=flange.i_fz,
        alpha_cr=working.given("alpha_cr", case.critical_factor, RATIO, what, _METHOD),
        sigma=working.given(
            "sigma_fz", case.compression.max(), N_PER_MM2, "Its greatest compression", _METHOD
        ),
    )
    return flange.reduction(working, material, l_fz, case.way)


def _check_buckling(study: Study, flange: Flange, found: list[_Sideways]) -> None:
    working = study.working
    stresses = [
        each.compression / _reduction(working.draft(), study, flange, each) + each.moments / flange.W_fz
        for each in found
    ]
    most, case, at = _worst(found, stresses)
    terms = _terms(study, flange, "Buckling of the free flange", case, at)
    chi_LT = _reduction(working, study, flange, case)
    sigma = confirm(most, working.step(ec3.sigma_free_flange_buckling, chi_LT=chi_LT, **terms))
    f_bd = working.step(
        ec3.f_bd_free_flange, f_yb=study.section.material.f_yb, gamma_M1=study.inputs["gamma_M1"]
    )
    working.check("free_flange_buckling", "Free flange buckling", "EN 1993-1-3 10.1.4.2", sigma, f_bd)

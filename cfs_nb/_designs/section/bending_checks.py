"""Axial force and bending, alone and together: EN 1993-1-3 6.1.2 to 6.1.4, 6.1.8 and 6.1.9."""

from collections.abc import Iterator
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.shared.resistances import Resistances
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb.codes import en1993_1_3 as ec3

Moments = dict[str, Value]  # by axis


class Combination(NamedTuple):
    """The moments that govern, and the share of the resistance that they and any axial force use."""

    moments: Moments
    eta: Value


def check_axial_force_and_bending(
    working: Working, inputs: Inputs, section: CrossSection, resistances: Resistances, is_free: bool
) -> Combination | None:
    if not any(inputs.raw(key) for key in ("N_Ed", "M_y_Ed", "M_z_Ed")):
        return None
    working.heading("Axial force and bending")
    N_Ed, applied = inputs["N_Ed"], {axis: inputs[f"M_{axis}_Ed"] for axis in "yz"}
    if not N_Ed:
        return _bending_alone(working, resistances, _as_bent(working, section, applied, is_free, ""))
    N_Rd = resistances.compression.N_c_Rd if N_Ed > 0 else resistances.N_t_Rd
    n, name = working.step(ec3.force_ratio, N_Ed=N_Ed, N_Rd=N_Rd), "compression" if N_Ed > 0 else "tension"
    working.check(name, name.capitalize(), f"EN 1993-1-3 6.1.{3 if N_Ed > 0 else 2}", n)
    sets = list(_with_shifts(working, resistances, applied, N_Ed))
    if not any(moment for moments in sets for moment in moments.values()):
        return Combination(sets[0], n)
    worked = []
    for number, moments in enumerate(sets):
        tag = f"_{number + 1}" * (len(sets) > 1)
        if tag:
            working.heading(
                "With the shifts of the centroid" if not number else "Without the shift that helps", 3
            )
        bent = _as_bent(working, section, moments, is_free, tag)
        worked.append((bent, *_both_sides(working, section, resistances, bent, n, N_Ed > 0, tag)))
    reference = f"EN 1993-1-3 6.1.{9 if N_Ed > 0 else 8}"
    far_side = "tension" if N_Ed > 0 else "compression"
    working.check(
        f"{name}_bending", f"{name.capitalize()} with bending", reference, max(x[1] for x in worked)
    )
    words = f"{name.capitalize()} with bending, {far_side} side"
    working.check(f"{name}_bending_far_side", words, reference, max(x[2] for x in worked))
    moments, *etas = max(worked, key=lambda x: max(x[1], x[2]))
    return Combination(moments, max(etas))


def _as_bent(working: Working, section: CrossSection, moments: Moments, is_free: bool, tag: str) -> Moments:
    if not is_free:
        return moments
    gross = section.gross
    I = {"y": gross.I_y, "z": gross.I_z}
    return {
        axis: working.step(
            formulae.free_bending_moment,
            f"M_{axis}_free{tag}",
            M_1=moments[axis],
            M_2=moments[other],
            I_1=I[axis],
            I_2=I[other],
            I_yz=gross.I_yz,
        )
        for axis, other in ("yz", "zy")
    }


def _bending_alone(working: Working, resistances: Resistances, moments: Moments) -> Combination:
    ratios = {}
    for axis, moment in moments.items():
        if moment:
            M_Rd = resistances.against(axis, moment).M_c_Rd
            ratios[f"m_{axis}"] = ratio = working.step(ec3.moment_ratio, f"m_{axis}", M_Ed=moment, M_Rd=M_Rd)
            working.check(f"bending_{axis}", f"Bending about {axis}", "EN 1993-1-3 6.1.4", ratio)
    if len(ratios) == 1:
        return Combination(moments, ratio)
    eta = working.step(ec3.biaxial_bending, **ratios)
    working.check("biaxial_bending", "Bending about both axes", "EN 1993-1-3 6.1.4.1(7)", eta)
    return Combination(moments, eta)


def _with_shifts(
    working: Working, resistances: Resistances, applied: Moments, N_Ed: Value
) -> Iterator[Moments]:
    """With the shifts of the centroid; and again without any that helps, as 6.1.3(3) asks."""
    effective, totals, adverse = resistances.compression.effective, dict(applied), dict(applied)
    for axis, e_N in (("y", effective.e_N_y), ("z", effective.e_N_z)):
        if N_Ed > 0 and e_N:
            shift = working.step(ec3.Delta_M_Ed, f"Delta_M_{axis}_Ed", N_Ed=N_Ed, e_N=e_N)
            totals[axis] = working.step(
                ec3.M_with_shift, f"M_{axis}_tot_Ed", M_Ed=applied[axis], Delta_M_Ed=shift
            )
            if shift * applied[axis] >= 0:
                adverse[axis] = totals[axis]
    yield totals
    if adverse != totals:
        yield adverse


def _both_sides(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    moments: Moments,
    n: Value,
    is_compressed: bool,
    tag: str,
) -> tuple[Value, Value]:
    """The side on which the axial force adds to the bending stress, then the other."""
    strength = {"f_yb": section.material.f_yb, "gamma_M0": section.material.gamma_M0}
    rules = {"com": ec3.compression_and_bending, "ten": ec3.bending_less_compression}
    if not is_compressed:
        rules = {"ten": ec3.tension_and_bending, "com": ec3.bending_less_tension}
    etas = []
    for side, rule in rules.items():
        ratios = {}
        for axis, moment in moments.items():
            name = f"m_{axis}_{side}{tag}"
            if not moment:
                ratios[f"m_{axis}"] = working.given(
                    name, 0, RATIO, f"There is no moment about {axis}", "Above"
                )
                continue
            bending = resistances.against(axis, moment)
            W, symbol = bending.W_com if side == "com" else bending.W_ten, f"M_c{axis}_Rd_{side}"
            M_Rd = working.step(
                ec3.M_Rd_of_modulus, symbol, "Moment at which this side yields", W=W, **strength
            )
            ratios[f"m_{axis}"] = working.step(ec3.moment_ratio, name, M_Ed=moment, M_Rd=M_Rd)
        etas.append(working.step(rule, f"eta_{side}{tag}", n=n, **ratios))
    return etas[0], etas[1]

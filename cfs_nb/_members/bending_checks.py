"""Axial force and bending, alone and together: EN 1993-1-3 6.1.2 to 6.1.4, 6.1.8 and 6.1.9."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistances import Resistances
from cfs_nb.codes import en1993_1_3 as ec3

Moments = dict[str, Value]  # by axis


class Combination(NamedTuple):
    """The moments that govern, and the share of the resistance that they and any axial force use."""

    moments: Moments
    eta: Value


def check_axial_force_and_bending(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    N_Ed: Value,
    cases: Sequence[Moments],
    is_free: bool,
) -> list[Combination]:
    """Each case is a pair of moments that may act with the force. The worst comes first; none if unloaded."""
    if not N_Ed and not any(moment for case in cases for moment in case.values()):
        return []
    working.heading("Axial force and bending")
    is_bent = any(moment for case in cases for moment in case.values())
    alone = _bending_alone(working, section, resistances, cases, is_free, bool(N_Ed)) if is_bent else []
    worked = _with_force(working, section, resistances, N_Ed, cases, is_free) if N_Ed else alone
    # (6.23) to (6.26) can give less than (6.7), and the force must not rescue a section that fails.
    least = max((each.eta for each in alone), default=None)
    worst, *others = sorted(worked, key=lambda combination: -combination.eta)
    return [worst._replace(eta=max(worst.eta, least or worst.eta)), *others]


def check_point(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    N_Ed: Value,
    moments: Moments,
    is_free: bool,
) -> None:
    """Checks one pair of moments with the force, or alone if there is none."""
    if N_Ed:
        _with_force(working, section, resistances, N_Ed, [moments], is_free)
    else:
        _bending_alone(working, section, resistances, [moments], is_free, False)


def share_used(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    N_Ed: Value,
    cases: Sequence[Moments],
    is_free: bool,
    place: str,
) -> Value:
    """Works the share of the section that is used at a second place, whose symbols end in `place`."""
    N_Rd = resistances.compression.N_c_Rd if N_Ed > 0 else resistances.N_t_Rd
    shares = [n := working.step(ec3.force_ratio, f"n{place}", N_Ed=N_Ed, N_Rd=N_Rd)]
    for tag, moments in moment_sets(working, section, resistances, N_Ed, cases, is_free, place):
        if any(moments.values()):
            shares += _both_sides(working, section, resistances, moments, n, N_Ed > 0, tag)
    return max(shares)


def moment_sets(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    N_Ed: Value | None,
    cases: Sequence[Moments],
    is_free: bool,
    place: str = "",
) -> Iterator[tuple[str, Moments]]:
    """The moments as the section feels them, each set with the suffix of its symbols."""
    for number, case in enumerate(cases, 1):
        tag = place
        if len(cases) > 1:
            tag += f"_{number}"
            working.heading("With " + " and ".join(f"`{moment.name}`" for moment in case.values()), 3)
        sets = list(_with_shifts(working, resistances, case, N_Ed, tag))
        for letter, moments in zip("ab", sets, strict=False):
            if len(sets) > 1:
                working.heading(
                    "With the shifts of the centroid" if letter == "a" else "Without the shift that helps", 3
                )
            suffix = tag + f"_{letter}" * (len(sets) > 1)
            yield suffix, as_bent(working, section, moments, is_free and any(moments.values()), suffix)


def _with_force(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    N_Ed: Value,
    cases: Sequence[Moments],
    is_free: bool,
) -> list[Combination]:
    N_Rd = resistances.compression.N_c_Rd if N_Ed > 0 else resistances.N_t_Rd
    n, name = working.step(ec3.force_ratio, N_Ed=N_Ed, N_Rd=N_Rd), "compression" if N_Ed > 0 else "tension"
    working.check(name, name.capitalize(), "EN 1993-1-3 6.1.3" if N_Ed > 0 else "EN 1993-1-3 6.1.2", n)
    worked = [
        (moments, *_both_sides(working, section, resistances, moments, n, N_Ed > 0, tag))
        for tag, moments in moment_sets(working, section, resistances, N_Ed, cases, is_free)
        if any(moments.values())
    ]
    if not worked:
        return [Combination(cases[0], n)]
    reference = "EN 1993-1-3 6.1.9" if N_Ed > 0 else "EN 1993-1-3 6.1.8"
    words = f"{name.capitalize()} with bending"
    working.check(f"{name}_bending", words, reference, max(x[1] for x in worked))
    words += ", tension side" if N_Ed > 0 else ", compression side"
    working.check(f"{name}_bending_far_side", words, reference, max(x[2] for x in worked))
    return [Combination(moments, max(etas)) for moments, *etas in worked]


def as_bent(working: Working, section: CrossSection, moments: Moments, is_free: bool, tag: str) -> Moments:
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


def _bending_alone(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    cases: Sequence[Moments],
    is_free: bool,
    has_force: bool,
) -> list[Combination]:
    found: dict[str, list[Value]] = {"y": [], "z": [], "both": []}
    worked = []
    if has_force:
        working.heading("The moments alone", 2)
    for tag, moments in moment_sets(working, section, resistances, None, cases, is_free):
        ratios = {}
        for axis, moment in moments.items():
            if moment:
                M_Rd = resistances.against(axis, moment).M_c_Rd
                ratios[f"m_{axis}"] = eta = working.step(
                    ec3.moment_ratio, f"m_{axis}{tag}", M_Ed=moment, M_Rd=M_Rd
                )
                found[axis].append(eta)
        if len(ratios) == 2:
            found["both"].append(eta := working.step(ec3.biaxial_bending, f"eta{tag}", **ratios))
        worked.append(Combination(moments, eta))
    for axis in "yz":
        if found[axis]:
            working.check(f"bending_{axis}", f"Bending about {axis}", "EN 1993-1-3 6.1.4", max(found[axis]))
    if found["both"]:
        working.check(
            "biaxial_bending", "Bending about both axes", "EN 1993-1-3 6.1.4.1(7)", max(found["both"])
        )
    if has_force:
        working.heading("With the axial force", 2)
    return worked


def _with_shifts(
    working: Working, resistances: Resistances, applied: Moments, N_Ed: Value | None, tag: str
) -> Iterator[Moments]:
    """With the shifts of the centroid; and again without any that helps, as 6.1.3(3) asks."""
    effective, totals, adverse = resistances.compression.effective, dict(applied), dict(applied)
    for axis, e_N in (("y", effective.e_N_y), ("z", effective.e_N_z)):
        if N_Ed and N_Ed > 0 and e_N:
            shift = working.step(ec3.Delta_M_Ed, f"Delta_M_{axis}_Ed", N_Ed=N_Ed, e_N=e_N)
            totals[axis] = working.step(
                ec3.M_with_shift, f"M_{axis}_tot_Ed{tag}", M_Ed=applied[axis], Delta_M_Ed=shift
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

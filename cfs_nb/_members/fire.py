"""An unprotected stainless member in the standard fire: chapter 8 of the manual."""

import re
from bisect import bisect
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Check, Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM, MM3, RATIO
from cfs_nb._members import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.members import Mode
from cfs_nb._sections.resistances import Resistances
from cfs_nb._standards.material import Material
from cfs_nb._standards.stainless import hardening_in_shear, stainless_rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

LONGEST = 240  # minutes
_STEP = 2  # seconds
_SEARCH = 6  # seconds between the times that are tried for failure
_UNIFORM = 1.1  # beta_M
# The ids of checks that chapter 8 has no rule for, under the check in fire that scales the worst of them.
_SCALED = {
    ("fire_web", "Local force"): "web_crippling.*|stiffener",
    ("fire_welds", "Welds of the web"): "web_welds",
    ("fire_shear_y", "Shear along y"): "shear_y",
}
_CLAUSE = f"{ss.MANUAL} 8.3"


class Exposed(NamedTuple):
    """A member, with its design actions at normal temperature."""

    material: Material
    perimeter: float
    A_g: Value
    A_eff: Value
    W: Mapping[str, Value]  # by axis
    is_slender: bool
    N_t_Rd: Value
    N_Ed: Value | None
    moments: Mapping[str, Value]  # the greatest about each axis
    shear: tuple[Value, Value] | None = None  # the force and the resistance
    modes: Mapping[str, Mode] = {}  # none for a cross-section
    twisting: Mapping[str, tuple[Value, Value]] = {}  # by axis: M_cr and alpha_LT
    beta_M: Mapping[str, float] = {}
    scaled: Mapping[tuple[str, str], float] = {}  # the cold utilisation for each entry of _SCALED


def exposed_section(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    N_Ed: Value | None,
    sets: Sequence[Mapping[str, Value]],
    V_Ed: Value | None,
) -> Exposed:
    """For a check in fire, as class 4 with the least modulus and the greatest moment about each axis."""
    working.heading("Section in fire")
    gross, W, moments = section.gross, {}, {}
    for axis, both in resistances.bending.items():
        least = min(W for bending in both for W in (bending.W_com, bending.W_ten))
        W[axis] = working.given(
            f"W_{axis}_min", least, MM3, f"The least effective modulus about {axis}", "Above"
        )
        greatest = max((abs(each.get(axis, 0)) for each in sets), default=0)
        moments[axis] = working.given(
            f"M_{axis}_env", greatest, KNM, f"The greatest moment about {axis}", "Above"
        )
    perimeter = gross.A_g / section.material.t * (1 if section.profile.outline.is_closed else 2)
    shear = (V_Ed, resistances.V_b_Rd) if V_Ed and resistances.V_b_Rd else None
    A_eff = resistances.compression.effective.A_eff
    return Exposed(
        section.material, perimeter, gross.A_g, A_eff, W, True, resistances.N_t_Rd, N_Ed, moments, shear
    )


def check_fire(working: Working, inputs: Inputs, member: Exposed) -> None:
    if not inputs.peek.fire_minutes:
        return
    rules, minutes = stainless_rules(member.material), inputs.required.fire_minutes
    working.heading("Fire")
    if rules.number not in ss.TABLE_8_1:
        working.outside_scope("fire", f"Table 8.1 has no factors for {rules.number}", f"{ss.MANUAL} 8.2")
        return
    working.assume(
        "The member is bare, and is heated evenly by the standard fire. Its restraints and buckling lengths "
        "are the same in fire. Its cleats and connections are not checked in fire, nor are forces from "
        "thermal expansion."
    )
    if any(type(item) is Check and "torsion_" in f"{item.id}_" for item in working.items):
        working.outside_scope("fire_torsion", "Torsion in fire is not covered", _CLAUSE)
    cold = [item for item in working.items if type(item) is Check]
    scaled = {
        key: [check.utilisation for check in cold if re.fullmatch(ids, check.id)]
        for key, ids in _SCALED.items()
    }
    member = member._replace(scaled={key: max(found) for key, found in scaled.items() if any(found)})
    if member.is_slender:
        working.unconfirmed.append(
            f"{_CLAUSE}: (8.16) and (8.34), for class 4, are missing from the copy at hand, and were "
            "not checked "
            "against a printed one"
        )
    k_m = inputs.loads.section_factor or working.given(
        "k_m",
        1e3 * member.perimeter / member.A_g,
        RATIO,
        "Section factor, in 1/m: surface over volume",
        "Geometry",
    )
    history = _heating(working, k_m, rules.grade.density, rules.family)
    hottest = ss.TABLE_8_1[rules.number][-1][0]

    def at(seconds: float) -> float:
        return history[-int(-seconds // _STEP)]

    def utilisation(seconds: float) -> float:
        if at(seconds) > hottest:
            return float("inf")
        _check_at(draft := working.draft(), inputs, member, at(seconds))
        used = [item.utilisation for item in draft.items if type(item) is Check]
        return float("inf") if draft.broken else max(used, default=0)

    times = sorted({*range(0, int(minutes), 5 if minutes <= 60 else 15), minutes})
    rows: list[Row] = [(t, working.own(ss.theta_g)(t=float(t)), at(60 * t)) for t in times]
    working.table(
        f"Minutes, and the temperatures in °C of the fire and the member. (8.41) is stepped every {_STEP} s, "
        f"with a density of {rules.grade.density:g} kg/m³, an emissivity of 0.4 and convection of 25 W/m²K.",
        f"{ss.MANUAL} 8.4.4",
        [Column("t"), Column("theta_g"), Column("theta")],
        rows.copy,
        "heating",
    )
    if at(60 * minutes) > hottest:
        reason = f"The member is hotter than {hottest} °C, where Table 8.1 ends"
        working.outside_scope("fire_temperature", reason, f"{ss.MANUAL} 8.2")
    else:
        _check_at(working, inputs, member, at(60 * minutes))
    # A member only weakens as it heats, so the first time of failure is found by bisection.
    tried = range(_SEARCH, 60 * LONGEST + 1, _SEARCH)
    lasts = bisect(tried, False, key=lambda seconds: utilisation(seconds) > 1) * _SEARCH / 60
    what = f"Minutes for which it passes within Table 8.1, up to {LONGEST}"
    working.report(working.given("t_fi", lasts, RATIO, what, "By trial"))
    end = min(max(minutes, lasts) * 1.2, LONGEST)

    def heating() -> Plot:
        moments = [end * (i / 80) ** 2 for i in range(81)]
        curves = (
            Curve(tuple((t, working.own(ss.theta_g)(t=t)) for t in moments), "fire"),
            Curve(tuple((t, at(60 * t)) for t in moments), "member"),
        )
        marks = (Mark((lasts, at(60 * lasts)), f"passes for {lasts:.3g} min"),)
        return Plot(curves, ("Time, min", "Temperature, °C"), 1200, marks, float(minutes))

    working.figure("Heating in the standard fire, with a line at the time that is needed", heating)


def _heating(working: Working, k_m: float, density: float, family: str) -> Sequence[float]:
    """The temperature at each step."""
    specific_heat = working.own(ss.c_ferritic if family == "ferritic" else ss.c_austenitic)._run
    of_fire, rise = working.own(ss.theta_g)._run, working.own(ss.Delta_theta)._run
    thetas = [20.0]
    for step in range(1, 60 * LONGEST // _STEP + 1):
        theta, fire = thetas[-1], of_fire(t=step * _STEP / 60)
        values = {"k_m": k_m, "c": specific_heat(theta=theta), "rho": density, "Delta_t": _STEP}
        thetas.append(min(theta + rise(theta=theta, theta_g=fire, **values), fire))
    return thetas


def _factors(working: Working, material: Material, temperature: float) -> dict[str, Value]:
    rules, source = stainless_rules(material), f"{ss.MANUAL} Table 8.1"
    theta = working.given("theta", temperature, RATIO, "Temperature of the member, in °C", "Table above")
    rows = next(pair for pair in pairwise(ss.TABLE_8_1[rules.number]) if theta <= pair[1][0])
    ends = {
        f"theta_{i}": working.given(f"theta_{i}", row[0], RATIO, f"The row {side} it", source)
        for i, row, side in zip((1, 2), rows, ("below", "above"), strict=True)
    }
    found = {}
    for column, name in enumerate(("k_p02", "k_2", "k_u", "k_E"), 1):
        listed = {
            f"k_{i}": working.given(f"{name}_{'ab'[i - 1]}", row[column], RATIO, f"At {row[0]} °C", source)
            for i, row in enumerate(rows, 1)
        }
        found[name] = working.step(ss.k_between_rows, name, theta=theta, **ends, **listed)
    working.report(theta, **found)
    if rules.grade.is_cold_worked or material.f_yb.name == "f_ya":
        for name, share in (("k_p02", 0.8), ("k_2", 0.9)):
            k_CF = working.given(
                "k_CF", share, RATIO, "What cold worked metal keeps of it", f"{ss.MANUAL} 8.2"
            )
            found[name] = working.step(ss.k_cold_worked, f"{name}_CF", k=found[name], k_CF=k_CF, theta=theta)
    working.report(*found.values())
    return found


def _check_at(working: Working, inputs: Inputs, member: Exposed, temperature: float) -> None:
    material, level = member.material, inputs.symbol(working, inputs.required.fire_load_level, "eta_fi_0")
    k = _factors(working, material, temperature)
    strength = {"f_y": material.f_yb, "gamma_M_fi": inputs.factors.gamma_M_fi}
    factors = {"gamma_M0": material.gamma_M0, "gamma_M_fi": inputs.factors.gamma_M_fi}
    k_y = working.step(
        ss.k_y_theta, k_2=k["k_2"], k_u=k["k_u"], k_E=k["k_E"], f_y=material.f_yb, f_u=material.f_u
    )
    if member.is_slender:
        k_y = min(k_y, k["k_p02"])

    def in_fire(slenderness: Value, name: str) -> Value:
        return working.step(ss.lambda_bar_theta, name, lambda_bar=slenderness, k_p02=k["k_p02"], k_E=k["k_E"])

    m = dict.fromkeys(
        "yz", working.given("m_0", 0, RATIO, "Stands for an action that is absent", "No such load")
    )
    n, m_LT = m["y"], dict(m)
    for axis, moment in member.moments.items():
        if moment:
            W, M_Ed = (
                member.W[axis],
                working.step(formulae.moment_in_fire, f"M_{axis}_fi_Ed", eta=level, M=moment),
            )
            working.report(M_Rd := working.step(ss.M_fi_Rd, f"M_{axis}_fi_Rd", k=k_y, W=W, **strength))
            m[axis] = m_LT[axis] = working.step(ec3.moment_ratio, f"m_{axis}_fi", M_Ed=M_Ed, M_Rd=M_Rd)
        if moment and axis in member.twisting:
            M_cr, alpha = member.twisting[axis]
            cold = working.step(ec1.lambda_bar_LT, W_com=W, W_ten=W, f_y=material.f_yb, M_cr=M_cr)
            chi = working.step(
                ss.chi_LT, "chi_LT_fi", lambda_bar_LT=in_fire(cold, "lambda_bar_LT_theta"), alpha_LT=alpha
            )
            M_Rd = working.step(ss.M_b_fi_Rd, chi_LT_fi=chi, W=W, k_p02=k["k_p02"], **strength)
            m_LT[axis] = max(m[axis], working.step(ec3.moment_ratio, f"m_LT_{axis}_fi", M_Ed=M_Ed, M_Rd=M_Rd))
    N_Ed = member.N_Ed and working.step(formulae.force_in_fire, "N_fi_Ed", eta=level, F=member.N_Ed)
    if N_Ed and N_Ed < 0:
        k_t = min(k_y, k["k_u"]) if inputs.given.F_n_Rd else k_y
        working.report(N_Rd := working.step(ss.N_fi_Rd, k=k_t, N_Rd=member.N_t_Rd, **factors))
        n = working.step(ec3.force_ratio, "n_fi", N_Ed=N_Ed, N_Rd=N_Rd)
    elif N_Ed:
        area = {"A": member.A_eff, "k_p02": k["k_p02"], **strength}
        one = working.given("chi_0", 1, RATIO, "For the cross-section", "Above")
        N_Rd = working.step(ss.N_b_fi_Rd, "N_c_fi_Rd", "Compression resistance in fire", chi_fi=one, **area)
        n = working.step(ec3.force_ratio, "n_fi", N_Ed=N_Ed, N_Rd=N_Rd)
    if n or any(m.values()):
        own = m if N_Ed and N_Ed > 0 and member.modes else m_LT
        eta = working.step(ss.linear_interaction, "eta_fi", n=n, m_y=own["y"], m_z=own["z"])
        working.check("fire", "Axial force and bending in fire", _CLAUSE, eta)
    if N_Ed and N_Ed > 0 and member.modes:
        found = {}
        for name, mode in member.modes.items():
            slenderness = in_fire(mode.slenderness, f"lambda_bar_{name}_theta")
            chi = working.step(ss.chi, f"chi_{name}_fi", lambda_bar=slenderness, **mode.curve)
            working.report(N_Rd := working.step(ss.N_b_fi_Rd, f"N_b_{name}_fi_Rd", chi_fi=chi, **area))
            found[name] = working.step(ec3.force_ratio, f"n_{name}_fi", N_Ed=N_Ed, N_Rd=N_Rd), slenderness
        _buckling(working, member, found, m, m_LT)
    for (id, name), utilisation in member.scaled.items():
        cold = working.given("eta_w", utilisation, RATIO, f"{name}: greatest utilisation when cold", "Above")
        strength_left = min(k["k_p02"], k["k_u"]) if id == "fire_welds" else k["k_p02"]
        hot = working.step(
            formulae.used_in_fire,
            "eta_w_fi",
            eta=level,
            u=cold,
            k_p02=strength_left,
            k_E=k["k_E"],
            gamma_M_fi=inputs.factors.gamma_M_fi,
        )
        working.check(id, f"{name} in fire", _CLAUSE, hot)
    if member.shear and member.shear[0]:
        V_Ed = working.step(formulae.force_in_fire, "V_fi_Ed", eta=level, F=member.shear[0])
        V_Rd = working.step(
            ss.V_fi_Rd,
            k_p02=k["k_p02"],
            V_Rd=member.shear[1],
            eta=hardening_in_shear(working, material),
            **factors,
        )
        working.check("fire_shear", "Shear in fire", _CLAUSE, V_Ed, V_Rd)
        if V_Ed > V_Rd / 2 and (n or any(m.values())):
            k_f = working.given(
                "k_f", 0, RATIO, "All of the section is taken to be weakened by shear", "Assumed"
            )
            eta = working.step(ss.linear_interaction, "eta_1_fi", n=n, m_y=m["y"], m_z=m["z"])
            eta = working.step(ss.shear_and_bending, "eta_V_fi", eta_1=eta, k_f=k_f, V_Ed=V_Ed, V_w_Rd=V_Rd)
            working.check("fire_shear_bending", "Shear with bending in fire", _CLAUSE, eta)


def _buckling(
    working: Working,
    member: Exposed,
    modes: Mapping[str, tuple[Value, Value]],
    m: Mapping[str, Value],
    m_LT: Mapping[str, Value],
) -> None:
    """`modes` has the share of each resistance that is used, and its slenderness."""
    weak, k = max(modes["z"], modes["T"]), dict(m)
    for axis, rule, (n, slenderness) in (("y", ss.k_y_fi, modes["y"]), ("z", ss.k_z_fi, weak)):
        if m[axis]:
            what, source = "Equivalent uniform moment factor", f"{ss.MANUAL} Table 8.3"
            beta = working.given(f"beta_M_{axis}", member.beta_M.get(axis, _UNIFORM), RATIO, what, source)
            k[axis] = working.step(rule, beta_M=beta, lambda_bar=slenderness, n=n)
    about_z = {"k_z": k["z"], "m_z": m_LT["z"]}
    n = max(modes["y"], weak)[0]
    eta = working.step(ss.member_in_fire, "eta_b_fi", n=n, k_y=k["y"], m_y=m["y"], **about_z)
    if m["y"] and "y" in member.twisting:
        eta = max(eta, working.step(ss.twisting_in_fire, "eta_LT_fi", n_1=weak[0], m_LT=m_LT["y"], **about_z))
    working.check("fire_buckling", "Buckling in fire", f"{_CLAUSE}.4, 8.3.7", eta)

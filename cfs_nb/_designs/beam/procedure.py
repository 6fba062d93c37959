"""The sheet of the beam design."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam.bearings import check_bearings
from cfs_nb._designs.beam.layout import lay_out
from cfs_nb._designs.beam.loads import Loads, characteristic_loads, load_cases
from cfs_nb._designs.shared import diagrams, load_formulae
from cfs_nb._designs.shared.analysis import Layout, Printer, Solved, solve
from cfs_nb._designs.shared.cross_section import cross_section
from cfs_nb._designs.shared.lateral import check_lateral
from cfs_nb._designs.shared.loaded_limits import limit_loaded_section
from cfs_nb._designs.shared.resistances import work_resistances
from cfs_nb._designs.shared.strength import Study, check_bending, check_shear_along
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN, KNM, MM, RATIO, M
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.bending import Allowances, service_stiffness
from cfs_nb._sections.resistance.members import Lengths, member_axes, strut_resistance
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.stress import TOP_COMPRESSED
from cfs_nb._sections.torsion_constants import further_constants
from cfs_nb.codes import en1993_1_3 as ec3


def work(working: Working, inputs: Inputs, spans: Sequence[float]) -> None:
    section = cross_section(working, inputs)
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return
    for key in ("span", "spans"):
        inputs.option(key)
    working.assume("Holes in the web, floor vibration, ponding and the connections are not covered.")
    working.assume("The supports do not settle, and stop the beam twisting and moving sideways.")

    working.heading("Loads")
    loads = characteristic_loads(working, inputs, section)
    layout = lay_out(inputs, spans, [x for x, _, _ in loads.points])
    resistances = work_resistances(
        working,
        inputs,
        section,
        "yz" if loads.alpha and inputs.raw("restraint") == "none" else "y",
        lambda axis, f_ya: Allowances(f_ya, _shear_lag(working, section, layout) if axis == "y" else None),
    )
    study = Study(
        working, inputs, section, resistances, layout, _solved(inputs, loads, layout, True), Printer(working)
    )
    if not any(solved.V.any() or solved.response.reactions.any() for solved in study.cases):
        return

    working.heading("Bending and shear along the beam")
    working.text(
        f"{len(study.cases)} load cases of EN 1990 (6.10) are solved by the stiffness "
        "method, with uniform stiffness. "
        "Each check is worked for the case and the place that govern it. Sagging is positive."
    )
    if "psi_0_snow" in inputs.used and "psi_0_snow" not in inputs:
        working.unconfirmed.append(
            "EN 1990 Table A1.1: the combination factor for snow, 0.5, was not checked against a printed copy"
        )
    diagrams.force_diagrams(working, layout, study.cases)
    moments = check_bending(study)
    check_shear_along(study)
    if section.gross.I_yz and inputs.raw("restraint") == "none":
        working.note(
            "y is not a principal axis. The moment resistances are for a beam that is held sideways."
        )
    check_bearings(study)
    m_b = check_lateral(study, constants)
    N_Ed = _thrust(study, loads, moments, m_b)
    limit_loaded_section(working, section, resistances, N_Ed, [{"y": moment} for moment in moments])
    _deflection(study, _solved(inputs, loads, layout, False))


def _solved(inputs: Inputs, loads: Loads, layout: Layout, is_ultimate: bool) -> list[Solved]:
    # A load just beside a support gives the greatest shear.
    beside = [
        x + step for x in layout.supports.tolist() for step in (-1, 1) if 0 < x + step < layout.mesh[-1]
    ]
    middles = [(start + end) / 2 for start, end in pairwise(layout.beam.nodes.tolist())]
    places = sorted({round(x, 6) for x in (*layout.mesh.tolist(), *middles, *beside * is_ultimate)})
    return [
        solve(layout, case)
        for case in load_cases(inputs, loads, layout.beam.nodes.tolist(), places, is_ultimate)
    ]


def _shear_lag(working: Working, section: CrossSection, layout: Layout) -> Value | None:
    working.heading("Shear lag")
    is_simple = len(layout.beam.lengths) == 1 and not layout.clamped
    what = "Length between zero moments" + ("" if is_simple else ", taken as half of the shortest span")
    L_e = working.given(
        "L_e", layout.beam.lengths.min() / (1 if is_simple else 2), M, what, "EN 1993-1-5 3.2.1"
    )
    return shear_lag(working, section, "y", L_e, is_simple)


def _thrust(study: Study, loads: Loads, moments: list[Value], m_b: Value | None) -> float:
    """A rafter's axial force, with the greatest moment, wherever each of them lies."""
    working, inputs, layout, resistances = study.working, study.inputs, study.layout, study.resistances
    length = layout.mesh[-1]

    def weight(solved: Solved) -> float:
        return float(solved.response.reactions.sum() - solved.case.wind * length)

    if not loads.alpha or not moments:
        return 0
    working.heading("Axial force along the slope")
    working.assume("The supports take no thrust from other members, such as a rafter that leans on this one.")
    total = study.printer.value(
        "F_Ed",
        max(map(weight, study.cases)),
        KN,
        "Greatest sum of the loads other than wind, normal to the member",
    )
    N_Ed = working.step(load_formulae.along_slope, F_Ed=total, alpha=loads.alpha)
    spans = [
        span * (2 if is_free else 1)
        for span, is_free in zip(layout.beam.lengths.tolist(), layout.is_cantilever, strict=True)
    ]
    L_y = working.given("L_cr_y", max(spans), M, "The longest span, with a cantilever doubled", "Geometry")
    is_held, bays = inputs.raw("restraint") != "none", inputs.raw("restraints") + 1
    what = "Between fixings of the deck, assumed" if is_held else "The same, between restraints"
    L_z = working.given("L_cr_z", min(600, L_y) if is_held else L_y / bays, M, what, "Geometry")
    L_T, rail = L_z, None
    if is_held:
        working.assume("The deck is fixed to the beam at 300 mm centres or closer.")
    if inputs.raw("restraint") == "top_flange":
        L_T = working.given("L_cr_T", L_y / bays, M, "Between restraints that stop twist", "Geometry")
        height = study.section.extreme_fibre(TOP_COMPRESSED, 1) - study.section.gross.z_0
        rail = working.given("z_r", height, MM, "Top flange, above the shear centre", "Geometry")
    axes, A_eff = member_axes(working, study.section, is_held), resistances.compression.effective.A_eff
    strut = strut_resistance(
        working, study.section, axes, Lengths(L_y, L_z, L_T), A_eff, inputs["gamma_M1"], rail=rail
    )
    n = working.step(ec3.force_ratio, "n_b", N_Ed=N_Ed, N_Rd=strut.N_b_Rd)
    ratios = [
        working.step(ec3.moment_ratio, f"m_{i}", M_Ed=moment, M_Rd=resistances.against("y", moment).M_c_Rd)
        for i, moment in enumerate(moments, 1)
    ]
    m_y, m_z = max(*ratios, m_b or ratios[0]), _shift_ratio(study, "z", N_Ed)
    if m_shift := _shift_ratio(study, "y", N_Ed):
        m_y = working.step(load_formulae.with_shift, "m_y_tot", m=m_y, m_shift=m_shift)
    eta = working.step(ec3.member_with_bending, "eta_b", n=n, m_y=m_y, m_z=m_z)
    working.check("buckling_bending", "Axial force with bending", "EN 1993-1-3 6.2.5", eta)
    working.report(N_Ed)
    return N_Ed


def _shift_ratio(study: Study, axis: str, N_Ed: Value) -> Value:
    """The share of the moment resistance that the shift of the centroid uses."""
    working, effective, name = study.working, study.resistances.compression.effective, f"m_{axis}_shift"
    e_N = effective.e_N_y if axis == "y" else effective.e_N_z
    if not e_N:
        return working.given(name, 0, RATIO, f"The {axis} axis does not shift", "Above")
    if axis not in study.resistances.bending:
        return working.given(name, 0, RATIO, "The deck takes the moment from the shift along y", "Assumed")
    moment = working.step(ec3.Delta_M_Ed, f"Delta_M_{axis}_Ed", N_Ed=N_Ed, e_N=e_N)
    M_Rd = study.resistances.against(axis, moment).M_c_Rd
    return working.step(ec3.moment_ratio, name, M_Ed=moment, M_Rd=M_Rd)


def _deflection(study: Study, cases: list[Solved]) -> None:
    working, inputs, layout, E = study.working, study.inputs, study.layout, study.section.material.E
    working.heading("Deflection")
    stiffnesses = []
    for sign, way in ((1, "sagging"), (-1, "hogging")):
        if (greatest := max(float((sign * solved.M).max()) for solved in cases)) > 0:
            working.heading(f"Stiffness under the greatest {way} moment", 2)
            M_ser = study.printer.value(
                "M_ser", greatest, KNM, "Greatest moment of the characteristic combinations"
            )
            bending = study.resistances.against("y", sign)
            stiffnesses.append(
                service_stiffness(working, study.section, bending, M_ser, inputs["gamma_M_ser"])
            )
    if not stiffnesses:
        return
    working.heading("Greatest deflection", 2)
    I, found = min(stiffnesses), []
    for (start, end), is_free in zip(pairwise(layout.beam.nodes.tolist()), layout.is_cantilever, strict=True):
        x, length = np.linspace(start, end, 121), (end - start) * (2 if is_free else 1)
        for solved in cases:
            moved = abs(solved.response.deflection(x))
            found.append((float(moved.max()), length, solved, float(x[moved.argmax()])))
    unit_deflection, length, solved, at = max(found, key=lambda each: float(f"{each[0] / each[1]:.9e}"))
    study.printer.introduce(solved, at)
    what = f"Deflection, with `E` and `{I.name}` throughout"
    delta = study.printer.value("delta", unit_deflection / (E * I), MM, what)
    L = working.given("L", length, M, "That span, or twice a cantilever", "Geometry")
    allowed = working.step(
        load_formulae.deflection_allowed, L=L, n_lim=inputs.symbol(working, "deflection_limit", "n_lim")
    )
    working.check("deflection", "Deflection", "EN 1993-1-3 7.3", delta, allowed)
    working.report(delta, I_fic=I)
    diagrams.deflection_diagram(working, layout, cases, [E * I] * len(cases))

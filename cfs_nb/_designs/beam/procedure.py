"""The sheet of the beam design."""

from collections.abc import Sequence

from cfs_nb._actions import load_formulae
from cfs_nb._analysis.analysis import Layout, Printer, Solved
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam.bearings import check_bearings
from cfs_nb._designs.beam.free_flange import check_free_flange
from cfs_nb._designs.beam.layout import lay_out
from cfs_nb._designs.beam.loads import Loads, characteristic_loads
from cfs_nb._designs.beam.steps import (
    check_deflection,
    introduce,
    solved_cases,
    state_assumptions,
    zero_moment_length,
)
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, MM, RATIO, M
from cfs_nb._members.fire import check_fire, exposed_section, least_critical_moment
from cfs_nb._members.lateral import check_lateral
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.strength import Study, check_bending, check_shear_along
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.resistance.bending import Allowances, service_stiffness
from cfs_nb._sections.resistance.lateral_torsional import cold_formed_imperfection
from cfs_nb._sections.resistance.members import Lengths, member_axes, strut_resistance
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.resistances import work_resistances
from cfs_nb._sections.stress import TOP_COMPRESSED
from cfs_nb._sections.torsion_constants import further_constants
from cfs_nb.codes import en1993_1_3 as ec3


def work(working: Working, inputs: Inputs, spans: Sequence[float]) -> None:
    section = cross_section(working, inputs)
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return
    state_assumptions(working, inputs)

    working.heading("Loads")
    loads = characteristic_loads(working, inputs, section.material, section.gross.A_g)
    layout = lay_out(inputs, spans, [x for x, _, _ in loads.points])
    resistances = work_resistances(
        working,
        inputs,
        section,
        "yz" if loads.alpha and inputs.raw("restraint") == "none" else "y",
        lambda axis, f_ya: Allowances(f_ya, _shear_lag(working, section, layout) if axis == "y" else None),
    )
    study = Study(
        working,
        inputs,
        section,
        resistances,
        layout,
        solved_cases(inputs, loads, layout, True),
        Printer(working),
    )
    if not any(solved.V.any() or solved.response.reactions.any() for solved in study.cases):
        return

    introduce(working, inputs, layout, study.cases)
    moments = check_bending(study)
    if loads.alpha and moments:
        study = study._replace(N_Ed=_thrust(study, loads))
    check_shear_along(study)
    if section.gross.I_yz and inputs.raw("restraint") == "none":
        working.note(
            "y is not a principal axis. The moment resistances are for a beam that is held sideways."
        )
    check_bearings(study)
    m_b, N_Ed = check_lateral(study, constants, check_free_flange(study)), study.N_Ed or 0
    if study.N_Ed is not None:
        _buckling_with_thrust(study, study.N_Ed, moments, m_b)
    limit_loaded_section(working, section, resistances, N_Ed, [{"y": moment} for moment in moments])

    def stiffness(sign: int, M_ser: Value) -> Value:
        return service_stiffness(
            working, section, resistances.against("y", sign), M_ser, inputs["gamma_M_ser"]
        )

    service = solved_cases(inputs, loads, layout, False)
    check_deflection(study.printer, working, inputs, layout, service, section.material.E, stiffness)
    if inputs.raw("fire_minutes") and moments:
        _fire(study, moments, N_Ed)


def _fire(study: Study, moments: list[Value], N_Ed: float) -> None:
    working, sets = study.working, [{"y": moment} for moment in moments]
    fire = exposed_section(working, study.section, study.resistances, None, sets, None)
    if any(item.id == "free_flange" for item in working.decisive):
        reason = "The sideways bending of a free flange in fire is not covered; restrain both flanges"
        working.outside_scope("fire_free_flange", reason, "Stainless Manual 8.3")
    if N_Ed:
        working.outside_scope("fire_slope", "A sloping beam in fire is not covered", "Stainless Manual 8.3")
    if V_Rd := study.resistances.V_b_Rd:
        greatest = max(float(abs(solved.V).max()) for solved in study.cases)
        fire = fire._replace(shear=(study.printer.value("V_Ed", greatest, KN, "Greatest shear force"), V_Rd))
    if factor := working.values.get("alpha_cr_least"):
        M_cr = least_critical_moment(working, fire.moments["y"], factor)
        fire = fire._replace(twisting={"y": (M_cr, cold_formed_imperfection(working))})
    check_fire(working, study.inputs, fire)


def _shear_lag(working: Working, section: CrossSection, layout: Layout) -> Value | None:
    working.heading("Shear lag")
    return shear_lag(working, section, "y", *zero_moment_length(working, layout))


def _thrust(study: Study, loads: Loads) -> Value:
    """Works a rafter's greatest axial force, which is taken to act everywhere and in every case."""
    working, length = study.working, study.layout.mesh[-1]

    def weight(solved: Solved) -> float:
        return float(solved.response.reactions.sum() - solved.case.wind * length)

    working.heading("Axial force along the slope", 2)
    working.assume("The supports take no thrust from other members, such as a rafter that leans on this one.")
    total = study.printer.value(
        "F_Ed",
        max(map(weight, study.cases)),
        KN,
        "Greatest sum of the loads other than wind, normal to the member",
    )
    working.report(N_Ed := working.step(load_formulae.along_slope, F_Ed=total, alpha=loads.alpha))
    return N_Ed


def _buckling_with_thrust(study: Study, N_Ed: Value, moments: list[Value], m_b: Value | None) -> None:
    """The force meets the greatest moment, wherever that lies."""
    working, inputs, layout, resistances = study.working, study.inputs, study.layout, study.resistances
    working.heading("Buckling under the axial force")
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
    eta = study.section.material.rules.compression_with_bending(
        working, "eta_b", n, strut.slenderness, m_y, m_z
    )
    working.check("buckling_bending", "Axial force with bending", "EN 1993-1-3 6.2.5", eta)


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

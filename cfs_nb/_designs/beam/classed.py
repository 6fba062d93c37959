"""The beam sheet."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._actions import load_formulae
from cfs_nb._analysis.analysis import Layout, Printer, Solved, worst_of
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam.bearings import report_reactions
from cfs_nb._designs.beam.layout import lay_out
from cfs_nb._designs.beam.loads import characteristic_loads
from cfs_nb._designs.beam.local_forces import Force, forces_of
from cfs_nb._designs.beam.steps import (
    check_deflection,
    introduce,
    solved_cases,
    state_assumptions,
    zero_moment_length,
)
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, MM, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._mechanics.formulae import bending_stress
from cfs_nb._mechanics.hermite import Array
from cfs_nb._mechanics.lateral import LateralModel, Rigidity
from cfs_nb._members import classed_checks as checks
from cfs_nb._members.fire import check_fire, least_critical_moment
from cfs_nb._members.lateral import state_restraint
from cfs_nb._sections.classed import formulae
from cfs_nb._sections.classed.given import open_sheet, resist, stiffening_of
from cfs_nb._sections.classed.resistance import Resistances
from cfs_nb._sections.classed.webs import (
    Seat,
    Stiffening,
    check_stiffeners,
    local_resistance,
    shear_resistance,
)
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import stainless as ss


class _Beam(NamedTuple):
    working: Working
    inputs: Inputs
    resistances: Resistances
    layout: Layout
    cases: Sequence[Solved]
    printer: Printer

    def used(self, moment: float, name: str = "m") -> Value:
        M_Ed = self.printer.value("M_Ed", moment, KNM, "Bending moment there")
        return checks.share(self.working, name, M_Ed, self.resistances.M_Rd["y"])


def work(working: Working, inputs: Inputs, spans: Sequence[float]) -> None:
    if not (shape := open_sheet(working, inputs)):
        return
    state_assumptions(working, inputs)
    if inputs.raw("restraint") == "none":
        checks.limit_load_line(working, inputs, shape)
    if inputs.raw("pitch"):
        reason = (
            "A sloping beam of this shape is not covered; give its thrust and moment to the column design"
        )
        working.outside_scope("slope", reason, f"{ss.MANUAL} 6.5")
    working.heading("Loads")
    loads = characteristic_loads(working, inputs, shape.material, shape.A)
    layout = lay_out(inputs, spans, [x for x, _, _ in loads.points])
    resistances = resist(working, inputs, shape, *zero_moment_length(working, layout))
    working.heading("Shear along z")
    stiffening = stiffening_of(working, inputs)
    shear = shear_resistance(working, resistances, stiffening)
    working.report(V_b_Rd=shear.V_Rd)
    beam = _Beam(
        working, inputs, resistances, layout, solved_cases(inputs, loads, layout, True), Printer(working)
    )
    if not any(solved.V.any() or solved.response.reactions.any() for solved in beam.cases):
        return
    introduce(working, inputs, layout, beam.cases)
    moments = _bending(beam)

    greatest, solved, at = worst_of(beam.cases, lambda each: abs(each.V))
    working.heading("Shear", 2)
    beam.printer.introduce(solved, solved.x[at])
    working.report(V_Ed := beam.printer.value("V_Ed", greatest, KN, "Greatest shear force"))
    checks.check_shear(working, shear, V_Ed)
    if shear.V_w_Rd < 2 * V_Ed:
        k_f, M_Rd = checks.flange_share(working.draft(), resistances, True), resistances.M_Rd["y"]

        def interaction(solved: Solved) -> Array:
            used = np.minimum(abs(solved.V) / shear.V_w_Rd, 1)
            return np.where(used > 0.5, abs(solved.M) / M_Rd + (1 - k_f) * (2 * used - 1) ** 2, -1)

        _, solved, at = worst_of(beam.cases, interaction)
        working.heading("Shear with bending", 2)
        beam.printer.introduce(solved, solved.x[at])
        V_x = beam.printer.value("V_Ed_x", abs(solved.V[at]), KN, "Shear force there")
        checks.check_shear_with_bending(working, resistances, shear, V_x, beam.used(solved.M[at]), True)
    _bearings(beam, stiffening, V_Ed)
    twisting = _lateral(beam)

    def stiffness(sign: int, M_ser: Value) -> Value:
        W = resistances.W_el["y"]
        sigma = working.step(bending_stress, "sigma_ser", "Stress, taken for both flanges", M=M_ser, W=W)
        I = working.step(formulae.least_second_moment, W=W, h=shape.h)
        return stainless_rules(shape.material).secant_stiffness(
            working, shape.material, "I_fic", I, (sigma, sigma)
        )

    service = solved_cases(inputs, loads, layout, False)
    check_deflection(beam.printer, working, inputs, layout, service, shape.material.E, stiffness)
    if inputs.raw("fire_minutes"):
        fire = checks.exposed(resistances, None, {"y": max(moments, key=abs)} if moments else {})
        if twisting and moments:
            M_cr = least_critical_moment(working, fire.moments["y"], twisting[0])
            fire = fire._replace(twisting={"y": (M_cr, twisting[1])})
        check_fire(working, inputs, fire._replace(shear=(V_Ed, shear.V_w_Rd)))


def _bending(beam: _Beam) -> list[Value]:
    working, moments = beam.working, []
    for sign, way, short in ((1, "sagging", "sag"), (-1, "hogging", "hog")):
        greatest, solved, at = worst_of(beam.cases, lambda each, sign=sign: sign * each.M)  # type: ignore[misc]
        if greatest > 0:
            working.heading(way.capitalize(), 2)
            beam.printer.introduce(solved, solved.x[at])
            moments.append(beam.printer.value(f"M_Ed_{short}", solved.M[at], KNM, f"Greatest {way} moment"))
            m = checks.share(working, f"m_{short}", moments[-1], beam.resistances.M_Rd["y"])
            working.check(f"bending_{way}", f"Bending, {way}", f"{ss.MANUAL} 5.7.4", m)
    working.report(*moments)
    return moments


def _forces(beam: _Beam) -> Iterator[Force]:
    """A long row of loads is checked a stretch at a time, as the rules count only so much bearing."""
    near, spread = 1.5 * beam.resistances.shape.h, 0.0
    for solved in beam.cases:
        for force in forces_of(beam.inputs, beam.layout, solved, near, False):
            if not force.seat.is_opposed:  # an opposed force follows the same force alone
                spread = force.spread
            if spread <= near + beam.inputs.raw("s_s_load") or force.place.endswith("supports"):
                yield force


def _seat(working: Working, beam: _Beam, force: Force) -> Seat:
    key, clear, to_support, beta_V, is_opposed = force.seat
    s_s = beam.inputs[key]
    if clear is None:
        clear = math.floor(max(min(force.x, beam.layout.mesh[-1] - force.x) - force.spread - s_s / 2, 0))
    if force.spread:
        s_F = working.given("s_F", force.spread, MM, "Distance between the outer two forces", "Geometry")
        s_s = working.step(load_formulae.shared_bearing, s_s=s_s, s_F=s_F)
    is_near = to_support is not None and to_support <= 1.5 * beam.resistances.shape.h
    return Seat(s_s, clear, is_opposed or is_near, beta_V)


def _bearings(beam: _Beam, stiffening: Stiffening, V_Ed: Value) -> None:
    working, inputs, shape = beam.working, beam.inputs, beam.resistances.shape
    working.heading("Supports and point loads")
    report_reactions(working, beam.layout, beam.cases)
    if not stiffening.at_supports and "s_s" not in inputs:
        checks.no_bearing(working, "web_crippling_supports")
    worked, on_welds = [], []
    for force in _forces(beam):
        seat = _seat(working.draft(), beam, force)
        R, rule, l_y = local_resistance(working.draft(), shape, stiffening, seat) or (0, None, None)
        on_welds += [(force.size, l_y)] if l_y else []
        eta = abs(force.moment) / beam.resistances.M_Rd["y"]
        alone = force.size / R if R > 0 else math.inf
        worked.append(
            (max(alone, working.own(rule)._run(eta=eta, F_Ed=alone, R_w_Rd=1) if rule else 0), force)
        )
    if worked:
        _, force = max(worked, key=lambda each: each[0])
        working.heading(f"Local force: {force.place}", 2)
        working.text("Of all the forces, this one comes nearest to its limit, alone or with bending.")
        beam.printer.introduce(force.solved, force.x)
        F_Ed = beam.printer.value("F_Ed", force.size, KN, "Local force there")
        seat = _seat(working, beam, force)
        checks.check_local_force(working, shape, stiffening, seat, F_Ed, beam.used(force.moment))
    checks.check_welds(working, shape, V_Ed, on_welds)
    if stiffening.b:
        forces = [float(abs(each.response.reactions).max()) for each in beam.cases] * stiffening.at_supports
        if inputs.option("load_cleats"):
            # Loads on the strip of web that works with one stiffener all go into it.
            reach = 22 * shape.material.epsilon * shape.t_w + (stiffening.t or 0)
            for points in (each.response.points for each in beam.cases):
                forces += [sum(size for at, size in points if 0 <= at - x <= reach) for x, _ in points]
        F_Ed = beam.printer.value("F_st_Ed", max(forces, default=0), KN, "Greatest force on a stiffener")
        check_stiffeners(working, shape, stiffening, F_Ed, V_Ed)
    elif stiffening.at_supports:
        working.assume("Cleats or stiffeners carry the reactions. They are not checked.")


def _lateral(beam: _Beam) -> tuple[float, Value] | None:
    """Gives the least critical factor and the imperfection factor, if the beam can buckle."""
    working, inputs, layout, shape = beam.working, beam.inputs, beam.layout, beam.resistances.shape
    working.heading("Lateral-torsional buckling")
    if not checks.can_twist(shape):
        working.text("A round or square hollow section does not buckle in this way.")
        return None
    if not (cases := state_restraint(working, inputs, beam.cases)):
        return None
    E, G = shape.material.E, working.step(ec1.G_shear, E=shape.material.E, nu=shape.material.nu)
    rail = shape.h / 2 if inputs.raw("restraint") == "top_flange" else None
    working.text(
        f"The whole beam is {len(layout.mesh) - 1} cubic elements with the gross `I_z`, `I_t` and "
        "`I_w`. Supports "
        "and restraints stop sideways movement and twist, but not warping."
    )
    rigidity = Rigidity(E * shape.I["z"], G * shape.I_t, E * shape.I_w, 0)
    model = LateralModel(layout.mesh, rigidity, layout.held, layout.clamped, rail, layout.hinges)
    side = {"top": 1, "bottom": -1}.get(inputs.option("load_height"), 0)
    z_g = working.given(
        "z_g", side * shape.h / 2, MM, "Height of the loads above the shear centre", "Geometry"
    )
    found = [(model.critical_factor(solved.response, z_g), solved) for solved in cases]
    if not (found := [each for each in found if math.isfinite(each[0])]):
        working.text("No case has a buckling mode.")
        return None

    def worked(on: Working, factor: float, solved: Solved) -> Value:
        M_Ed = on.given("M_Ed", abs(solved.M).max(), KNM, "Greatest moment of this case", "Above")
        alpha_cr = on.given(
            "alpha_cr", factor, RATIO, "Factor on this case at which it buckles", "Finite elements"
        )
        M_cr = on.step(stability.critical_moment, alpha_cr=alpha_cr, M_Ed=M_Ed)
        M_b_Rd, alphas["LT"] = checks.buckling_moment(on, beam.resistances, M_cr)
        return checks.share(on, "m_b", M_Ed, M_b_Rd)

    alphas: dict[str, Value] = {}
    factor, solved = max(found, key=lambda each: round(worked(working.draft(), *each), 9))
    beam.printer.introduce(solved)
    m = worked(working, factor, solved)
    working.check("lateral_torsional_buckling", "Lateral-torsional buckling", f"{ss.MANUAL} 6.4.2", m)
    return min(factor for factor, _ in found), alphas["LT"]

"""A purlin that its cladding does not restrain: a free beam, which every load twists."""

from itertools import pairwise

import numpy as np

from cfs_nb._actions import load_formulae
from cfs_nb._analysis.analysis import Layout, Printer, governing
from cfs_nb._analysis.loads import Slope
from cfs_nb._analysis.models import Model, mesh_through
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Check, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.member import between_bars, check_interaction, longest_span
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._designs.purlin.survey import Part
from cfs_nb._measure import RATIO, M
from cfs_nb._members.strength import Study
from cfs_nb._sections.resistance.members import Lengths, member_axes, strut_resistance
from cfs_nb._sections.torsion_constants import TorsionConstants, further_constants

_MOST_FREE_SPANS = 8


def check_unrestrained(working: Working, roof: Roof, part: Part, further: Value | None) -> None:
    """The thinnest section is taken to run all the way, with no help from laps or sleeves."""
    from cfs_nb._designs.purlin.twist import check_all_actions  # it loads scipy

    run, (_, inputs, section, resistances) = roof.run, part
    if len(run.spans) > _MOST_FREE_SPANS:
        reason = f"Lateral-torsional buckling is worked for up to {_MOST_FREE_SPANS} spans; give fewer"
        working.outside_scope("lateral_torsional_buckling", reason, "EN 1993-1-3 6.2.4")
        return
    working.heading("Constants for torsion")
    if section.gross.I_yz:
        working.note(
            "The stresses and deflections are those of a purlin that is held sideways. This one "
            "bends sideways too."
        )
    constants = further_constants(working, section)
    are_bars_stiff = bool(run.bars and inputs.option("bars_stop_twist"))
    models = dict.fromkeys(case.model for case in roof.design)
    layouts = {model: _layout(run, model, are_bars_stiff) for model in models}
    m_b = _check_as_beam(working, roof, part, constants, layouts, are_bars_stiff)
    if not (inputs["N_Ed"] or further):
        return
    m_b = check_all_actions(working, roof, part, constants, list(layouts.values()), further, m_b)
    N_Rd, slenderness = resistances.N_t_Rd, None
    if inputs["N_Ed"] > 0:
        working.heading("Buckling in compression")
        L_y = L_z = longest_span(working, run)
        if are_bars_stiff and not run.overhang:
            L_z = between_bars(working, run, part)
        axes, A_eff = member_axes(working, section, False), resistances.compression.effective.A_eff
        strut = strut_resistance(working, section, axes, Lengths(L_y, L_z, L_z), A_eff, inputs["gamma_M1"])
        N_Rd, slenderness = strut.N_b_Rd, strut.slenderness
    check_interaction(working, part, N_Rd, slenderness, m_b, further)
    if (slope := roof.loads.slope.get("down")) and (slope.line or slope.point):
        _check_slope_deflection(working, run, part, slope)


def _check_as_beam(
    working: Working,
    roof: Roof,
    part: Part,
    constants: TorsionConstants,
    layouts: dict[Model, Layout],
    are_bars_stiff: bool,
) -> Value | None:
    """Under the loads normal to the roof. Gives the share of the buckling moment that is used."""
    from cfs_nb._members.lateral import check_lateral

    _, inputs, section, resistances = part
    as_beam = inputs.changed(
        restraint="none", restraints=are_bars_stiff, load_height="top", load_line="flange"
    )

    def check(on: Working, model: Model) -> Value | None:
        solved = [case.solved for case in roof.design if case.model is model]
        on.values |= {"z_j": working.values["z_j"]}
        printer = roof.printer.on(on) if on is working else Printer(on)
        return check_lateral(
            Study(on, as_beam, section, resistances, layouts[model], solved, printer), constants
        )

    def severity(model: Model) -> float:
        check(draft := working.draft(), model)
        return max((item.utilisation for item in draft.items if type(item) is Check), default=0)

    return check(working, governing(layouts, severity) if len(layouts) > 1 else next(iter(layouts)))


def _check_slope_deflection(working: Working, run: Run, part: Part, slope: Slope) -> None:
    inputs, gross = part.inputs, part.section.gross
    working.heading("Deflection down the slope")
    I_z = gross.I_z
    if gross.I_yz:
        I_z = working.step(formulae.free_second_moment, I_z=I_z, I_y=gross.I_y, I_yz=gross.I_yz)
    factors = [inputs["gamma_G"]] + [inputs["gamma_Q"]] * any(map(inputs.raw, ("q_k", "Q_k", "s_k")))
    delta = working.step(
        formulae.slope_deflection,
        q=slope.line,
        F=slope.point,
        gamma=working.given("gamma", min(factors), RATIO, "The least partial factor in those loads", "Above"),
        L_a=between_bars(working, run, part),
        L_o=working.given("L_o", run.overhang, M, "The longer overhang", "Input"),
        E=part.section.material.E,
        I=I_z,
    )
    allowed = working.step(
        load_formulae.deflection_allowed,
        L=working.given("L", max(bay.length for bay in run.spans), M, "The longest span", "Input"),
        n_lim=inputs.symbol(working, "deflection_limit", "n_lim"),
    )
    working.check("deflection_slope", "Deflection down the slope", "EN 1993-1-3 7.3", delta, allowed)


def _layout(run: Run, model: Model, are_bars_stiff: bool) -> Layout:
    held = sorted(run.supports + run.bars * are_bars_stiff)
    stops, pieces = sorted({0.0, run.bays[-1].end, *held}), [np.zeros(1)]
    for ends in pairwise(stops):
        pieces.append(mesh_through(ends, (ends[1] - ends[0]) / (6 if are_bars_stiff else 12))[1:])
    mesh = np.concatenate(pieces)
    hinges = np.searchsorted(mesh, run.supports[1:-1] * model.is_flange_cut).tolist()
    return model.layout._replace(mesh=mesh, held=np.searchsorted(mesh, held).tolist(), hinges=hinges)

"""The loads on a run of purlins, and its analysis."""

from collections.abc import Mapping
from typing import NamedTuple

from cfs_nb._actions import formulae
from cfs_nb._actions.characteristic import Carrier, characteristic_actions, own_weight, roof_imposed
from cfs_nb._actions.loading import Loading, combined_loading, greatest_line_load
from cfs_nb._actions.slope import Slope, has_slope_load, slope_loads
from cfs_nb._analysis.analysis import Analysis, analyse, introduce, of_way
from cfs_nb._analysis.cases import DOWN, UP
from cfs_nb._analysis.forces import Forces
from cfs_nb._analysis.hinge import Hinge, Turned
from cfs_nb._analysis.models import models_of
from cfs_nb._analysis.printer import Printer
from cfs_nb._analysis.reactions import report_moments
from cfs_nb._analysis.run import END, MAIN, Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import figures, scope
from cfs_nb._inputs.fields import known
from cfs_nb._members.folded import Folded
from cfs_nb._members.free_bending import FreeBending, bends_sideways
from cfs_nb._members.local_forces import steps_in_resistance


class Roof(NamedTuple):
    """What every section of the run is checked for."""

    run: Run
    analysis: Analysis
    slope: dict[str, Slope]  # by way; empty on a flat roof
    is_held: bool | None  # the top flange; None if that is not known
    takes_slope: bool  # the purlin, and not the sheeting
    printer: Printer
    EI: float  # of the gross main section
    greatest: dict[str, Value]  # design line load, by way

    @property
    def design(self) -> list[Forces]:
        return self.analysis.design

    def free_bending(self, part: Folded) -> FreeBending | None:
        """Only bars that stop twist are counted on to hold a Z sideways."""
        if self.is_held is not False or not bends_sideways(part.section):
            return None
        bars = self.run.bars if self.run.bars and part.inputs.restraints.bars_stop_twist else ()
        return FreeBending(part.section, bars, bears_sideways_loads=False)


def analysed_roof(
    working: Working, run: Run, parts: Mapping[str, Folded], is_held: bool | None, takes_slope: bool
) -> Roof:
    main, printer = parts[MAIN], Printer(working)
    inputs, loading = main.inputs, _loading(working, run, main, takes_slope)
    greatest = {
        way: greatest_line_load(working, inputs, loading, sign, f"q_Ed_{way}")
        for way, sign in ((DOWN, 1), (UP, -1))
    }
    working.report(*greatest.values())

    stiffnesses = {name: part.material.E * part.I_gross for name, part in parts.items()}
    places = _places(run, loading, main) if inputs.peek.Q_k else []
    analysis = analyse(loading, models_of(inputs, run, stiffnesses), places, places, by_way=True)
    slope = _slope(working, analysis, main) if inputs.peek.pitch or has_slope_load(loading) else {}
    hinge, turns = _hinge(run, main, stiffnesses[MAIN]), dict[Forces, Turned]()
    if hinge:
        design, service = (
            hinge.redistributed(blocks, turns) for blocks in (analysis.design, analysis.service)
        )
        analysis = analysis._replace(design=design, service=service)

    working.heading("Analysis")
    figures.draw_run(working, run)
    scope.state_joints(working, inputs, run)
    introduce(working, analysis, "the gross `I_y`", in_summary=False)
    report_moments(working, analysis.design)
    if hinge:
        hinge.check(working, printer, turns, inputs.factors.gamma_M_ser)
    return Roof(run, analysis, slope, is_held, takes_slope, printer, stiffnesses[MAIN], greatest)


def _places(run: Run, loading: Loading, main: Folded) -> list[float]:
    """Gives the places where `Q_k` is tried."""
    keys = main.inputs.peek
    bearings = None if keys.cleats else keys.s_s, known(keys.s_s_load)
    return sorted(
        {*run.places(), *steps_in_resistance(run, loading, main.h_w, main.has_single_webs, *bearings)}
    )


def _loading(working: Working, run: Run, main: Folded, takes_slope: bool) -> Loading:
    working.heading("Loads")
    inputs, g_end = main.inputs, None
    s, alpha = (
        inputs.symbol(working, inputs.layout.spacing, "s"),
        inputs.symbol(working, inputs.layout.pitch, "alpha"),
    )
    g_self = own_weight(working, inputs, main.material, main.A_g)
    if g_self and END in run.thicknesses:
        t_1 = inputs.symbol(working, inputs.required.end_t_nom, "t_nom_end")
        g_end = working.step(formulae.further_weight, g_self=g_self, t_1=t_1, t_nom=main.material.t_nom)
    actions = characteristic_actions(
        working, inputs, Carrier(run.bays, s, alpha, g_self, g_end), roof_imposed(inputs)
    )
    return combined_loading(
        working, inputs, run.bays, actions, run.is_continuous, takes_slope, main.has_single_webs
    )


def _slope(working: Working, analysis: Analysis, main: Folded) -> dict[str, Slope]:
    """The dead load that relieves uplift still pulls down the slope, so there it has its greater factor."""
    down, up = (analysis.combinations(of_way(analysis.design, way)) for way in (DOWN, UP))
    # Where a listed dead load lifts, every case may be one of uplift.
    found = {DOWN: slope_loads(working, analysis.loading, down or up, "Ed_slope")}
    working.report(found[DOWN].line)
    if up or main.inputs.peek.w_up:
        up = up or [down[0]._replace(factors=(0.0,) * len(down[0].factors), leading=None)]  # dead load alone
        found[UP] = slope_loads(working, analysis.loading, up, "Ed_slope_up", main.inputs.factors.gamma_G)
    return found


def _hinge(run: Run, main: Folded, EI: float) -> Hinge | None:
    if not (curve := main.inputs.layout.moment_rotation):
        return None
    lengths = [bay.length for bay in run.spans]
    return Hinge(
        [(phi, moment * 1e6) for phi, moment in curve], lengths, main.material.E, main.sagging.I_eff, EI
    )

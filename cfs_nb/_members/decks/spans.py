"""Sheeting or liner trays along their spans. A strip 1 m wide is analysed."""

from collections.abc import Iterator, Sequence

from cfs_nb._actions.characteristic import Carrier, characteristic_actions, roof_imposed
from cfs_nb._actions.formulae import strip_share
from cfs_nb._actions.listed import listed_loads
from cfs_nb._actions.loading import Loading, combined_loading, greatest_line_load
from cfs_nb._analysis.analysis import Analysis, analyse, introduce, of_way
from cfs_nb._analysis.cases import DOWN, UP, WAYS
from cfs_nb._analysis.diagrams import deflection_diagram
from cfs_nb._analysis.forces import ANALYSIS, STRIP, has_point_loads
from cfs_nb._analysis.models import plain_model
from cfs_nb._analysis.printer import Printer
from cfs_nb._analysis.reactions import report_moments
from cfs_nb._analysis.run import Run, roof_run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, MM, M
from cfs_nb._members.bearings import EVERY_FORCE, Bearings
from cfs_nb._members.decks.deck import Deck
from cfs_nb._members.decks.fixings import check_fixings
from cfs_nb._members.decks.hold_down import check_hold_down
from cfs_nb._members.decks.in_plane import in_plane_actions
from cfs_nb._members.decks.ribbed import Ribbed
from cfs_nb._members.deflection import check_deflection, softening
from cfs_nb._members.local_forces import END, INNER, LOADS, REACTIONS, Bearers, steps_in_resistance
from cfs_nb._members.resistances import Seat
from cfs_nb._members.strength import SIGNS, check_bending, check_shear, named
from cfs_nb._members.survey import Survey
from cfs_nb._sections.sheeting import formulae
from cfs_nb.codes import en1993_1_3 as ec3

_LEAST_BEARING = 10  # mm
_FORCES = {
    "end": ((END,), "at an end support"),
    "inner": ((INNER,), "at an inner support"),
    "load": (LOADS, "under a point load"),
}


def deck_run(inputs: Inputs, spans: Sequence[float]) -> Run:
    for key in ("span", "spans"):
        inputs.option(key)
    return roof_run(inputs, spans, "continuous" if spans[1:] else "simple")


def check_spans(working: Working, inputs: Inputs, run: Run, deck: Deck) -> None:
    working.assume(
        "The sheets are continuous over every span, on supports that do not settle. Openings, side laps and "
        "ponding are not covered."
    )
    loading = _loading(working, inputs, run, deck)
    bearings = inputs.peek.s_s or _LEAST_BEARING, known(inputs.peek.s_s_load)
    places = sorted({*run.places(), *steps_in_resistance(run, loading, deck.rib.h, False, *bearings)})
    analysis = analyse(loading, [plain_model(run)], places, (), by_way=True)
    in_plane = in_plane_actions(working, inputs, run, deck, analysis)
    ribs, printer = Ribbed(inputs, deck, bool(in_plane.n)), Printer(working, is_per_width=True)

    def survey(way: str = "") -> Survey:
        found = Survey(working, printer, run, of_way(analysis.design, way) if way else analysis.design, ribs)
        found.added = in_plane.n
        return found

    working.heading("Analysis")
    introduce(working, analysis, "uniform stiffness", is_per_width=True)
    report_moments(working, analysis.design, is_per_width=True)
    ratios = [ratio for way in WAYS for ratio in _check_strength(survey(way), way)]
    if in_plane.n and in_plane.slope and not ratios:  # with no moment, nothing above has added it
        working.check("along_ribs", "Force along the ribs", "EN 1993-1-3 6.1.3", in_plane.n)
    _check_bearings(survey(), inputs)
    check_hold_down(survey(), inputs, ribs)
    if in_plane.check_buckling:
        in_plane.check_buckling(max(ratios, default=None))
    _check_deflections(survey(), inputs, deck, analysis)
    check_fixings(working, inputs, run, deck.rib, analysis.design, in_plane)


def _loading(working: Working, inputs: Inputs, run: Run, deck: Deck) -> Loading:
    working.heading("Loads")
    material, k_Q = deck.rib.material, None
    s = working.given("s", STRIP, M, "Width of the strip that is analysed", "Assumed")
    if inputs.loads.self_weight:
        sizes = {"A_g": deck.gross.A, "t_nom": material.t_nom, "t": material.t, "s": s, "b_R": deck.rib.pitch}
        g_self = working.step(formulae.strip_weight, gamma=material.rules.unit_weight(working), **sizes)
    else:
        g_self = working.given("g_self", 0, KN_PER_M, "The sheet's own weight is left out", "Input")
    if inputs.plain.Q_k:
        working.assume("`Q_k` is not counted in the deflection.")
    has_narrow_load = any(load.kind != "area" for load in listed_loads(inputs.peek.loads))
    if has_narrow_load:
        working.assume(
            "Each load that is not per area is shared by the width `Q_k_width` alone, at its reactions too."
        )
    if has_narrow_load or inputs.peek.Q_k:
        k_Q = working.step(strip_share, s=s, b_Q=inputs.symbol(working, inputs.required.Q_k_width, "b_Q"))
    carrier = Carrier(run.bays, s, inputs.symbol(working, inputs.layout.pitch, "alpha"), g_self, k_Q=k_Q)
    actions = characteristic_actions(working, inputs, carrier, roof_imposed(inputs))
    loading = combined_loading(working, inputs, run.bays, actions, run.is_continuous, has_single_webs=False)
    for way, sign in ((DOWN, 1), (UP, -1)):
        working.report(greatest_line_load(working, inputs, loading, sign, f"q_Ed_{way}"))
    return loading


def _check_strength(survey: Survey, way: str) -> Iterator[Value]:
    """Gives the shares of the moment resistance that are used."""
    if any(forces.M.any() for forces in survey.blocks):
        survey.working.heading(f"Bending and shear under {WAYS[way]}")
        for sign, words in SIGNS.items():
            id, name = named(words, words.capitalize(), way)
            if ratio := check_bending(survey, id, name, f"m_{words[:3]}_{way}", sign, with_others=True):
                yield ratio
        check_shear(survey, way)


def _check_bearings(survey: Survey, inputs: Inputs) -> None:
    working = survey.working
    working.heading("Web crippling")
    s_s = inputs.layout.s_s or working.given("s_s", _LEAST_BEARING, MM, "The least bearing length", "Default")
    s_s_load = inputs.layout.s_s_load if has_point_loads(survey.blocks) else None
    bearings = Bearings(survey, Bearers(s_s, s_s_load, s_s_load, s_s))
    if inner := bearings.greatest([INNER]):
        working.report(
            working.given("F_Ed_inner", inner, KN_PER_M, "Greatest reaction at an inner support", ANALYSIS)
        )
    _state_bearings(survey, inputs, bearings, s_s)
    for kind, (kinds, where) in _FORCES.items():
        if R_w_Rd := bearings.check(
            f"web_crippling_{kind}", f"Web crippling {where}", kinds, f"R_w_Rd_{kind}"
        ):
            working.report(R_w_Rd)
    bearings.check_with_bending("web_crippling_bending", "Web crippling with bending", EVERY_FORCE)
    if len(survey.run.supports) > 2:
        bearings.tabulate(is_only_supports=True)
    if "R_w_Rd_inner" not in working.values:
        (draft := working.draft()).heading("For reference: an inner support with equal shear forces", 2)
        seat = Seat(False, s_s, 0, survey.run.plan.length + 2 * survey.resistances.h_w, None, 0, False)
        if found := survey.resistances.local(draft, seat, "R_w_Rd_inner"):
            draft.report(found.R_w_Rd)
        working.extend_for_reference(draft)


def _state_bearings(survey: Survey, inputs: Inputs, bearings: Bearings, s_s: Value) -> None:
    working, run = survey.working, survey.run
    if not bearings.greatest(EVERY_FORCE):
        return
    if not inputs.given.s_s and (bearings.greatest([INNER]) or run.overhang > 1.5 * survey.resistances.h_w):
        working.note("No bearing length is given, so the least, 10 mm, is used. Give s_s.")
    if s_s > _LEAST_BEARING and bearings.greatest(REACTIONS):
        working.assume(
            "No support is a round tube, or a cold-formed section with one web. On those, give `s_s` = "
            f"10 mm ({working.cite('EN 1993-1-3 6.1.7.3(3)')})."
        )
    working.assume(
        f"Each end reaches at least 40 mm past its bearing ({working.cite('EN 1993-1-3 6.1.7.3(1)')})."
    )
    if overhangs := [bay.length for bay in run.bays if bay.is_overhang]:
        c = working.given(
            "c_end", min(overhangs) - s_s / 2, MM, "From the bearing to the end of an overhang", "Geometry"
        )
        working.limit("end_distance", ec3.bearing_is_clear_of_end, c=c)


def _check_deflections(survey: Survey, inputs: Inputs, deck: Deck, analysis: Analysis) -> None:
    working, run, factors = survey.working, survey.run, {}
    EI = deck.rib.material.E * deck.gross.I * STRIP / deck.rib.pitch
    for way in WAYS:
        if found := softening(working, run, survey.resistances, service := of_way(analysis.service, way)):
            factors[way], I_fic = found
            working.report(
                working.step(formulae.stiffness_per_width, f"I_fic_{way}", I=I_fic, b_R=deck.rib.pitch)
            )
            check_deflection(working, survey.printer, inputs, run, service, factors[way], EI)
    if factors:
        deflection_diagram(working, analysis.service, [EI / factors.get(x.way, 1) for x in analysis.service])

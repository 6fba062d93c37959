"""Sheeting or liner trays along their spans. A strip 1 m wide is analysed."""

from collections.abc import Iterator, Sequence

import numpy as np

from cfs_nb._actions import load_formulae
from cfs_nb._analysis import diagrams
from cfs_nb._analysis.analysis import ANALYSIS, STRIP, Printer
from cfs_nb._analysis.cases import Loaded, solved_cases
from cfs_nb._analysis.forces import report_forces
from cfs_nb._analysis.loads import WAYS, roof_loads
from cfs_nb._analysis.models import models_of
from cfs_nb._analysis.run import MAIN, Run, run_of
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, KNM_PER_M, M
from cfs_nb._mechanics import formulae as mechanics
from cfs_nb._members.decks.deck import Deck
from cfs_nb._members.decks.fixings import check_fixings
from cfs_nb._members.decks.hold_down import check_hold_down
from cfs_nb._members.decks.shares import Shares
from cfs_nb._members.decks.slope import down_slope, with_slope_force
from cfs_nb._members.decks.strength import Strength
from cfs_nb._members.deflection import check_deflection, on_overhangs
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.effective import from_flange
from cfs_nb._sections.stress import Service
from cfs_nb._standards.records import InService


def deck_run(inputs: Inputs, spans: Sequence[float]) -> Run:
    for key in ("span", "spans"):
        inputs.option(key)
    return run_of(inputs.changed(system="continuous", sag_bars=0), spans)


def check_spans(working: Working, inputs: Inputs, run: Run, deck: Deck) -> None:
    rib, material = deck.rib, deck.rib.material
    working.assume(
        "The sheets are continuous over every span, on supports that do not settle. Openings, side "
        "laps and ponding are not covered."
    )
    working.heading("Loads")
    s = working.given("s", STRIP, M, "Width of the strip that is analysed", "Assumed")
    if inputs.option("self_weight"):
        sizes = {"A_g": deck.gross.A, "t_nom": material.t_nom, "t": material.t, "s": s, "b_R": rib.pitch}
        g_self = working.step(formulae.strip_weight, gamma=material.rules.unit_weight(working), **sizes)
    else:
        g_self = working.given("g_self", 0, KN_PER_M, "The sheet's own weight is left out", "Input")

    def spread(F_k: Value) -> Value:
        working.assume("The point load is not counted in the deflection.")
        return working.step(
            formulae.spread_load, F_k=F_k, s=s, b_Q=inputs.symbol(working, "Q_k_width", "b_Q")
        )

    combinations, slopes = roof_loads(working, inputs, run, s, (g_self, g_self), spread)
    slope = down_slope(working, inputs, slopes, s, g_self)
    n = deck.axial.n if deck.axial else None
    if slope and deck.is_tray:
        working.assume(
            "The trays run across the slope, and the outer sheeting takes the load down it to their ends."
        )
    elif slope:
        n = with_slope_force(working, run, deck, slope, n)
    EI = material.E * deck.gross.I * STRIP / rib.pitch
    models = models_of(inputs, run, {MAIN: EI})
    design = solved_cases(
        run,
        models,
        [each for each in combinations if each.is_ultimate],
        None,
        list(_steps_in_crippling(inputs, run, deck)),
    )
    service = solved_cases(
        run, models, [each for each in combinations if not each.is_ultimate and not each.point], None
    )
    working.heading("Analysis")
    working.text(
        f"{len(design)} design case{'s are' if design[1:] else ' is'} solved by the stiffness method, "
        "with uniform stiffness. "
        "Each check is worked for the case and the place that govern it. Sagging is positive."
    )
    printer = Printer(working, is_per_width=True)
    diagrams.force_diagrams(working, models[0].layout, [case.solved for case in design], is_per_width=True)
    report_forces(working, run, design, is_per_width=True)
    shares = Shares(deck, n)
    ratio = Strength(working, printer, inputs, run, shares, design).check()
    check_hold_down(working, printer, inputs, run, shares, design)
    if deck.axial and deck.axial.check_buckling:
        deck.axial.check_buckling(ratio)
    factors: dict[str, Value] = {}
    for way in WAYS:
        if (cases := [case for case in service if case.way == way]) and (
            k := _greatest_softening(working, inputs, run, deck, way, cases)
        ):
            check_deflection(working, printer, inputs, run, way, cases, factors.setdefault(way, k), EI)
    if factors:
        solved = [case.solved for case in service]
        diagrams.deflection_diagram(
            working, models[0].layout, solved, [EI / factors.get(case.way, 1) for case in service]
        )
    check_fixings(working, inputs, run, rib, design, slope)


def _steps_in_crippling(inputs: Inputs, run: Run, deck: Deck) -> Iterator[float]:
    """Where a point load's resistance drops: at the edge of category 1, and as the shear forces part."""
    edge = 1.5 * deck.rib.h + ((inputs.option("s_s") or 10) + inputs.raw("s_s_load")) / 2 - 0.01
    for bay in run.spans:
        if edge < bay.length:
            yield from (round(bay.start + edge, 6), round(bay.end - edge, 6))
        yield from (round(bay.start + share / 100 * bay.length, 6) for share in range(30, 71))


def _greatest_softening(
    working: Working, inputs: Inputs, run: Run, deck: Deck, way: str, cases: Sequence[Loaded]
) -> Value | None:
    """Under the greatest moment, as 7.1(4) allows. An overhang or an opposite load can reverse it."""
    moments, own = np.concatenate([case.solved.M for case in cases]), 1 if way == "down" else -1
    by_sign, found = {own: moments}, []
    if any(own * q < 0 for case in cases for q in case.loads):
        by_sign[-own] = moments
    elif run.overhang:
        by_sign[-own] = np.concatenate([case.solved.M * on_overhangs(run, case) for case in cases])
    for sign, along in by_sign.items():
        if (greatest := float((sign * along).max())) > 0:
            (draft := working.draft()).heading(f"Deflection under {WAYS[way]}")
            found.append(
                (_softening(draft, inputs, deck, way, "top" if sign > 0 else "bottom", greatest), draft)
            )
    if not found:
        return None
    k, draft = max(found, key=lambda each: each[0])
    working.extend(draft)
    return k


def _softening(
    working: Working, inputs: Inputs, deck: Deck, way: str, compressed: str, greatest: float
) -> Value:
    """The gross stiffness over that in service."""
    rib, gross = deck.rib, deck.gross
    M_ser = working.given(
        "M_ser",
        greatest / STRIP,
        KNM_PER_M,
        f"Greatest characteristic moment that compresses the {compressed} flange",
        ANALYSIS,
    )
    moment = working.step(formulae.moment_on_rib, M=M_ser, b_R=rib.pitch)
    W_el = working.step(
        mechanics.section_modulus, "W_el", I=gross.I, z=from_flange(working, rib, compressed, gross.z, "z_el")
    )
    sigma_gr = working.step(
        mechanics.bending_stress,
        "sigma_gr",
        "Greatest compressive stress on the gross section",
        M=moment,
        W=W_el,
    )
    effective, (W_com, W_ten), _ = deck.bending[compressed]

    def at_stress() -> tuple[Value, Value]:
        what = "Stress that the effective section is worked for"
        sigma = working.step(
            mechanics.greater_bending_stress, "sigma_com_ser", what, M=moment, W_eff=W_com, W_el=W_el
        )
        return sigma, deck.in_service(working, compressed, Service(sigma, inputs["gamma_M_ser"])).properties.I

    state = InService(gross.I, sigma_gr, effective.properties.I, moment, W_ten, at_stress)
    I_fic = rib.material.rules.stiffness(working, rib.material, "I_fic_rib", state)
    working.report(working.step(formulae.stiffness_per_width, f"I_fic_{way}", I=I_fic, b_R=rib.pitch))
    return working.step(load_formulae.softening, f"k_I_{way}", I_y=gross.I, I_fic=I_fic)

"""The sheet of the liner tray design."""

from collections.abc import Sequence
from functools import partial

from cfs_nb._calc.drawing import Dimension, Drawing
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM
from cfs_nb._mechanics.formulae import between_corners
from cfs_nb._members.decks.deck import Deck, gross_section, per_width
from cfs_nb._members.decks.keys import grooves_of, note_shallow_grooves
from cfs_nb._members.decks.spans import check_spans, deck_run
from cfs_nb._members.deflection import zero_moment_length
from cfs_nb._sections.given_material import material_of
from cfs_nb._sections.shapes import label
from cfs_nb._sections.sheeting import formulae, trays
from cfs_nb._sections.sheeting.bending import lag_factor, moduli
from cfs_nb._sections.sheeting.effective import from_flange
from cfs_nb._sections.sheeting.outline import Grooves, Trace
from cfs_nb._sections.sheeting.rib import Rib, drawn, rib_of
from cfs_nb._sections.sheeting.web_forces import shear_resistance
from cfs_nb.codes import en1993_1_3 as ec3

_ALPHAS = 0.057, 0.115  # (6.20b) and (6.20d)


def work(working: Working, inputs: Inputs, trace: Trace, spans: Sequence[float]) -> None:
    working.heading("Material and thickness")
    material, run, is_rounded = (
        material_of(working, inputs),
        deck_run(inputs, spans),
        inputs.method.corners == "rounded",
    )
    working.assume(
        "The wide flange lies on the supports. Profiled steel sheeting holds both narrow flanges "
        "sideways, at `s_1`."
    )
    working.heading("Profile")
    h, b_u, b_f, grooves = (
        inputs.geometry.h,
        inputs.geometry.b_u,
        inputs.geometry.b_f,
        grooves_of(inputs, "bottom"),
    )
    note_shallow_grooves(working, inputs, "bottom")
    h_w = working.step(between_corners, "h_w", "Depth on the mid-line", b=h, t_nom=material.t_nom)
    sizes = {"h": h_w, "pitch": b_u, "r": inputs.geometry.r, "top": b_f, "bottom": b_u}
    rib = rib_of(
        working, trace, material, sizes, {"top": Grooves(), "bottom": grooves}, is_rounded, names=trays.NAMES
    )
    working.report(I_a := trays.wide_flange_stiffness(working, rib))
    working.limit("tray_walls", ec3.tray_walls_in_range, t_nom=material.t_nom, b_f=b_f, h=h)
    h_u = working.given("h_u", grooves.depth, MM, "Depth of the grooves", "Input")
    working.limit("wide_flange", ec3.wide_flange_in_range, b_u=b_u, I_a=I_a, h_u=h_u, h=h)
    working.limit("tray_fasteners", ec3.tray_fasteners_in_range, s_1=inputs.layout.s_1)
    has_lips, iterate = _lips_count(working, inputs, rib), inputs.method.iterate
    gross = gross_section(working, rib, is_rounded, partial(_dimensioned, h=h))
    strength = {"f_yb": material.f_yb, "gamma_M0": material.gamma_M0}

    working.heading("Sagging: the wide flange is in tension")
    L = working.given(
        "L", max(max(bay.length for bay in run.spans), 2 * run.overhang), MM, "The longest span", "Input"
    )
    b_u_eff = working.step(
        ec3.b_u_eff,
        e_o=from_flange(working, rib, "top", gross.z, "e_o"),
        t=material.t,
        I_a=I_a,
        h=h,
        L=L,
        b_u=b_u,
    )
    working.report(b_u_eff)
    t_wide = working.step(formulae.thickness_for_width, "t_red_u", t=material.t, b_eff=b_u_eff, b=b_u)
    effective = trays.tray_in_bending(working, rib, "top", "eff_sag_rib", has_lips, iterate, t_wide)
    working.heading("Moment resistance", 3)
    found = moduli(
        working,
        rib,
        "top",
        effective.properties,
        lag_factor(working, b_u_eff, *zero_moment_length(working, run)),
    )
    M_Rd = working.step(
        ec3.M_b_Rd_tray,
        "M_b_Rd_rib",
        beta_b=working.step(ec3.beta_b, s_1=inputs.layout.s_1),
        **found._asdict(),
        **strength,
    )
    bending = {"top": per_width(working, rib, gross, "top", effective, found, M_Rd)}

    working.heading("Hogging: the wide flange is compressed")
    effective = trays.tray_in_bending(working, rib, "bottom", "eff_hog_rib", has_lips, iterate)
    working.heading("Moment resistance", 3)
    found = moduli(
        working,
        rib,
        "bottom",
        effective.properties,
        lag_factor(working, b_u, *zero_moment_length(working, run)),
    )
    M_Rd = working.step(ec3.M_c_Rd_tray, "M_c_Rd_rib", **found._asdict(), **strength)
    bending["bottom"] = per_width(working, rib, gross, "bottom", effective, found, M_Rd)

    working.heading("Shear resistance")
    working.report(V_b_Rd := shear_resistance(working, rib))
    deck = Deck(
        rib,
        gross,
        bending,
        V_b_Rd,
        _ALPHAS,
        lambda on, group, service: trays.tray_in_bending(
            on, rib, group, "eff_ser", has_lips, False, None, service
        ),
        bending_clause="EN 1993-1-3 10.2.2",
        is_tray=True,
    )
    check_spans(working, inputs, run, deck)


def _dimensioned(rib: Rib, h: Value) -> Drawing:
    """`h` is the overall depth."""
    b_u, b_f, gap = rib.widths["bottom"], rib.widths["top"], 0.04 * rib.pitch
    dimensions = [
        Dimension((0, 0), (0, rib.h), gap, label(h)),
        Dimension((b_u, 0), (0, 0), gap, label(b_u)),
        Dimension((0, rib.h), (b_f, rib.h), gap, label(b_f)),
    ]
    return drawn(rib, dimensions=dimensions)


def _lips_count(working: Working, inputs: Inputs, rib: Rib) -> bool:
    sizes = {"c": inputs.geometry.c, "b": inputs.geometry.b_f}
    if not working.decide(ec3.lip_is_long_enough, "Whether the lips are long enough to count", **sizes):
        working.limit("slenderness_narrow_flange", ec3.outstand_in_range, b=sizes["b"], t=rib.material.t)
        return False
    working.limit("length_lip", ec3.lip_is_short_enough, **sizes)
    return True

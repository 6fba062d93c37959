"""The sheet of the sheeting design."""

from collections.abc import Sequence
from functools import partial

from cfs_nb._actions.listed import listed_loads
from cfs_nb._analysis.run import Run
from cfs_nb._calc.drawing import Dimension, Drawing
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import RATIO, M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._members.decks.deck import Axial, Bending, Deck, gross_section, per_width
from cfs_nb._members.decks.keys import grooves_of, note_shallow_grooves
from cfs_nb._members.decks.spans import check_spans, deck_run
from cfs_nb._members.deflection import zero_moment_length
from cfs_nb._sections.given_material import material_of
from cfs_nb._sections.shapes import label
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.bending import WORDS, curled, lag_factor, moduli, yielding_modulus
from cfs_nb._sections.sheeting.effective import in_bending, in_compression
from cfs_nb._sections.sheeting.outline import Trace
from cfs_nb._sections.sheeting.rib import Holes, Properties, Rib, drawn, rib_of
from cfs_nb._sections.sheeting.web_forces import shear_resistance
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

_ALPHAS = 0.075, 0.15  # (6.20a) and (6.20c)


def work(
    working: Working, inputs: Inputs, trace: Trace, spans: Sequence[float], perforated: Sequence[str]
) -> None:
    working.heading("Material and thickness")
    material, run = material_of(working, inputs), deck_run(inputs, spans)
    working.heading("Profile")
    rib, gross = _profile(working, inputs, material, trace, perforated)
    bending = {group: _bending(working, inputs, run, rib, gross, group) for group in WORDS}
    working.heading("Shear resistance")
    working.report(V_b_Rd := shear_resistance(working, rib))
    deck = Deck(
        rib,
        gross,
        bending,
        V_b_Rd,
        _ALPHAS,
        lambda on, group, service: in_bending(on, rib, group, "eff_ser", False, service),
        partial(_axial, working, inputs, run, rib, gross, bending),
    )
    check_spans(working, inputs, run, deck)


def _profile(
    working: Working, inputs: Inputs, material: Material, trace: Trace, perforated: Sequence[str]
) -> tuple[Rib, Properties]:
    is_inverted, is_rounded = inputs.peek.inverted, inputs.method.corners == "rounded"
    keyed = (
        {"top": "bottom", "bottom": "top", "web": "web"}
        if is_inverted
        else {group: group for group in ("top", "bottom", "web")}
    )
    if is_inverted:
        working.text("The sheet is laid upside down. From here on, top and bottom are as it is laid.")
    note_shallow_grooves(working, inputs, *WORDS)
    sizes = {
        "h": inputs.geometry.h_w,
        "pitch": inputs.symbol(working, inputs.geometry.rib_pitch, "b_R"),
        "r": inputs.geometry.r,
    }
    sizes |= {group: inputs[f"b_{keyed[group]}"] for group in WORDS}
    holes = _holes(working, inputs, material, [keyed[group] for group in perforated]) if perforated else None
    rib = rib_of(
        working,
        trace,
        material,
        sizes,
        {group: grooves_of(inputs, keyed[group]) for group in WORDS},
        is_rounded,
        holes,
    )
    web = {"h": rib.h, "s_w": rib.s_w, "t": rib.metal("web").t, "phi": rib.phi}
    web |= {"E": material.E, "f_yb": material.f_yb}  # for the limit of aluminium
    in_range = working.own(ec3.sloping_web_in_range)
    working.limit("slenderness_web", in_range, **{name: web[name] for name in in_range._units})
    for group in WORDS:
        what = f"Width-to-thickness ratio of the {group} flange"
        working.limit(
            f"slenderness_{group}_flange",
            ec3.internal_in_range,
            what,
            b=rib.widths[group],
            t=rib.metal(group).t,
        )
    return rib, gross_section(
        working, rib, is_rounded, partial(_dimensioned, pitch=inputs.geometry.rib_pitch)
    )


def _dimensioned(rib: Rib, pitch: Value) -> Drawing:
    h, gap, top, bottom = rib.h, 0.05 * pitch, rib.widths["top"], rib.widths["bottom"]
    foot = (pitch + top - bottom) / 2
    dimensions = [
        Dimension((0, 0), (0, h), gap, label(h)),
        Dimension((0, h), (top, h), gap, label(top)),
        Dimension((foot + bottom, 0), (foot, 0), gap, label(bottom)),
        Dimension((0, h), (pitch, h), 2.3 * gap, label(pitch)),
    ]
    return drawn(rib, dimensions=dimensions)


def _holes(working: Working, inputs: Inputs, material: Material, groups: Sequence[str]) -> Holes:
    sizes = {
        "d": inputs.symbol(working, inputs.geometry.hole_d, "d"),
        "a": inputs.symbol(working, inputs.geometry.hole_pitch, "a"),
    }
    working.limit("perforation", ec3.perforation_in_range, **sizes)
    t_a, t_b = (working.step(rule, t=material.t, **sizes) for rule in (ec3.t_a_eff, ec3.t_b_eff))
    working.text(
        "A perforated part buckles as if it were `t_b_eff` thick, and what is left of it counts with "
        "`t_a_eff`."
    )
    if "web" not in groups:
        return Holes(groups, 0, t_a, t_b, None)
    share = inputs.symbol(working, inputs.geometry.hole_web_share, "k_per")
    return Holes(groups, share, t_a, t_b, working.step(ec3.t_c_eff, t=material.t, k_per=share, **sizes))


def _bending(
    working: Working, inputs: Inputs, run: Run, rib: Rib, gross: Properties, compressed: str
) -> Bending:
    way, material = WORDS[compressed], rib.material
    working.heading(f"{way.capitalize()}ging: the {compressed} flange is compressed")
    effective = in_bending(working, rib, compressed, f"eff_{way}_rib", inputs.method.iterate)
    properties = curled(working, rib, compressed, effective)
    working.heading("Moment resistance", 3)
    beta = None
    if material.rules.has_shear_lag:
        beta = lag_factor(working, max(map(rib.developed, WORDS)), *zero_moment_length(working, run))
    found, strength = (
        moduli(working, rib, compressed, properties, beta),
        {"f_yb": material.f_yb, "gamma_M0": material.gamma_M0},
    )
    has_axial_force = inputs.peek.N_Ed or any(x.kind == "axial" for x in listed_loads(inputs.peek.loads))
    is_plain = properties is effective.properties and not has_axial_force and (beta or 1) > 0.99
    if (
        found.W_ten < found.W_com
        and is_plain
        and material.rules.yields_in_tension
        and inputs.method.plastic_reserve
    ):
        W = yielding_modulus(
            working,
            list(rib.walls(effective.losses)),
            compressed,
            "W_pp_eff",
            "Partially plastic section modulus",
            False,
        )
        if beta:
            W = working.step(formulae.with_lag, "W_pp_lag", beta=beta, W=W)
        M_Rd = working.step(
            ec3.M_Rd_of_modulus, "M_c_Rd_rib", "Moment resistance, with yield in tension", W=W, **strength
        )
    else:
        M_Rd = working.step(
            ec3.M_c_Rd, "M_c_Rd_rib", W_eff_com=found.W_com, W_eff_ten=found.W_ten, **strength
        )
    return per_width(working, rib, gross, compressed, effective, found, M_Rd)


def _axial(
    working: Working,
    inputs: Inputs,
    run: Run,
    rib: Rib,
    gross: Properties,
    bending: dict[str, Bending],
    N_Ed: Value,
) -> Axial:
    material = rib.material
    working.heading("Axial compression" if N_Ed > 0 else "Axial tension")
    working.assume(
        "The axial force acts at the gross centroid, and is added to the moment on whichever side is "
        "the weaker."
    )
    if N_Ed < 0:
        N_Rd = working.step(
            ec3.N_t_Rd,
            "N_t_Rd_rib",
            "Tension resistance, with no gain from cold forming",
            f_ya=material.f_yb,
            A_g=gross.A,
            gamma_M0=material.gamma_M0,
        )
        working.report(N_Rd := working.step(formulae.force_per_width, "N_t_Rd", F=N_Rd, b_R=rib.pitch))
        working.check(
            "tension",
            "Tension",
            "EN 1993-1-3 6.1.2",
            n := working.step(formulae.force_used, N_Ed=N_Ed, N_Rd=N_Rd),
        )
        return Axial(n, None)
    losses, (A_eff, z, _) = in_compression(working, rib)
    working.figure(
        "Effective section in compression", lambda: drawn(rib, losses, {"gross": gross.z, "effective": z})
    )
    N_Rd = working.step(ec3.N_c_Rd, "N_c_Rd_rib", A_eff=A_eff, f_yb=material.f_yb, gamma_M0=material.gamma_M0)
    working.report(N_Rd := working.step(formulae.force_per_width, "N_c_Rd", F=N_Rd, b_R=rib.pitch))
    e_N = working.step(formulae.remainder, "e_N", "Shift of the centroid", h=z, z=gross.z)
    m_e = working.step(
        formulae.shift_used, N_Ed=N_Ed, e_N=e_N, M_Rd=min(each.M_Rd for each in bending.values())
    )
    n = working.step(
        shares_together,
        "n_e",
        eta_1=working.step(formulae.force_used, N_Ed=N_Ed, N_Rd=N_Rd),
        eta_2=m_e,
    )
    working.check("compression", "Compression", "EN 1993-1-3 6.1.3", n)
    return Axial(n, partial(_buckling, working, inputs, run, rib, gross, A_eff, N_Ed, m_e))


def _buckling(
    working: Working,
    inputs: Inputs,
    run: Run,
    rib: Rib,
    gross: Properties,
    A_eff: Value,
    N_Ed: Value,
    m_e: Value,
    m: Value | None,
) -> None:
    material = rib.material
    working.heading("Buckling in compression")
    L_cr = working.given(
        "L_cr", run.buckling_length, M, "The longest span, with twice any overhangs", "Geometry"
    )
    chi, slenderness = material.rules.sheet_buckling(working, material, L_cr, gross.I, gross.A, A_eff)
    N_Rd = working.step(
        ec1.N_b_Rd_one_mode,
        "N_b_Rd_rib",
        chi=chi,
        A_eff=A_eff,
        f_y=material.f_yb,
        gamma_M1=inputs.factors.gamma_M1,
    )
    working.report(N_Rd := working.step(formulae.force_per_width, "N_b_Rd", F=N_Rd, b_R=rib.pitch))
    ratios = {
        "n": working.step(formulae.force_used, "n_b", N_Ed=N_Ed, N_Rd=N_Rd),
        "m_y": working.step(shares_together, "m_tot", eta_1=m, eta_2=m_e) if m else m_e,
        "m_z": working.given("m_z", 0, RATIO, "There is no bending in the plane of the sheet", "Assumed"),
    }
    eta = material.rules.compression_with_bending(working, "eta_b", slenderness=slenderness, **ratios)
    working.check("buckling_bending", "Buckling with bending", "EN 1993-1-3 6.2.5", eta)

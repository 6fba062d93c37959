"""The free flange under uplift, as a strut on springs: EN 1993-1-3 10.1.4 and 10.1.5.1."""

from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.restraint import rotational_stiffness
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import MM, MM2, MM3, MM4, RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.pieces import Line, tidy
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3


class FreeFlange(NamedTuple):
    W_fz: Value
    k_h: Value
    L_a: Value
    R: Value
    chi_LT: Value


def free_flange(working: Working, inputs: Inputs, section: CrossSection, L: Value) -> FreeFlange:
    material = section.material
    working.heading("Section of the free flange", 2)
    A_fz, I_fz, W_fz = _constants(working, section)

    working.heading("Lateral load and spring", 2)
    k_h = _lateral_load_factor(working, inputs, section)
    h, C_D = inputs["h"], rotational_stiffness(working, inputs)
    b_mod = working.step(ec3.b_mod_uplift, k_h=k_h, a=inputs["a"], b=inputs["b"])
    h_d = working.given("h_d", h, MM, "Developed height of the flat web", "EN 1993-1-3 10.1.5.1(4)")
    K = working.step(
        ec3.K_lateral, "K_up", nu=material.nu, h=h, h_d=h_d, b_mod=b_mod, E=material.E, t=material.t, C_D=C_D
    )
    L_a = working.step(ec3.L_a, L=L, n_bars=inputs.symbol(working, "sag_bars", "n_bars"))
    R = working.step(ec3.R_spring, K=K, L_a=L_a, E=material.E, I_fz=I_fz)

    working.heading("Buckling of the free flange", 2)
    working.limit("buckling_length_range", ec3.l_fz_applies, R=R)
    bars = inputs.option("sag_bars")
    if bars:
        working.assume(
            "The anti-sag bars are equally spaced, and hold the free flange rigidly in both directions."
        )
    what = f"Simple span under uplift, {bars or 'no'} anti-sag bar{'s' * (bars > 1)}"
    eta = {
        f"eta_{i}": working.given(
            f"eta_{i}", number, RATIO, what if i == 1 else "", "EN 1993-1-3 Table 10.2b"
        )
        for i, number in enumerate(ec3.TABLE_10_2B_SIMPLE_SPAN[bars], 1)
    }
    l_fz = working.step(ec3.l_fz, "l_fz_up", L_a=L_a, R=R, **eta)
    i_fz = working.step(ec3.i_fz, I_fz=I_fz, A_fz=A_fz)
    slenderness = working.step(ec3.lambda_bar_fz, l_fz=l_fz, i_fz=i_fz, E=material.E, f_yb=material.f_yb)
    curve = {
        name: working.given(name, number, RATIO, what, "EN 1993-1-3 10.1.4.2(1)")
        for name, number, what in (
            ("alpha_LT", 0.34, "Imperfection factor of curve b"),
            ("lambda_bar_LT_0", 0.4, "Length of the plateau"),
            ("beta", 0.75, "Correction factor"),
        )
    }
    chi_LT = working.step(ec1.chi_LT_rolled, "chi_LT_up", lambda_bar_LT=slenderness, **curve)
    working.report(I_fz, W_fz, K, l_fz, chi_LT)
    return FreeFlange(W_fz, k_h, L_a, R, chi_LT)


def _constants(working: Working, section: CrossSection) -> tuple[Value, Value, Value]:
    plates, t = [panel.plate for panel in section.profile.panels if not panel.is_ignored], section.material.t
    web = next(plate for plate in plates if plate.tag == "w")
    h_fz = working.step(ec3.web_in_free_flange, h_w=web.midline)
    corner_gap = web.edge(1)[1] - web.strip.ends[1][1]
    pieces = [("web", piece) for piece in web.strip.cut(*web.between(1, 0, h_fz - corner_gap))]
    for plate in plates[plates.index(web) + 1 :]:
        pieces += [(plate.name, piece) for piece in plate.strip.cut(0, plate.strip.width)]
    rows: list[Row] = []
    for name, piece in pieces:
        m = piece.moments()
        area, y, own = m.length * t, tidy(m.y, web.midline), tidy(m.yy, m.length**3) * t
        rows.append(
            (
                name if isinstance(piece, Line) else "half corner",
                m.length,
                y,
                own,
                area,
                area * y,
                own + area * y * y,
            )
        )
    A_fz, S_fz, I_0 = summed_table(
        working,
        "The gross bottom flange with `h_fz` of the web; `y` is measured from the web. "
        "`dA` = `l` `t`, `dS` = `y` `dA` and `dI` = `I_own` + `y`² `dA`.",
        "EN 1993-1-3 10.1.4.1(2)",
        [PART, Column("l", MM), Column("y", MM), Column("I_own", MM4)],
        [
            (Column("dA", MM2), "A_fz", "Area of the free flange"),
            (Column("dS", MM3), "S_fz", "Its first moment about the web"),
            (Column("dI", MM4), "I_0", "Its second moment about the web"),
        ],
        rows,
    )
    y_fz = working.step(formulae.centroid, "y_fz", "Its centroid", S=S_fz, A=A_fz)
    I_fz = working.step(
        formulae.about_centroid, "I_fz", "Its second moment of area about z", I_0=I_0, A=A_fz, e=y_fz
    )
    y_1, y_2 = (
        working.given(
            name, tidy(side * max(p.reach((side, 0)) for _, p in pieces), web.midline), MM, what, "Geometry"
        )
        for name, side, what in (("y_min", -1, "One edge of its mid-line"), ("y_max", 1, "The other edge"))
    )
    return A_fz, I_fz, working.step(formulae.least_modulus, "W_fz", I=I_fz, y_1=y_1, y_2=y_2, y_c=y_fz)


def _lateral_load_factor(working: Working, inputs: Inputs, section: CrossSection) -> Value:
    gross, h = section.gross, inputs["h"]
    h_w = next(panel.plate.midline for panel in section.profile.panels if panel.plate.tag == "w")
    what = "Shear centre to the top flange"
    g_s = working.step(formulae.from_shear_centre, "g_s", what, z=h_w, z_gc=gross.z_gc, z_0=gross.z_0)
    k_h0 = working.step(ec3.k_h0, I_yz=gross.I_yz, I_y=gross.I_y, g_s=g_s, h=h)
    what = "Shear centre to the fastener"
    f = working.step(formulae.from_shear_centre, "f", what, z=inputs["a"], z_gc=gross.y_gc, z_0=gross.y_0)
    return working.step(ec3.k_h_uplift, k_h0=k_h0, f=f, h=h)

"""The flange that a deck or sheeting leaves free, as a strut on springs: EN 1993-1-3 10.1.4 and 10.1.5.1."""

from collections.abc import Mapping
from typing import NamedTuple

from cfs_nb._analysis.cases import WAYS
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, MM2, MM3, MM4, RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.pieces import Line, tidy
from cfs_nb._members.free_flange.formulae import brim_shear_flow, for_one_leg
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.profile import Panel
from cfs_nb._sections.resistance.shear import web_panels
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

_LEADING = [PART, Column("l", MM), Column("y", MM), Column("I_own", MM4)]
_SUMMED = [
    (Column("dA", MM2), "A_fz", "Area of the free flange"),
    (Column("dS", MM3), "S_fz", "Its first moment about the web"),
    (Column("dI", MM4), "I_0", "Its second moment about the web"),
]
_CURVE = (
    ("alpha_LT", 0.34, "Imperfection factor of curve b"),
    ("lambda_bar_LT_0", 0.4, "Length of the plateau"),
    ("beta", 0.75, "Correction factor"),
)


class Flange(NamedTuple):
    shape: str
    A_fz: Value
    I_fz: Value
    W_fz: Value
    i_fz: Value
    k_h: dict[str, Value]  # by way
    sizes: dict[str, dict[str, Value]]  # by way: what (10.13) needs, other than C_D
    springs: Mapping[str, Value] = {}  # K, by way, where it is known

    def spring(self, working: Working, way: str, C_D: Value) -> Value:
        own = working.step(for_one_leg, C_D=C_D) if self.shape == "hat" else C_D
        return working.step(ec3.K_lateral, f"K_{way}", C_D=own, **self.sizes[way])

    def load_factor(self, way: str) -> float:
        """Gives k_h, signed so that the lateral loads from loads in the two ways can be added."""
        is_opposed = way == "down" and self.shape in ("C", "U", "sigma")
        return -self.k_h[way] if is_opposed else float(self.k_h[way])

    def reduction(self, working: Working, material: Material, l_fz: Value, way: str) -> Value:
        """Works the reduction factor for the buckling of the flange over this length."""
        slenderness = working.step(
            ec3.lambda_bar_fz, l_fz=l_fz, i_fz=self.i_fz, E=material.E, f_yb=material.f_yb
        )
        curve = {
            name: working.given(name, number, RATIO, what, "EN 1993-1-3 10.1.4.2(1)")
            for name, number, what in _CURVE
        }
        chi_LT = working.step(ec1.chi_LT_rolled, f"chi_LT_{way}", lambda_bar_LT=slenderness, **curve)
        working.report(l_fz, chi_LT)
        return chi_LT


def way_of(load: float) -> str:
    return "up" if load < 0 else "down"


def limit_section(working: Working, inputs: Inputs, section: CrossSection) -> None:
    working.heading("Range of the rules for purlins", 2)
    t = section.material.t
    working.limit("purlin_depth", ec3.purlin_depth_in_range, h=inputs.geometry.h, t=t)
    if section.profile.chains[0].stiffeners and inputs.peek.shape != "hat":
        working.limit("purlin_lip", ec3.purlin_lip_in_range, c=inputs.geometry.c, t=t)
        if inputs.peek.d:
            working.limit("purlin_second_fold", ec3.purlin_lip_in_range, c=inputs.geometry.d, t=t)


@remembered
def flange_of(
    working: Working, inputs: Inputs, section: CrossSection, a: Value, e: Value | None = None
) -> Flange:
    """Works the bottom flange and its lateral load.

    The top flange is fastened at `a` from the web. Gravity load acts there too, unless `e` gives its distance
    from the shear centre.
    """
    working.heading("Section of the free flange", 2)
    web, shape, material, h = (
        web_panels(section)[-1],
        inputs.geometry.shape,
        section.material,
        inputs.geometry.h,
    )
    A_fz, I_fz, W_fz = _constants(working, section, web, shape)
    i_fz = working.step(ec3.i_fz, I_fz=I_fz, A_fz=A_fz)
    working.report(I_fz, W_fz)
    working.heading("Lateral load", 2)
    k_h, b_mod = _lateral_load(working, section, web, shape, h, {"a": a, "b": inputs.geometry.b}, e)
    h_d = working.given(
        "h_d",
        h + web.developed - web.plate.midline,
        MM,
        "Developed height of the web, overall",
        "EN 1993-1-3 10.1.5.1(4)",
    )
    sizes = {"nu": material.nu, "h": h, "h_d": h_d, "E": material.E, "t": material.t}
    return Flange(shape, A_fz, I_fz, W_fz, i_fz, k_h, {way: sizes | {"b_mod": b_mod[way]} for way in WAYS})


def _constants(
    working: Working, section: CrossSection, panel: Panel, shape: str
) -> tuple[Value, Value, Value]:
    panels, t, web = section.profile.panels, section.material.t, panel.plate
    h_fz = working.step(
        ec3.sigma_web_in_free_flange if shape == "sigma" else ec3.web_in_free_flange, h_w=web.midline
    )
    corner_gap = web.edges[1][1] - web.strip.ends[1][1]
    pieces = [("web", *each) for each in web.strip.measured(*web.between(1, 0, h_fz - corner_gap))]
    for plate in (each.plate for each in panels[panels.index(panel) + 1 :] if not each.is_ignored):
        pieces += [(plate.name, *each) for each in plate.strip.measured(0, plate.strip.width)]
    rows: list[Row] = []
    for name, piece, m in pieces:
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
        _LEADING,
        _SUMMED,
        rows,
    )
    y_fz = working.step(formulae.centroid, "y_fz", "Its centroid", S=S_fz, A=A_fz)
    I_fz = working.step(
        formulae.about_centroid, "I_fz", "Its second moment of area about z", I_0=I_0, A=A_fz, e=y_fz
    )
    y_1, y_2 = (
        working.given(
            name,
            tidy(side * max([p.reach((side, 0)) for _, p, _ in pieces]), web.midline),
            MM,
            what,
            "Geometry",
        )
        for name, side, what in (("y_min", -1, "One edge of its mid-line"), ("y_max", 1, "The other edge"))
    )
    return A_fz, I_fz, working.step(formulae.least_modulus, "W_fz", I=I_fz, y_1=y_1, y_2=y_2, y_c=y_fz)


def _lateral_load(
    working: Working,
    section: CrossSection,
    web: Panel,
    shape: str,
    h: Value,
    sizes: dict[str, Value],
    e: Value | None,
) -> tuple[dict[str, Value], dict[str, Value]]:
    """Works k_h and b_mod, each for both ways of loading."""
    gross = section.gross
    if shape == "hat":
        c = section.profile.panels[-1].plate.midline
        k_h0 = working.step(brim_shear_flow, t=section.material.t, z_gc=gross.z_gc, c=c, I_y=gross.I_y)
        f = working.given(
            "f", sizes["a"] - sizes["b"] / 2, MM, "Middle of the top flange to the fastener", "Geometry"
        )
        k_h = working.step(ec3.k_h_gravity, "k_h", "Lateral load factor, either way", k_h0=k_h0, e=f, h=h)
        b_mod = working.given(
            "b_mod",
            2 * sizes["a"] + sizes["b"],
            MM,
            "The greater of the two: 2`a` + `b`",
            "EN 1993-1-3 10.1.5.1(4)",
        )
        return dict.fromkeys(WAYS, k_h), dict.fromkeys(WAYS, b_mod)
    what = "Shear centre to the top flange"
    g_s = working.step(
        formulae.from_shear_centre, "g_s", what, z=web.plate.midline, z_gc=gross.z_gc, z_0=gross.z_0
    )
    k_h0 = working.step(ec3.k_h0, I_yz=gross.I_yz, I_y=gross.I_y, g_s=g_s, h=h)
    what = "Shear centre to the fastener"
    f = working.step(formulae.from_shear_centre, "f", what, z=sizes["a"], z_gc=gross.y_gc, z_0=gross.y_0)
    if shape == "Z":
        what = "Gravity load on a Z is taken through the shear centre"
        e = working.given("e", 0, MM, what, "EN 1993-1-3 Figure 10.3")
    elif e is None:
        e = f
    factors = {
        "down": working.step(ec3.k_h_gravity, "k_h_down", k_h0=k_h0, e=e, h=h),
        "up": working.step(ec3.k_h_uplift, "k_h_up", k_h0=k_h0, f=f, h=h),
    }
    return factors, {
        "down": working.step(ec3.b_mod_gravity, "b_mod_down", e=e, **sizes),
        "up": working.step(ec3.b_mod_uplift, "b_mod_up", k_h=factors["up"], **sizes),
    }

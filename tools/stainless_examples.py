"""The headline values of the 15 examples of the Design Manual for Structural Stainless Steel, as printed."""

import math
from collections.abc import Iterator
from typing import Any

from cfs_nb import Beam, Column, Connection, Section, Sheeting
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_8 as ec8
from cfs_nb.codes import stainless as ss
from tools.comparisons import Comparison, Group, of, used

_Keys = dict[str, Any]
_MODULI = {"E": 200000, "G": 76900}
_HOT_STRIP: _Keys = {"product_form": "hot_rolled_strip"}
_GIRDER: _Keys = {"shape": "welded_I", "h": 524, "b": 200, "t_nom": 4, "t_f": 12, "weld": 4, "cleats": True}
_MISPRINT = "The printed value is wrong; see [Misprints](#misprints-in-the-stainless-steel-manual)."
_TWIST_IN_FIRE = (
    "Beyond that misprint, cfs-nb also checks a rectangular tube for lateral-torsional buckling in fire by "
    "(8.27), with the 0.2 % proof strength. That governs here, and the example does not check it."
)
_SHORT_CUTS = "The example takes short cuts; see [Examples 9 and 12](#examples-9-and-12)."


def stainless_examples() -> Iterator[Group]:
    yield "1, round tube", _round_tube()
    yield "2, welded beam-column", _beam_column()
    yield "3, sheeting", _sheeting("1.4003", 2.9, 3.84, 18.4, 1.031)
    yield "4, fatigue", _fatigue()
    yield "5, fillet welds", _welds()
    yield "6, bolted angle", _bolted_angle()
    yield "7, stiffened girder", _stiffened_girder()
    yield "8, girder under a patch load", _patch_load()
    yield "9, plain channel", _plain_channel()
    yield "10, hollow column in fire", _column_in_fire()
    yield "11, cold worked sheeting", _sheeting("1.4401 CP500", 3.5, 5.07, 23.6, 1.067)
    yield "12, lipped channel", _lipped_channel()
    yield from _truss()
    square: _Keys = {"shape": "RHS", "h": 79.9, "b": 79.6, "t_nom": 3.75, "r": 4.4, "grade": "1.4301"}
    calc = Section(**square, enhanced_strength=True).calculate()
    yield "14, strength from forming", [of(calc, "f_ya", "N/mm²", 326), of(calc, "M_cy_Rd", "kNm", 9.15)]
    calc = Section(**square, enhanced_strength=True, csm=True).calculate()
    yield "15, Continuous Strength Method", [of(calc, "M_csm_y_Rd", "kNm", 10.31)]


def _round_tube() -> list[Comparison]:
    calc = Column(shape="CHS", h=159, t_nom=4, grade="1.4307", L=3.5, N_Ed=250).calculate()
    return [of(calc, "N_c_Rd", "kN", 390), of(calc, "N_b_Rd", "kN", 288.6)]


def _beam_column() -> list[Comparison]:
    girder: _Keys = {"shape": "welded_I", "h": 200, "b": 200, "t_nom": 6, "t_f": 6, "weld": 3}
    member: _Keys = {"L": 3.5, "L_cr_z": 0.2, "L_cr_T": 0.2, "N_Ed": 120, "M_y_Ed": 24}
    calc = Column(**girder, **member, **_HOT_STRIP, grade="1.4401").calculate()
    return [
        of(calc, "W_eff_y", "mm³", 246.1e3),
        of(calc, "N_b_Rd", "kN", 597.23),
        Comparison("Buckling with bending", 0.786, used(calc, "buckling_bending")),
    ]


def _sheeting(grade: str, span: float, M_Rd: float, R_w: float, together: float) -> list[Comparison]:
    keys: _Keys = {"h_w": 70, "rib_pitch": 212.5, "b_top": 57, "b_bottom": 65, "r": 2, "t_nom": 0.6}
    for side in ("top", "bottom"):
        sizes = {"width": 20, "base": 8, "depth": 6}
        keys |= {f"grooves_{side}": 1} | {f"groove_{side}_{name}": x for name, x in sizes.items()}
    keys |= {"span": span, "spans": 2, "s_s": 100, "g_k": 0.07, "q_k": 1.4, "grade": grade}
    keys |= {"self_weight": False, "pattern_loading": False, "corners": "sharp", "iterate": False}
    calc = Sheeting(**keys).calculate()
    ours = 1.25 * used(calc, "web_crippling_bending")
    return [
        of(calc, "M_c_Rd_hog", "kNm/m", M_Rd),
        of(calc, "R_w_Rd_inner", "kN/m", R_w),
        Comparison("Moment with reaction, of 1.25", together, ours),
    ]


def _fatigue() -> list[Comparison]:
    detail, total = {"Delta_sigma_C": 71, "k_1": 1.5, "gamma_Mf": 1, "gamma_Ff": 1, "m": 5}, 0
    for stress, cycles in ((100, 1e4), (70, 1e5), (40, 1e6)):
        total = ss.damage(D_0=total, n_E=cycles, N_R=ss.N_R(Delta_sigma=stress, **detail))
    return [Comparison("Damage ‡", 0.78, total)]


def _welds() -> list[Comparison]:
    F_x, F_y, F_z = 243, 747, 966  # N/mm, at the worst point
    metal = {"f_u": 530, "gamma_M2": 1.25}
    stresses = {"sigma_perp": (F_z - F_x) / 2**0.5, "tau_perp": (F_z + F_x) / 2**0.5, "tau_par": F_y}
    return [
        Comparison("Throat, simplified, mm ‡", 5, math.hypot(F_x, F_y, F_z) / ss.f_vw_d(**metal), _MISPRINT),
        Comparison("Throat, directional, mm ‡", 4.8, ss.weld_stresses(**stresses, **metal)),
    ]


def _bolted_angle() -> list[Comparison]:
    bolts: _Keys = {"fastener": "bolt", "d": 16, "bolt_grade": "A4-50", "e_1": 30, "e_2": 25, "p_1": 60}
    calc = Connection(**bolts, **_HOT_STRIP, n_1=4, grade="1.4401", t_nom=10, t_sup_nom=10).calculate()
    metal = {"f_u": 530, "gamma_M2": 1.25}
    A_net = ss.A_net_staggered(A=1915, t=10, n=2, d_0=18, s=30, p=35)
    net = ec8.N_u_Rd_several_bolts(beta_0=0.5, p_1=60, d_0=18, A_net=A_net, **metal)
    block = ss.block_tearing(k=0.5, A_nt=330, A_nv=1770, f_y=220, gamma_M0=1.1, **metal)
    return [
        of(calc, "F_v_Rd", "kN", 37.7),
        of(calc, "F_b_Rd", "kN", 75.44),
        Comparison("Net section of the angle, kN ‡", 391, net / 1e3),
        Comparison("Block tearing of the angle, kN ‡", 274, block / 1e3),
    ]


def _stiffened_girder() -> list[Comparison]:
    keys: _Keys = {"stiffener_spacing": 1250, "stiffener_b": 98, "stiffener_t": 12}
    keys |= {"V_Ed": 220, "M_y_Ed": 275, "F_Ed": 440, "grade": "1.4162", "f_yb": 480, "f_u": 680}
    calc = Section(**_GIRDER, **keys).calculate()
    area = ss.A_st(b_st=98, t_st=12, t_w=4, epsilon=0.683, n_w=2)
    return [
        of(calc, "V_bw_Rd", "kN", 235.9),
        of(calc, "V_b_Rd", "kN", 263.2),
        Comparison("Area of a stiffener, mm² ‡", 2460.1, area, _MISPRINT),
    ]


def _patch_load() -> list[Comparison]:
    keys: _Keys = {"span": 2.5, "point_loads": [[1.25, 0, 110 / 1.5]], "s_s_load": 24, "self_weight": False}
    keys |= {"restraint": "both_flanges", "grade": "1.4462", "product_form": "plate"}
    calc = Beam(**_GIRDER, **keys).calculate()
    return [
        of(calc, "V_b_Rd", "kN", 219.8),
        of(calc, "R_w_Rd", "kN", 121.4, _MISPRINT),
        Comparison("Moment with the load, of 1.4", 1.021, 1.4 * used(calc, "web_crippling_bending")),
    ]


def _lateral_buckling(M_cr: float, W: float, f_y: float, printed: tuple[float, float]) -> list[Comparison]:
    moduli = {"W_com": W, "W_ten": W, "f_y": f_y}
    chi = ss.chi_LT(lambda_bar_LT=ec1.lambda_bar_LT(M_cr=M_cr, **moduli), alpha_LT=0.34)
    return [
        Comparison("`M_cr`, kNm ‡", printed[0], M_cr / 1e6),
        Comparison("`M_b_Rd`, kNm ‡", printed[1], ec1.M_b_Rd(chi_LT=chi, gamma_M1=1.1, **moduli) / 1e6),
    ]


def _plain_channel() -> list[Comparison]:
    calc = Section(shape="U", h=200, b=75, r=10, t_nom=5, grade="1.4401").calculate()
    M_cr = ss.M_cr(C_1=1.77, C_2=0, I_z=0.85e6, I_t=1.372e4, I_w=5085e6, L=2700, z_g=0, **_MODULI)
    return [
        of(calc, "I_y", "mm⁴", 9.456e6),
        of(calc, "M_cy_Rd", "kNm", 19.79, _SHORT_CUTS),
        *_lateral_buckling(M_cr, 90.69e3, 240, (41.9, 16.60)),
    ]


def _column_in_fire() -> list[Comparison]:
    """The printed constants are those of an inner radius of 2t."""
    keys: _Keys = {"shape": "RHS", "h": 100, "b": 50, "t_nom": 6, "r": 12, "grade": "1.4401", **_HOT_STRIP}
    keys |= {"fire_minutes": 30, "fire_load_level": 13 / 18.6, "section_factor": 200}
    calc = Column(**keys, L=2.7, N_Ed=18.6, M_y_Ed=2.6, psi_y=0).calculate()
    eta = ss.member_in_fire(n=13 / 54.24, k_y=1.010, m_y=1.82 / 4.14, k_z=1, m_z=0)
    return [
        of(calc, "N_b_Rd", "kN", 97.2),
        Comparison("Buckling with bending", 0.521, used(calc, "buckling_bending")),
        of(calc, "theta", "°C", 829),
        of(calc, "N_b_z_fi_Rd", "kN", 54.24),
        of(calc, "M_y_fi_Rd", "kNm", 4.14),
        Comparison("Buckling with bending, in fire ‡", 0.444, eta, _MISPRINT),
        Comparison("Buckling with bending, in fire", 0.444, used(calc, "fire_buckling"), _TWIST_IN_FIRE),
    ]


def _lipped_channel() -> list[Comparison]:
    keys: _Keys = {"shape": "C", "h": 160, "b": 125, "c": 30, "r": 5, "t_nom": 5, "grade": "1.4401 CP500"}
    loads: _Keys = {"span": 4, "spacing": 1, "g_k": 2, "q_k": 3, "self_weight": False}
    calc, beam = Section(**keys).calculate(), Beam(**keys, **loads, restraint="none", cleats=True).calculate()
    K = ec3.K_edge(E=_MODULI["E"], t=5, nu=0.3, b_1=71.1, b_2=71.1, h_w=140, k_f=0)
    sigma_cr = ec3.sigma_cr_s_edge(K=K, E=_MODULI["E"], I_s=30839, A_s=704.5)
    M_cr = ss.M_cr(C_1=1.13, C_2=0.454, I_z=4.406e6, I_t=17.3e3, I_w=21.33e9, L=4000, z_g=80, **_MODULI)
    return [
        of(calc, "A_g", "mm²", 2119, _SHORT_CUTS),
        of(calc, "M_cy_Rd", "kNm", 41.0, _SHORT_CUTS),
        of(beam, "M_b_Rd", "kNm", 22.21, _SHORT_CUTS),
        Comparison("`sigma_cr_s`, N/mm² ‡", 565.8, sigma_cr),
        *_lateral_buckling(M_cr, 97.95e3, 460, (34.76, 22.21)),
    ]


def _truss() -> Iterator[Group]:
    """Each section factor is one that gives the temperature at which the manual checks that member."""
    members: dict[str, _Keys] = {
        "tie": {"L": 1, "N_Ed": -142.2, "M_y_Ed": 0.672, "section_factor": 290},
        "diagonal": {"L": 1.253, "N_Ed": 65.9, "section_factor": 225},
        "top chord": {"L": 1.536, "N_Ed": 149.1, "M_y_Ed": 2.149, "psi_y": -0.666, "section_factor": 400},
    }
    annealed, worked = {"grade": "1.4301", **_HOT_STRIP}, {"grade": "1.4301 CP500"}
    for member, (h, b, t), metal, printed in (
        ("tie", (100, 60, 4), annealed, {"N_t_Rd": 224.3, "N_fi_Rd": 72.0}),
        ("tie", (60, 40, 4), worked, {"N_t_Rd": 290.6, "N_fi_Rd": 84.1}),
        ("diagonal", (50, 50, 3), annealed, {"N_b_Rd": 80.1, "N_b_y_fi_Rd": 23.2}),
        ("diagonal", (40, 40, 3), worked, {"N_b_Rd": 71.7, "N_b_y_fi_Rd": 25.6}),
        ("top chord", (80, 80, 5), annealed, {"N_b_Rd": 239.9, "N_b_y_fi_Rd": 63.8, "M_y_fi_Rd": 2.65}),
        ("top chord", (70, 70, 4), worked, {"N_b_Rd": 272.1, "N_b_y_fi_Rd": 71.8, "M_y_fi_Rd": 3.26}),
    ):
        keys: _Keys = {"shape": "RHS", "h": h, "b": b, "t_nom": t, "r": t, **metal, **members[member]}
        calc = Column(**keys, fire_minutes=30, fire_load_level=0.33).calculate()
        values = [
            of(calc, name, "kNm", x, _MISPRINT) if name == "M_y_fi_Rd" else of(calc, name, "kN", x)
            for name, x in printed.items()
        ]
        yield f"13, {'cold worked ' * (metal is worked)}{member}", values

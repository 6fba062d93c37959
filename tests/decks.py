"""A rib and a tray with sharp corners, and the steps of EN 1993-1-3 for them, to be worked by hand.

A part is its area and the heights of its two ends. The factors all differ, so that a wrong one shows.
"""

import math

import numpy as np
from pytest import approx

from cfs_nb import LinerTray, Sheeting
from cfs_nb._calc.items import Given, Step, Table

E, F_Y, T_NOM, T = 210000, 350, 0.9, 0.86
GAMMA_M0, GAMMA_M1, GAMMA_M2, GAMMA_SER = 1.05, 1.15, 1.3, 1.08
GAMMA_G, GAMMA_G_INF, GAMMA_Q = 1.4, 0.85, 1.6
LOAD_FACTORS = {"gamma_G": GAMMA_G, "gamma_G_inf": GAMMA_G_INF, "gamma_Q": GAMMA_Q}
DECK = {"r": 1.5, "corners": "sharp", "iterate": False, "span": 6, "self_weight": False} | LOAD_FACTORS
STEEL = DECK | {"t_nom": T_NOM, "grade": "S350GD+Z"}
STEEL |= {"gamma_M0": GAMMA_M0, "gamma_M1": GAMMA_M1, "gamma_M_ser": GAMMA_SER}
RIB = {"h_w": 120, "rib_pitch": 280, "b_top": 100, "b_bottom": 80}  # its webs are 130 mm long
SIN, PHI = 120 / 130, math.degrees(math.asin(120 / 130))
TRAY = {"h": 120.9, "b_u": 500.9, "b_f": 40.45, "c": 0, "s_1": 600}  # 120, 500 and 40 on the mid-line
S_0 = 0.76 * T * math.sqrt(E / F_Y)  # (5.32)
LAMBDA_W = 0.346 * 130 / T * math.sqrt(F_Y / E)  # (6.10a)
BOTTOM, WEBS = (80 * T, 0, 0), (260 * T, 0, 120)

# A step 6 high and 14 wide, 24 below the top flange. The flats rise 114 in 36.
FOLD = {"folds_web": 1, "fold_web_top": 24, "fold_web_height": 6, "fold_web_width": 14}
FOLD_SIN, S_FOLD = 114 / math.hypot(114, 36), math.hypot(6, 14)
STEP = 14 * FOLD_SIN - 6 * 36 / math.hypot(114, 36)  # square to the flats


def sheeting(**keys):
    return Sheeting(**STEEL | RIB | keys).calculate()


def tray(**keys):
    return LinerTray(**STEEL | TRAY | keys).calculate()


def top_flange(width):
    """The webs stay as they are."""
    return {"b_top": width, "rib_pitch": width + 180}


def grooves(count, side="top", width=12, depth=8, **more):
    sizes = {"width": width, "depth": depth} | more
    return {f"grooves_{side}": count} | {f"groove_{side}_{key}": x for key, x in sizes.items()}


def first(calc, name):
    """The first line of the working that has this symbol."""
    made = (
        x.value if type(x) is Given else x.result for x in calc._working.items if type(x) in (Given, Step)
    )
    return next(value for value in made if value.name == name)


def tables(calc):
    """The caption and the rows of each."""
    return [(item.caption, item.rows()) for item in calc._working.items if type(item) is Table]


def said(calc, kind, words):
    """Whether one of the notes, the assumptions or the unconfirmed rules has these words."""
    return any(words in text for text in calc.to_dict()[kind])


def properties(parts):
    """The height of the centroid, and the second moment of area."""
    A, low, high = np.array(parts, float).T
    z = (A * (low + high) / 2).sum() / A.sum()
    return z, (A * (((low + high) / 2 - z) ** 2 + (high - low) ** 2 / 12)).sum()


def modulus(parts):
    z, I = properties(parts)
    return I / max(z, 120 - z)


def moment(parts, pitch=280):
    """(6.4), in kNm/m."""
    return modulus(parts) * F_Y / GAMMA_M0 / pitch / 1e3


def slenderness(width, k=4, t=T):
    return width / t / (28.4 * math.sqrt(235 / F_Y) * math.sqrt(k))


def rho(slender):
    return min(1, (slender - 0.22) / slender**2) if slender > 0.673 else 1


def effective(width, t=T, stress=F_Y):
    """EN 1993-1-5 4.4, in uniform compression."""
    return width * rho(slenderness(width, t=t) * math.sqrt(stress / F_Y))


def chi_d(sigma_cr):
    """(5.12)."""
    slender = math.sqrt(F_Y / sigma_cr)
    return 1 if slender <= 0.65 else 1.47 - 0.723 * slender if slender < 1.38 else 0.66 / slender


def with_webs(flanges, s_0=S_0, z=None):
    """Adds what 5.5.3.4.3 leaves of two flat webs, with the top compressed."""
    z = z or properties([*flanges, (260 * T, 0, 120)])[0]
    if (kept := z / SIN + 1.5 * s_0) + s_0 >= 130:
        return [*flanges, (260 * T, 0, 120)]
    return [*flanges, (2 * T * s_0, 120 - s_0 * SIN, 120), (2 * T * kept, 0, kept * SIN)]


def plain_rib(compressed=100, stretched=80):
    """With the compressed flange on top."""
    return with_webs([(effective(compressed) * T, 120, 120), (stretched * T, 0, 0)])


def groove_second_moment(flats, base=0, t=T):
    """Figure 5.11, for sides 10 long and 8 deep. Each part has its own term in t³."""
    parts = [(flats * t, 0, 0), (20 * t, 0, 8), (base * t, 8, 8)]
    return properties(parts)[1] + (flats + base + 20 * 0.36) * t**3 / 12


def fold_second_moment(before, after, t=T, step=STEP):
    """Figure 5.13, about an axis parallel to the flats."""
    parts = [(before * t, 0, 0), (S_FOLD * t, 0, step), (after * t, step, step)]
    return properties(parts)[1] + (before + after + S_FOLD * (1 - (step / S_FOLD) ** 2)) * t**3 / 12


def shear(lambda_w=LAMBDA_W, pitch=280, t=T):
    """(6.8) and Table 6.1 without cleats: the upright part for two webs, in kN/m."""
    f_bv = F_Y * (0.58 if lambda_w <= 0.83 else 0.48 / lambda_w if lambda_w < 1.4 else 0.67 / lambda_w**2)
    return 2 * 120 * t * f_bv / GAMMA_M0 / pitch


def crippling(alpha, l_a, t=T, phi=PHI, pitch=280, strength=F_Y * E):
    """(6.18) for two webs, in kN/m."""
    bearing = (1 - 0.1 * math.sqrt(1.5 / t)) * (0.5 + math.sqrt(0.02 * l_a / t))
    return alpha * t**2 * math.sqrt(strength) * bearing * (2.4 + (phi / 90) ** 2) * 2 / GAMMA_M1 / pitch


def plastic_modulus(top, bottom, webs):
    """Of two flanges and the webs between them, from their areas."""
    z = min(max(120 * ((top + bottom + webs) / 2 - bottom) / webs, 0), 120)
    return top * (120 - z) + bottom * z + webs * (z**2 + (120 - z) ** 2) / 240


def web_share(compressed=100, stretched=80):
    """1 - M_f/M_pl of (6.27), for a plain rib."""
    top, bottom = effective(compressed), stretched
    return 1 - 120 * min(top, bottom) / plastic_modulus(top, bottom, 260)


def k_w(k_wo, l_b):
    """(5.24)."""
    return k_wo if l_b >= 260 else k_wo - (k_wo - 1) * (2 * l_b / 130 - (l_b / 130) ** 2)


def one_groove(flat, base=0, s_w=130):
    """(5.22), (5.25) and (5.26). Webs of no length stand for no restraint."""
    b_s, b_p = 20 + base, max(flat, (3 * flat + 12 + base) / 4)
    A_s = T * (effective(flat) + 20 + (effective(base) if base else 0))
    I_s, b_d = groove_second_moment(2 * min(15 * T, flat), base), 2 * b_p + b_s
    span = b_p**2 * (2 * b_p + 3 * b_s)
    l_b = 3.07 * (I_s * span / T**3) ** 0.25 * 130 / (s_w or 1)
    k = k_w(math.sqrt((s_w + 2 * b_d) / (s_w + 0.5 * b_d)), l_b) if s_w else 1
    return 4.2 * k * E / A_s * math.sqrt(I_s * T**3 / (4 * span))


def grooved_flange(flat, chi, base=0):
    floor = effective(base) * T * chi if base else 0
    return [(effective(flat) * T * (1 + chi), 120, 120), (20 * T * chi, 112, 120), (floor, 112, 112)]


def flat_flange(chi):
    return [(effective(100) * T, 120, 120)]


def assert_sagging(calc, parts, pitch=280):
    expected = [properties(parts)[1] / pitch * 1e3, moment(parts, pitch)]
    assert [calc["I_eff_sag"], calc["M_c_Rd_sag"]] == approx(expected)

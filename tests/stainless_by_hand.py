"""Stainless members worked by hand from the manual, in N and mm, with no use of cfs-nb."""

from math import log10, pi, sqrt
from types import SimpleNamespace

E, G = 200000, 200000 / 2.6
M0, M1, M2, FI, ETA = 1.13, 1.21, 1.34, 1.07, 1.15
FACTORS = {"gamma_M0": M0, "gamma_M1": M1, "gamma_M2": M2}
# Table 8.1 for 1.4401: k_p02, k_2, k_u and k_E.
TABLE_8_1 = {
    400: (0.62, 0.85, 0.77, 0.84),
    500: (0.60, 0.82, 0.74, 0.80),
    600: (0.56, 0.75, 0.67, 0.76),
    700: (0.50, 0.68, 0.51, 0.71),
    800: (0.41, 0.50, 0.34, 0.63),
    900: (0.22, 0.26, 0.19, 0.45),
}


def girder(h, b, t_w, t_f, f_y=220, f_u=520):
    """A welded section in 1.4401 plate."""
    h_w = h - 2 * t_f
    s = SimpleNamespace(h=h, b=b, t_w=t_w, t_f=t_f, h_w=h_w, f_y=f_y, f_u=f_u, A=2 * b * t_f + h_w * t_w)
    s.keys = {"shape": "welded_I", "h": h, "b": b, "t_nom": t_w, "t_f": t_f, "weld": 4, "grade": "1.4401"}
    s.keys |= FACTORS | {"eta": ETA}
    s.I_y, s.I_z = (b * h**3 - (b - t_w) * h_w**3) / 12, (2 * t_f * b**3 + h_w * t_w**3) / 12
    s.W_y, s.W_z = b * t_f * (h - t_f) + t_w * h_w**2 / 4, t_f * b**2 / 2 + h_w * t_w**2 / 4
    s.I_t, s.I_w = (2 * (b - 0.63 * t_f) * t_f**3 + h_w * t_w**3) / 3, t_f * b**3 * (h - t_f) ** 2 / 24
    s.epsilon, s.perimeter = sqrt(235 / f_y * E / 210000), 2 * h + 4 * b
    s.k_f, s.f_vw = b * t_f * (h - t_f) / s.W_y, f_u / sqrt(3) / M2
    return s


def round_tube(d, t, f_y=240, f_u=530):
    """In 1.4401 cold rolled strip."""
    s = SimpleNamespace(f_y=f_y, f_u=f_u, A=pi * (d - t) * t, perimeter=pi * d)
    s.keys = {"shape": "CHS", "h": d, "t_nom": t, "grade": "1.4401", "eta": ETA} | FACTORS
    s.I, s.W = pi * (d**4 - (d - 2 * t) ** 4) / 64, (d**3 - (d - 2 * t) ** 3) / 6
    s.W_el, s.V_pl = 2 * s.I / d, 2 * s.A / pi * f_y / sqrt(3) / M0
    return s


def chi(slenderness, alpha, plateau):
    """(6.4) and (6.14)."""
    phi = (1 + alpha * (slenderness - plateau) + slenderness**2) / 2
    return min(1 / (phi + sqrt(phi**2 - slenderness**2)), 1)


def euler(I, L):
    return pi**2 * E * I / L**2


def critical_moment(s, L, C_1=1, C_2_z_g=0):
    """(E.1)."""
    N_z = euler(s.I_z, L)
    return C_1 * N_z * (sqrt(s.I_w / s.I_z + G * s.I_t / N_z + C_2_z_g**2) - C_2_z_g)


def patch(s, k_F, s_s, c=None):
    """(6.37) to (6.48), giving F_Rd and l_y; `c` is the distance to an end."""
    F_cr, m_1 = 0.9 * k_F * E * s.t_w**3 / s.h_w, s.b / s.t_w
    for m_2 in (0.02 * (s.h_w / s.t_f) ** 2, 0):
        l_y = s_s + 2 * s.t_f * (1 + sqrt(m_1 + m_2))
        if c is not None:
            l_e = min(k_F * E * s.t_w**2 / (2 * s.f_y * s.h_w), s_s + c)
            l_y = l_e + s.t_f * min(sqrt(m_1 / 2 + (l_e / s.t_f) ** 2 + m_2), sqrt(m_1 + m_2))
        if (slenderness := sqrt(l_y * s.t_w * s.f_y / F_cr)) > 0.5:
            break
    return s.f_y * min(0.5 / slenderness, 1) * l_y * s.t_w / M1, l_y


def fire(minutes, section_factor):
    """(8.37) and (8.41) to (8.45) in steps of 2 s, then Table 8.1. The load level is 0.55."""
    theta = 20
    for seconds in range(2, 60 * minutes + 1, 2):
        gas = 20 + 345 * log10(8 * seconds / 60 + 1)
        flux = 25 * (gas - theta) + 0.4 * 5.67e-8 * ((gas + 273) ** 4 - (theta + 273) ** 4)
        heat = 450 + 0.28 * theta - 2.91e-4 * theta**2 + 1.34e-7 * theta**3
        theta += section_factor * flux * 2 / (heat * 8000)
    row, part = divmod(theta, 100)
    rows = zip(TABLE_8_1[100 * row], TABLE_8_1[100 * row + 100], strict=True)
    k = SimpleNamespace(theta=theta, level=0.55)
    k.p02, k.two, k.u, k.E = (low + (high - low) * part / 100 for low, high in rows)
    k.keys = {"fire_minutes": minutes, "fire_load_level": k.level, "gamma_M_fi": FI}
    k.softening = sqrt(k.p02 / k.E)
    return k


def k_in_fire(axis, beta_M, slenderness, n):
    """(8.30) to (8.33)."""
    slope = (1.2 * beta_M - 3) * slenderness if axis == "y" else (2 * beta_M - 5) * min(slenderness, 1.1)
    return min(1 - min(slope + 0.44 * beta_M - 0.29, 0.8) * n, 3)


def box_crippling(alpha, l_a):
    """(6.18) of EN 1993-1-3, for the two webs of BOX."""
    return 2 * alpha * 16 * sqrt(240 * E) * (1 - 0.1 * sqrt(1.5)) * (0.5 + sqrt(0.005 * l_a)) * 3.4 / M1


STOCKY, SLENDER, ROUND = girder(240, 150, 8, 10), girder(624, 200, 5, 12), round_tube(114.3, 4)
BOX = {"shape": "RHS", "h": 120, "b": 80, "t_nom": 4, "r": 6, "grade": "1.4401", "eta": ETA} | FACTORS
STIFFENERS = {"stiffener_spacing": 900, "stiffener_b": 70, "stiffener_t": 8, "cleats": True}
HELD = {"restraint": "both_flanges", "self_weight": False, "gamma_G": 1.3, "gamma_Q": 1.6}
V_PL = ETA * 220 * 8 * 220 / sqrt(3) / M0  # of STOCKY

"""Effective sections of open shapes in each state of stress, against the hand method of by_hand.py."""

import cmath
import math

import pytest
from pytest import approx

from cfs_nb import Beam, Section
from tests.sections import by_hand as hand

T_NOM, T = 1.2, 1.16
STEEL = {"t_nom": T_NOM, "grade": "S350GD+Z", "gamma_M0": 1.1}
ROUNDED, R_M = {"r": 2}, 2 + T / 2
SHARP = {"r": 0, "corners": "sharp"}
UP, RIGHT = 1j, 1
# Each state of bending: the way to its compressed side, and how its results' names end.
BENDING = {
    "top": (UP, "y", ""),
    "bottom": (-UP, "y", "_neg"),
    "right": (RIGHT, "z", ""),
    "left": (-RIGHT, "z", "_neg"),
}
CLOSE = 5e-5  # the iteration stops at this change in chi_d


def whole(flats):
    return [piece for flat in flats for piece in flat.whole(T)]


def assert_compression(calc, flats, kept):
    shift = hand.centroid(kept) - hand.centroid(whole(flats))
    assert calc["A_eff"] == approx(hand.area(kept), rel=CLOSE)
    assert hand.area(kept) < 0.99 * hand.area(whole(flats))
    assert (calc["e_Nz"], calc["e_Ny"]) == approx((shift.real, shift.imag), abs=2e-3)
    assert calc["N_c_Rd"] == approx(hand.area(kept) * 0.350 / 1.1, rel=CLOSE)


def assert_bending(calc, flats, kept, state):
    towards, axis, suffix = BENDING[state]
    I_eff, middle = hand.second_moment(kept, towards), hand.centroid(kept)
    reach = [hand.ordinate(point - middle, towards) for *ends, _ in whole(flats) for point in ends]
    assert calc[f"I_eff_{axis}{suffix}"] == approx(I_eff, rel=CLOSE)
    assert calc[f"W_eff_{axis}_com{suffix}"] == approx(I_eff / max(reach), rel=CLOSE)
    assert calc[f"W_eff_{axis}_ten{suffix}"] == approx(I_eff / -min(reach), rel=CLOSE)


class Lipped:
    """A C or a Z, 200 deep, from its top lip to its bottom one."""

    def __init__(self, shape, b, b_bottom, c, lip_angle=90, d=None, iterate=True):
        sizes = {
            "shape": shape,
            "h": 200,
            "b": b,
            "b_bottom": b_bottom,
            "c": c,
            "lip_angle": lip_angle,
            "d": d,
        }
        self.calc = Section(**STEEL, **ROUNDED, **sizes, iterate=iterate).calculate()
        self.passes, self.h_w = 30 if iterate else 1, 200 - T_NOM
        turn = cmath.exp(1j * math.radians(lip_angle))
        c_m = c - T_NOM / 2 * (math.tan(math.radians(lip_angle) / 2) + bool(d))

        def outwards(width):
            points = [0, width - T_NOM, width - T_NOM + c_m * turn]
            return [*points, points[-1] + (d - T_NOM / 2) * turn * 1j] if d else points

        top = [point.conjugate() + self.h_w * UP for point in outwards(b)]
        bottom = [point if shape == "C" else -point.conjugate() for point in outwards(b_bottom)]
        self.flats = hand.flats(top[::-1] + bottom, R_M)
        web = len(top) - 1
        self.web, self.bottom = self.flats[web], self.flats[web + 1 :]
        self.top = [flat.reversed() for flat in self.flats[web - 1 :: -1]]

    def flanges(self, sides, towards, other_is_compressed=False):
        stress = hand.stresses(whole(self.flats), towards)
        lipped = [hand.LippedFlange(*side) for side in sides]
        return hand.lipped_flanges(lipped, self.h_w, T, stress, self.passes, other_is_compressed)


LIPPED = {
    "unequal C": ("C", 68, 56, 20),
    "one pass": ("C", 68, 56, 20, 90, None, False),
    "long lips": ("C", 66, 60, 33),
    "sloping lips": ("Z", 68, 60, 24, 60),
    "double folds": ("C", 100, 88, 50, 90, 25),
    "sloping double folds": ("Z", 100, 88, 48, 75, 24),
}


@pytest.fixture(scope="module", params=LIPPED)
def lipped(request):
    return Lipped(*LIPPED[request.param])


def test_lipped_flanges_in_compression_soften_each_other(lipped):
    kept = lipped.flanges([lipped.top, lipped.bottom], 0) + hand.internal(lipped.web, T, lambda _: 1)
    assert_compression(lipped.calc, lipped.flats, kept)


@pytest.mark.parametrize("state", ["top", "bottom"])
def test_the_web_takes_its_stress_ratio_from_the_effective_flange(lipped, state):
    compressed, stretched = (lipped.top, lipped.bottom)[:: 1 if state == "top" else -1]
    towards = BENDING[state][0]
    kept = lipped.flanges([compressed], towards) + whole(stretched)
    web = hand.internal(lipped.web, T, hand.stresses(kept + lipped.web.whole(T), towards))
    assert_bending(lipped.calc, lipped.flats, kept + web, state)


@pytest.mark.parametrize("name", ["unequal C", "long lips", "double folds"])
def test_a_channel_bent_about_z(name):
    channel = Lipped(*LIPPED[name])
    kept = channel.flanges([channel.top, channel.bottom], RIGHT) + channel.web.whole(T)
    assert_bending(channel.calc, channel.flats, kept, "right")
    web = hand.internal(channel.web, T, lambda _: 1)
    stress = hand.stresses(web + whole(channel.top + channel.bottom), -RIGHT)
    flanges = hand.internal(channel.top[0], T, stress) + hand.internal(channel.bottom[0], T, stress)
    assert_bending(
        channel.calc, channel.flats, web + flanges + whole(channel.top[1:] + channel.bottom[1:]), "left"
    )


def test_a_lipped_flange_opposite_a_plain_one_takes_it_as_its_equal():
    points = [60 + 131j, 60 + 150j, 150j, 0, 52]
    drawn = [[point.real, point.imag] for point in map(complex, points)]
    calc = Section(**STEEL, **ROUNDED, shape="custom", points=drawn).calculate()
    lip, top, web, bottom = flats = hand.flats(points, R_M)
    side, uniform = hand.LippedFlange(top.reversed(), lip.reversed()), lambda _: 1
    kept = hand.lipped_flanges([side], 150, T, uniform, 30, other_is_compressed=True)
    assert_compression(calc, flats, kept + hand.internal(web, T, uniform) + hand.outstand(bottom, T, uniform))


def plain_channel(h, b, b_bottom, **keys):
    calc = Section(**STEEL, **ROUNDED, shape="U", h=h, b=b, b_bottom=b_bottom, **keys).calculate()
    top = (h - T_NOM) * UP
    flats = hand.flats([top + b - T_NOM / 2, top, 0, b_bottom - T_NOM / 2], R_M)
    return calc, flats, (flats[0].reversed(), flats[2])


@pytest.mark.parametrize("state", BENDING)
def test_a_plain_channel_in_bending(state):
    calc, flats, outstands = plain_channel(160, 56, 47)
    web, towards = flats[1], BENDING[state][0]
    gross = hand.stresses(whole(flats), towards)
    if state in ("top", "bottom"):
        kept = [piece for flat in outstands for piece in hand.outstand(flat, T, gross)]
        kept += hand.internal(web, T, hand.stresses(kept + web.whole(T), towards))
    else:
        kept = hand.internal(web, T, gross)
        stress = hand.stresses(kept + whole(outstands), towards)
        kept += [piece for flat in outstands for piece in hand.outstand(flat, T, stress)]
    assert_bending(calc, flats, kept, state)


def angle(h, b, **keys):
    calc = Section(**STEEL, **SHARP, shape="angle", h=h, b=b, **keys).calculate()
    corner = (h - T_NOM / 2) * UP
    flats = hand.flats([corner + b - T_NOM / 2, corner, 0])
    return calc, flats, flats[0].reversed(), flats[1]


@pytest.mark.parametrize("state", ["top", "bottom"])
def test_a_long_leg_under_a_stress_gradient(state):
    """It is far beyond Table 5.1, so that it buckles even where its support is the more compressed."""
    calc, flats, flange, leg = angle(220, 40)
    towards = BENDING[state][0]
    kept = hand.outstand(flange, T, hand.stresses(whole(flats), towards))
    kept += hand.outstand(leg, T, hand.stresses(kept + leg.whole(T), towards))
    assert hand.area(kept) < hand.area(whole(flats)) - 30
    assert_bending(calc, flats, kept, state)


def test_annex_d_where_the_free_edge_is_compressed_most():
    calc, flats, flange, leg = angle(40, 30, annex_d=True)
    root, tip = map(hand.stresses(whole(flats), -UP), leg.edges)
    psi = root / tip
    rho = hand.rho_outstand(hand.slenderness(leg.b_p, T, 1.7 / (3 + psi)))
    b_e0 = leg.b_p * (0.42 - psi) / (1 - psi)
    outer = leg.part(b_e0, leg.b_p, (1.75 * rho - 0.75 - 0.15 * psi) * T)
    assert_bending(calc, flats, flange.whole(T) + leg.part(0, b_e0, T) + outer, "bottom")


def test_annex_d_where_the_support_is_compressed_most():
    calc, flats, flange, leg = angle(200, 18, annex_d=True)
    rho = hand.rho_outstand(hand.slenderness(flange.b_p, T, 1.7 / 4))
    kept = flange.part(0, 0.42 * flange.b_p, T) + flange.tail(0.58 * flange.b_p, (1.75 * rho - 0.75) * T)
    root, tip = map(hand.stresses(kept + leg.whole(T), UP), leg.edges)
    psi = tip / root
    rho = hand.rho_outstand(hand.slenderness(leg.b_p, T, 5.98 * (1 - psi) ** 2))
    b_e0 = 0.42 * leg.b_p / (1 - psi)
    kept += leg.part(0, b_e0, T) + leg.part(b_e0, leg.b_p, (1.75 * rho - 0.75) * T)
    assert psi < -1
    assert_bending(calc, flats, kept, "top")


def hat(h, b, c):
    calc = Section(**STEEL, **ROUNDED, shape="hat", h=h, b=b, c=c).calculate()
    h_w, b_m, c_m = h - T_NOM, b - T_NOM, c - T_NOM / 2
    return calc, hand.flats([-c_m, 0, h_w * UP, b_m + h_w * UP, b_m, b_m + c_m], R_M)


def test_the_brims_of_a_hat_are_edge_stiffeners_of_its_webs():
    calc, flats = hat(80, 110, 28)
    left = hand.LippedFlange(flats[1].reversed(), flats[0].reversed(), k_sigma=0.43)
    sides = [left, hand.LippedFlange(*flats[3:], k_sigma=0.43)]
    kept = hand.lipped_flanges(sides, 110 - T_NOM, T, lambda _: 1, 30)
    assert_compression(calc, flats, kept + hand.internal(flats[2], T, lambda _: 1))
    kept = hand.lipped_flanges(sides, 110 - T_NOM, T, hand.stresses(whole(flats), -UP), 30)
    assert_bending(calc, flats, kept + flats[2].whole(T), "bottom")


def test_a_short_brim_counts_only_in_tension():
    calc, flats = hat(56, 110, 9)
    webs, top = (flats[1].reversed(), flats[3]), hand.internal(flats[2], T, lambda _: 1)
    assert_compression(calc, flats, top + [x for web in webs for x in hand.outstand(web, T, lambda _: 1)])
    assert_bending(calc, flats, top + whole(flats[:2] + flats[3:]), "top")


def grooved(centres, h=260, width=18, depth=6, **keys):
    """A plain channel with V grooves at these heights."""
    sizes = {"grooves_web": len(centres), "groove_web_width": width, "groove_web_depth": depth}
    keys["finite_strip"] = "none"
    calc = Section(**STEEL, **SHARP, shape="U", h=h + T_NOM, b=40 + T_NOM / 2, **sizes, **keys).calculate()
    vees = [point for z in centres for point in ((z + width / 2) * UP, depth + z * UP, (z - width / 2) * UP)]
    return calc, hand.flats([40 + h * UP, h * UP, *vees, 0, 40])


def groove(above, folds, below, stress, share):
    """5.5.3.3(2). Of a flat in tension, up to half acts with the stiffener."""
    widths = hand.table_4_1(above, T, stress, share)[1], hand.table_4_1(below, T, stress, share)[0]
    return above.tail(widths[0], T) + whole(folds) + below.part(0, widths[1], T)


def spring(span, loads):
    """(5.9), at the first of some unit loads on a simply supported strip."""
    x = loads[0]
    near_far = [(min(x, a), span - max(x, a)) for a in loads]
    return hand.PLATE * T**3 / sum(a * b * (span**2 - a**2 - b**2) / (6 * span) for a, b in near_far)


def settled(above, folds, below, stress, K):
    factor = 1
    for _ in range(30):
        pieces = groove(above, folds, below, stress, factor)
        factor = hand.chi_d(K, pieces, UP)
    assert factor < 0.95
    return hand.thinned(pieces, factor)


FOLD = math.hypot(9, 6)


def test_two_grooves_in_compression_load_each_other():
    calc, flats = grooved([190, 70], groove_web_edge=70 + T_NOM / 2)
    uniform, span = lambda _: 1, 61 + 102 + 61 + 4 * FOLD
    K = spring(span, [61 + FOLD, span - 61 - FOLD])
    outer = hand.table_4_1(flats[1], T, uniform)[0]
    kept = settled(flats[1], flats[2:4], flats[4], uniform, K) + settled(
        flats[4], flats[5:7], flats[7], uniform, K
    )
    kept += flats[1].part(0, outer, T) + flats[7].tail(outer, T)
    kept += hand.outstand(flats[0].reversed(), T, uniform) + hand.outstand(flats[8], T, uniform)
    assert_compression(calc, flats, kept)


def test_a_groove_in_tension_supports_the_flat_beside_one_in_compression():
    calc, flats = grooved([330, 110], h=440, groove_web_edge=110 + T_NOM / 2)
    kept = hand.outstand(flats[0].reversed(), T, lambda _: 1)
    stress = hand.stresses(kept + whole(flats[1:]), UP)
    K = spring(101 + 202 + 101 + 4 * FOLD, [101 + FOLD])
    kept += settled(flats[1], flats[2:4], flats[4], stress, K) + whole(flats[5:])
    kept += flats[1].part(0, hand.table_4_1(flats[1], T, stress)[0], T)
    kept += flats[4].tail(hand.table_4_1(flats[4], T, stress)[1], T)
    assert_bending(calc, flats, kept, "top")


def test_a_groove_on_the_neutral_axis_takes_half_of_the_flat_in_tension():
    calc, flats = grooved([200], h=400, width=26, depth=3)
    kept = hand.outstand(flats[0].reversed(), T, lambda _: 1)
    stress, fold = hand.stresses(kept + whole(flats[1:]), UP), math.hypot(13, 3)
    assert stress(flats[4].edges[0]) < 0 < stress(flats[1].edges[1])
    kept += settled(flats[1], flats[2:4], flats[4], stress, spring(374 + 2 * fold, [187 + fold]))
    kept += flats[1].part(0, hand.table_4_1(flats[1], T, stress)[0], T) + flats[4].tail(187 / 2, T)
    assert_bending(calc, flats, kept + flats[5].whole(T), "top")


@pytest.mark.parametrize(("moment", "is_thinned"), [(1.9e6, False), (4.9e6, True)])
def test_stiffness_in_service_takes_the_widths_at_the_service_stress(moment, is_thinned):
    """7.1(3), with the stress on the effective section of the ultimate limit state."""
    channel = Lipped("C", 68, 56, 15)
    sizes = {"shape": "C", "h": 200, "b": 68, "b_bottom": 56, "c": 15}
    load = {"span": 4, "spacing": 1, "g_k": 8 * moment / 4000**2, "self_weight": False}
    held = {"restraint": "both_flanges", "cleats": True, "gamma_M_ser": 1.15}
    calc = Beam(**STEEL, **ROUNDED, **sizes, **load, **held).calculate()
    sigma = moment / channel.calc["W_eff_y_com"]
    share, uniform = sigma / (350 / 1.15), lambda _: 1
    side = hand.LippedFlange(*channel.top)
    stiffener = side.stiffener(T, uniform, share)
    b_1 = side.arm(stiffener)
    chi_d = hand.chi_d(3 * hand.PLATE * T**3 / (b_1**2 * channel.h_w + b_1**3), stiffener, RIGHT)
    assert (chi_d < share) == is_thinned
    kept = hand.thinned(stiffener, min(chi_d / share, 1)) + whole(channel.bottom)
    kept += side.flange.part(0, hand.table_4_1(side.flange, T, uniform, share)[0], T)
    kept += hand.internal(channel.web, T, hand.stresses(kept + channel.web.whole(T), UP), share)
    gross = whole(channel.flats)
    I_gr, I_eff = hand.second_moment(gross, UP), hand.second_moment(kept, UP)
    sigma_gr = moment * (channel.h_w - hand.centroid(gross).imag) / I_gr
    assert I_eff < I_gr
    assert calc["I_fic"] == approx(I_gr - sigma_gr / sigma * (I_gr - I_eff), rel=CLOSE)


STOCKY = STEEL | SHARP | {"plastic_reserve": True}


def stocky_channel(h_w, b_p):
    return Section(**STOCKY, shape="U", h=h_w + T_NOM, b=b_p + T_NOM / 2).calculate()


@pytest.mark.parametrize(
    ("h_w", "b_p", "nearness"),
    [
        (32, 8, hand.slenderness(32, T, 4) / (0.5 + math.sqrt(0.03))),
        (20, 10.5, hand.slenderness(10.5, T, 0.43) / 0.673),
        (20, 12.5, 1),  # fully effective, but past 0.673, where (6.3) would fall below yield
    ],
)
def test_the_gain_in_compression_follows_the_element_nearest_its_limit(h_w, b_p, nearness):
    A_g = (h_w + 2 * b_p) * T
    gain = 70 * 5 * 2 * T**2 / A_g * 4 * (1 - nearness)
    assert stocky_channel(h_w, b_p)["N_c_Rd"] == approx(A_g * (350 + gain) / 1100)


@pytest.mark.parametrize(
    ("h_w", "b_p", "nearness"),
    [
        (102, 9, hand.slenderness(102, T, 23.92) / (0.5 + math.sqrt(0.25 - 0.055 * 2))),
        (60, 10.5, hand.slenderness(10.5, T, 0.43) / 0.673),
    ],
)
def test_the_plastic_reserve_follows_the_element_nearest_its_limit(h_w, b_p, nearness):
    W_el, W_pl = T * h_w * (h_w / 6 + b_p), T * h_w * (h_w / 4 + b_p)
    M_c_Rd = 350 * (W_el + (W_pl - W_el) * 4 * (1 - nearness)) / 1.1e6
    assert stocky_channel(h_w, b_p)["M_cy_Rd"] == approx(M_c_Rd)


def test_a_stiffener_can_be_the_element_nearest_its_limit():
    sizes = {"shape": "C", "h": 26 + T_NOM, "b": 24 + T_NOM, "c": 8 + T_NOM / 2}
    calc = Section(**STOCKY, **sizes).calculate()
    lip, flange, *_ = flats = hand.flats([24 + 8j, 24, 0, 26j, 24 + 26j, 24 + 18j])
    stiffener = lip.whole(T) + flange.part(0, 12, T)
    K = 3 * hand.PLATE * T**3 / (1.5 * 20.4**2 * 26 + 20.4**3)  # b_1 = (12 x 18 + 8 x 24)/20
    nearness = hand.lambda_bar_d(K, stiffener, RIGHT) / 0.65
    assert hand.slenderness(26, T, 4) / 0.673 < nearness < 1
    A_g = hand.area(whole(flats))
    assert calc["N_c_Rd"] == approx(A_g * (350 + 70 * 5 * 4 * T**2 / A_g * 4 * (1 - nearness)) / 1100)

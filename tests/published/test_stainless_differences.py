"""Why a whole design gives more than examples 9 and 12 of the stainless steel manual (SCI P413, 2017).

Each example is worked by hand as printed. Its choices are then changed one at a time, until it meets ours.
"""

from math import pi, sin, sqrt

from pytest import approx

from cfs_nb import Beam, Section

T, E, GAMMA = 5, 200000, 1.1


def moment(A, I, losses, fibre, f_y):
    """In kNm. Each loss is an area, its height over the centroid, and its own second moment."""
    A_eff = A - sum(area for area, _, _ in losses)
    shift = sum(area * z for area, z, _ in losses) / A_eff
    I_eff = I - sum(area * z**2 + own for area, z, own in losses) - A_eff * shift**2
    return I_eff / (fibre + shift) * f_y / GAMMA / 1e6


def test_example_9_takes_the_outside_width_and_the_outer_fibre():
    def resistance(width, fibre):
        slenderness = width / T / (28.4 * sqrt(235 / 240 * E / 210000) * sqrt(0.43))
        rho = 1 / slenderness - 0.188 / slenderness**2  # (5.2)
        return moment(1650, 9.456e6, [((1 - rho) * width * T, 97.5, 0)], fibre, 240)

    notional = 75 - T / 2 - 12.5 * (1 - sin(pi / 4))  # Figure 5.5, which 5.4.1 allows
    assert resistance(75, 100) == approx(19.79, rel=0.003)  # as printed, with epsilon rounded
    assert resistance(notional, 100) == approx(20.47, rel=0.001)
    ours = Section(shape="U", h=200, b=75, r=10, t_nom=T, grade="1.4401").calculate()
    assert ours["M_cy_Rd"] == approx(resistance(notional, 97.5), rel=0.001)


CHANNEL = {"shape": "C", "h": 160, "b": 125, "c": 30, "r": 5, "t_nom": T, "grade": "1.4401 CP500"}
Z, R_M = 77.5, 7.5  # on the mid-line, the height of a flange and the radius of a corner
FLANGE, WEB, LIP = 115.6, 150.6, 25.3  # notional flat widths, as printed


def flat(width):
    return width * T, Z, 0


def upright(length, top):
    return length * T, top - length / 2, T * length**3 / 12


def corner():
    area = pi / 2 * R_M * T
    return area, Z - R_M + 2 * R_M / pi, area * R_M**2 * (1 / 2 - 4 / pi**2)


def whole(top_half):
    return 2 * sum(area for area, _, _ in top_half), 2 * sum(area * z**2 + own for area, z, own in top_half)


def thinned(parts, chi_d):
    return [((1 - chi_d) * area, z, (1 - chi_d) * own) for area, z, own in parts]


def reduction(parts, b_1, h_w):
    """EN 1993-1-3 (5.10b), (5.15) and (5.12b), with the other flange in tension."""
    A_s = sum(area for area, _, _ in parts)
    centre = sum(area * z for area, z, _ in parts) / A_s
    I_s = sum(area * (z - centre) ** 2 + own for area, z, own in parts)
    I_s += sum(area * T**2 / 12 for area, z, _ in parts if z == Z)
    K = E * T**3 / (4 * (1 - 0.3**2)) / (b_1**2 * h_w + b_1**3)
    return 1.47 - 0.723 * sqrt(460 / (2 * sqrt(K * E * I_s) / A_s))


def example_12():
    """Its moment resistance as printed, and after each change."""
    # The example's flats already stop short of the corners, and it takes the corners off again by delta.
    stiffener = [flat(FLANGE), upright(LIP, Z - 2.2)]
    losses = thinned(stiffener, reduction(stiffener, b_1=71.1, h_w=140))
    printed = (1 - 2 * 0.02) * moment(*whole([*stiffener, upright(WEB / 2, WEB / 2)]), losses, 80, 460)

    lip = upright(20, Z - R_M)
    true = whole([flat(105), corner(), corner(), lip, upright(70, 70)])
    with_true_corners = moment(*true, losses, 80, 460)

    # 5.5.3.2 puts half of the flange in the stiffener. Its parts lie 86.25, 117.3 and 120 mm from the web.
    stiffener = [flat(52.5), corner(), lip]
    b_1 = (52.5 * 86.25 + 11.78 * 117.3 + 20 * 120) / (52.5 + 11.78 + 20)
    losses = thinned(stiffener, reduction(stiffener, b_1, h_w=155))
    return printed, with_true_corners, moment(*true, losses, 80, 460), moment(*true, losses, Z, 460)


def test_example_12_deducts_its_corners_twice_and_thins_its_whole_flange():
    printed, *between, last = example_12()
    assert printed == approx(41.0, rel=0.006)  # it rounds as it goes
    assert between == approx([43.1, 46.0], abs=0.05)  # the verification page quotes these
    assert Section(**CHANNEL).calculate()["M_cy_Rd"] == approx(last, rel=0.001)


def test_example_12_buckles_at_the_same_share_of_its_moment():
    """Its narrower flats lower `M_cr` as much as the modulus, so the printed slenderness and factor hold."""
    loads = {"span": 4, "spacing": 1, "g_k": 2, "q_k": 3, "self_weight": False}
    calc = Beam(**CHANNEL, **loads, restraint="none", cleats=True).calculate()
    assert calc["M_b_Rd"] == approx(0.54 * example_12()[-1], rel=0.005)

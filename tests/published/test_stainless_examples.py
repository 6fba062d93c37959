"""The 15 examples of the Design Manual for Structural Stainless Steel, 4th edition (SCI P413, 2017).

Each value is within 1 % or its last printed digit. Where the manual is misprinted, the right value is marked.
"""

import math

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Connection, Section, Sheeting
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_8 as ec8
from cfs_nb.codes import stainless as ss
from tests.cases import utilisations
from tests.published.test_grooved_sheeting import PROFILE

E, G = 200000, 76900
GIRDER = {"shape": "welded_I", "h": 524, "b": 200, "t_nom": 4, "t_f": 12, "weld": 4}


def agree(calc, **printed):
    assert {name: calc[name] for name in printed} == approx(printed, rel=0.01)


def near(printed):
    return approx(printed, rel=0.01)


def test_1_round_tube_in_compression():
    calc = Column(shape="CHS", h=159, t_nom=4, grade="1.4307", L=3.5, N_Ed=250).calculate()
    agree(
        calc,
        A_g=1950,
        I_y=585.3e4,
        W_pl_y=96.1e3,
        Class_N=1,
        N_c_Rd=390,
        N_cr=943.1,
        chi_y=0.74,
        N_b_Rd=288.6,
    )
    assert calc.status == "pass"


def test_2_welded_beam_column():
    girder = {"shape": "welded_I", "h": 200, "b": 200, "t_nom": 6, "t_f": 6, "weld": 3}
    member = {"L": 3.5, "L_cr_z": 0.2, "L_cr_T": 0.2, "N_Ed": 120, "M_y_Ed": 24}
    calc = Column(**girder, **member, grade="1.4401", product_form="hot_rolled_strip").calculate()
    agree(calc, A_g=3530, I_y=2591.1e4, W_pl_y=285.8e3, Class_N=4, A_eff=3370, W_eff_y=246.1e3)
    agree(calc, N_cr_y=4175.2, chi_y=0.886, N_b_Rd=597.23, k_y=1.2)
    assert utilisations(calc)["buckling_bending"] == near(0.786)


@pytest.mark.parametrize(
    ("grade", "span", "M_Rd", "R_w", "M_Ed", "F_Ed", "together", "rho"),
    [
        ("1.4003", 2.9, 3.84, 18.4, 2.30, 7.94, 1.031, (0.738, 0.901)),
        ("1.4401 CP500", 3.5, 5.07, 23.6, 3.35, 9.58, 1.067, (0.946, 0.728)),
    ],
    ids=["3", "11"],
)
def test_3_and_11_sheeting(grade, span, M_Rd, R_w, M_Ed, F_Ed, together, rho):
    roof = {"span": span, "spans": 2, "s_s": 100, "g_k": 0.07, "q_k": 1.4}
    method = {"self_weight": False, "pattern_loading": False, "corners": "sharp", "iterate": False}
    calc = Sheeting(**PROFILE, **roof, **method, grade=grade).calculate()
    agree(calc, R_w_Rd_inner=R_w, M_Ed_support_down=M_Ed, F_Ed_inner=F_Ed)
    assert calc["M_c_Rd_hog"] == near(M_Rd)
    assert 1.25 * utilisations(calc)["web_crippling_bending"] == near(together)
    assert ss.rho_internal(lambda_bar_p=rho[0]) == near(rho[1])


def test_11_secant_modulus():
    moduli = [ss.secant_modulus(E=E, sigma=sigma, f_y=460, n=7) for sigma in (145.096, 135.09)]
    assert [*moduli, ss.E_S(E_S1=moduli[0], E_S2=moduli[1])] == approx([199830, 199890, 199860], abs=5)
    assert ss.delta_corners(r=2, Sigma_phi=294.2, Sigma_b_p=149.3) == approx(0.019, abs=0.0005)


def test_4_fatigue():
    detail, total, lives = {"Delta_sigma_C": 71, "k_1": 1.5, "gamma_Mf": 1, "gamma_Ff": 1, "m": 5}, 0, []
    for stress, cycles in ((100, 1e4), (70, 1e5), (40, 1e6)):
        lives.append(ss.N_R(Delta_sigma=stress, **detail))
        total = ss.damage(D_0=total, n_E=cycles, N_R=lives[-1])
    assert [*lives, total] == near([47.5e3, 283e3, 4640e3, 0.78])


def test_5_fillet_welds():
    """From its forces at the worst point, in N/mm. The simplified throat is misprinted as 5.0."""
    F_x, F_y, F_z = 243, 747, 966
    f_vw = ss.f_vw_d(f_u=530, gamma_M2=1.25)
    assert [f_vw, math.hypot(F_x, F_y, F_z) / f_vw] == near([245, 5.084])
    stresses = {"sigma_perp": (F_z - F_x) / 2**0.5, "tau_perp": (F_z + F_x) / 2**0.5, "tau_par": F_y}
    assert ss.weld_stresses(**stresses, f_u=530, gamma_M2=1.25) == near(4.8)  # for a throat of 1 mm


def test_6_bolted_angle():
    plies = {"grade": "1.4401", "product_form": "hot_rolled_strip", "t_nom": 10, "t_sup_nom": 10}
    bolts = {"fastener": "bolt", "d": 16, "bolt_grade": "A4-50", "e_1": 30, "e_2": 25, "n_1": 4, "p_1": 60}
    agree(Connection(**plies, **bolts).calculate(), F_v_Rd=37.7, F_b_Rd=75.44)
    holes, metal = {"t": 10, "n": 2, "d_0": 18, "s": 30, "p": 35}, {"f_u": 530, "gamma_M2": 1.25}
    angle, gusset = (ss.A_net_staggered(A=A, **holes) for A in (1915, 2400))
    found = [
        angle,
        gusset,
        *(ss.N_Rd(A=A, f_y=220, gamma_M0=1.1) / 1e3 for A in (1915, 2400)),
        ec8.N_u_Rd_several_bolts(beta_0=0.5, p_1=60, d_0=18, A_net=angle, **metal) / 1e3,
        ss.N_u_Rd(k=1, A_net=gusset, **metal) / 1e3,
        *(
            ss.block_tearing(k=k, A_nt=10 * across, A_nv=10 * along, f_y=220, gamma_M0=1.1, **metal) / 1e3
            for k, across, along in ((0.5, 42, 168), (0.5, 33, 177), (1, 26, 345), (1, 17, 354))
        ),
    ]
    assert found == near([1619, 2104, 383, 480, 391, 892, 283, 274, 508, 480])


def test_7_stiffened_girder():
    """The area of the stiffener is misprinted as 2460."""
    stiffeners = {"stiffener_spacing": 1250, "stiffener_b": 98, "stiffener_t": 12, "cleats": True}
    actions = {"V_Ed": 220, "M_y_Ed": 275, "F_Ed": 440}
    calc = Section(**GIRDER, **stiffeners, **actions, grade="1.4162", f_yb=480, f_u=680).calculate()
    agree(calc, Class_y=4, V_bw_Rd=235.9, V_bf_Rd=27.4, V_b_Rd=263.2, W_eff_y=3.472e8 / (266.4 + 6))
    assert utilisations(calc)["stiffener_rigidity"] == near(24000 / 8e6)
    assert ss.A_st(b_st=98, t_st=12, t_w=4, epsilon=0.683, n_w=2) == near(2640)
    assert ss.shear_and_bending(eta_1=0.426, k_f=536.2 / 645.3, V_Ed=220, V_w_Rd=235.9) == near(0.553)
    assert calc.status == "pass"


def test_8_girder_under_a_patch_load():
    """The resistance is misprinted as 121.4 kN, and the modulus as 1.293e6."""
    loads = {"span": 2.5, "point_loads": [[1.25, 0, 110 / 1.5]], "s_s_load": 24, "self_weight": False}
    held = {"restraint": "both_flanges", "cleats": True}
    calc = Beam(**GIRDER, **loads, **held, grade="1.4462", product_form="plate").calculate()
    agree(calc, V_Ed=55, M_Ed_sag=68.75, W_eff_y=1.276e6, R_w_Rd=119.7, V_b_Rd=219.8)
    assert 1.4 * utilisations(calc)["web_crippling_bending"] == near(1.021)


def test_9_plain_channel():
    """It uses the outside width and the outer fibre, so it is followed clause by clause."""
    epsilon = ss.epsilon(f_y=240, E=E)
    slenderness = ss.lambda_bar_p(b_p=75, t=5, epsilon=epsilon, k_sigma=0.43)
    M_cr = ss.M_cr(C_1=1.77, C_2=0, E=E, G=G, I_z=0.85e6, I_t=1.372e4, I_w=5085e6, L=2700, z_g=0)
    moduli = {"W_com": 90.69e3, "W_ten": 90.69e3, "f_y": 240}
    chi = ss.chi_LT(lambda_bar_LT=ec1.lambda_bar_LT(M_cr=M_cr, **moduli), alpha_LT=0.34)
    found = [
        ss.class_outstand(c=75, t=5, epsilon=epsilon),
        ss.class_web(c=190, t=5, epsilon=epsilon),
        slenderness,
        ss.rho_outstand(lambda_bar_p=slenderness),
        ss.M_c_Rd(W=90.69e3, f_y=240, gamma_M0=1.1) / 1e6,
        ss.V_pl_Rd(A_v=1000, f_y=240, gamma_M0=1.1) / 1e3,
        M_cr / 1e6,
        chi,
        ec1.M_b_Rd(chi_LT=chi, gamma_M1=1.1, **moduli) / 1e6,
    ]
    assert found == near([4, 1, 0.830, 0.932, 19.79, 125.97, 41.9, 0.839, 16.60])
    assert ss.secant_modulus(E=E, sigma=94.6, f_y=240, n=7) == approx(198757.6, abs=5)
    calc = Section(shape="U", h=200, b=75, r=10, t_nom=5, grade="1.4401").calculate()
    agree(calc, A_g=1650, I_y=9.456e6, I_z=0.85e6, I_t=1.372e4)
    assert 19.79 < calc["M_cy_Rd"] < 1.08 * 19.79  # on the mid-line, as 5.1 allows


def test_10_hollow_column_in_fire():
    """Its constants are those of an inner radius of 2t. The utilisation in fire is misprinted as 0.444."""
    tube = {"shape": "RHS", "h": 100, "b": 50, "t_nom": 6, "r": 12, "product_form": "hot_rolled_strip"}
    fire = {"fire_minutes": 30, "fire_load_level": 13 / 18.6, "section_factor": 200}
    calc = Column(**tube, **fire, grade="1.4401", L=2.7, N_Ed=18.6, M_y_Ed=2.6, psi_y=0).calculate()
    assert (calc["Class_N"], calc.status) == (1, "pass")
    agree(calc, A_g=1500, N_c_Rd=300, M_cy_Rd=8.75, N_b_Rd=97.2, k_y=1.108)
    assert calc["theta"] == approx(829, abs=2)
    rows = {"theta": 829, "theta_1": 800, "theta_2": 900}
    k_p02, k_2, _, k_E = (
        ss.k_between_rows(k_1=below, k_2=above, **rows)
        for below, above in zip(*(row[1:] for row in ss.TABLE_8_1["1.4401"][8:10]), strict=True)
    )
    assert [k_p02, k_2, k_E] == near([0.355, 0.430, 0.578])
    assert ss.epsilon_theta(epsilon=1.01, k_E=k_E, k_y=k_p02) == near(1.29)
    cold, hot = by_clause(A=1500, radii=(32.9, 19.1), L=2700, f_y=220, k_p02=k_p02, k_E=k_E)
    assert [x for _, x in cold + hot] == near([194.7, 97.2, 90.91, 54.24])
    k_y = ss.k_hollow(lambda_bar=cold[0][0], n=18.6 / 194.7, D_1=2, D_2=0.3, D_3=1.3)
    assert [k_y, ss.member_in_plane(n=18.6 / 97.2, k_y=k_y, m_y=2.6 / 8.75)] == near([1.108, 0.521])
    k_y = ss.k_y_fi(beta_M=ss.beta_M(psi=0), lambda_bar=hot[0][0], n=13 / 90.91)
    M_Rd = ss.M_fi_Rd(k=k_2, W=43.75e3, f_y=220, gamma_M_fi=1) / 1e6
    eta = ss.member_in_fire(n=13 / 54.24, k_y=k_y, m_y=1.82 / M_Rd, k_z=1, m_z=0)
    assert [k_y, M_Rd, eta] == near([1.010, 4.14, 0.6835])


def by_clause(A, radii, L, f_y, k_p02, k_E):
    """The slenderness and the buckling resistance about each axis, cold and then in fire."""
    curve, cold, hot = {"alpha": 0.49, "lambda_bar_0": 0.3}, [], []
    for i in radii:
        slenderness = ec1.lambda_bar(A_eff=A, f_y=f_y, N_cr=ec1.N_cr_flexural(E=E, I=A * i**2, L_cr=L))
        chi = ss.chi(lambda_bar=slenderness, **curve)
        cold.append((slenderness, ec1.N_b_Rd_one_mode(chi=chi, A_eff=A, f_y=f_y, gamma_M1=1.1) / 1e3))
        slenderness = ss.lambda_bar_theta(lambda_bar=slenderness, k_p02=k_p02, k_E=k_E)
        chi = ss.chi(lambda_bar=slenderness, **curve)
        hot.append((slenderness, ss.N_b_fi_Rd(chi_fi=chi, A=A, k_p02=k_p02, f_y=f_y, gamma_M_fi=1) / 1e3))
    return cold, hot


def test_12_lipped_channel_by_its_own_short_cuts():
    epsilon, sizes = ss.epsilon(f_y=460, E=E), {"t": 5}
    classes = [
        rule(c=c, epsilon=epsilon, **sizes)
        for rule, c in ((ss.class_internal, 115.6), (ss.class_web, 150.6), (ss.class_outstand, 25.3))
    ]
    assert classes == [2, 1, 1]
    K = ec3.K_edge(E=E, t=5, nu=0.3, b_1=71.1, b_2=71.1, h_w=140, k_f=0)
    sigma_cr = ec3.sigma_cr_s_edge(K=K, E=E, I_s=30839, A_s=704.5)
    chi_d = ec3.chi_d(lambda_bar_d=ec3.lambda_bar_d(f_yb=460, sigma_cr_s=sigma_cr))
    M_cr = ss.M_cr(C_1=1.13, C_2=0.454, E=E, G=G, I_z=4.406e6, I_t=17.3e3, I_w=21.33e9, L=4000, z_g=80)
    moduli = {"W_com": 97.95e3, "W_ten": 97.95e3, "f_y": 460}
    chi = ss.chi_LT(lambda_bar_LT=ec1.lambda_bar_LT(M_cr=M_cr, **moduli), alpha_LT=0.34)
    found = [
        ec3.g_r(r_m=7.5, phi=90),
        K,
        sigma_cr,
        chi_d,
        ss.M_c_Rd(W=97.95e3, f_y=460, gamma_M0=1.1) / 1e6,
        ss.V_pl_Rd(A_v=800, f_y=460, gamma_M0=1.1) / 1e3,
        M_cr / 1e6,
        ec1.M_b_Rd(chi_LT=chi, gamma_M1=1.1, **moduli) / 1e6,
    ]
    assert found == near([2.2, 6.4, 565.8, 0.82, 41.0, 193.15, 34.76, 22.21])
    assert ss.secant_modulus(E=E, sigma=102.1, f_y=460, n=7) == approx(199979.2, abs=0.5)


ANNEALED = {"grade": "1.4301", "product_form": "hot_rolled_strip"}
WORKED = {"grade": "1.4301 CP500"}


def truss_member(h, b, t, metal, level, **keys):
    tube = {"shape": "RHS", "h": h, "b": b, "t_nom": t, "r": t}
    return Column(**tube, **metal, fire_minutes=30, fire_load_level=level, **keys).calculate()


@pytest.mark.parametrize(
    ("sizes", "metal", "N_Rd", "M_Rd", "used", "factor", "theta", "N_fi_Rd"),
    [
        ((100, 60, 4), ANNEALED, 224.3, 7.24, 0.73, 290, 834, 72.0),
        ((60, 40, 4), WORKED, 290.6, 5.5, 0.61, 290, 834, 84.1),
    ],
)
def test_13_tension_chord(sizes, metal, N_Rd, M_Rd, used, factor, theta, N_fi_Rd):
    calc = truss_member(*sizes, metal, 0.33, L=1, N_Ed=-142.2, M_y_Ed=0.672, section_factor=factor)
    agree(calc, N_t_Rd=N_Rd, M_cy_Rd=M_Rd, N_fi_Rd=N_fi_Rd)
    assert [utilisations(calc)["tension_bending"], calc["theta"]] == near([used, theta])


@pytest.mark.parametrize(
    ("sizes", "metal", "N_b_Rd", "in_fire"),
    [((50, 50, 3), ANNEALED, 80.1, 23.2), ((40, 40, 3), WORKED, 71.7, 25.6)],
)
def test_13_diagonal(sizes, metal, N_b_Rd, in_fire):
    """The manual checks it at 831 °C, which it found for a section factor of 225."""
    calc = truss_member(*sizes, metal, 0.33, L=1.253, N_Ed=65.9, section_factor=225)
    agree(calc, N_b_Rd=N_b_Rd, N_b_y_fi_Rd=in_fire, theta=831)


@pytest.mark.parametrize(
    ("sizes", "metal", "printed", "used"),
    [
        ((80, 80, 5), ANNEALED, (239.9, 1.277, 63.8, 2.41), 0.98),
        ((70, 70, 4), WORKED, (272.1, 1.633, 71.8, 2.96), 0.89),
    ],
)
def test_13_compression_chord(sizes, metal, printed, used):
    """At the manual's 836 °C. The moment resistances in fire are misprinted as 2.65 and 3.26."""
    calc = truss_member(
        *sizes, metal, 0.33, L=1.536, N_Ed=149.1, M_y_Ed=2.149, psi_y=-0.666, section_factor=400
    )
    agree(calc, **dict(zip(("N_b_Rd", "k_y", "N_b_y_fi_Rd", "M_y_fi_Rd"), printed, strict=True)), theta=836)
    assert utilisations(calc)["buckling_bending"] == near(used)


SQUARE = {"shape": "RHS", "h": 79.9, "b": 79.6, "t_nom": 3.75, "r": 4.4, "grade": "1.4301"}


def test_14_strength_from_forming():
    agree(Section(**SQUARE).calculate(), A_g=1099, W_el_y=25967, W_pl_y=30860, M_cy_Rd=6.45)
    agree(Section(**SQUARE, enhanced_strength=True).calculate(), f_ya=326, Class_y=1, M_cy_Rd=9.15)


def test_15_continuous_strength_method():
    agree(Section(**SQUARE, enhanced_strength=True, csm=True).calculate(), M_csm_y_Rd=10.31)

"""Problems on members, sheeting and joints, and on studies of them. Each returns its likely slips."""

from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.course import _formulae as own
from cfs_nb.course._problem import Slips, Work, hundredths, problem
from cfs_nb.course._sections import ELASTIC, NU, E

M, KN, KNM = 1e3, 1e3, 1e6  # in N and mm
STEEL = "`f_yb` = 350 N/mm² and `γ_M1` = 1.0"
UNFACTORED = "You have not divided by `γ_M2`."


@problem(
    "A channel has `N_cr_y` = {N_y} kN about its axis of symmetry, `N_cr_T` = {N_T} kN, `y_0` = {y_0} mm "
    "and `i_0` = 70 mm. What is `N_cr_TF`?",
    N_y=range(120, 201, 5),
    N_T=range(60, 101, 2),
    y_0=range(38, 49),
)
def torsional_flexural(work: Work, N_y: float, N_T: float, y_0: float) -> Slips:
    root = work(ec3.N_cr_TF, N_cr_y=N_y * KN, N_cr_T=N_T * KN, y_0=y_0, i_0=70)
    other = N_y * N_T * KN**2 / (1 - (y_0 / 70) ** 2) / root
    return {
        "That is twisting alone. Coupled with bending, it buckles sooner.": N_T * KN,
        "That is the greater root. Subtract the square root.": other,
    }


@problem(
    "A lipped channel has `A_g` = 560 mm², `A_eff` = {A_eff} mm², and a least critical force of {N_cr} kN. "
    f"With {STEEL}, what is `N_b_Rd` on curve b?",
    A_eff=range(280, 381, 5),
    N_cr=range(80, 161, 2),
)
def column_resistance(work: Work, A_eff: float, N_cr: float) -> Slips:
    def resistance(work: Work, A: float, alpha: float) -> float:
        slenderness = work(ec1.lambda_bar, A_eff=A, f_y=350, N_cr=N_cr * KN)
        chi = work(ec1.chi, lambda_bar=slenderness, alpha=alpha)
        return work(ec1.N_b_Rd_one_mode, chi=chi, A_eff=A, f_y=350, gamma_M1=1)

    resistance(work, A_eff, 0.34)
    return {
        "Local buckling still counts: use the effective area, not the gross.": resistance(Work(), 560, 0.34),
        "`α` = 0.49 is curve c. Curve b has 0.34.": resistance(Work(), A_eff, 0.49),
        "That is the cross-section's resistance. Multiply it by `χ`.": A_eff * 350,
    }


@problem(
    "An unrestrained beam has `W_eff_y` = {W} mm³ and `M_cr` = {M_cr} kNm. "
    f"With {STEEL}, what is `M_b_Rd` on curve b?",
    W=range(30000, 42001, 500),
    M_cr=hundredths(400, 750, 10),
)
def beam_buckling(work: Work, W: float, M_cr: float) -> Slips:
    section = {"W_com": W, "W_ten": W, "f_y": 350}
    slenderness = work(ec1.lambda_bar_LT, **section, M_cr=M_cr * KNM)
    chi = work(ec1.chi_LT, lambda_bar_LT=slenderness, alpha_LT=0.34)
    work(ec1.M_b_Rd, chi_LT=chi, **section, gamma_M1=1)
    no_root = ec1.chi_LT(lambda_bar_LT=slenderness**2, alpha_LT=0.34)
    return {
        "That is the resistance of a restrained beam. Multiply it by `χ_LT`.": W * 350,
        "The slenderness is the square root of the ratio of the moments.": no_root * W * 350,
    }


@problem(
    "The end of a lipped channel sits on a bearing {s_s} mm long, with no cleat. Its upright web has "
    f"`h_w` = {{h_w}} mm, `t` = {{t}} mm and `r` = 3 mm. With {STEEL}, what is `R_w_Rd`?",
    s_s=range(40, 81, 5),
    h_w=range(140, 241, 10),
    t=hundredths(146, 196, 10),
)
def web_crippling(work: Work, s_s: float, h_w: float, t: float) -> Slips:
    k_1 = work(ec3.k_1, k=work(ec3.k_strength, f_yb=350))
    k_2, k_3 = work(ec3.k_2, r=3, t=t), work(ec3.k_3, phi=90)
    web = {"h_w": h_w, "t": t, "s_s": s_s, "f_yb": 350, "gamma_M1": 1}
    R = work(ec3.R_w_Rd_end_lipped, k_1=k_1, k_2=k_2, k_3=k_3, **web)
    return {
        "You have left out `k_1`, for the strength of the steel.": R / k_1,
        "You have left out `k_2`, for the corner radius.": R / k_2,
        "The thickness is squared.": R / t,
    }


@problem(
    "A purlin has `h` = `h_d` = {h} mm, `b_mod` = {b_mod} mm and `t` = 1.96 mm. Its sheeting gives "
    f"`C_D` = {{C_D}} kNm/m per radian. What is the spring stiffness `K` of the free flange? {ELASTIC}",
    h=range(160, 251, 10),
    b_mod=range(28, 41),
    C_D=hundredths(50, 150, 5),
)
def flange_spring(work: Work, h: float, b_mod: float, C_D: float) -> Slips:
    web = {"nu": NU, "h": h, "h_d": h, "b_mod": b_mod, "E": E, "t": 1.96}
    work(ec3.K_lateral, **web, C_D=C_D * KNM / M)
    return {
        "Convert `C_D`: 1 kNm/m is 1000 Nmm/mm.": ec3.K_lateral(**web, C_D=C_D),
        "That is the web alone. The joint with the sheeting turns too.": ec3.K_distortion(**web),
        "That is the joint alone. The web bends too.": C_D * KNM / M / h**2,
    }


@problem(
    "A purlin spans {L} m with no anti-sag bar, under an uplift of {q} kN/m with `k_h` = 0.12. Its free "
    "flange has `I_fz` = 120000 mm⁴ and `K` = {K} N/mm². With `E` = 210000 N/mm², what is `M_fz_Ed` "
    "at mid-span?",
    L=hundredths(400, 600, 10),
    q=hundredths(100, 200, 5),
    K=(0.01, 0.012, 0.014, 0.016),
)
def flange_moment(work: Work, L: float, q: float, K: float) -> Slips:
    q_h = work(ec3.q_h_Ed, k_h=0.12, q_Ed=q)
    R = work(ec3.R_spring, K=K, L_a=L * M, E=E, I_fz=120000)
    moment = work(ec3.M_fz_single_bay, q_h_Ed=q_h, L_a=L * M, R=R)
    return {
        "That is the moment with no spring. Multiply it by `κ_R`.": q_h * (L * M) ** 2 / 8,
        "Only the share `k_h` of the load acts sideways.": moment / 0.12,
    }


@problem(
    "Sheeting has a rib every {w} mm, `t` = {t} mm, `r` = 3 mm, and webs at {phi}°. At an inner support, "
    f"`α` = 0.15 and `l_a` = 80 mm. With `E` = 210000 N/mm², {STEEL}, what is the crippling resistance "
    "of a metre's width?",
    w=range(180, 301, 5),
    t=hundredths(59, 96),
    phi=range(55, 81, 5),
)
def sheet_crippling(work: Work, w: float, t: float, phi: float) -> Slips:
    web = work(ec3.R_w_Rd_several_webs, alpha=0.15, t=t, f_yb=350, E=E, r=3, l_a=80, phi=phi, gamma_M1=1)
    sheet = work(own.R_per_width, R_w_Rd=web, w=w)
    return {
        "That is one web, in kN. How many are there in a metre?": web / M,
        "Each rib has two webs.": sheet / 2,
    }


@problem(
    "A strip of sheeting, 1 m wide, carries a design load of {q} kN/m on two spans of {L} m. At the middle "
    "support, `M_c_Rd` = 4.2 kNm and `R_w_Rd` = {R} kN. What is the utilisation in bending with crippling, "
    "on a scale where 1 is the limit?",
    q=hundredths(180, 260, 5),
    L=hundredths(260, 340, 10),
    R=range(16, 25),
)
def sheet_support(work: Work, q: float, L: float, R: float) -> Slips:
    eta = work(own.eta_bending, M_Ed=work(own.M_two_spans, q_Ed=q, L=L * M), M_c_Rd=4.2 * KNM)
    F = work(own.F_two_spans, q_Ed=q, L=L * M)
    used = work(ec3.bending_and_local_force, eta=eta, F_Ed=F, R_w_Rd=R * KN)
    return {
        "That sum may reach 1.25, so divide by 1.25.": used * 1.25,
        "Continuity draws load to the middle: the reaction is 1.25 `q` `L`.": (eta + q * L / R) / 1.25,
    }


@problem(
    "A {d} mm screw joins two sheets, each with `t` = {t} mm, `f_yb` = 350 N/mm² and `f_u` = 420 N/mm². "
    "With `γ_M2` = 1.25, what is its bearing resistance?",
    d=(4.2, 4.8, 5.5, 6.3),
    t=hundredths(56, 146),
)
def screw_bearing(work: Work, d: float, t: float) -> Slips:
    alpha = work(ec3.alpha_screw, t=t, t_1=t, d=d)
    F = work(ec3.F_b_Rd_screw, alpha=alpha, f_u=420, d=d, t=t, gamma_M2=1.25)
    return {
        "2.1 is only the upper limit of `α`. Between thin sheets the screw tilts.": F / alpha * 2.1,
        "Bearing uses the ultimate strength, not the yield strength.": F * 350 / 420,
        UNFACTORED: F * 1.25,
    }


@problem(
    "A 5.5 mm screw with a {d_w} mm washer, in the middle of a trough, holds a sheet against wind suction. "
    "With `t` = {t} mm, `f_u` = {f_u} N/mm² and `γ_M2` = 1.25, what is its pull-through resistance?",
    d_w=(14, 16, 19, 22),
    t=hundredths(56, 121),
    f_u=(360, 390, 420),
)
def pull_through(work: Work, d_w: float, t: float, f_u: float) -> Slips:
    F = work(ec3.F_p_Rd, k_wind=0.5, k_pos=1, d_w=d_w, t=t, f_u=f_u, gamma_M2=1.25)
    return {
        "That is for a static load. Wind repeats, which halves it.": 2 * F,
        "The sheet tears round the washer, so use the washer's diameter.": F * 5.5 / d_w,
        UNFACTORED: F * 1.25,
    }


@problem(
    "On a simple span of {L_1} m, a purlin uses {eta} of its deflection limit of span/200. "
    "Estimate the utilisation at {L_2} m, with the same load and stiffness.",
    L_1=hundredths(450, 550, 10),
    L_2=hundredths(620, 750, 10),
    eta=hundredths(30, 60),
)
def longer_span(work: Work, L_1: float, L_2: float, eta: float) -> Slips:
    used = work(own.eta_deflection, eta_1=eta, L_1=L_1 * M, L_2=L_2 * M)
    return {
        "The deflection grows as the fourth power, but its limit grows too.": used * L_2 / L_1,
        "It is the moment that grows as the square, not the deflection.": used * L_1 / L_2,
    }


@problem(
    "On a simple span of {L_1} m, a purlin uses {eta} of its moment resistance. "
    "At what span would the same load use all of it?",
    L_1=hundredths(400, 600, 10),
    eta=hundredths(45, 80),
)
def greatest_span(work: Work, L_1: float, eta: float) -> Slips:
    span = work(own.L_fully_used, eta_1=eta, L_1=L_1 * M)
    return {
        "The moment grows as the square of the span, not in proportion.": L_1 * M / eta,
        "There is resistance to spare, so the span must grow. Divide.": span * eta,
    }


@problem(
    "Write a clause for this practice rule: a strap resists (`b` − `n` `d_0`) `t` `f_u`/`γ_M2`. What does it "
    "give for `b` = {b} mm, `n` = 2, `d_0` = {d_0} mm, `t` = {t} mm, `f_u` = 420 N/mm² and `γ_M2` = 1.25?",
    b=range(80, 151, 5),
    d_0=(11, 13, 14, 18),
    t=hundredths(146, 296, 10),
)
def strap_clause(work: Work, b: float, d_0: float, t: float) -> Slips:
    strap = {"b": b, "d_0": d_0, "t": t, "f_u": 420, "gamma_M2": 1.25}
    N = work(own.N_strap_Rd, **strap, n=2)
    return {"You have taken away one hole, not `n`.": own.N_strap_Rd(**strap, n=1), UNFACTORED: N * 1.25}


@problem(
    "Write a clause for this practice rule: a web keeps all of `V_b_Rd` at a hole of up to 18 mm, and "
    "otherwise (1 − `d`/`h`)² of it. What does it give for `V_b_Rd` = {V} kN, `d` = {d} mm and `h` = 200 mm?",
    V=range(25, 61),
    d=range(30, 91, 2),
)
def hole_clause(work: Work, V: float, d: float) -> Slips:
    work(own.V_hole_Rd, V_b_Rd=V * KN, d=d, h=200)
    return {
        "Your clause took the branch for a small hole. Check its comparison.": V * KN,
        "The square is of the whole bracket, not of `d`/`h`.": (1 - (d / 200) ** 2) * V * KN,
        "You have left out the square, which is **2 in Python.": (1 - d / 200) * V * KN,
    }

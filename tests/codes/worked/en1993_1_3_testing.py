"""EN 1993-1-3, Annex A: test loads, and design values from tests."""

from math import sqrt

from cfs_nb._designs.test_series.procedure import normalised
from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked

LOADS = {"G_self": 2.1, "G_rest": 3.4, "Q": 9.2}
NOMINAL = {"f_yb": 320, "t_nom": 1.25, "t_coating": 0.04}
SPECIMEN = {"f_yb": 320, "t_cor": 1.46, "alpha": 0.5, "beta": 1.7}
ELEMENT = {"t": 1.5, "E": 210000, "k_sigma": 4, "f_yb": 336}  # (b_p/t)_lim = 0.64 x 50 = 32, so b_p = 48

WORKED = [
    worked(ec3.F_acc, "A.4.1(2)", 2.1 + 1.15 * 3.4 + 1.25 * 9.2, **LOADS, F_Ed=21.2),
    worked(ec3.F_acc, "A.4.1(2), its cap", (19.6 + (2.1 + 3.4 + 9.2)) / 2, **LOADS, F_Ed=19.6),
    worked(ec3.F_str, "(A.2)", 1.1 * 1.07 * 21.2, gamma_M=1.1, mu_F=1.07, F_Ed=21.2),
    worked(
        ec3.theta,
        "(A.4a); each half turns by δ over its lever",
        2 * (23 - 9) / (900 - 130),
        delta_pl=23,
        delta_el=9,
        s=1800,
        e=130,
    ),
    worked(ec3.K_test, "(A.5), with δ = h/10", 370 / 18, F=370, h=180),
    *sides(ec3.specimens_are_close, "A.6.2(2)", "f_yb_obs", met=240, broken=239.9, **NOMINAL, t_obs=1.2),
    # 1.12 x 1.25 - 0.04 = 1.36
    *sides(ec3.specimens_are_close, "A.6.2(3)", "t_obs", met=1.36, broken=1.361, **NOMINAL, f_yb_obs=341),
    worked(ec3.mu_R, "(A.9), α = 0 and β = 1", 1.45 / 1.46, **SPECIMEN, f_yb_obs=317, t_obs=1.45),
    worked(ec3.mu_R, "(A.9), β = 1", sqrt(323 / 320) * 1.45 / 1.46, **SPECIMEN, f_yb_obs=323, t_obs=1.45),
    worked(ec3.mu_R, "(A.9)", sqrt(371 / 320) * (1.47 / 1.46) ** 1.7, **SPECIMEN, f_yb_obs=371, t_obs=1.47),
    worked(ec3.beta_for_thickness, "A.6.2(7)", 1, **ELEMENT, b_p=47),
    worked(ec3.beta_for_thickness, "A.6.2(7), between", 1 + (49 - 48) / (72 - 48), **ELEMENT, b_p=49),
    worked(ec3.beta_for_thickness, "A.6.2(7), between", 1 + (71 - 48) / (72 - 48), **ELEMENT, b_p=71),
    worked(ec3.beta_for_thickness, "A.6.2(7)", 2, **ELEMENT, b_p=73),
    worked(ec3.R_adj, "(A.8)", 14.3 / 1.07, R_obs=14.3, mu_R=1.07),
    worked(ec3.mean_result, "A.6.3.1(4)", 67.5 / 5, Sigma_R=67.5, n=5),
    worked(ec3.standard_deviation, "(A.12)", sqrt(1.3 / 5), Sigma_D=1.3, n=6),
    worked(ec3.R_k_many_tests, "(A.11)", 13.5 - 2.33 * 0.51, R_m=13.5, k=2.33, s=0.51),
    worked(normalised, "A.6.3.2(4)", 13.4 / 12.6, R_adj=13.4, R_calc=12.6),
    worked(ec3.R_k_family, "A.6.3.2(5)", 0.91 * 12.6, r_k=0.91, R_calc=12.6),
    worked(ec3.R_k_one_test, "(A.13)", 0.9 * 0.7 * 13.4, eta_k=0.7, R_adj=13.4),
    worked(ec3.R_k_few_tests, "(A.14)", 0.8 * 13.5, eta_k=0.8, R_m=13.5),
    *sides(ec3.results_agree, "A.6.3.3(2)", "R_min", met=18, broken=17.99, R_max=21, R_m=20),
    *sides(ec3.results_agree, "A.6.3.3(2)", "R_max", met=22, broken=22.01, R_min=19, R_m=20),
    worked(ec3.R_d, "(A.15)", 0.95 * 12.3 / 1.1, eta_sys=0.95, R_k=12.3, gamma_M=1.1),
]

"""The stainless Design Manual, Annexes B, C and D: cold forming and strain hardening."""

from math import log, pi, sqrt

from cfs_nb.codes import stainless as ss
from tests.codes.worked import worked

STRENGTHS = {"f_y": 230, "f_u": 540}
POWER_LAW = {"epsilon_p02": 0.00315, "n_p": 0.164, **STRENGTHS}
CORNERS = {"n_c": 6, "t": 3, "r": 4.5}

FORMING = [
    worked(ss.epsilon_p02, "(B.10)", 0.002 + 230 / 200000, f_y=230, E=200000),
    worked(
        ss.n_p,
        "(B.12)",
        log(230 / 540) / log(0.00315 / 0.574),
        **STRENGTHS,
        epsilon_p02=0.00315,
        epsilon_u=0.574,
    ),
    worked(ss.epsilon_c, "(B.7)", 3 / (2 * (2 * 4.5 + 3)), t=3, r=4.5),
    worked(ss.epsilon_f, "(B.8)", 3 / 900 + pi * 3 / (2 * (80 + 120 - 2 * 3)), t=3, b=80, h=120),
    worked(ss.epsilon_CHS, "(B.7), with a radius of d/2 − t", 3 / (2 * (2 * (159 / 2 - 3) + 3)), t=3, d=159),
    worked(
        ss.f_formed,
        "(B.4), (B.11)",
        0.85 * (230 / 0.00315**0.164) * (0.125 + 0.00315) ** 0.164,
        epsilon=0.125,
        **POWER_LAW,
    ),
    worked(ss.f_formed, "(B.4), its floor", 230, epsilon=0.005, **POWER_LAW),
    worked(ss.f_formed, "(B.4), its cap", 350, epsilon=0.125, **POWER_LAW | {"f_u": 350}),
    worked(ss.A_c_pressed, "(B.13): six quarters of a ring", 6 * pi * (7.5**2 - 4.5**2) / 4, **CORNERS),
    worked(ss.A_c_rolled, "(B.14)", 6 * pi * 3 / 4 * (2 * 4.5 + 3) + 4 * 6 * 3**2, **CORNERS),
    worked(ss.f_ya, "(B.2)", (369 * 1090 + 304 * (1099 - 1090)) / 1099, f_yc=369, f_yf=304, A_c=1090, A=1099),
    worked(ss.f_ya, "(B.2), for a section that is all corner", 369, f_yc=369, f_yf=304, A_c=1110, A=1099),
]

CURVE = [
    worked(ss.epsilon_u, "(C.7)", 0.6 * (1 - 280 / 450), C_3=0.6, f_y=280, f_u=450),
    worked(ss.strain_to_yield, "(C.1)", 190 / 2e5 + 0.002 * (190 / 230) ** 7, sigma=190, E=2e5, f_y=230, n=7),
    worked(
        ss.strain_past_yield,
        "(C.2), with E_y of (C.5) and m of (C.8)",
        0.002
        + 230 / 2e5
        + (400 - 230) / (2e5 / (1 + 0.002 * 7 * 2e5 / 230))
        + 0.574 * ((400 - 230) / (540 - 230)) ** (1 + 2.8 * 230 / 540),
        sigma=400,
        E=2e5,
        **STRENGTHS,
        n=7,
        epsilon_u=0.574,
    ),
]

ELASTIC = {"f_y": 230, "E": 2e5, "nu": 0.3}
DUPLEX = {"C_1": 0.1, "f_y": 500, "E": 2e5}
CAPACITY = [
    worked(ss.E_sh, "(D.1)", 310 / (0.16 * 0.574 - 0.00115), **STRENGTHS, E=2e5, C_2=0.16, epsilon_u=0.574),
    worked(ss.greatest_strain_ratio, "(D.2)", 0.1 * 0.37 / 0.0025, epsilon_u=0.37, **DUPLEX),
    worked(ss.greatest_strain_ratio, "(D.2), its cap", 15, epsilon_u=0.38, **DUPLEX),
    worked(
        ss.lambda_bar_plate,
        "(D.4)",
        sqrt(230 / (23.9 * pi**2 * 2e5 * 3**2 / (12 * 0.91 * 105**2))),
        b=105,
        t=3,
        k_sigma=23.9,
        **ELASTIC,
    ),
    worked(
        ss.lambda_bar_tube, "(D.5)", sqrt(230 / (2e5 / sqrt(3 * 0.91) * 2 * 5 / 159)), d=159, t=5, **ELASTIC
    ),
    worked(ss.strain_ratio_plate, "(D.2), its cap", 11.4, lambda_bar=0.34, r_max=11.4),
    worked(ss.strain_ratio_plate, "(D.2)", 0.25 / 0.68**3.6, lambda_bar=0.68, r_max=11.4),
    worked(
        ss.strain_ratio_plate, "(D.2)", (1 - 0.222 / 0.681**1.05) / 0.681**1.05, lambda_bar=0.681, r_max=15
    ),
    worked(ss.strain_ratio_tube, "(D.3), its cap", 11.4, lambda_bar=0.17, r_max=11.4),
    worked(ss.strain_ratio_tube, "(D.3)", 4.44e-3 / 0.3**4.5, lambda_bar=0.3, r_max=11.4),
    worked(
        ss.strain_ratio_tube, "(D.3)", (1 - 0.224 / 0.301**0.342) / 0.301**0.342, lambda_bar=0.301, r_max=15
    ),
]

METAL = {"f_y": 230, "E": 2e5, "E_sh": 3400, "gamma_M0": 1.1}
BENT = {"W_el": 25970, "W_pl": 30860, "alpha": 1.2, **METAL}
RESISTANCES = [
    worked(ss.N_csm_Rd, "(D.8)", 0.99 * 1099 * 230 / 1.1, r=0.99, A=1099, **METAL),
    *(
        worked(
            ss.N_csm_Rd, "(D.6), (D.7)", 1099 * (230 + 3400 * 0.00115 * (r - 1)) / 1.1, r=r, A=1099, **METAL
        )
        for r in (1.001, 6.8)
    ),
    worked(ss.M_csm_Rd, "(D.10)", 0.99 * 25970 * 230 / 1.1, r=0.99, **BENT),
    *(
        worked(
            ss.M_csm_Rd,
            "(D.9)",
            30860 * 230 / 1.1 * (1 + 3400 / 2e5 * 25970 / 30860 * (r - 1) - (1 - 25970 / 30860) / r**1.2),
            r=r,
            **BENT,
        )
        for r in (1.001, 6.8)
    ),
]

# Each criterion is M ≤ M_R. The first values put M at M_R, where the section is just used up.
INTERACTION = [
    worked(ss.stocky_box_interaction, "(D.11)", 1, n=0.4, m=(1 - 0.4) / (1 - 0.5 * 0.49), a=0.49),
    worked(ss.stocky_box_interaction, "(D.11)", 0.4 + 0.3 * (1 - 0.5 * 0.45), n=0.4, m=0.3, a=0.45),
    worked(ss.stocky_box_interaction, "(D.11), its cap", 0.9, n=0.2, m=0.9, a=0.45),
    # The manual puts no limit on the webs' share. One of a half is safer.
    worked(ss.stocky_box_interaction, "(D.11), deep webs", 0.4 + 0.3 * (1 - 0.5 * 0.5), n=0.4, m=0.3, a=0.51),
    worked(ss.stocky_tube_interaction, "(D.15)", 1, n=0.4, m=1 - 0.4**1.7),
    worked(ss.stocky_tube_interaction, "(D.15)", 0.4**1.7 + 0.3, n=0.4, m=0.3),
    worked(ss.stocky_tube_interaction, "(D.6): the force alone", 0.4, n=0.4, m=0.18),
]

WORKED = FORMING + CURVE + CAPACITY + RESISTANCES + INTERACTION

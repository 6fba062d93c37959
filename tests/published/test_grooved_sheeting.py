"""Examples 3 and 11 of the Design Manual for Structural Stainless Steel, 4th edition (SCI P413, 2017).

They use EN 1993-1-3 for all but the reduction factor of a flat, so each clause is fed their own values.
"""

import pytest
from pytest import approx

from cfs_nb import Sheeting
from cfs_nb._calc.items import Step
from cfs_nb.codes import en1993_1_3 as ec3

PROFILE = {"h_w": 70, "rib_pitch": 212.5, "b_top": 57, "b_bottom": 65, "r": 2, "t_nom": 0.6} | {
    key.format(side): value
    for side in ("top", "bottom")
    for key, value in {
        "grooves_{}": 1,
        "groove_{}_width": 20,
        "groove_{}_base": 8,
        "groove_{}_depth": 6,
    }.items()
}


@pytest.mark.parametrize(
    ("f_y", "b_eff", "A_s", "I_s", "sigma_cr", "chi_d", "s_eff", "R_w"),
    [
        (280, 20.3, 27.2, 159.25, 503.4, 0.93, (11.6, 17.4), 18.4),
        (460, 16.38, 24.82, 159.07, 551.3, 0.81, (9.07, 13.61), 23.6),
    ],
)
def test_each_clause_gives_the_printed_value(f_y, b_eff, A_s, I_s, sigma_cr, chi_d, s_eff, R_w):
    sizes, t, E = {"b_p": 22.5, "b_s": 25}, 0.6, 200000
    l_b = ec3.l_b_one_groove(I_s=I_s, t=t, **sizes)
    k_w = ec3.k_w(k_wo=ec3.k_wo_one_groove(s_w=83.4, **sizes), l_b=l_b, s_w=83.4)
    s_eff_0 = ec3.s_eff_0(t=t, E=E, gamma_M0=1.1, sigma_com_Ed=f_y)
    found = [
        ec3.A_s_groove(t=t, b_s=25, b_e_1=b_eff / 2, b_e_2=b_eff / 2),
        l_b,
        k_w,
        ec3.sigma_cr_s_one_groove(k_w=k_w, E=E, A_s=A_s, I_s=I_s, t=t, **sizes),
        ec3.chi_d(lambda_bar_d=ec3.lambda_bar_d(f_yb=f_y, sigma_cr_s=sigma_cr)),
        s_eff_0,
        ec3.s_eff_at_depth(h=35, e_c=35, s_eff_0=s_eff_0),
        ec3.R_w_Rd_several_webs(alpha=0.15, t=t, f_yb=f_y, E=E, r=2, l_a=100, phi=57.1, gamma_M1=1.1)
        * 2
        / 212.5,
    ]
    assert found == approx([A_s, 251, 1.37, sigma_cr, chi_d, *s_eff, R_w], rel=0.005)


@pytest.mark.parametrize(
    ("f_y", "span", "printed"), [(280, 2.9, (3.84, 18.4, 2.30, 7.94)), (460, 3.5, (5.07, 23.6, 3.35, 9.58))]
)
def test_a_carbon_steel_of_the_same_strength_comes_close(f_y, span, printed):
    """Its flats lose less than stainless ones, so its moment resistance is a little higher."""
    steel = {"grade": "S235", "f_yb": f_y, "f_u": 700, "E": 200000, "gamma_M0": 1.1, "gamma_M1": 1.1}
    roof = {
        "span": span,
        "spans": 2,
        "s_s": 100,
        "g_k": 0.07,
        "q_k": 1.4,
        "self_weight": False,
        "pattern_loading": False,
    }
    calc = Sheeting(**PROFILE, **steel, **roof, corners="sharp", iterate=False).calculate()
    assert [calc[name] for name in ("R_w_Rd_inner", "M_Ed_support_down", "F_Ed_inner")] == approx(
        printed[1:], rel=0.005
    )
    assert printed[0] < calc["M_c_Rd_hog"] < 1.06 * printed[0]
    steps = {x.result.name: x.result for x in calc._working.items if type(x) is Step}
    assert steps["I_s_b_15"] == approx(159.1, rel=0.01)

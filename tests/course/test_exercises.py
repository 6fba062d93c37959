"""Each answer is worked here from the question's numbers, in the unit that the question asks for."""

import itertools
from math import pi, sqrt

import pytest

from cfs_nb import InputError, course
from cfs_nb.course._exercise import PROBLEMS
from cfs_nb.course._problem import Work
from cfs_nb.units import MPa, kN, m

E = 210000
SEEDS = [*range(12), "ab12", "Zoë"]


def winter(b, t, f_y, k, first, second):
    slenderness = b / t / (28.4 * sqrt(235 / f_y * k))
    return b * (first / slenderness - second / slenderness**2)


def perry(squash, critical):
    """The lesser root of (squash - N)(critical - N) = eta critical N, on curve b."""
    half = (squash + critical * (1 + 0.34 * (sqrt(squash / critical) - 0.2))) / 2
    return half - sqrt(half**2 - squash * critical)


def coupled(N_y, N_T, y_0):
    beta = 1 - (y_0 / 70) ** 2
    return (N_y + N_T - sqrt((N_y + N_T) ** 2 - 4 * beta * N_y * N_T)) / (2 * beta)


def flange_moment(L, q, K):
    R = K * (1000 * L) ** 4 / (pi**4 * E * 120000)
    return (1 - 0.0225 * R) / (1 + 1.013 * R) * 0.12 * q * L**2 / 8


def web_crippling(s_s, h_w, t):
    factors = (1.33 - 0.33 * 350 / 228) * (1.15 - 0.45 / t)
    return factors * (9.04 - h_w / t / 60) * (1 + s_s / t / 100) * t**2 * 0.35


def sheet_crippling(w, t, phi):
    shape = (1 - 0.1 * sqrt(3 / t)) * (0.5 + sqrt(1.6 / t)) * (2.4 + (phi / 90) ** 2)
    return 0.15 * t**2 * sqrt(350 * E) * shape * 2 / w


ANSWERS = {
    "plate_stress": lambda b_p, t: 4 * 189800 * (t / b_p) ** 2,
    "plate_reserve": lambda b_p, sigma_cr, f_yb: b_p / sqrt(f_yb / sigma_cr),
    "internal_width": lambda b_p, t, f_yb: winter(b_p, t, f_yb, 4, 1, 0.22),
    "outstand_width": lambda b_p, t, f_yb: winter(b_p, t, f_yb, 0.43, 1, 0.188),
    "stiffener_spring": lambda b_1, h_w, t: E * t**3 / (3.64 * b_1**2 * (1.5 * h_w + b_1)),
    "stiffener_thickness": lambda K, I_s, A_s: 1.96 * (1.47 - 0.723 * sqrt(175 * A_s / sqrt(K * E * I_s))),
    "channel_inertia": lambda h, b, t: t * h**2 * (h + 6 * b) / 12,
    "shear_centre": lambda h, b: b / (2 + h / (3 * b)) + 2 * b * (b / 2) / (h + 2 * b),
    "torsional_flexural": coupled,
    "column_resistance": lambda A_eff, N_cr: perry(A_eff * 0.35, N_cr),
    "beam_buckling": lambda W, M_cr: perry(W * 350e-6, M_cr),
    "web_crippling": web_crippling,
    "flange_spring": lambda h, b_mod, C_D: 1 / h**2 / (3.64 * (h + b_mod) / (E * 1.96**3) + 0.001 / C_D),
    "flange_moment": flange_moment,
    "sheet_crippling": sheet_crippling,
    "sheet_support": lambda q, L, R: q * L**2 / 42 + q * L / R,
    "screw_bearing": lambda d, t: 3.2 * sqrt(t**3 * d) * 0.336,
    "pull_through": lambda d_w, t, f_u: d_w * t * f_u / 2500,
    "stainless_width": lambda b_p, t, f_y: winter(b_p, t, f_y * 1.05, 4, 0.772, 0.079),
    "secant_modulus": lambda f_y, sigma: sigma / (sigma / 200000 + 0.002 * (sigma / f_y) ** 7),
    "longer_span": lambda L_1, L_2, eta: eta * (L_2**4 / L_2) / (L_1**4 / L_1),
    "greatest_span": lambda L_1, eta: sqrt(L_1**2 / eta),
    "strap_clause": lambda b, d_0, t: (b - 2 * d_0) * t * 0.336,
    "hole_clause": lambda V, d: V * (200 - d) ** 2 / 40000,
}


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_right_answer_is_accepted_and_each_slip_has_its_hint(name):
    for seed in SEEDS:
        given = course.exercise(name, seed).given
        right, work = ANSWERS[name](**given), Work()
        assert course.exercise(name, seed, answer=float(f"{right:.3g}")).correct
        hints = {right * 1000: "1000 times too large", right / 1e6: "units", -right: "sign", 0: "Not yet"}
        for hint, wrong in PROBLEMS[name].solve(work, **given).items():
            hints[wrong / work[-1].result.unit.scale] = hint
        for wrong, hint in {**hints, right * 1.02: "Not yet"}.items():
            marked = course.exercise(name, seed, answer=wrong)
            assert not marked.correct and hint in marked.feedback


@pytest.mark.parametrize("name", PROBLEMS)
def test_no_slip_passes_at_the_ends_of_the_ranges(name):
    choices = PROBLEMS[name].choices
    for values in itertools.product(*((min(x), max(x)) for x in choices.values())):
        given, work = dict(zip(choices, values, strict=True)), Work()
        slips, right = PROBLEMS[name].solve(work, **given), work[-1].result
        assert right / right.unit.scale == pytest.approx(ANSWERS[name](**given), rel=1e-4)
        assert len(slips) > 1 and all(abs(wrong / right - 1) > 0.02 for wrong in slips.values())


@pytest.mark.parametrize("name", PROBLEMS)
def test_students_have_their_own_numbers_and_see_the_working_only_if_asked(name):
    assert len({repr(course.exercise(name, seed)) for seed in range(20)}) > 15
    assert "displaystyle" not in course.exercise(name, 1, answer=1)._repr_html_()
    assert "displaystyle" in course.exercise(name, 1, True)._repr_html_()


def test_slips_worked_by_hand():
    b_p, t = course.exercise("plate_stress", 1).given.values()
    assert "free edge" in course.exercise("plate_stress", 1, answer=0.43 * 189800 * (t / b_p) ** 2).feedback
    d_w, t, f_u = course.exercise("pull_through", 1).given.values()
    assert "static" in course.exercise("pull_through", 1, answer=d_w * t * f_u / 1250).feedback


def test_a_seed_gives_the_same_numbers_everywhere():
    """From `printf 7/hole_clause/V | sha256sum`, modulo the number of choices; and so for d."""
    for seed in (7, "7", " 7 "):
        assert course.exercise("hole_clause", seed).given == {"V": 53, "d": 42}
    assert course.exercise("hole_clause", "AB12").given == course.exercise("hole_clause", "ab12").given


def test_an_answer_may_be_a_quantity():
    span = ANSWERS["greatest_span"](**course.exercise("greatest_span", 1).given)
    assert course.exercise("greatest_span", 1, answer=span * m).correct


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("name", "plates"),
        ("solutions", "False"),
        *(("seed", seed) for seed in (None, 1.5, " ", True)),
        *(("answer", answer) for answer in ("3,5", float("nan"), 10**400, True, 3 * MPa, [3 * kN])),
    ],
    ids=lambda value: type(value).__name__,
)
def test_bad_input_names_its_key(key, value):
    with pytest.raises(InputError) as refusal:
        course.exercise(**{"name": "hole_clause", "seed": 1, key: value})
    assert list(refusal.value.problems) == [key]

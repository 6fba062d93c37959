"""What stock handcalcs prints wrongly, and what forallpeople lets through, with a=2, b=3, c=5, d=7."""

import math

import pytest

from cfs_nb import ClauseError, InputError
from cfs_nb._calc.audit import audited_lines
from cfs_nb.units import MPa, kN, m, mm
from tests.calc.sources import define, printed, with_body

VALUES = {"a": 2, "b": 3, "c": 5, "d": 7}


@pytest.mark.parametrize(
    ("body", "value", "shown"),
    [
        ("return a/sqrt(b)*(c+d)", 24 / math.sqrt(3), "*(c+d)"),
        ("return a/sqrt(b*c)-(c+d)", 2 / math.sqrt(15) - 12, "-(c+d)"),
        ("return a/-b*(c+d)", -8, "*(c+d)"),
        ("return min(a/b, (c+d)/a)", 2 / 3, r"\frac{c+d}{a}"),
        ("return math.sin(sqrt(a+b))", math.sin(math.sqrt(5)), r"\sqrt{a+b}"),
        ("if a>b or c<d:\n    return a*b\nreturn a", 6, "sincec=5<d=7"),
        ("if a<b:\n    k = a*1\nelif a>c:\n    k = a*2\nelse:\n    k = a*3\nreturn k", 2, "k=a*1=2*1=2"),
        ("deflection = a*b  # default\nreturn deflection  # return lip", 6, "{deflection}=a*b"),
        ("if a<b:\n    return a\nk = a*b\nreturn k", 2, "y=a=2"),
        ("k = 0.0004\nreturn a*k", 0.0008, r"400\times10^{-6}"),
        ("return -a**2", -4, "-a^{2}"),
        ("return -(a+b)", -5, "-(a+b)"),
        ("return (a+b)", 5, "a+b=2+3"),
        ("return 1_000*a", 2000, "1000*a"),
        ("return math.sqrt(a)", math.sqrt(2), r"\sqrt{a}"),
        ("k: float = (\n    a\n    * b\n)\n# a comment\nreturn k", 6, "k=a*b"),
    ],
)
def test_it_prints_right(body, value, shown):
    step = with_body(body).show(**VALUES)
    assert step.result == pytest.approx(value)
    assert shown in "\n".join(printed(step))
    audited_lines(step)


@pytest.mark.parametrize(
    ("body", "cure"),
    [
        ("return a if a>b else b", "if statement"),
        ("k = a*b\nk = k*c\nreturn k", "new name"),
        ("k = a*b\nif k>c:\n    k = c*1\nreturn k", "new name"),
        ("k, z = a*b, a+b\nreturn k", "holds only"),
        ("k = a\nk += c\nreturn k", "holds only"),
        ("return a.real", "Pass it as an argument"),
        ("return round(a)", "may call"),
        ("return a // b", "A formula holds"),
        ("if a > b:\n    return a", "every branch"),
    ],
)
def test_it_is_rejected_with_a_cure(body, cure):
    with pytest.raises(ClauseError, match=cure):
        with_body(body)


@pytest.mark.parametrize(
    "body",
    [
        "return (t - 0.04) / t",
        "if f_y > 460:\n    return 1\nreturn 2",
        "return sqrt(235 / f_y) + 1",
        "if t < 1 * mm:\n    return t\nreturn 1",
    ],
)
def test_dimensions_must_agree_on_every_branch(body):
    with pytest.raises(ClauseError):
        with_body(body, "t: Length, f_y: Stress")


def test_quantities_are_checked_and_converted():
    rule = with_body("return t**2 * f_y", "t: Length, f_y: Stress", "Force")
    assert rule(t=0.002 * m, f_y=350 * MPa) / kN == pytest.approx(1.4)
    assert rule(t=2, f_y=350) == 1400
    for slip in ({"t": 2 * kN, "f_y": 350 * MPa}, {"t": 2 * mm, "f_y": 350}):
        with pytest.raises(InputError):
            rule(**slip)


def test_symbols_are_those_of_the_standard():
    rule = define(
        """
        @clause(symbol="M_c_Rd")
        def y(*, lambda_bar_p: Ratio, gamma_M0: Ratio) -> Ratio:
            return lambda_bar_p / gamma_M0
        """
    )
    (line,) = printed(rule.show(lambda_bar_p=1, gamma_M0=3))
    assert line == r"M_{{c,Rd}}=\frac{\overline{\lambda}_{{p}}}{\gamma_{{M0}}}=\frac{1}{3}=0.3333"


def test_a_close_comparison_gets_more_figures():
    step = with_body("return a <= 1", "a: Ratio", "bool").show(a=1.00002)
    assert printed(step) == ["a=1.00002>1"]

"""The audit must itself catch wrong working, or the tests that rest on it prove nothing."""

import pytest

from cfs_nb import Calculation, ClauseError
from cfs_nb._calc.audit import audit, audited_lines
from cfs_nb._calc.items import named
from cfs_nb._calc.lines import step_lines
from cfs_nb._calc.working import Working
from cfs_nb._measure import DEG, MM, N_PER_MM2
from tests.audit import audit_sheet
from tests.calc.sources import with_body

RULE = with_body(
    "k = a / (a + 1)\nif t > 2 * mm:\n    return k * (t + L)\nreturn t",
    "a: Ratio, t: Length, L: Length",
    "Length",
)
STEP = RULE.show(a=3, t=2.00004, L=10)


@pytest.mark.parametrize(
    ("line", "old", "new"),
    [
        (0, "a + 1", "a - 1"),
        (0, "3 + 1", "3 + 2"),
        (0, "0.75", "0.751"),
        (1, "2.00004", "2.000"),
        (1, r"\,\mathrm{mm}", r"\,\mathrm{m}"),
        (2, r"\left( t + L \right)", "t + L"),
        (2, r"10\,\mathrm{mm}", r"10\,\mathrm{m}"),
        (2, r"10\,\mathrm{mm}", "10"),
        (2, r"9.000\,\mathrm{mm}", r"9.000\,\mathrm{N}"),
        (2, "9.000", "9.006"),
    ],
)
def test_a_misprint_is_caught(line, old, new):
    lines = step_lines(STEP)
    audit(STEP, lines)
    lines[line] = lines[line]._replace(left=tuple(stage.replace(old, new) for stage in lines[line].left))
    with pytest.raises(ClauseError):
        audit(STEP, lines)


def test_a_false_relation_is_caught():
    lines = step_lines(STEP)
    lines[1] = lines[1]._replace(relation=r"\leq")
    with pytest.raises(ClauseError, match="false"):
        audit(STEP, lines)


def test_an_argument_of_another_dimension_is_caught():
    sheet = Working()
    sheet.step(with_body("return 2 * t", "t: Length", "Length"), t=named("f_y", 350, N_PER_MM2))
    with pytest.raises(ClauseError, match="t must be a length, but f_y is a stress"):
        audited_lines(sheet.items[0])


def test_a_right_angle_is_no_false_alarm():
    rule = with_body("k = cos(phi)\nreturn k * c", "phi: Angle, c: Length", "Length")
    sheet = Working()
    assert sheet.step(rule, phi=sheet.given("phi", 90, DEG, "", ""), c=named("c", 2000, MM)) == 0
    assert audit_sheet(sheet) == 2


def test_a_sheet_is_audited_through_its_steps_limits_and_checks():
    calc = Calculation()
    calc.heading("Not a number")
    calc.step(with_body("return a / b", "a: Ratio, b: Ratio"), a=1, b=3)
    calc.limit("range", with_body("return a < 1", "a: Ratio", "bool"), a=2)
    calc.check("ratio", "y")
    assert audit_sheet(calc) == 3

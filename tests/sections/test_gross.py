import math

import pytest
from pytest import approx

from tests.cases import section
from tests.sections.oracle import solid_constants, wall


def test_a_plain_channel_has_the_closed_forms_of_thin_walled_theory():
    h, b, t = 100, 50, 2
    calc = section(h=h + t, b=b + t / 2, c=0, r=0, t_coating=0, corners="sharp")
    y_gc, behind_web = b * b / (h + 2 * b), 3 * b * b / (h + 6 * b)
    assert calc["A_g"] == approx(t * (h + 2 * b))
    assert calc["I_y"] == approx(t * h * h * (h + 6 * b) / 12)
    assert calc["I_z"] == approx(t * b**3 * (2 * h + b) / (3 * (h + 2 * b)))
    assert calc["y_0"] == approx(-y_gc - behind_web)
    assert calc["I_w"] == approx(t * b**3 * h * h * (3 * b + 2 * h) / (12 * (6 * b + h)))
    assert calc["I_t"] == approx((h + 2 * b) * t**3 / 3)
    assert calc["I_yz"] == calc["z_0"] == 0


def test_a_plain_zed_has_the_closed_forms_of_thin_walled_theory():
    h, b, t = 100, 50, 2
    calc = section(shape="Z", h=h + t, b=b + t / 2, c=0, r=0, t_coating=0, corners="sharp")
    assert calc["I_yz"] == approx(t * b * b * h / 2)  # positive: the top flange points along y
    assert calc["I_w"] == approx(t * b**3 * h * h * (b + 2 * h) / (12 * (2 * b + h)))
    assert calc["y_0"] == calc["z_0"] == 0


@pytest.mark.parametrize(
    ("shape", "b_bottom", "angle", "r"),
    [("C", 70, 90, 3), ("C", 55, 60, 8), ("Z", 80, 50, 4), ("Z", 60, 120, 2)],
)
def test_it_agrees_with_sectionproperties(shape, b_bottom, angle, r):
    calc = section(shape=shape, b_bottom=b_bottom, lip_angle=angle, r=r, t_coating=0)
    lip, side = 20 - math.tan(math.radians(angle / 2)), 1 if shape == "C" else -1
    out, inward = lip * math.cos(math.radians(angle)), lip * math.sin(math.radians(angle))
    foot = b_bottom - 2
    points = [
        (68 + out, 200 - inward),
        (68, 200),
        (0, 200),
        (0, 0),
        (side * foot, 0),
        (side * (foot + out), inward),
    ]
    for name, expected in solid_constants(wall(points, r, 2), 3).items():
        assert calc[name] == approx(expected, rel=0.01, abs=200 if name == "I_yz" else 0.05), name

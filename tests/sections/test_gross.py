import math
import random

import pytest
from pytest import approx
from shapely import box, union_all
from shapely.affinity import scale

from cfs_nb import Section
from tests.cases import section
from tests.sections.oracle import ring, solid_constants, wall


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


def agree(calc, solid):
    for name, expected in solid.items():
        small = {"I_yz": 0.002 * math.sqrt(solid["I_y"] * solid["I_z"]), "y_0": 0.2, "z_0": 0.2}.get(name, 0)
        assert calc[name] == approx(expected, rel=0.01, abs=small), name


def random_outline(rng):
    """A web that may slope or be grooved, with unequal flanges on either side, and sloping lips."""
    h, lean = rng.uniform(120, 250), rng.choice([0, rng.uniform(-40, 40)])
    groove = [(0, h / 2 + 15), (12, h / 2), (0, h / 2 - 15)] if not lean and rng.random() < 0.6 else []
    ends = []
    for y, z, up in ((lean, h, 1), (0, 0, -1)):
        side, b, c = rng.choice([1, -1]), rng.uniform(50, 90), rng.uniform(15, 28)
        turn = math.radians(rng.uniform(45, 120)) * rng.choice([1, 1, -1])
        ends.append(
            [(y + side * (b + c * math.cos(turn)), z - up * c * math.sin(turn)), (y + side * b, z), (y, z)]
        )
    return [*ends[0], *groove, *ends[1][::-1]]


@pytest.mark.parametrize("seed", range(8))
def test_a_random_shape_agrees_with_sectionproperties(seed):
    rng = random.Random(seed)
    points, r, t = random_outline(rng), rng.uniform(1.5, 4), rng.uniform(1.5, 2.5)
    calc = Section(shape="custom", points=points, r=r, t_nom=t, grade="S355").calculate()
    agree(calc, solid_constants(wall(points, r, t), 2 * t))


def test_a_closed_cell_agrees_with_sectionproperties():
    points = [(0, 0), (90, 0), (60, 220), (0, 200), (0, 0)]
    calc = Section(shape="custom", points=points, r=4, t_nom=1, grade="S355").calculate()
    solid = solid_constants(ring(points, 4, 1), 2)
    assert calc["I_w"] == approx(solid.pop("I_w"), rel=0.03)  # a small difference of large terms
    agree(calc, solid)


@pytest.mark.parametrize(("shape", "b_bottom"), [("back_to_back", 56), ("boxed", None)])
def test_a_built_up_section_agrees_with_sectionproperties(shape, b_bottom):
    """The solid channels stand a hair apart, and are joined where the model joins them."""
    calc = section(shape=shape, h=201, b=71, b_bottom=b_bottom, c=19.5, r=2, t_nom=1, t_coating=0)
    foot = (b_bottom or 71) - 1
    first = wall([(70, 181), (70, 200), (0, 200), (0, 0), (foot, 0), (foot, 19)], 2, 1)
    mirror, heights = (70.51, (2.5, 197.5)) if shape == "boxed" else (-0.51, (100,))
    joints = [box(mirror - 0.3, z - 0.5, mirror + 0.3, z + 0.5) for z in heights]
    solid = solid_constants(union_all([first, scale(first, -1, 1, origin=(mirror, 0)), *joints]), 2)
    # A cell barely warps, so the solid's short cut across each joint shows in its I_w.
    assert calc["I_w"] == approx(solid.pop("I_w"), rel=0.06 if shape == "boxed" else 0.01)
    agree(calc, solid)


def test_the_further_constants_of_a_plain_channel_have_their_closed_forms():
    h, b, t = 100, 50, 2
    calc = section(h=h + t, b=b + t / 2, c=0, r=0, t_coating=0, corners="sharp")
    y_gc, behind = b * b / (h + 2 * b), 3 * b * b / (h + 6 * b)
    web = -y_gc * t * (h * y_gc**2 + h**3 / 12)
    flanges = 2 * t * (((b - y_gc) ** 4 - y_gc**4) / 4 + h * h / 8 * ((b - y_gc) ** 2 - y_gc**2))
    assert calc["W_w"] == approx(calc["I_w"] / ((b - behind) * h / 2))
    assert calc["y_j"] == approx(-y_gc - behind - (web + flanges) / (2 * calc["I_z"]))
    assert calc["z_j"] == 0

"""The sizes of sheeting and trays: their drawings, their mass, and the choice of the lightest."""

import math

import pytest
from pytest import approx

import cfs_nb as cfs
from cfs_nb._calc.items import Figure
from tests.decks import RIB, STEEL, T_NOM, TRAY, effective, grooves, plain_rib, sheeting, tray


def outline(calc, number=0):
    return [item for item in calc._working.items if type(item) is Figure][number].drawing()


def lost_in_sagging(calc):
    return [sorted(band.points) for band in outline(calc, 1).bands if band.role == "lost"]


def test_the_drawing_of_a_rib_loses_the_middle_of_the_flange_and_the_same_part_of_each_web():
    flange, *webs = lost_in_sagging(sheeting())
    assert [flange[0][0], flange[-1][0]] == approx([effective(100) / 2, 100 - effective(100) / 2])
    heights = [plain_rib()[3][2], plain_rib()[2][1]]
    assert [sorted({z for _, z in web}) for web in webs] == [approx(heights)] * 2


def test_the_drawing_of_a_tray_loses_the_tips_of_its_narrow_flanges():
    left, right = lost_in_sagging(tray())[:2]
    assert [left[-1], right[0]] == [approx((40, 120)), approx((460, 120))]


def test_a_rounded_rib_ends_where_the_next_begins():
    points = [point for band in outline(sheeting(corners="rounded", r=5)).bands for point in band.points]
    assert max(points) == approx((min(points)[0] + 280, min(points)[1]))


def test_each_dimension_of_a_rib_measures_what_it_says():
    drawing = outline(sheeting())
    assert [(math.dist(x.start, x.end), x.label) for x in drawing.dimensions] == [
        (RIB[key], f"{key} = {RIB[key]}") for key in ("h_w", "b_top", "b_bottom", "rib_pitch")
    ]
    corners = {(round(y, 6), round(z, 6)) for band in drawing.bands for y, z in band.points}
    assert corners == {(0, 120), (100, 120), (150, 0), (230, 0), (280, 120)}


def test_a_tray_is_drawn_with_its_lips_turned_in_and_its_outside_sizes():
    drawing = outline(tray(b_f=40.9, c=12.45))
    assert [x.label for x in drawing.dimensions] == ["h = 120.9", "b_u = 500.9", "b_f = 40.9"]
    corners = {(round(y, 6), round(z, 6)) for band in drawing.bands for y, z in band.points}
    left = {(40, 108), (40, 120), (0, 120), (0, 0)}
    assert corners == left | {(500 - y, z) for y, z in left}


def test_the_mass_of_a_square_metre():
    assert cfs.Sheeting(**STEEL | RIB)._mass() == (approx(7.85 * T_NOM * 440 / 280), "kg/m²")
    assert cfs.LinerTray(**STEEL | TRAY)._mass()[0] == approx(7.85 * T_NOM * 820 / 500)


def test_the_radius_that_a_refusal_offers_is_the_greatest_that_fits():
    """The bottom flange holds two tangents of the mid-line's radius."""
    most = math.floor(100 * (40 / (2 / 3) - 0.875 / 2)) / 100  # tan(phi/2) is 2/3
    with pytest.raises(cfs.InputError, match=f"at most {most:g} mm"):
        cfs.Sheeting(**STEEL | RIB | {"r": 60, "t_nom": 0.875})


@pytest.mark.parametrize(
    "t_nom", [0.5, 0.55, 0.6, 0.63, 0.7, 0.75, 0.8, 0.88, 0.9, 1.0, 1.13, 1.2, 1.25, 1.5]
)
def test_the_lightest_sheet_is_the_first_usual_thickness_that_passes(t_nom):
    """The tension is just under what that thickness resists."""
    keys = STEEL | RIB | {"N_Ed": -0.999 * 440 * (t_nom - 0.04) * 350 / 1.05 / 280}
    assert cfs.lightest(cfs.Sheeting(**keys)).t_nom == t_nom


def test_a_profile_from_a_table_does_not_keep_the_grooves_of_the_case(tmp_path):
    (path := tmp_path / "decks.csv").write_text(
        "name,h_w,rib_pitch,b_top,b_bottom,r,t_nom\nD90,90,250,90,80,2,1\n"
    )
    found = cfs.lightest(cfs.Sheeting(**STEEL | RIB | grooves(1), s_k=0.2), str(path))
    assert (found.h_w, found.grooves_top, found.s_k, found.title) == (90, 0, 0.2, "D90")

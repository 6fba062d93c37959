"""A profile that is drawn or typed by its two faces."""

import cmath
import json
import math
import random

import pytest
from pytest import approx

from cfs_nb import InputError, Section, load
from cfs_nb._designs.case_file import case_text
from cfs_nb._designs.registry import build
from tests.files.drafting import (
    MIDLINE,
    TUBE,
    C,
    Sheet,
    add_loose,
    add_polyline,
    area_of,
    centre_of,
    faces_of,
    line_of,
    notes,
    rectangle,
    section,
)

OUTER = [(65, 20), (65, 0), (0, 0), (0, 200), (65, 200), (65, 180)]
SHARP = [*OUTER, (63, 180), (63, 198), (2, 198), (2, 2), (63, 2), (63, 20), (65, 20)]
RESULTS = ("A_g", "I_y", "I_z", "I_w", "A_eff", "M_cy_Rd", "f_ya")


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path)


def assert_is_the_named_c(case, **keys):
    named = Section(shape="C", h=200, b=65, c=20, t_nom=2, grade="S355", **{"r": 3} | keys).calculate()
    drawn = case.calculate()
    assert [drawn[name] for name in RESULTS] == approx([named[name] for name in RESULTS])


@pytest.mark.parametrize("add", [add_polyline, add_loose])
def test_faces_give_the_mid_line_the_thickness_and_the_radius(sheet, add):
    add(sheet.space, faces_of(C, 2))
    case = sheet.read()
    assert (case.t_nom, case.r) == (2, 3)
    assert_is_the_named_c(case)
    assert 'profile.dxf, layer "0", drawn in mm. It shows the two faces of a wall 2 mm thick' in notes(case)


@pytest.mark.parametrize("start", range(12))
@pytest.mark.parametrize("is_closed", [True, False])
def test_typed_faces_are_not_taken_for_a_mid_line(start, is_closed):
    points = [*SHARP[start:-1], *SHARP[: start + is_closed]]
    assert_is_the_named_c(section(points, t_nom=2, r=3))


def test_sharp_faces_with_no_radius_have_the_area_that_is_drawn():
    case = section(SHARP)
    assert case.calculate()["A_g"] == approx(2 * (200 + 2 * 63 + 2 * 18))
    assert "real bends are not allowed for" in notes(case)


def test_typed_faces_may_end_in_their_unit():
    assert_is_the_named_c(section("; ".join(f"{y / 10} {z / 10}" for y, z in SHARP) + " cm", r=3))


def test_typed_faces_may_have_radii():
    radii = [None, 5, 5, 5, 5, None, None, 3, 3, 3, 3, None, None]
    assert_is_the_named_c(section([(*p, r) if r else p for p, r in zip(SHARP, radii, strict=True)]))


@pytest.mark.parametrize(
    ("profile", "t"),
    [
        ([20, (90, 0), 60, (-90, 0), 30], 2),
        ([20, (90, 2), 60, (60, 5), 30, (-45, 2), 25], 1.5),
        ([10, (180, 1), 40, (90, 2), 80, (90, 2), 40, (180, 1), 10], 1),
        ([10, (-180, 0), 40, (90, 2), 80], 1),
        ([30, (60, 0), (-60, 0), 40, (90, 3), 50], 2),
        ([(120, 6), 40, (90, 3), 50], 2),
    ],
    ids=["sharp inside", "two radii", "open hems", "closed hem", "joggle", "curl at the edge"],
)
def test_bends_of_every_kind_keep_their_area(sheet, profile, t):
    add_polyline(sheet.space, faces_of(profile, t))
    assert sheet.read().calculate()["A_g"] == approx(area_of(profile, t))


def test_round_ends_count_by_their_area(sheet):
    add_loose(sheet.space, faces_of(C, 2, cap=math.pi))
    assert sheet.read().calculate()["A_g"] == approx(area_of(C, 2) + math.pi)


def test_faces_need_no_ends(sheet):
    for side in (1, -1):
        add_loose(sheet.space, line_of(C, 2, side))
    assert_is_the_named_c(sheet.read())


def test_bends_drawn_as_short_straights_are_arcs(sheet):
    for start, end, sweep in faces_of(C, 2):
        points = [start, end]
        if sweep:
            centre = centre_of(start, end, sweep)
            count = round(2 * abs(start - centre))
            points = [centre + (start - centre) * cmath.exp(1j * sweep * i / count) for i in range(count + 1)]
        sheet.space.add_lwpolyline([(point.real, point.imag) for point in points])
    assert_is_the_named_c(sheet.read())


def test_two_loops_are_a_tube(sheet):
    add_polyline(sheet.space, line_of(TUBE, 3, 1.5))
    add_loose(sheet.space, line_of(TUBE, 3, -1.5)[::-1])
    case = sheet.read()
    assert (case.t_nom, case.r, len(case.points)) == (3, 3, 5)
    assert case.calculate()["A_g"] == approx(100 * 60 - 94 * 54 - (4 - math.pi) * (6**2 - 3**2))


def test_a_tube_with_a_broken_inner_face_is_not_a_frame_round_a_mid_line(sheet):
    add_polyline(sheet.space, rectangle(0j, 200 + 150j))
    add_polyline(sheet.space, rectangle(3 + 3j, 197 + 147j)[:3])
    with pytest.raises(InputError, match="2 separate"):
        sheet.read(t_nom=3, r=3)


def test_a_tube_of_uneven_walls_is_not_a_frame_round_a_mid_line(sheet):
    add_polyline(sheet.space, rectangle(0j, 200 + 150j))
    add_polyline(sheet.space, rectangle(3 + 3j, 195 + 147j))
    with pytest.raises(InputError, match=r"5 mm thick at \[195, 75\], and mostly 3 mm"):
        sheet.read(t_nom=3, r=3)


@pytest.mark.parametrize(
    ("points", "perimeter"),
    [
        ([(0, 0), (200, 0), (200, 4), (0, 4), (0, 0)], 408),
        ([(0, 0), (200, 0), (200, 6), (104, 6), (100, 3), (96, 6), (0, 6), (0, 0)], 414),
        ([(0, 0), (100, 0), (100, 20), (20, 20), (20, 100), (0, 100), (0, 0)], 400),
    ],
)
def test_a_closed_mid_line_is_still_a_tube(points, perimeter):
    case = section(points, t_nom=2, r=0, corners="sharp")
    assert case.calculate()["A_g"] == approx(2 * perimeter)
    assert ("faces of a wall 20 mm thick" in notes(case)) == (perimeter == 400)


def test_the_user_can_insist_on_a_mid_line():
    case = section(SHARP, t_nom=1, r=0, corners="sharp", midline=True)
    assert case.calculate()["A_g"] == approx(724 + 4)
    assert "no effect" not in notes(case)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"t_nom": 1.5}, "t_nom: 1.5 mm is not the 2 mm"),
        ({"r": 4}, "r: 4 mm is not the inner radius"),
    ],
)
def test_a_size_that_differs_from_the_drawing_is_refused(sheet, keys, message):
    add_polyline(sheet.space, faces_of(C, 2))
    with pytest.raises(InputError, match=message):
        sheet.read(**keys)


def test_a_drawing_of_the_core_takes_the_nominal_thickness_and_says_so(sheet):
    add_polyline(sheet.space, faces_of(C, 1.96))
    assert "t_nom = 2 mm is used in place" in notes(sheet.read(t_nom="2 mm"))


@pytest.mark.parametrize("keys", [{}, {"t_nom": 2, "r": 0}])
@pytest.mark.parametrize(
    ("moved", "message"),
    [
        ({(63, 180): (62, 180), (63, 198): (62, 198)}, r"3 mm thick at \[6[25], 1\d\d\], and mostly 2"),
        ({(2, 2): (2, 2.5)}, r"2.5\d? mm thick at \[0, 0\]"),
        ({(2, 2): (2, 22)}, r"do not follow each other near \["),
    ],
)
def test_an_uneven_wall_is_refused_by_its_place(moved, message, keys):
    with pytest.raises(InputError, match=f"points: .*{message}"):
        section([moved.get(point, point) for point in SHARP], **keys)


@pytest.mark.parametrize(
    "points",
    [[(0, 0), (200, 0), (200, 2), (0, 2), (0, 0)], [(0, 8), *SHARP[3:-1], *SHARP[:2], (8, 0)]],
    ids=["flat bar", "corner left open"],
)
def test_faces_that_give_no_mid_line_are_not_taken_for_one(points):
    with pytest.raises(InputError, match="faces of a"):
        section(points, t_nom=2, r=0)


def test_bends_that_are_not_concentric_are_uneven():
    with pytest.raises(InputError, match=r"2\.83 mm thick"):
        section([p if p[1] in (20, 180) else (*p, 3) for p in SHARP])


def test_a_catalogue_may_hold_faces_or_name_a_drawing(sheet, tmp_path):
    add_loose(sheet.space, faces_of(C, 2))
    sheet.read()
    rows = f'name,shape,points,t_nom\nA,custom,"{json.dumps(SHARP)}",2\nB,custom,{sheet.path},2'
    (tmp_path / "s.csv").write_text(rows, encoding="utf-8")
    for size in "AB":
        case = Section(size=size, catalogue=tmp_path / "s.csv", r=3, grade="S355")
        assert_is_the_named_c(case)
        assert "two faces" in notes(build(case._portable()))


def test_a_stored_case_has_the_points_and_the_account_and_needs_no_file(sheet, tmp_path):
    add_loose(sheet.space, faces_of(C, 2), layer="Stahl")
    case = sheet.read(layer="stahl")
    sheet.path.unlink()
    (tmp_path / "a.toml").write_text(case_text(case), encoding="utf-8")
    for stored in (load(tmp_path / "a.toml"), build(json.loads(json.dumps(case._portable())))):
        assert stored == case
        assert 'layer "Stahl"' in notes(stored)
        assert "Since then" not in notes(stored)
    with pytest.raises(InputError, match="layer: applies only"):
        case.replace(layer="Another")


def test_the_account_does_not_outlive_what_it_tells_of():
    case = section(SHARP, r=3)
    assert "changed to t_nom = 1.5" in notes(case.replace(t_nom=1.5))
    assert "faces" not in notes(case.replace(points=MIDLINE))
    assert case.replace(shape="C", points=None, h=200, b=65, c=20).points_read is None


def random_profile(rng, t):
    """Its heading stays within 80° of the first, so it cannot run into itself."""
    profile, heading = [rng.uniform(15, 80)], 0
    for _ in range(rng.randint(1, 6)):
        turn = rng.choice([x for x in range(-80, 81, 5) if 20 <= abs(x - heading) <= 135]) - heading
        heading += turn
        profile += [(turn, rng.choice([0, t, 2 * t, 4])), rng.uniform(15, 80)]
    return profile


def scattered(rng, spans):
    """Cut up, with gaps, overlaps and duplicates, in any order and direction."""
    pieces = []
    for start, end, sweep in spans:
        if sweep or abs(end - start) < 10:
            pieces.append((start, end, sweep))
            continue
        along, cut = (end - start) / abs(end - start), start + (end - start) * rng.uniform(0.3, 0.7)
        pieces.append((start + along * rng.uniform(-0.14, 0.14), cut + along * rng.choice([-0.1, 0, 2]), 0))
        pieces.append((cut, end + along * rng.uniform(-0.14, 0.14), 0))
    pieces += rng.sample(pieces, 3)
    rng.shuffle(pieces)
    return [(b, a, -sweep) if rng.random() < 0.5 else (a, b, sweep) for a, b, sweep in pieces]


@pytest.mark.parametrize("seed", range(40))
def test_a_random_profile_comes_back_from_its_scattered_faces(sheet, seed):
    rng = random.Random(seed)
    t = rng.choice([0.6, 1, 1.5, 2.5, 4])
    profile, heading = random_profile(rng, t), cmath.exp(1j * rng.uniform(0, 7))
    add_loose(sheet.space, scattered(rng, faces_of(profile, t, heading=heading)))
    case, midline = sheet.read(), line_of(profile, t, heading=heading)
    assert case.t_nom == t
    assert len(case.points) == len(profile) // 2 + 2
    ends = sorted((complex(*point) for point in (case.points[0], case.points[-1])), key=abs)
    assert ends == approx([0, midline[-1][1]], abs=1e-3)
    assert case._weight() == approx(area_of(profile, t), rel=1e-4)

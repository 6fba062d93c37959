"""The profile among everything else that a drawing holds."""

import math
import random
from contextlib import nullcontext, suppress

import pytest
from pytest import approx

from cfs_nb import InputError
from tests.files.drafting import (
    MIDLINE,
    C,
    Sheet,
    add_loose,
    add_polyline,
    area_of,
    faces_of,
    line_of,
    notes,
    rectangle,
    section,
)

SIZES = {"t_nom": 2, "r": 3}
AREA = 2 * (2 * 15 + 2 * 55 + 190 + 2 * math.pi * 4)
SPANS = [(complex(*MIDLINE[i]), complex(*MIDLINE[i + 1]), 0) for i in range(5)]


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path)


def area(case):
    return case.calculate()["A_g"]


def test_lines_and_a_polyline_join_across_gaps_and_overlaps(sheet):
    sheet.space.add_line((63, 198.1), (63, 179))
    sheet.space.add_lwpolyline([(63, 19), (63, 0), (0.2, 0)])
    for start, end in (((0, 120), (0, 0)), ((0, 90), (0, 198)), ((0, 198), (63, 198)), ((50, 198), (9, 198))):
        sheet.space.add_line(start, end)
    case = sheet.read(**SIZES)
    assert case.points == tuple(MIDLINE)
    assert "Gaps of up to 0.2 mm were closed" in notes(case)


def test_a_lip_beyond_a_wide_gap_is_never_dropped(sheet):
    add_loose(sheet.space, [(63 + 19j, 63 + 1j, 0), *SPANS[1:]])
    with pytest.raises(InputError, match=r"a gap of 1 mm at \[63, [01]\]"):
        sheet.read(**SIZES)


def test_a_lip_on_another_layer_is_never_dropped(sheet):
    add_loose(sheet.space, SPANS[:1], layer="Lip")
    add_loose(sheet.space, SPANS[1:], layer="Web")
    with pytest.raises(InputError, match='layers "Web", "Lip"'):
        sheet.read(**SIZES)
    assert area(sheet.read(layer="web, lip", **SIZES)) == approx(AREA)


def test_a_mid_line_with_hems_needs_no_radius(sheet):
    hemmed = [10, (180, 1), 40, (90, 2), 80, (90, 2), 40, (180, 1), 10]
    add_loose(sheet.space, line_of(hemmed, 1))
    assert area(sheet.read(t_nom=1)) == approx(area_of(hemmed, 1))


@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_blocks_may_be_nested_scaled_mirrored_and_turned(sheet, fmt):
    inner, outer = sheet.document.blocks.new("A", base_point=(10, 0)), sheet.document.blocks.new("B")
    add_loose(inner, line_of([20, (-90, 1), 40], 2))  # from (0, 0) up, and right to (42, 22)
    outer.add_blockref("A", (5, 0), {"xscale": -2, "yscale": 2})
    sheet.space.add_blockref("B", (100, 0), {"rotation": 90, "layer": "Steel"})
    case = sheet.read(fmt, t_nom=2)
    assert (case.points[0], case.points[-1]) == ((100, 25), (56, -59))
    assert (56, 25, 4) in case.points
    assert 'layer "Steel"' in notes(case)


def test_annotation_is_passed_over_and_named(sheet):
    space, layers = sheet.space, sheet.document.layers
    add_loose(space, SPANS)
    layers.add("Old").freeze()
    layers.add("Spare").off()
    layers.add("Axes", linetype="CENTER")
    for layer in ("Old", "Spare", "Axes", "A-DIMS"):
        add_polyline(space, faces_of(C, 2), layer=layer)
    space.add_line((30, 0), (30, 198), {"linetype": "CENTER"})
    space.add_line((-20, 99), (90, 99))
    space.add_circle((30, 50), 6)
    space.add_text("C200")
    space.add_hatch().paths.add_polyline_path(MIDLINE)
    space.add_linear_dim((-15, 0), (0, 0), (0, 198), angle=90).render()
    add_loose(space, rectangle(-100 - 50j, 200 + 250j))
    add_polyline(space, rectangle(-110 - 60j, 210 + 260j), layer="Sheet")
    case = sheet.read(**SIZES)
    assert area(case) == approx(AREA)
    assert 'dimensions (1), hidden lines on layer "Old"' in notes(case)
    assert "two faces" in notes(sheet.read(layer="Old"))


def test_a_dashed_mid_line_is_read_if_there_is_nothing_else(sheet):
    add_polyline(sheet.space, SPANS, linetype="CENTER")
    assert area(sheet.read(**SIZES)) == approx(AREA)


def test_a_title_block_does_not_hide_a_lone_polyline(sheet):
    add_polyline(sheet.space, SPANS)
    add_loose(sheet.document.blocks.new("T"), [*rectangle(0j, 80 + 30j), (15j, 80 + 15j, 0)])
    sheet.space.add_blockref("T", (200, 0))
    assert "lines in blocks (5)" in notes(sheet.read(**SIZES))


def test_rival_layers_are_named_and_one_can_be_chosen(sheet):
    add_polyline(sheet.space, SPANS, layer="Purlin")
    sheet.space.add_lwpolyline([(0, 0), (50, 0), (50, 50)], dxfattribs={"layer": "Cleat"})
    with pytest.raises(InputError, match=r'layers "Purlin", "Cleat"; .* layer = "Purlin"'):
        sheet.read(**SIZES)
    with pytest.raises(InputError, match='no lines on layer "rail"; its layers with lines are "Purlin"'):
        sheet.read(layer="Rail", **SIZES)
    assert area(sheet.read(layer="PURLIN", **SIZES)) == approx(AREA)
    with pytest.raises(InputError, match="layer: applies only"):
        section(MIDLINE, layer="Purlin", **SIZES)


def test_two_profiles_on_one_layer_are_refused(sheet):
    for shift in (0, 300):
        add_polyline(sheet.space, [(a + shift, b + shift, 0) for a, b, _ in SPANS])
    with pytest.raises(InputError, match="2 separate"):
        sheet.read(**SIZES)


def test_the_unit_is_the_drawings_unless_one_is_given(sheet):
    add_polyline(sheet.space, [(a / 25.4, b / 25.4, sweep) for a, b, sweep in faces_of(C, 2)])
    sheet.document.units = 1
    assert area(sheet.read()) == approx(AREA)
    sheet.document.units = 6
    with pytest.raises(InputError, match="drawing_unit"):
        sheet.read()
    assert area(sheet.read(drawing_unit="in")) == approx(AREA)


def test_a_profile_far_from_the_origin_is_brought_to_it(sheet):
    add_loose(sheet.space, [(a + 4e8 + 5e9j, b + 4e8 + 5e9j, sweep) for a, b, sweep in faces_of(C, 2)])
    assert area(sheet.read()) == approx(AREA, rel=1e-5)


def test_splines_that_are_lines_and_arcs_are_read(sheet):
    add_loose(sheet.space, faces_of(C, 2))
    for arc in sheet.space.query("ARC"):
        arc.to_spline()
    for line in sheet.space.query("LINE"):
        sheet.space.add_open_spline([line.dxf.start, line.dxf.end], degree=1)
        line.destroy()
    assert area(sheet.read()) == approx(AREA)


def test_other_curves_are_refused_unless_they_are_on_another_layer(sheet):
    add_loose(sheet.space, SPANS)
    sheet.space.add_spline([(63, 19), (50, 25), (45, 10), (30, 30)], dxfattribs={"layer": "Logo"})
    assert area(sheet.read(layer="0", **SIZES)) == approx(AREA)
    with pytest.raises(InputError, match=r"a spline, .* at \[63, 19\]"):
        sheet.read(layer="0, Logo", **SIZES)


@pytest.mark.parametrize(
    ("placing", "message"), [({"xscale": 1.5}, "stretched arc"), ({"extrusion": (0, 1, 1)}, "XY plane")]
)
def test_a_distorted_block_is_refused(sheet, placing, message):
    add_loose(sheet.document.blocks.new("A"), line_of(C, 2))
    sheet.space.add_blockref("A", (0, 0), placing)
    with pytest.raises(InputError, match=message):
        sheet.read(**SIZES)


@pytest.mark.parametrize(("depth", "copies", "message"), [(17, 1, "over 16 deep"), (9, 10, "over 20,000")])
def test_blocks_that_multiply_are_refused(sheet, depth, copies, message):
    sheet.document.blocks.new("0").add_point((0, 0))
    for level in range(1, depth):
        block = sheet.document.blocks.new(str(level))
        for _ in range(copies):
            block.add_blockref(str(level - 1), (0, 0))
    sheet.space.add_blockref(str(depth - 1), (0, 0))
    with pytest.raises(InputError, match=message):
        sheet.read(**SIZES)


def test_a_huge_array_and_too_many_lines_are_refused(sheet):
    sheet.space.add_lwpolyline([(i, i % 2) for i in range(1002)])
    with pytest.raises(InputError, match="over 1000 lines"):
        sheet.read(**SIZES)
    sheet.document.blocks.new("A")
    sheet.space.add_blockref("A", (0, 0)).grid((30000, 30000), (1, 1))
    with pytest.raises(InputError, match="over 20,000"):
        sheet.read(**SIZES)


def test_a_file_that_is_cut_short_is_not_read_without_its_last_lip(sheet):
    add_loose(sheet.space, SPANS)
    sheet.read(**SIZES)
    content = sheet.path.read_bytes()
    sheet.path.write_bytes(content[: content.rindex(b"\nLINE") - 3])
    with pytest.raises(InputError, match="cut short"):
        section(sheet.path, **SIZES)


@pytest.mark.parametrize("line_end", [b"\r\n", b"\r", b"\r\r\n", b"  \n"])
def test_any_line_end_is_read(sheet, line_end):
    add_loose(sheet.space, SPANS)
    sheet.read(**SIZES)
    sheet.path.write_bytes(line_end.join(sheet.path.read_bytes().splitlines()))
    assert section(sheet.path, **SIZES).points == tuple(MIDLINE)


@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_a_layer_of_an_old_file_is_chosen_in_any_alphabet(sheet, fmt):
    add_loose(sheet.space, SPANS, layer="Płatew")
    sheet.document.dxfversion = "R2000"
    assert 'layer "Płatew"' in notes(sheet.read(fmt, layer="płatew", **SIZES))


def test_a_damaged_file_is_read_or_refused(sheet):
    add_loose(sheet.space, faces_of(C, 2)[:9])
    add_polyline(sheet.space, faces_of(C, 2)[9:])
    sheet.read()
    lines, rng, refused = sheet.path.read_bytes().splitlines(), random.Random(1), 0
    first = lines.index(b"ENTITIES")
    for _ in range(100):
        damaged = lines.copy()
        i = rng.randrange(first, lines.index(b"ENDSEC", first))
        damaged[i] = rng.choice([b"nan", b"1e308", b"0", b"-1", b"1e-12", b"", b"\xff", b"360", lines[i - 2]])
        sheet.path.write_bytes(b"\n".join(damaged))
        try:
            assert section(sheet.path)._weight() == approx(AREA, rel=0.01)
        except InputError:
            refused += 1
    assert 10 < refused < 90


def test_any_scribble_is_read_or_refused(sheet):
    rng, read = random.Random(2), 0
    for _ in range(400):
        points = [(rng.randrange(5) * 4, rng.randrange(5) * 4) for _ in range(rng.randint(3, 9))]
        points = [(*point, rng.choice([1, 2, 50])) if rng.random() < 0.1 else point for point in points]
        with suppress(InputError):
            read += bool(section(points + points[: rng.randrange(2)], t_nom=rng.choice([None, 1, 4]), r=0))
    assert read > 10


@pytest.mark.parametrize("own", [{"layer": "Steel Frame"}, {"layer": "Midline", "linetype": "CENTER"}])
@pytest.mark.parametrize(
    "other", [rectangle(-50 - 50j, 250 + 350j), [(90j, 100 + 150j, 0), (100 + 150j, 150 + 150j, 0)]]
)
def test_a_border_or_a_leader_is_not_taken_for_a_profile_that_was_passed_over(sheet, own, other):
    add_polyline(sheet.space, SPANS, **own)
    add_polyline(sheet.space, other)
    with pytest.raises(InputError, match=own["layer"]):
        sheet.read(**SIZES)
    assert area(sheet.read(**SIZES, layer=own["layer"])) == approx(AREA, rel=0.03)


def test_a_title_box_is_not_taken_for_a_profile_that_is_in_a_block(sheet):
    add_polyline(sheet.space.doc.blocks.new("C"), SPANS)
    sheet.space.add_blockref("C", (0, 0), {"layer": "Steel"})
    add_polyline(sheet.space, rectangle(300, 480 + 60j), layer="Stamp")
    with pytest.raises(InputError, match="Steel"):
        sheet.read(**SIZES)


def test_a_flange_that_overruns_is_not_taken_for_a_centre_line(sheet):
    add_loose(sheet.space, [(63, 0, 0), (0, 198j, 0), (-2 + 198j, 65 + 198j, 0)])
    with pytest.raises(InputError, match="may be a flange or a lip"):
        sheet.read(**SIZES)


@pytest.mark.parametrize(("factor", "is_refused"), [(0.5, True), (1, False), (100, False), (1 / 25.4, False)])
def test_a_drawing_that_its_dimensions_show_to_be_scaled_is_refused(sheet, factor, is_refused):
    add_polyline(sheet.space, SPANS)
    sheet.space.add_linear_dim((-20, 0), (0, 0), (0, 198), angle=90, override={"dimlfac": factor}).render()
    with pytest.raises(InputError, match="full size") if is_refused else nullcontext():
        assert sheet.read(**SIZES).points == tuple(MIDLINE)

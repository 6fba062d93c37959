import math

import ezdxf
import pytest
from pytest import approx

from cfs_nb import InputError, Section, load
from cfs_nb._designs.case_file import case_text

STEEL = {"t_nom": 2, "grade": "S355"}
BEND = math.tan(math.radians(90) / 4)
# A U on its mid-line, with corners of radius 5 as arcs.
ROUNDED = [(60, 200, 0), (5, 200, BEND), (0, 195, 0), (0, 5, BEND), (5, 0, 0), (60, 0, 0)]


def saved(path, vertices, units=4, kind="add_lwpolyline", **options):
    drawing = ezdxf.new(units=units)
    getattr(drawing.modelspace(), kind)(vertices, format="xyb", **options)
    drawing.saveas(path)
    return path


@pytest.mark.parametrize(("units", "scale", "kind"), [(4, 1, "add_lwpolyline"), (6, 1e-3, "add_polyline2d")])
def test_a_polyline_with_arcs_is_the_named_shape(tmp_path, units, scale, kind):
    path = saved(tmp_path / "u.dxf", [(y * scale, z * scale, bulge) for y, z, bulge in ROUNDED], units, kind)
    drawn = Section(shape="custom", points=path, r=0, **STEEL).calculate()
    named = Section(shape="U", h=202, b=61, r=4, **STEEL).calculate()
    for name in ("A_g", "I_w", "A_eff", "M_cy_Rd", "M_cz_Rd", "f_ya"):
        assert drawn[name] == approx(named[name]), name


def test_a_closed_or_mirrored_polyline_is_read_as_it_is_seen(tmp_path):
    box = [(0, 0, 0), (50, 0, 0), (50, 80, 0), (0, 80, 0)]
    path = saved(tmp_path / "box.dxf", box, close=True, dxfattribs={"extrusion": (0, 0, -1)})
    assert Section(shape="custom", points=path, r=1, **STEEL).points == (
        (0, 0),
        (-50, 0),
        (-50, 80),
        (0, 80),
        (0, 0),
    )


def test_a_case_reads_a_drawing_beside_it_and_is_saved_with_the_points(tmp_path):
    path = saved(tmp_path / "u.dxf", ROUNDED)
    keys = 'design = "section"\nshape = "custom"\npoints = "u.dxf"\nr = 0\nt_nom = 2\ngrade = "S355"'
    (tmp_path / "a.toml").write_text(keys, encoding="utf-8")
    case = load(tmp_path / "a.toml")
    (tmp_path / "a.toml").write_text(case_text(case), encoding="utf-8")
    path.unlink()
    assert load(tmp_path / "a.toml") == case


def test_a_drawing_that_is_not_one_mid_line_is_refused(tmp_path):
    drawing = ezdxf.readfile(saved(tmp_path / "extra.dxf", ROUNDED))
    drawing.modelspace().add_line((30, 0), (30, 20))
    drawing.save()
    saved(tmp_path / "metres.dxf", ROUNDED, units=6)
    (tmp_path / "text.dxf").write_text("not a drawing", encoding="utf-8")
    for name, cause in (
        ("extra", "separate or branching"),
        ("metres", "check the unit"),
        ("text", ""),
        ("none", "cannot be read"),
    ):
        with pytest.raises(InputError, match=f"points: .*{cause}"):
            Section(shape="custom", points=tmp_path / f"{name}.dxf", r=0, **STEEL)

"""A size that its name spells out."""

from pathlib import Path

import pytest

import cfs_nb as cfs
from cfs_nb._designs.registry import example_of
from cfs_nb._sections.keys.catalogue import size_in
from cfs_nb._workbook.folders import Folder
from cfs_nb._workbook.form import Form

STEEL = {"r": 3, "grade": "S350GD+Z"}
CHANNEL = {"shape": "C", "h": 150, "b": 50, "c": 15, "t_nom": 1.5}


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("C150x50x15x1.5", CHANNEL),
        ("c 150 \u00d7 50 \u00d7 15 \u00d7 1,50 mm", CHANNEL),
        ("Z150/50/15/1.5", CHANNEL | {"shape": "Z"}),
        ("C150x50x0x1.5", CHANNEL | {"c": 0}),
        ("U100x40x2", {"shape": "U", "h": 100, "b": 40, "t_nom": 2}),
        ("L60x40x2", {"shape": "angle", "h": 60, "b": 40, "t_nom": 2}),
        ("SHS 80x80x3", {"shape": "RHS", "h": 80, "b": 80, "t_nom": 3}),
        ("CHS60.3x2", {"shape": "CHS", "h": 60.3, "t_nom": 2}),
    ],
)
def test_a_name_gives_its_sizes(name, keys):
    assert size_in({"size": name}) == keys


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("C150x50x1.5", "lip and thickness"),
        ("C150x50x1.5x15", "end with its thickness"),
        ("C8x2.5x0.75x0.06", "h of 8.0 is out of range"),
        ("SHS80x60x3", "not square"),
        ("C15015", "not in the catalogue"),
    ],
)
def test_a_doubtful_name_is_refused(name, cause):
    with pytest.raises(cfs.InputError) as refusal:
        cfs.Section(size=name, **STEEL)
    assert cause in refusal.value.problems["size"]


def test_the_area_is_the_mid_line_times_the_core_thickness():
    mid_line = 148.5 + 2 * 48.5 + 2 * 14.25 - 4 * (2 - 1.5708) * 3.75
    area = cfs.Section(size="C150x50x15x1.5", **STEEL).calculate()["A_g"]
    assert area == pytest.approx(mid_line * 1.46, rel=1e-3)


def test_a_row_of_the_users_catalogue_outranks_the_name(tmp_path):
    (path := tmp_path / "sizes.csv").write_text("name,shape,h,b,c,t_nom\nC150x50x15x1.5,C,152,51,14,1.5\n")
    assert cfs.Section(size="C150x50x15x1.5", catalogue=path, **STEEL).h == 152
    unlisted = cfs.Section(size="C160x50x15x1.5", catalogue=path, **STEEL)
    assert unlisted.h == 160
    assert any("not in the catalogue" in note for note in unlisted.calculate().to_dict()["notes"])


def test_the_lightest_of_some_names_keeps_its_name():
    case = cfs.Section(size="C150x50x15x1.5", M_y_Ed=7, **STEEL)  # W f_y is about 6 kNm, and 8 at 2 mm
    found = cfs.lightest(case, ["C150x50x15x3", "C150x50x15x1.5", "C150x50x15x2.2"])
    assert (found.size, found.t_nom, found.title) == ("C150x50x15x2.2", 2.2, None)


def test_the_form_hides_what_the_name_gives():
    form = Form(cfs.Section, lambda: None, Folder(Path()))
    form.fill(example_of("section") | {"size": "C150x50x15x1.5"})
    assert cfs.Section(**form.values).h == 150

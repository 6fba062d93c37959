"""A visitor's files under Voila, without a browser."""

import os
import tempfile
from datetime import datetime

import ezdxf
import psutil
import pytest

from cfs_nb import InputError, Section, load, workbook
from cfs_nb._workbook import folders
from cfs_nb._workbook.folders import VisitorFolder
from cfs_nb._workbook.screen import Screen
from tests.cases import CHANNEL
from tests.files.records import record_for, saved

CASE = Section(**CHANNEL)
SIZES = b"name,shape,h,b,c,t_nom,r\nMine,C,200,65,20,2,3\n"
BY_NAME = b'design = "section"\ngrade = "S350GD+Z"\nsize = "Mine"\ncatalogue = "C:\\\\Tables\\\\sizes.csv"\n'


@pytest.fixture
def server(tmp_path, monkeypatch):
    """The served folder, with files that any key would accept."""
    (folder := tmp_path / "served").mkdir()
    monkeypatch.chdir(folder)
    monkeypatch.setenv("HOME", str(folder))
    (folder / "firm.csv").write_bytes(SIZES)
    (folder / "firm.toml").write_text("gamma_M0 = 1.1\n")
    drawing = ezdxf.new(units=4)
    drawing.modelspace().add_lwpolyline([(45, 150), (0, 150), (0, 0), (45, 0)])
    drawing.saveas(folder / "firm.dxf")
    return folder


@pytest.fixture
def own(tmp_path, server):
    (folder := tmp_path / "visitor").mkdir()
    return folder


@pytest.fixture
def screen(own):
    return Screen(CASE, visitor=VisitorFolder(own))


def upload(screen, files):
    when = datetime(2020, 1, 1)
    screen.files.upload.value = [
        {"name": name, "type": "", "size": len(x), "content": memoryview(x), "last_modified": when}
        for name, x in files.items()
    ]
    return screen.files.message.value


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def ways_to(path):
    return [str(path), path.name, f"../served/{path.name}", f'"{path}""', f"~/{path.name}"]


@pytest.mark.parametrize(
    ("key", "name", "others"),
    [
        ("catalogue", "firm.csv", {"size": "Mine"}),
        ("annex", "firm.toml", CHANNEL),
        ("points", "firm.dxf", {"shape": "custom", "r": 3, "t_nom": 2}),
    ],
)
def test_neither_a_field_nor_an_uploaded_case_reaches_the_servers_files(screen, server, key, name, others):
    others = others | {"grade": "S350GD+Z"}
    for number, typed in enumerate(ways_to(server / name)):
        screen.form.fill(others | {key: typed})
        with pytest.raises(InputError, match=f"{key}: {name} is not among your files"):
            screen.present_case()
        assert "Mine" not in screen.form.fields["size"].entry.options
        lines = (f"{k} = '{v}'\n" for k, v in (others | {"design": "section", key: typed}).items())
        assert "is not among your files" in upload(screen, {f"{number}.toml": "".join(lines).encode()})
    assert "type its name in the field" in upload(screen, {name: (server / name).read_bytes()})
    served = Section(**others | {key: server / name})
    assert screen.present_case().calculate()["A_g"] == served.calculate()["A_g"]


def test_nor_does_a_catalogue_that_names_a_drawing_unless_it_is_the_notebooks(screen, server, own):
    sizes = f"name,shape,points,t_nom,r\nMine,custom,{server / 'firm.dxf'},2,3\n".encode()
    assert "names files of its own" in upload(screen, {"roof.toml": BY_NAME, "sizes.csv": sizes})
    (server / "drawn.csv").write_bytes(sizes)
    case = Section(size="Mine", catalogue="drawn.csv", grade="S350GD+Z")
    assert Screen(case, visitor=VisitorFolder(own)).present_case().points == case.points


def test_nor_do_the_boxes_for_a_file_and_a_logo(screen, server, own):
    saved(record_for(CASE), server / "job.html")
    before = sorted(server.iterdir())
    for typed in ways_to(server / "job.html"):
        screen.files.name.value = typed
        for button in (screen.files.open, screen.files.download):
            button.click()
            assert "job.html: is not among your files" in screen.files.message.value
    screen.files.name.value, screen.files.logo.value = str(server / "new"), str(server / "firm.csv")
    screen.files.reports[".html"].click()
    assert "firm.csv: cannot be read (No such file" in screen.files.message.value
    screen.files.save.click()
    upload(screen, {"../served/sent.csv": SIZES})
    assert (sorted(server.iterdir()), names_in(own)) == (before, ["new.toml", "sent.csv"])


def test_an_odd_upload_is_refused_with_those_sent_beside_it(screen, own):
    for name in ("..", "a/", "NUL.csv", "a" * 300 + ".csv", "script.py"):
        upload(screen, {"sizes.csv": SIZES, name: b"a"})
        assert "cfs-trouble" in screen.files.message._dom_classes
        assert not names_in(own)


def test_a_case_comes_with_its_catalogue_and_leaves_with_no_trace_of_the_server(screen, own):
    assert "Opened roof.toml" in upload(screen, {"roof.toml": BY_NAME, "sizes.csv": SIZES})
    assert screen.form.fields["catalogue"].entry.value == "sizes.csv"
    screen.files.name.value = "again"
    screen.files.save.click()
    assert 'download="again.toml"' in screen.files.message.value
    assert str(own) not in (own / "again.toml").read_text(encoding="utf-8") + screen.files.message.value
    assert load(own / "again.toml").h == 200


def test_an_upload_asks_before_it_replaces_and_the_sheet_follows_it(screen):
    upload(screen, {"roof.toml": BY_NAME, "sizes.csv": SIZES})
    assert "already have sizes.csv" in upload(screen, {"sizes.csv": SIZES.replace(b"200", b"180")})
    assert screen.present_case().h == 200
    screen.files.confirm.click()
    assert screen.present_case().h == 180
    screen.form.fields["M_y_Ed"].entry.value = "4"
    assert "not saved" in upload(screen, {"roof.toml": BY_NAME})
    assert screen.present_case().M_y_Ed == 4


@pytest.mark.parametrize(("limit", "most"), [("MOST_FILES", 1), ("MOST_BYTES", len(SIZES) + 1)])
def test_a_visitor_has_only_so_much_room(screen, own, monkeypatch, limit, most):
    monkeypatch.setattr(folders, limit, most)
    upload(screen, {"a.csv": SIZES})
    assert "does not fit" in upload(screen, {"b.csv": SIZES})
    screen.files.save.click()
    assert names_in(own) == ["a.csv"]


def test_each_visitor_has_a_copy_of_a_file_that_the_notebook_names(server, own):
    screen = Screen(Section(size="Mine", catalogue="firm.csv", grade="S350GD+Z"), visitor=VisitorFolder(own))
    assert (screen.present_case().h, screen.form.fields["catalogue"].entry.value) == (200, "firm.csv")
    upload(screen, {"firm.csv": SIZES.replace(b"200", b"180")})
    screen.files.confirm.click()
    assert (screen.present_case().h, (server / "firm.csv").read_bytes()) == (180, SIZES)


def test_files_go_when_the_page_has_long_been_silent(server, own):
    folder = VisitorFolder(own)
    folder.with_copies(CASE.replace(annex="firm.toml"))
    (own / "mine.csv").touch()
    os.utime(own, (0, 0))
    folder.keep()
    folder.clear_if_abandoned()
    assert names_in(own) == ["firm.toml", "mine.csv"]
    os.utime(own, (0, 0))
    folder.clear_if_abandoned()
    assert names_in(own) == ["firm.toml"]


def test_voila_keeps_no_draft_and_clears_what_a_killed_kernel_left(server, own, monkeypatch):
    monkeypatch.setenv("VOILA_KERNEL_ID", "a")
    monkeypatch.setenv("JPY_SESSION_NAME", "section.ipynb")
    monkeypatch.setattr(tempfile, "tempdir", str(own))
    monkeypatch.setattr(folders, "visitor_folder", folders.visitor_folder.__wrapped__)
    dead, alive = (own / f"cfs-nb-visitor-{pid}-a" for pid in (max(psutil.pids()) + 10**6, os.getpid()))
    for folder in (dead, alive):
        folder.mkdir()
        os.utime(folder, (0, 0))
    before = sorted(server.iterdir())
    workbook(CASE)._screen.form.fields["h"].entry.value = "180"
    assert workbook(CASE).case == CASE
    assert (dead.exists(), alive.exists(), sorted(server.iterdir())) == (False, True, before)

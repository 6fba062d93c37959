"""run.py, with Windows' code pages and a platform that has no wheel simulated."""

import ast
import importlib.util
import io
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROJECT = """
[build-system]
requires = ["hatchling"]
build-backend = "hatchling.build"
[project]
name = "cfs-nb"
version = "1"
dependencies = ["cfs-nb-stand-in"]
"""


def script_in(folder):
    (folder / "cfs_nb").mkdir(parents=True)
    (folder / ".venv").mkdir()
    (folder / "cfs_nb/__init__.py").write_text("")
    (folder / "pyproject.toml").write_text(PROJECT)
    spec = importlib.util.spec_from_file_location("run", shutil.copy(ROOT / "run.py", folder))
    spec.loader.exec_module(script := importlib.util.module_from_spec(spec))
    return script


@pytest.fixture
def simulated(tmp_path, monkeypatch):
    """run.py in a folder and a code page, and the ends of the pip commands that it gives."""

    def simulate(name, code_page):
        script, installs = script_in(tmp_path / name), []

        def run(*command):
            if "pip" in command:
                installs.append(" ".join(command[command.index("--prefer-binary") + 1 :]))
            return 0

        monkeypatch.setattr(script.locale, "getencoding", lambda: code_page)
        script.run, script.make_environment = run, str
        return script, installs

    return simulate


@pytest.mark.parametrize(
    ("name", "code_page", "command", "expected"),
    [
        ("Smith", "cp1252", "lab", ".[docx,dxf]"),
        ("Jürgen", "cp1252", "lab", ".[docx,dxf]"),
        ("Smith", "cp1252", "setup", "--editable .[dev]"),
        ("Jürgen", "utf-8", "test", "--editable .[dev]"),
        ("Jürgen", "cp1252", "setup", ".[dev]"),  # it would be read as JÃ¼rgen
        ("Łukasz", "cp1250", "setup", ".[dev]"),  # it could not be read at all
    ],
)
def test_an_install_is_editable_only_for_a_developer_and_where_it_is_safe(
    simulated, name, code_page, command, expected
):
    script, installs = simulated(name, code_page)
    assert (script.main([command]), script.main([command]), script.main([])) == (0, 0, 0)
    assert installs == [expected]


def test_a_copy_is_installed_again_when_its_source_changes(simulated):
    script, installs = simulated("Jürgen", "cp1252")
    script.main([])
    for name, count in [
        ("cfs_nb/__pycache__/a.pyc", 1),
        ("templates/.ipynb_checkpoints/a.ipynb", 1),
        ("workbook/mine.ipynb", 1),
        ("cfs_nb/__init__.py", 2),
        ("templates/a.ipynb", 3),
        ("notebooks/a.ipynb", 4),
        ("pyproject.toml", 5),
    ]:
        (path := script.ROOT / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text("changed")
        script.main([])
        assert len(installs) == count, name


def test_an_editable_install_follows_its_source_and_stays_editable(simulated):
    script, installs = simulated("Smith", "cp1252")
    script.main(["setup"])
    for name, count in [("cfs_nb/__init__.py", 1), ("pyproject.toml", 2)]:
        (script.ROOT / name).write_text("changed")
        script.main([])
        assert installs == ["--editable .[dev]"] * count


@pytest.mark.parametrize(("name", "is_kept"), [("Smith", True), ("Jürgen", False), ("Łukasz", False)])
def test_an_earlier_link_that_windows_cannot_read_is_removed(simulated, name, is_kept):
    script, installs = simulated(name, "cp1252")
    script.main([])
    (link := script.VENV / "Lib/site-packages/_cfs_nb.pth").parent.mkdir(parents=True)
    link.write_text(str(script.ROOT), encoding="utf-8")
    script.main([])
    assert (link.exists(), len(installs)) == (is_kept, 1 if is_kept else 2)


def test_a_folder_that_the_code_page_cannot_spell_is_still_named(tmp_path, monkeypatch):
    script = script_in(tmp_path / "Łukasz")
    script.run = lambda *command: 1
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(said := io.BytesIO(), "cp1252"))
    assert script.main([]) == 2
    assert rb"\u0141ukasz" in said.getvalue()


def test_a_python_that_the_link_stops_starts_again(tmp_path):
    script = script_in(tmp_path)
    venv.create(script.VENV)
    (next(script.VENV.rglob("site-packages")) / "_cfs_nb.pth").write_bytes(b"C:\\\x81ukasz")
    assert not script.works("-c", "")
    script.remove_unreadable_link()
    assert script.works("-c", "")


def test_a_package_with_no_wheel_for_this_platform_is_named(tmp_path, monkeypatch):
    script = script_in(tmp_path)
    zipfile.ZipFile(tmp_path / "cfs_nb_stand_in-1-cp27-cp27m-win32.whl", "w").close()
    script.PYTHON, script.run = sys.executable, lambda *command: 1
    script.PIP += ("--no-index", "--no-build-isolation", "--find-links", str(tmp_path))
    said = script.install(developer=False)
    assert "cfs-nb-stand-in has no ready-made package" in said and sys.version.split()[0] in said
    assert not script.STAMP.exists()


@pytest.mark.parametrize(
    "said",
    [
        b"ERROR: No matching distribution found for hatchling>=1.27",
        b"WARNING: Retrying (Retry(total=0)) after...\nERROR: No matching distribution found for typst",
        b"ERROR: [Errno 28] No space left on device \xff",
    ],
)
def test_another_failure_is_not_blamed_on_the_platform(said, tmp_path, monkeypatch):
    script = script_in(tmp_path)
    monkeypatch.setattr(subprocess, "run", lambda x, **_: subprocess.CompletedProcess(x, 1, b"", said))
    assert "Check the connection" in script.why_it_failed()


def test_an_old_python_can_read_it():
    assert ast.parse((ROOT / "run.py").read_bytes(), feature_version=(3, 6)).body


def test_binder_installs_what_a_user_gets(tmp_path):
    assert f'"{script_in(tmp_path).FOR_USERS}"' in (ROOT / "binder/postBuild").read_text(encoding="utf-8")

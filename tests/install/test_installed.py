"""Installed outside the checkout, the package has its templates and runs."""

import json
import os
import shutil
import subprocess
import sys
from importlib.metadata import distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def run(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(folder):
    run(
        sys.executable, "-m", "build", "--no-isolation", "--outdir", folder / "dist", ROOT
    )  # by way of an sdist
    return next((folder / "dist").glob("*.whl"))


def git_url(folder):
    if not shutil.which("git") or not (ROOT / ".git").exists():
        pytest.skip("this copy is not a git repository")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_it_runs(source, tmp_path):
    site = tmp_path / "site"
    pip = (sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--no-build-isolation")
    run(*pip, "--target", site, source(tmp_path))
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert str(site) in run(sys.executable, "-c", "import cfs_nb; print(cfs_nb.__file__)", **outside)
    for name in ("roof.ipynb", "roof.toml"):
        run(sys.executable, "-m", "cfs_nb", "new", "purlin", name, **outside)
    result = run(
        sys.executable, "-m", "cfs_nb", "check", "roof.toml", "--json", "--out", "roof.html", **outside
    )
    assert json.loads(result)["status"] == "pass"
    assert json.loads((tmp_path / "roof.ipynb").read_bytes())["cells"]
    assert (site / "cfs_nb/_notebooks/start.ipynb").is_file()
    assert (site / "cfs_nb/_render/fonts/OFL.txt").is_file()
    assert (site / "cfs_nb/py.typed").is_file()
    about = next(distributions(name="cfs-nb", path=[str(site)])).metadata
    assert "Typing :: Typed" in about.get_all("Classifier")
    assert any(each.startswith("lxml") for each in about.get_all("Requires-Dist"))

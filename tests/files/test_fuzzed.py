"""A spoilt file is read or refused, and never gives an internal error.

CFS_NB_FUZZ=50 tries fifty times as many.
"""

import json
import os
import random
from contextlib import suppress

import nbformat
import pytest

from cfs_nb import InputError
from cfs_nb._batch.template import template_of
from cfs_nb._designs.case_file import case_text, read_base, read_case
from cfs_nb._designs.registry import DESIGNS
from cfs_nb._files.shipped import shipped
from cfs_nb._inputs.case import keys_of
from cfs_nb._workbook.draft import Draft
from tests.cli.test_commands import run
from tests.files.fuzzing import spoilt_bytes, spoilt_json, spoilt_toml
from tests.files.records import ENDINGS, example, record_for, report_with

TIMES = int(os.environ.get("CFS_NB_FUZZ", 1))


def tried(count, path, spoil, read):
    """Some must be read and some refused, or nothing is shown. A file that fails is left at `path`."""
    rng, refused = random.Random(path.name), 0
    for _ in range(count * TIMES):
        path.write_bytes(spoil(rng))
        try:
            read(path)
        except InputError:
            refused += 1
    assert 0 < refused < count * TIMES


@pytest.mark.parametrize("design", DESIGNS)
def test_cases_and_bases(design, tmp_path):
    case = example(design)
    lines = (line.partition("#")[0].strip() for line in case_text(case).splitlines())
    content, keys = "\n".join(filter(None, lines)).encode(), ["design", "format", *keys_of(type(case))]

    def read(path):
        with suppress(InputError):
            read_base(path, design)
        case_text(read_case(path)[0]).encode()

    tried(50, tmp_path / f"{design}.toml", lambda rng: spoilt_toml(content, keys, rng), read)


def test_annexes(tmp_path):
    case, content = example("diaphragm"), b'name = "Ours"\nunconfirmed = "from memory"\ngamma_M1 = 1.1\n'
    keys = ["name", "unconfirmed", "gamma_M0", "gamma_M1", "t_cor_min", "xi"]

    def read(path):
        json.dumps(case.replace(annex=path).calculate()._record(), allow_nan=False)

    tried(200, tmp_path / "annex.toml", lambda rng: spoilt_toml(content, keys, rng), read)


@pytest.mark.parametrize("ending", ENDINGS)
def test_records(ending, tmp_path):
    record = record_for(example("diaphragm"))
    (whole := tmp_path / f"whole{ending}").write_bytes(report_with(json.dumps(record), ending))

    def spoil(rng):
        if rng.random() < 0.3:
            return spoilt_bytes(whole.read_bytes(), rng)
        return report_with(spoilt_json(record, rng), ending)

    def read(path):
        results = [run(*x) for x in (("check", path), ("check", path, "--json"), ("diff", whole, path))]
        assert all(result.exit_code < 3 for result in results), [result.stderr for result in results]
        if results[0].exit_code == 2:
            raise InputError({})

    tried(20, tmp_path / f"report{ending}", spoil, read)


def test_drafts(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    draft = Draft(example("diaphragm"), "roof.ipynb", lambda: None)
    draft.write({"V_Ed": "25", "panel": "sheeting"})
    path = next(tmp_path.glob(".cfs-nb/*"))
    content = path.read_bytes()

    def spoil(rng):
        return (
            spoilt_bytes(content, rng)
            if rng.random() < 0.5
            else spoilt_json(json.loads(content), rng).encode()
        )

    def read(path):
        if (typed := draft.read()) is None:
            assert "could not be read" in draft.message.value
            raise InputError({})
        "".join(typed.values()).encode()

    tried(200, path, spoil, read)
    path.write_text("[" * 100_000)
    assert draft.read() is None


@pytest.fixture
def notebook():
    return json.loads((shipped("templates") / "diaphragm.ipynb").read_bytes())


def test_notebooks(notebook, tmp_path):
    def spoil(rng):
        if rng.random() < 0.3:
            return spoilt_bytes(json.dumps(notebook).encode(), rng)
        return spoilt_json(notebook, rng).encode()

    def read(path):
        nbformat.writes(nbformat.reads(template_of(str(path)).notebook, 4)).encode()

    tried(150, tmp_path / "own.ipynb", spoil, read)


@pytest.mark.parametrize("depth", [300, 900, 100_000])
@pytest.mark.parametrize("place", ["metadata", "sum", "signs", "brackets"])
def test_a_deeply_nested_notebook_is_refused_by_every_command(place, depth, notebook, tmp_path):
    sources = {"sum": "1" + "+1" * depth, "signs": "-" * depth + "1", "brackets": "(" * depth + ")" * depth}
    if place == "metadata":
        notebook["metadata"]["deep"] = "DEEP"
    else:
        cell = next(x for x in notebook["cells"] if "parameters" in x["metadata"].get("tags", []))
        cell["source"] = f"{''.join(cell['source'])}\nV_Ed = {sources[place]}"
    (path := tmp_path / "own.ipynb").write_text(
        json.dumps(notebook).replace('"DEEP"', "[" * depth + "]" * depth)
    )
    for command in (
        ("check", path),
        ("diff", path, path),
        ("batch", path, "--vary", "L=6", "--out", tmp_path / "a"),
    ):
        result = run(*command)
        assert (result.exit_code, path.name in result.stderr) == (2, True)

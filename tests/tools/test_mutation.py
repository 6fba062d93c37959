"""The mutation run, on a small project of its own."""

import ast
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tools.mutation.mutants import mutants_of, sample
from tools.mutation.results import equivalents

ROOT = Path(__file__).parents[2]
FILE = "cfs_nb/codes/made_up.py"


def changed(source, file=FILE):
    mutants = list(mutants_of(file, source))
    for mutant in mutants:
        ast.parse(mutant.applied_to(source))
    return {mutant.after for mutant in mutants}


@pytest.mark.parametrize(
    ("line", "slips"),
    [
        ("x = a * b / c", ["x = a / b / c", "x = a * b * c", "x = b / c", "x = a / c", "x = a * b"]),
        ("x = max(a, -b)", ["x = min(a, -b)", "x = max(a, b)"]),
        ("x = a + 0.76", ["x = a - 0.76", "x = a + 0.836"]),
        ("x = t <= 200 * mm", ["x = t >= 200 * mm", "x = t <= 220 * mm"]),
        ("x = a and not b", ["x = a or not b", "x = a and b"]),
        ("x = abs(a[1])", ["x = (a[1])", "x = abs(a[0])"]),
        ('x = "L" in inputs', ['x = "L" not in inputs', 'x = "L_" in inputs']),
        ('working.check("id", "é × é", a)', ["pass"]),
        ('x = f"{a + 1}" if a else "two words"', []),
        (
            "x: Annotated[float, number(GROUP, LABEL, 0, 60)] = 1.0",
            ["x: Annotated[float, number(GROUP, LABEL, 0, 60)] = 1.1"],
        ),
        ("if a > 2:\n    working.note(text)", []),
    ],
)
def test_the_slips_of_a_line(line, slips):
    assert changed(line + "\n") == set(slips)


def test_only_clauses_are_mutated_outside_the_procedures():
    source = "def solve(a):\n    return -a\n\n@clause(1 + 2)\ndef rule(*, b):\n    return -b\n"
    assert changed(source, "cfs_nb/_mechanics/beam.py") == {"return b"}


def test_an_edit_elsewhere_keeps_the_sample():
    source = "".join(f"def rule_{n}(a, b):\n    return a + b\n" for n in range(40))
    before, after = (
        list(mutants_of(FILE, text)) for text in (source, f"def new(a):\n    return -a\n{source}")
    )
    ranked = [mutant.id for mutant in sample(before, 40, seed=1)]
    assert len(set(ranked)) == 40
    assert [mutant.id for mutant in sample(after, 41, seed=1) if mutant.function != "new"] == ranked
    assert [mutant.id for mutant in sample(before, 40, seed=2)] != ranked


def test_each_listed_equivalent_has_a_reason():
    assert all(entry["reason"].endswith(".") for entry in equivalents().values())


RULES = '''
from functools import cache

from cfs_nb import clause
from cfs_nb.units import Ratio

FACTOR = 1.5


@clause("A book")
def total(*, a: Ratio, b: Ratio) -> Ratio:
    """A sum."""
    return a + b


@cache
def factor():
    return -FACTOR


def loosely_tested(a, b):
    return max(a, b)
'''
TESTS = """
from cfs_nb.codes.made_up import factor, loosely_tested, total

def test_it_fills_the_cache():
    assert factor()

def test_values():
    assert (factor(), total(a=3, b=2), loosely_tested(1, 1)) == (-1.5, 5, 1)

def test_that_fails_anyway():
    assert loosely_tested(1, 2) == 3
"""


def test_a_run_kills_what_is_tested_and_goes_on_from_its_journal(tmp_path):
    for folder in ("cfs_nb", "tools/mutation"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    (tmp_path / "tests").mkdir()
    snapshot = TESTS + "\ndef test_unchanged():\n    assert loosely_tested(1, 2) == 2\n"
    files = {
        FILE: RULES,
        "tools/__init__.py": "",
        "tests/test_rules.py": TESTS,
        "tests/test_docs.py": snapshot,
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")

    def run(*options):
        command = [sys.executable, "-m", "tools.mutation", FILE, "--workers", "1", *options]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        return done.returncode, done.stdout

    status, printed = run()
    assert status == 1
    assert "test_that_fails_anyway fails unmutated" in printed
    assert f"{FILE}:22 loosely_tested" in printed
    assert "  + return min(a, b)\nKilled 3 of 4, 75.0 %: 3 by assertion." in printed
    assert (tmp_path / FILE).read_text(encoding="utf-8") == RULES
    assert "4 outcomes are kept" in run()[1]

    (tmp_path / "tests/test_rules.py").write_text(snapshot, encoding="utf-8")
    status, printed = run("--survivors")
    assert status == 0
    assert "3 outcomes are kept" in printed

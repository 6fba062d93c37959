"""Each package that we import is declared, so that none is here only because another needs it."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
FOR_USERS = [*PROJECT["dependencies"], *(x for name in EXTRAS if name != "dev" for x in EXTRAS[name])]
PROVIDERS = packages_distributions()


def name_of(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


def imports_in(source):
    """Those inside functions too, and those that name their module in a string."""
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Import(names):
                yield from (each.name.split(".")[0] for each in names)
            case ast.ImportFrom(module, level=0):
                yield module.split(".")[0]
            case ast.Call(ast.Name("import_module") | ast.Attribute(attr="import_module"), [ast.Constant(x)]):
                yield x.split(".")[0]


def undeclared(source, requirements):
    declared = set(map(name_of, requirements))
    foreign = set(imports_in(source)) - sys.stdlib_module_names - {"cfs_nb", "tests", "tools"}
    return {x for x in foreign if not declared & set(map(name_of, PROVIDERS.get(x, [x])))}


@pytest.mark.parametrize(
    ("pattern", "requirements"),
    [
        ("cfs_nb/**/*.py", FOR_USERS),
        ("tools/**/*.py", PROJECT["dependencies"] + EXTRAS["dev"]),
        ("tests/**/*.py", PROJECT["dependencies"] + EXTRAS["dev"]),
        ("run.py", []),
    ],
    ids=["package", "tools", "tests", "run"],
)
def test_every_import_is_declared(pattern, requirements):
    found = {str(x.relative_to(ROOT)): undeclared(x.read_bytes(), requirements) for x in ROOT.glob(pattern)}
    assert found and not {path: names for path, names in found.items() if names}


def test_an_undeclared_import_is_found():
    source = "import os, PIL.Image\ndef f():\n  from zmq.asyncio import x\n  import_module('yaml.nodes')"
    assert undeclared(source, ["Pillow>=10"]) == {"zmq", "yaml"}


def test_developers_get_every_extra():
    assert set(FOR_USERS) <= {*PROJECT["dependencies"], *EXTRAS["dev"]}

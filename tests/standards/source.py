"""What the package's source says, read without running a design."""

import ast
import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path

import cfs_nb
from cfs_nb._calc.clause import REGISTRY

PACKAGE = Path(cfs_nb.__file__).parent
# These define clauses or show a sheet, or write a user's own sheet, which has no standard.
_NO_PROCEDURES = {"codes", "course", "plots.py", "_batch", "_calc", "_cli", "_render", "_workbook"}


@cache
def procedures() -> dict[str, ast.Module]:
    """The syntax tree of each module that may write on a sheet, by its path in the package."""
    paths = (path.relative_to(PACKAGE) for path in sorted(PACKAGE.rglob("*.py")))
    return {
        path.as_posix(): ast.parse((PACKAGE / path).read_text(encoding="utf-8"))
        for path in paths
        if path.parts[0] not in _NO_PROCEDURES and "editions" not in path.parts
    }


@cache
def clauses():
    """Every clause that a design can reach."""
    for module in pkgutil.walk_packages(cfs_nb.__path__, "cfs_nb."):
        if module.name.split(".")[1] not in _NO_PROCEDURES - {"codes"} | {"__main__", "plots"}:
            import_module(module.name)
    return [rule for rule in REGISTRY if not rule.__module__.startswith("cfs_nb.course")]


def strings(tree):
    """Each string in the code, but for docstrings and the arguments of decorators."""
    skipped = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr):
            skipped.add(node.value)
        elif isinstance(node, ast.FunctionDef):
            skipped.update(part for decorator in node.decorator_list for part in ast.walk(decorator))
        elif isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in skipped:
            yield node


def written_references() -> dict[str, str]:
    """Each reference to EN 1993 that a clause or a procedure has, with a place where it stands."""
    found = {rule.reference: f"{rule.__module__}.{rule.__name__}" for rule in clauses()}
    for path, tree in procedures().items():
        found |= {node.value: f"{path}:{node.lineno}" for node in strings(tree)}
    return {text: place for text, place in found.items() if text.startswith("EN 1993-")}

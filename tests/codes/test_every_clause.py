"""Holds every clause of the project to its printed working. A new clause needs nothing added here."""

import ast
import importlib
import inspect
import itertools
import math
import pkgutil
import random
import textwrap

import pytest
import sympy

import cfs_nb.codes
from cfs_nb import ClauseError
from cfs_nb._calc.audit import audited_lines
from cfs_nb._calc.clause import REGISTRY, Clause
from cfs_nb._calc.lines import clause_lines
from cfs_nb._calc.tree import Constant, Let, Path

MODULES = [
    importlib.import_module(found.name)
    for package in ("codes", "_mechanics", "_sections", "_designs")
    for found in pkgutil.walk_packages([f"{cfs_nb.__path__[0]}/{package}"], f"cfs_nb.{package}.")
]
every_clause = pytest.mark.parametrize(
    "rule", REGISTRY, ids=lambda rule: f"{rule.__module__.removeprefix('cfs_nb.codes.')}.{rule.__name__}"
)
TRIES = 3000


def python_branches(body, done=()):
    """Each way through the source, true branches first, as Python expressions and assignments."""
    statement, rest = body[0], body[1:]
    if isinstance(statement, ast.Return):
        yield (*done, statement.value)
    elif isinstance(statement, ast.If):
        yield from python_branches(statement.body + rest, (*done, statement.test))
        yield from python_branches(statement.orelse + rest, (*done, ast.UnaryOp(ast.Not(), statement.test)))
    else:
        yield from python_branches(rest, (*done, statement))


def straightened(rule):
    """Every condition and result of the clause as a clause with no branch, so that any values reach it.

    Its number comes from the clause's own Python, and its working from the clause's own parsed path.
    """
    definition = ast.parse(textwrap.dedent(inspect.getsource(rule._function))).body[0]
    body = definition.body[1:] if ast.get_docstring(definition) else definition.body
    seen = set()
    for (path, units), branch in zip(rule._paths.items(), python_branches(body), strict=True):
        lets, source = [], []
        for part, node in zip((*path.statements, path.result), branch, strict=True):
            if isinstance(part, Let):
                lets.append(part)
                source.append(ast.unparse(node))
            elif (straight := Path(tuple(lets), part)) not in seen:
                seen.add(straight)
                lines = [f"def run({', '.join(rule._units)}):", *source, f"return {ast.unparse(node)}"]
                namespace = dict(rule._run.__globals__)
                exec("\n    ".join(lines), namespace)
                piece = Clause(rule._function, rule.reference, rule.symbol, None)
                piece._paths, piece._run = {straight: units}, namespace["run"]
                piece._unit = rule._unit if node is branch[-1] else None
                yield piece


def constants_in(node):
    if isinstance(node, Constant):
        yield node.number * node.unit.scale
    elif isinstance(node, tuple) or hasattr(node, "__slots__"):
        for part in node if isinstance(node, tuple) else (getattr(node, name) for name in node.__slots__):
            yield from constants_in(part)


def steps(rule, count):
    """The clause worked with random values, some of them at or just beside its own constants."""
    rng, constants = random.Random(rule.__name__), [1, *constants_in(tuple(rule._paths))]

    def value(unit):
        kind = rng.random()
        if kind < 0.15:
            return rng.choice(constants) * rng.choice([1, 1 - 1e-6, 1 + 1e-6])
        if unit.is_angle:
            return rng.uniform(1, 179)
        size = rng.uniform(0.05, 2) if kind < 0.6 else 10 ** rng.uniform(-2, 4)
        return size * unit.scale * (-1 if rng.random() < 0.1 else 1)

    def attempts():
        for _ in range(TRIES):
            try:
                yield rule.show(**{name: value(unit) for name, unit in rule._units.items()})
            except ClauseError as error:
                if "no real value" not in str(error):
                    raise

    found = list(itertools.islice(attempts(), count))
    assert len(found) == count, f"no values were found for which {rule!r} has a result"
    return found


def test_every_clause_is_registered_once():
    defined = {id(x) for module in MODULES for x in vars(module).values() if isinstance(x, Clause)}
    assert defined
    assert defined <= set(map(id, REGISTRY))
    assert len({(rule.__module__, rule.__qualname__) for rule in REGISTRY}) == len(REGISTRY)


@every_clause
def test_it_has_a_description_and_a_reference(rule):
    assert rule.description
    assert rule.reference


@every_clause
def test_dimensions_agree_and_every_branch_is_shown(rule):
    branches = clause_lines(rule)  # reading a clause checks the dimensions on each of its paths
    assert len(branches) == len(rule._paths)
    assert all(branches)


@every_clause
def test_every_branch_prints_what_it_computes(rule):
    for piece in straightened(rule):
        for step in steps(piece, 3):
            audited_lines(step)


@every_clause
def test_it_prints_the_branch_that_it_takes(rule):
    for step in steps(rule, 4 if len(rule._paths) == 1 else 20):
        audited_lines(step)


@every_clause
def test_sympy_agrees(rule):
    symbols = [sympy.Symbol(name) for name in rule._units]
    function = sympy.lambdify(symbols, rule.to_sympy(), "math", dummify=True, docstring_limit=0)
    agreed = 0
    for step in steps(rule, 20):
        arguments = list(step.arguments.values())
        nudged = [[x * (1 + d * (i + 1)) for i, x in enumerate(arguments)] for d in (0, -1e-12, 1e-12)]
        try:
            # SymPy rearranges, so a value exactly on a boundary may fall to either side.
            results = [float(function(*values)) for values in nudged]
        except (ArithmeticError, TypeError, ValueError):
            continue
        spread = min(results) <= step.result <= max(results)
        assert spread or math.isclose(results[0], step.result, rel_tol=1e-7, abs_tol=1e-9), step.arguments
        agreed += 1
    assert agreed >= 5

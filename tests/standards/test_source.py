"""Read from the source, so that a fault on a path that no test takes is found too."""

import ast
import re
from importlib import import_module

import pytest

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.standard import NotAdoptedError
from cfs_nb._standards.editions.adopted import ADOPTED
from cfs_nb._standards.editions.aluminium import ALUMINIUM
from cfs_nb._standards.editions.renumbered import RENUMBERED
from cfs_nb._standards.editions.stainless_steel import STAINLESS_STEEL
from tests.standards.source import clauses, procedures, strings, written_references

OTHER_STANDARDS = pytest.mark.parametrize("standard", [STAINLESS_STEEL, ALUMINIUM], ids=lambda x: x.metal)
NUMBERED = re.compile(r"EN 1993-\d-\d+ (?:Tables? |Figures? |Annex [A-E]\b|\(?\d|[A-E]\.\d)")
# The source of a carbon steel's strengths, which no other metal has.
OF_A_GRADE = "As with +Z in EN 1993-1-3 Table 3.1b"


def places(is_faulty):
    return [
        f"{path}:{node.lineno}"
        for path, tree in procedures().items()
        for node in ast.walk(tree)
        if is_faulty(path, node)
    ]


def meaning(path, node):
    """What a name such as `chi` or `ec1.chi` stands for in a module; None for anything else."""
    if isinstance(node, ast.Attribute):
        return getattr(meaning(path, node.value), node.attr, None)
    if isinstance(node, ast.Name) and path != "__main__.py":
        module = f"cfs_nb/{path}".removesuffix(".py").removesuffix("/__init__").replace("/", ".")
        return vars(import_module(module)).get(node.id)
    return None


@OTHER_STANDARDS
def test_every_reference_is_adopted_or_renumbered(standard):
    missing = []
    for reference, place in written_references().items():
        try:
            standard.cite(reference)
        except NotAdoptedError:
            missing.append(f'    "{reference}",  # {place}')
    assert not missing, "Add to adopted.py or renumbered.py in _standards/editions:\n" + "\n".join(missing)


@OTHER_STANDARDS
def test_what_is_already_a_standards_own_stays_so(standard):
    for rule in clauses():
        own = standard.own(rule)
        assert standard.own(own) is own
        assert standard.cite(own.reference) == own.reference


def test_no_reference_is_listed_twice():
    assert len({*ADOPTED, *RENUMBERED}) == len(ADOPTED) + len(RENUMBERED)


def test_a_reference_in_a_sentence_is_cited():
    found = [
        f"{path}:{node.lineno}"
        for path, tree in procedures().items()
        for node in strings(tree)
        if NUMBERED.search(node.value, 1) and node.value != OF_A_GRADE
    ]
    assert not found, "Write the reference as {working.cite('EN 1993-...')}."


def test_no_reference_is_put_together_from_parts():
    """The test of adoption reads only whole references."""

    def is_reference(path, part):
        part = part.value if isinstance(part, ast.FormattedValue) else part
        if isinstance(part, ast.Name) and part.id in local_references[path]:
            return True
        text = part.value if isinstance(part, ast.Constant) else meaning(path, part)
        return isinstance(text, str) and text.startswith("EN 1993-")

    def is_joined(path, node):
        if isinstance(node, ast.JoinedStr):
            return any(is_reference(path, part) for part in node.values[:1])
        return isinstance(node, ast.BinOp) and is_reference(path, node.left)

    local_references = {path: set(names_of_references(tree)) for path, tree in procedures().items()}
    assert not places(is_joined), "Write each reference in full."


def names_of_references(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign):
            targets, values = (getattr(x, "elts", [x]) for x in (node.targets[0], node.value))
            for target, value in zip(targets, values, strict=False):
                if isinstance(value, ast.Constant) and str(value.value).startswith("EN 1993-"):
                    yield getattr(target, "id", None)


def test_no_procedure_starts_a_sheet_without_a_standard():
    def is_bare(path, node):
        return isinstance(node, ast.Call) and ast.unparse(node) == "Working()"

    assert not places(is_bare), "Use working.draft()."


def test_no_procedure_evaluates_a_clause_past_the_standard():
    def is_of_a_metal(rule):
        return isinstance(rule, Clause) and rule.reference.startswith(("EN 1993", "EN 1999", "Stainless"))

    def is_direct(path, node):
        if isinstance(node, ast.Attribute) and node.attr in ("_run", "_run_arrays", "reference"):
            return is_of_a_metal(meaning(path, node.value))
        return isinstance(node, ast.Call) and is_of_a_metal(meaning(path, node.func))

    assert not places(is_direct), "Evaluate working.own(clause)."

"""Read from the source: a key whose name is written out is read as an attribute, which mypy checks."""

import ast

from cfs_nb._inputs.typed import EveryGroup
from tests.standards.source import procedures

_BY_NAME = "raw", "option", "optional"
_WITH_NO_ATTRIBUTE = "each", "applies", "is_default", "default", "reserve"


def is_inputs(node):
    return getattr(node, "id", getattr(node, "attr", "")).lstrip("_") == "inputs"


def arguments(node, methods):
    is_method = isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
    return node.args if is_method and node.func.attr in methods and is_inputs(node.func.value) else []


def names_read(node):
    if isinstance(node, ast.Subscript) and is_inputs(node.value):
        return [node.slice]
    if isinstance(node, ast.Compare) and is_inputs(node.comparators[-1]):
        return [node.left]
    return arguments(node, _BY_NAME)


def literals(names_in):
    return [
        (f"{path}:{name.lineno}", name.value)
        for path, tree in procedures().items()
        for node in ast.walk(tree)
        for name in names_in(node)
        if isinstance(name, ast.Constant) and isinstance(name.value, str)
    ]


def test_no_key_is_read_by_a_literal_name():
    assert not literals(names_read), "Write inputs.geometry.h or the like; see docs/development.md."


def test_a_name_that_mypy_cannot_see_is_a_key():
    found = literals(lambda node: arguments(node, _WITH_NO_ATTRIBUTE)[:2])
    assert found
    assert not [(place, name) for place, name in found if not hasattr(EveryGroup, name)]

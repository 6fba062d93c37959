"""A notebook's own parameters. Each is read as the kind of value that its parameters cell gives it."""

import ast
import re
from contextlib import suppress
from typing import Any, Literal

from cfs_nb._errors import quoted
from cfs_nb._inputs.case import is_blank
from cfs_nb._inputs.keys import flag
from cfs_nb._measure import RATIO, read_number

Kind = Literal["flag", "number", "text", "list", "optional", "any"]
_KINDS: dict[type, Kind] = {
    bool: "flag",
    int: "number",
    float: "number",
    str: "text",
    list: "list",
    tuple: "list",
    type(None): "optional",
}
_FLAG = flag("", "")


def kind_of(source: ast.expr) -> Kind:
    with suppress(ValueError, TypeError):
        return _KINDS.get(type(ast.literal_eval(source)), "any")
    return "any"


def own_value(given: Any, kind: Kind) -> Any:
    """Raises ValueError with the cause and the cure."""
    if is_blank(given):
        if kind == "optional":
            return None
        # None would pass for "no" in the notebook's code.
        raise ValueError("is empty; give a value, or set it to None in the notebook if it may be left out")
    if kind == "flag":
        return _FLAG.validate(given)
    if kind == "text" or not isinstance(given, str):
        return given
    if kind == "list":
        with suppress(ValueError, TypeError, SyntaxError):
            if isinstance(found := ast.literal_eval(given), list):
                return found
        raise ValueError(f"{quoted(given)} is not a list; give one such as [1, 2.5]")
    if kind == "number" or re.fullmatch(r"[-+−]?[.,]?\d[\d\s.,]*([eE][-+]?\d+)?", given):
        try:
            number = read_number(given, RATIO)
        except ValueError as error:
            raise ValueError(f"{quoted(given)} {error}") from None
        return int(number) if number.is_integer() else number
    with suppress(ValueError):
        return _FLAG.validate(given)
    return given

"""The values of a notebook's parameters cell, and those that papermill has injected after it.

A kernel cannot see a notebook's cells or their tags, so the two cells are found in the input history.
"""

import ast
import os
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import keys_of

_CELL = "parameters cell"
_NAMES_THE_DESIGN = re.compile(r"""^design\s*(:\s*str\s*)?=\s*["']""", re.MULTILINE)


def parameters(without: Iterable[str] = ()) -> dict[str, Any]:
    """The keys of the cell that has the line `design = "..."`, with any that papermill has added.

    `cfs.Purlin(**cfs.parameters())` therefore refuses a misspelt key, which papermill only warns of.
    `without` lists names of your own in that cell, which are not for the design.
    """
    from IPython.core.interactiveshell import InteractiveShell

    if not InteractiveShell.initialized():
        raise InputError({_CELL: "there is none outside a notebook; give the keys directly, or use cfs.load"})
    shell: Any = InteractiveShell.instance()
    history = shell.history_manager
    written: dict[str, ast.expr | None] = {}
    numbers = _cell_numbers(history.input_hist_parsed)
    for number in numbers:
        # A cell that stopped part way has left the values of an earlier run behind.
        if number in history.exceptions:
            raise InputError({_CELL: "stopped with an error; put it right and run it again"})
        cell = history.input_hist_parsed[number]
        # An underscore marks a helper of the user's own, but in papermill's cell it is a slip.
        written |= {k: v for k, v in _assignments(cell).items() if k[0] != "_" or _is_injected(cell)}
    own = [without] if isinstance(without, str) else list(without)
    if unset := [name for name in own if name not in written]:
        raise InputError({"without": f"{quoted(unset[0])} is not set in the {_CELL}; give a name that is"})
    written = {name: source for name, source in written.items() if name not in own}
    problems = {
        name: problem
        for name, source in written.items()
        if (problem := _changed(name, source, shell.user_ns))
    }
    if problems:
        raise InputError(problems)
    values = {name: shell.user_ns[name] for name in written}
    for number in numbers[1:]:  # papermill's cell
        _warn_of_numbers(_assignments(history.input_hist_parsed[number]), values)
    return values


def _warn_of_numbers(injected: Iterable[str], values: dict[str, Any]) -> None:
    """papermill's -p makes 117 of 0117 and 1.1 of 1.10, and what was typed cannot be recovered."""
    if (design := str(values.get("design")).strip().lower()) not in DESIGNS:
        return
    keys = keys_of(model_of(design))
    for name in injected:
        # A grade such as 1.4410 is found with or without its last zero.
        is_text = name in keys and keys[name].kind == "text" and "grade" not in name
        if is_text and type(value := values.get(name)) in (int, float):
            _warn(
                f"Warning: {name} is text, but papermill passed the number {quoted(value)}, so any zero at "
                f"its start or after its last decimal is lost. Use -r {name} in place of -p {name}.\n"
            )


def _warn(message: str) -> None:
    """In the notebook, and on the terminal, where papermill shows nothing of a cell's output."""
    sys.stderr.write(message)
    # Except on Windows, the kernel turns descriptor 2 to the notebook, and keeps a copy of the terminal's.
    terminal = getattr(sys.stderr, "_original_stdstream_copy", None) or 2
    with suppress(OSError):
        os.write(terminal, f"\n{message}".encode())


def _cell_numbers(cells: list[str]) -> list[int]:
    """The latest run of the parameters cell, then of papermill's cell if that has run since."""
    injected: list[int] = []
    for number in reversed(range(len(cells))):
        if _is_injected(cells[number]):
            injected = injected or [number]
        elif _NAMES_THE_DESIGN.search(cells[number]):
            return [number, *injected]
    if injected and _NAMES_THE_DESIGN.search(cells[injected[0]]):
        return injected  # a user's own cell, which happens to have papermill's heading
    cure = 'run it first, with Run > Run All Cells. It is the cell with a line such as design = "purlin"'
    raise InputError({_CELL: f"has not been run; {cure}"})


def _is_injected(cell: str) -> bool:
    first, *rest = cell.split("\n")
    return first == "# Parameters" and not any(line.startswith("#") for line in rest)


def _assignments(cell: str) -> dict[str, ast.expr | None]:
    """Each key that the cell sets, with its expression where it has one to itself."""
    found: dict[str, ast.expr | None] = {}
    for statement in ast.parse(cell).body:
        for name in _names_set(statement):
            if name in found:
                raise InputError({name: "is set twice in the parameters cell; keep one of the lines"})
            plain = isinstance(statement, ast.Assign) and all(type(t) is ast.Name for t in statement.targets)
            found[name] = statement.value if plain and isinstance(statement, ast.Assign) else None
    return found


def _names_set(statement: ast.stmt) -> list[str]:
    """In the order written, and with those in the branches of an `if`."""
    names: dict[str, None] = {}
    pending: list[ast.AST] = [statement]
    while pending:
        node = pending.pop()
        if isinstance(node, ast.AnnAssign) and node.value is None:
            raise InputError({ast.unparse(node.target): "has a colon in place of =; write key = value"})
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names[node.id] = None
        elif not isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Lambda | ast.comprehension):
            pending += reversed(list(ast.iter_child_nodes(node)))
    return [name for name in names if not name.startswith("PAPERMILL_")]


def _changed(name: str, source: ast.expr | None, variables: dict[str, Any]) -> str | None:
    """Another cell's `b = 3` may be meant for the design or may be scratch work, so it is not guessed."""
    if name not in variables:
        return "has no value; run the parameters cell again"
    try:
        written = ast.literal_eval(source) if source else variables[name]
    except (ValueError, TypeError):  # an expression, such as 6 * m
        return None
    now = variables[name]
    if now is written or (type(now) is type(written) and now == written):
        return None
    return (
        f"is {quoted(written)} in the parameters cell, but another cell has made it {quoted(now)}; "
        "run the parameters cell again, and make any change there"
    )

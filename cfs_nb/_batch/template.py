"""What a batch runs: a design's own template, or a user's notebook."""

import ast
import json
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._batch.own import Kind, kind_of
from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._errors import InputError
from cfs_nb._files.plain_json import parts_of
from cfs_nb._files.shipped import shipped
from cfs_nb._files.text import decode, read_bytes
from cfs_nb._inputs.case import keys_of, unknown_key_message

_LARGEST = 50_000_000  # bytes
_DEEPEST = 100  # levels of the parameters cell's syntax


class Template(NamedTuple):
    design: str
    notebook: str  # JSON, with no outputs
    own: dict[str, Kind]  # its parameters that are not keys of the design
    is_plain: bool  # it does only what the design's own does
    path: Path | None  # of a user's notebook, which runs in its own folder
    edited: tuple[str, ...] = ()  # keys whose values in its parameters cell are the user's


def template_of(name: str) -> Template:
    is_design = name.strip().lower() in DESIGNS
    if not is_design and not name.lower().endswith(".ipynb"):
        raise InputError(
            {name: f"is not a design or a notebook; give an .ipynb file, or {' or '.join(DESIGNS)}"}
        )
    path = shipped("templates") / f"{name.strip().lower()}.ipynb" if is_design else Path(name)
    notebook, statements = _read(path)
    assigned = _assigned(statements)
    if not (isinstance(design := assigned.pop("design", None), ast.Constant)):
        raise InputError(
            {name: 'has no cell tagged parameters with a line such as design = "purlin"; add one'}
        )
    model = model_of(design.value)
    keys = keys_of(model)
    original, examples = _read(shipped("templates") / f"{model._design}.ipynb")
    own = {key: kind_of(value) for key, value in assigned.items() if key not in keys and key[0] != "_"}
    is_same = _code(notebook) == _code(original)
    if own and is_same:
        cure = "if it is your own, use it in a cell, with cfs.parameters(without=[{!r}])"
        raise InputError({f"{name}: {x}": f"{unknown_key_message(model, x)} ({cure.format(x)})" for x in own})
    return Template(
        model._design,
        json.dumps(notebook),
        own,
        is_same and all(map(_is_inert, statements)),
        None if is_design else path.resolve(),
        tuple(key for key in _edited(statements, _assigned(examples)) if key in keys),
    )


def _read(path: Path) -> tuple[dict[str, Any], list[ast.stmt]]:
    """The notebook, and the statements of its parameters cell."""
    if len(content := read_bytes(path, _LARGEST)) > _LARGEST:
        raise InputError({str(path): "is over 50 MB; clear its outputs"})
    try:
        notebook = json.loads(decode(content, str(path))[0])
        notebook["metadata"].pop("widgets", None)
        notebook["metadata"].pop("papermill", None)
        notebook["cells"] = [cell for cell in notebook["cells"] if "injected-parameters" not in _tags(cell)]
        for cell in notebook["cells"]:
            cell |= {"outputs": [], "execution_count": None} if cell["cell_type"] == "code" else {}
        _require_whole(notebook)
        source = next(
            ("".join(cell["source"]) for cell in notebook["cells"] if "parameters" in _tags(cell)), ""
        )
        statements = _statements(source)
    except SyntaxError as error:
        raise InputError(
            {str(path): f"has a fault in line {error.lineno} of its parameters cell; put it right"}
        ) from None
    except (RecursionError, MemoryError):  # Python's parser raises either for deep nesting
        raise InputError({str(path): "is nested too deeply to be read; simplify it"}) from None
    except (ValueError, LookupError, TypeError, AttributeError):
        raise InputError({str(path): "cannot be read as a notebook; save it again from JupyterLab"}) from None
    return notebook, statements


def _require_whole(notebook: dict[str, Any]) -> None:
    """Raises for what nbformat could not read, or write again once the notebook has run."""
    for part in parts_of(notebook):
        if isinstance(part, str):
            part.encode()
    if notebook["nbformat"] != 4 or not all(type(notebook[x]) is int for x in ("nbformat", "nbformat_minor")):
        raise ValueError("It is not in version 4 of the format.")
    for cell in notebook["cells"]:
        if cell["cell_type"] not in ("code", "markdown", "raw") or not isinstance(cell["source"], str | list):
            raise ValueError("It has a cell of no known kind.")
        "".join([cell.get("id", ""), *cell["source"], *_tags(cell)])  # each must be text


def _statements(source: str) -> list[ast.stmt]:
    statements = ast.parse(source).body
    level: list[ast.AST] = [*statements]
    for _ in range(_DEEPEST):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level:
        raise RecursionError("The cell is nested too deeply.")
    return statements


def _assigned(statements: list[ast.stmt]) -> dict[str, ast.expr]:
    return {
        target.id: statement.value
        for statement in statements
        if isinstance(statement, ast.Assign | ast.AnnAssign) and statement.value
        for target in (statement.targets if isinstance(statement, ast.Assign) else [statement.target])
        if isinstance(target, ast.Name)
    }


def _edited(statements: list[ast.stmt], examples: dict[str, ast.expr]) -> dict[str, None]:
    """The names that are set to anything but None or the template's example."""
    names: dict[str, None] = {}
    for statement in statements:
        plain = _assigned([statement])
        for node in ast.walk(statement):
            if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                with suppress(KeyError, ValueError, TypeError):
                    value = ast.literal_eval(plain[node.id])
                    if value is None or value == ast.literal_eval(examples[node.id]):
                        continue
                names[node.id] = None
    return names


def _is_inert(statement: ast.stmt) -> bool:
    """It cannot change a result, as a batch sets every key afterwards."""
    if isinstance(statement, ast.ImportFrom):
        return statement.module == "cfs_nb.units"
    return bool(_assigned([statement])) and not any(isinstance(x, ast.Call) for x in ast.walk(statement))


def _tags(cell: dict[str, Any]) -> list[str]:
    return list(cell["metadata"].get("tags", []))


def _code(notebook: dict[str, Any]) -> list[str]:
    cells = (
        cell for cell in notebook["cells"] if cell["cell_type"] == "code" and "parameters" not in _tags(cell)
    )
    return [source for cell in cells if (source := "".join(cell["source"]).strip())]

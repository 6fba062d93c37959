"""What a batch runs: a design's own template, or a user's notebook."""

import ast
import json
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._designs.case import keys_of
from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._errors import InputError
from cfs_nb._files.shipped import shipped
from cfs_nb._files.text import decode, read_bytes

_LARGEST = 50_000_000  # bytes


class Template(NamedTuple):
    design: str
    notebook: str  # JSON, with no outputs
    own: tuple[str, ...]  # its parameters that are not keys of the design
    is_plain: bool  # it does only what the design's own does
    folder: Path | None  # that it runs in


def template_of(name: str) -> Template:
    is_design = name.strip().lower() in DESIGNS
    if not is_design and not name.lower().endswith(".ipynb"):
        raise InputError(
            {name: f"is not a design or a notebook; give an .ipynb file, or {' or '.join(DESIGNS)}"}
        )
    path = shipped("templates") / f"{name.strip().lower()}.ipynb" if is_design else Path(name)
    notebook, assigned = _read(path)
    if not (isinstance(design := assigned.pop("design", None), ast.Constant)):
        raise InputError(
            {name: 'has no cell tagged parameters with a line such as design = "purlin"; add one'}
        )
    model = model_of(design.value)
    own = tuple(key for key in assigned if key not in keys_of(model) and key[0] != "_")
    is_plain = not own and _code(notebook) == _code(_read(shipped("templates") / f"{model._design}.ipynb")[0])
    return Template(
        model._design, json.dumps(notebook), own, is_plain, None if is_design else path.resolve().parent
    )


def _read(path: Path) -> tuple[dict[str, Any], dict[str, ast.expr]]:
    """The notebook, and what its parameters cell assigns."""
    if len(content := read_bytes(path, _LARGEST)) > _LARGEST:
        raise InputError({str(path): "is over 50 MB; clear its outputs"})
    try:
        notebook = json.loads(decode(content, str(path))[0])
        notebook["metadata"].pop("widgets", None)
        notebook["metadata"].pop("papermill", None)
        notebook["cells"] = [cell for cell in notebook["cells"] if "injected-parameters" not in _tags(cell)]
        for cell in notebook["cells"]:
            cell |= {"outputs": [], "execution_count": None} if cell["cell_type"] == "code" else {}
        source = next(
            ("".join(cell["source"]) for cell in notebook["cells"] if "parameters" in _tags(cell)), ""
        )
        statements = ast.parse(source).body
    except SyntaxError as error:
        raise InputError(
            {str(path): f"has a fault in line {error.lineno} of its parameters cell; put it right"}
        ) from None
    except (ValueError, LookupError, TypeError, AttributeError):
        raise InputError({str(path): "cannot be read as a notebook; save it again from JupyterLab"}) from None
    return notebook, {
        target.id: statement.value
        for statement in statements
        if isinstance(statement, ast.Assign | ast.AnnAssign) and statement.value
        for target in (statement.targets if isinstance(statement, ast.Assign) else [statement.target])
        if isinstance(target, ast.Name)
    }


def _tags(cell: dict[str, Any]) -> list[str]:
    return list(cell["metadata"].get("tags", []))


def _code(notebook: dict[str, Any]) -> list[str]:
    cells = (
        cell for cell in notebook["cells"] if cell["cell_type"] == "code" and "parameters" not in _tags(cell)
    )
    return [source for cell in cells if (source := "".join(cell["source"]).strip())]

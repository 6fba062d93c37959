"""A design's template notebook."""

import json
import textwrap
from typing import Any

from cfs_nb._designs.registry import example_of, model_of
from cfs_nb._inputs.case import keys_of
from cfs_nb._inputs.keys import Key

_WIDTH = 105  # ruff format would break a longer assignment over lines, and papermill would not see it

_INTRO = """\
# {title}

1. If there is no form below, choose **Run > Run All Cells**.
2. Change any value. The calculation follows as you type.
3. **Save case** writes your input to a file, and **PDF** writes the calculation for the checker.

A qualified engineer stays responsible for the design."""

_BUILD = """\
import cfs_nb as cfs

{design} = cfs.{model}(**cfs.parameters())"""

_SHOW = """\
form = cfs.workbook({design})
form"""


def template_text(design: str) -> str:
    model = model_of(design)
    folded = {"jupyter": {"source_hidden": True}, "tags": ["parameters"]}
    cells = [
        _cell("markdown", "intro", _INTRO.format(title=model._title)),
        _cell("code", "parameters", _parameters(design), folded),
        _cell("code", "case", _BUILD.format(design=design, model=model.__name__)),
        _cell("code", "form", _SHOW.format(design=design)),
    ]
    metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
    }
    notebook = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n"


def _cell(kind: str, id: str, source: str, metadata: dict[str, Any] | None = None) -> dict[str, Any]:
    cell = {"cell_type": kind, "id": id, "metadata": metadata or {}, "source": source.splitlines(True)}
    return cell | ({"execution_count": None, "outputs": []} if kind == "code" else {})


def _parameters(design: str) -> str:
    model, example, group = model_of(design), example_of(design), ""
    lines = [
        "# Starting values for the form, and parameters for papermill.",
        '# A bare number is in the unit shown; for another use quotes, as in "6000 mm". None is "not given".',
        f'design = "{design}"',
    ]
    for name, key in keys_of(model).items():
        if key.group != group:
            group = key.group
            lines += ["", f"# {group}"]
        value, field = example.get(name), model.model_fields[name]
        literal = json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)
        lines += _commented(f"{name} = {literal}", key, None if field.is_required() else field.default)
    return "\n".join(lines)


def _commented(assignment: str, key: Key, default: object) -> list[str]:
    unit = f", {key.unit.label}" if key.unit.name else ""
    choices = f": {' or '.join(key.choices)}" if key.kind == "choice" else ""
    otherwise = key.otherwise or ("" if default is None else str(default).removesuffix(".0"))
    comment = f"{key.label}{unit}{choices}" + (f" (default: {otherwise})" if otherwise else "")
    # papermill does not see a parameter whose line has a second equals sign.
    first, *rest = textwrap.wrap(comment.replace("=", "is"), max(20, _WIDTH - len(assignment)))
    return [f"{assignment}  # {first}", *(f"#   {line}" for line in rest)]

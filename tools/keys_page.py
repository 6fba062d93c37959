"""The reference page of every design's keys."""

from itertools import groupby

from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._inputs.case import Case, keys_of
from cfs_nb._inputs.keys import Key, only_with

_INTRO = """\
# Keys

<!-- Made from the input models by `python -m tools.generate`. Edit those, not this page. -->

The same keys serve the form, case files, papermill and Python. A case file also has `design`, which is
{designs}, and may have `format = 1`.

A bare number is in the key's unit. Text may carry any unit of the right kind, such as `"6000 mm"`,
`"0,8 kN/m²"` or `"50 ksi"`. An unknown key, a unit of the wrong kind or an implausible size is refused.
A key that is not given takes its default, which the sheet marks as one.
"""


def keys_page() -> str:
    lines = [_INTRO.format(designs=" or ".join(f"[`{design}`](#{design})" for design in DESIGNS))]
    for design in DESIGNS:
        model = model_of(design)
        lines += [f"## {design}", "", f"{model._title}. In Python, `cfs.{model.__name__}`.", ""]
        for group, keys in groupby(keys_of(model).items(), lambda item: item[1].group):
            lines += [
                f"### {group}",
                "",
                "| Key | Unit or values | If not given | Meaning |",
                "|---|---|---|---|",
            ]
            lines += [*(_row(model, name, key) for name, key in keys), ""]
    return "\n".join(lines)


def _row(model: type[Case], name: str, key: Key) -> str:
    field = model.model_fields[name]
    default = str(field.default).lower() if isinstance(field.default, bool) else str(field.default)
    if field.is_required() or key.needed:
        otherwise = "**required**"
    else:
        otherwise = key.otherwise or ("" if field.default is None else default.removesuffix(".0"))
    values = {
        "number": key.unit.label or "number",
        "count": "whole number",
        "flag": "`true`, `false`",
        "choice": ", ".join(f"`{choice}`" for choice in key.choices),
        "text": "text",
        "points": f"list of rows{key.unit.name and ', in '}{key.unit.label}",
        "loads": "list of [loads](loads.md)",
    }[key.kind]
    cells = (
        f"`{name}`",
        values,
        otherwise,
        f"{key.label}. {key.help} {only_with(keys_of(model), key)}".strip(),
    )
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"

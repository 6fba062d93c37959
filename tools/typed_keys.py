"""Writes `cfs_nb/_inputs/typed.py`, which shows mypy the keys that the input models declare."""

from collections import defaultdict
from typing import Any, get_args

from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._inputs.case import CODE, PROJECT, keys_of

# The headings of the form that each group gathers. The keys under any other heading are in Method.
_HEADINGS = {
    "Geometry": ("Section", "Further stiffeners", "Perforation", "Plies"),
    "Material": ("Material", "Durability"),
    "Layout": ("Layout", "Joints", "Supports"),
    "Restraints": ("Lengths and restraints", "Lateral restraint", "Restraint by the sheeting"),
    "Loads": ("Characteristic loads", "Design actions", "Fire"),
    "Fixings": ("Fixings", "Fastener", "Fasteners", "Pattern", "Splice in compression"),
    "Tests": ("Tests", "Specimens", "Resistances from tests", "Other modes, from guidance or tests"),
    "Factors": (CODE,),
    "Method": (),
}
_GROUPS = {heading: group for group, headings in _HEADINGS.items() for heading in headings}
_TYPES = {"flag": "bool", "count": "int", "choice": "str", "text": "str", "points": "Rows", "loads": "Tables"}
_HEAD = '''"""The keys of every design, by group. Generated from the models by `python -m tools.generate`."""

from typing import Any

from cfs_nb._inputs.fields import Number, OptionalNumber, OptionalSetting, Setting, View

Series = float | tuple[float, ...]
Rows = tuple[tuple[float, ...], ...]
Tables = tuple[Any, ...]
'''


def typed_keys() -> str:
    declared = defaultdict(list)
    for model in map(model_of, DESIGNS):
        for name, key in keys_of(model).items():
            if key.group != PROJECT:
                declared[name].append((key, model.model_fields[name]))
    lines = {group: [f"class {group}(View):"] for group in _HEADINGS}
    for name, declarations in sorted(declared.items()):
        first_key = declarations[0][0]
        lines[_GROUPS.get(first_key.group, "Method")].append(f"    {name} = {_field(name, declarations)}()")
    every = f'class EveryGroup({", ".join(lines)}):\n    """All the keys together."""'
    return "\n\n\n".join([_HEAD.rstrip(), *map("\n".join, lines.values()), every]) + "\n"


def _field(name: str, declarations: list[Any]) -> str:
    """A key is optional if every design that has it lets it be blank where it applies."""
    kinds = {_TYPES.get(key.kind, key.kind) for key, _ in declarations}
    if len(kinds) > 1:
        raise TypeError(f"The designs give the key {name} different types; rename one of them.")
    is_optional = all(field.default is None and not key.needed for key, field in declarations)
    prefix = "Optional" if is_optional else ""
    if kinds != {"number"}:
        return f"{prefix}Setting[{kinds.pop()}]"
    is_series = any(tuple[float, ...] in get_args(field.annotation) for _, field in declarations)
    return f"{prefix}Number[{'Series' if is_series else 'float'}]"

"""The fixings of a purlin or of sheeting: their keys, and their check as a connection on the same sheet."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Annotated, Any

from cfs_nb._calc.items import Figure, Heading
from cfs_nb._calc.working import Working
from cfs_nb._errors import InputError
from cfs_nb._inputs.case import keys_of
from cfs_nb._inputs.keys import Key, applies, choice, number, text
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.case import JointCase
from cfs_nb._joints.corrosion import exposure_of
from cfs_nb._joints.keys import (
    DIAMETER,
    MECHANICAL,
    POSITION,
    STRESS_AREA,
    THREAD_PITCH,
    WASHER,
    tested,
)
from cfs_nb._joints.procedure import work
from cfs_nb._measure import MM
from cfs_nb._sections.keys.metal_case import MetalCase
from cfs_nb._standards.grades import find_grade

FIXINGS = "Fixings"
_BY_METAL = ("product_form", "sheet_span", "sheet_depth")  # handed on only where they apply
_KINDS = MECHANICAL[:3]
_KEYS = {
    "d": "d",
    "d_w": "d_w",
    "thread_pitch": "thread_pitch",
    "position": "position",
    "A_s": "A_s",
    "washer": "washer",
    "e_1": "e",
    "e_2": "e",
    "test_source": "source",
} | {name: name for name in ("F_v_Rk", "F_t_Rk", "F_p_Rk", "F_o_Rk")}


def with_fastener(key: Key, **more: Any) -> Key:
    """It shows only once a fastener is chosen."""
    kinds = tuple(kind for kind in (key.when[1] if key.when else _KINDS) if kind in _KINDS)
    return replace(key, group=FIXINGS, when=("fastener", kinds), **more)


class FixedCase(MetalCase):
    fastener: Annotated[str | None, choice(FIXINGS, "Sheet fastener", _KINDS, otherwise="not checked")] = None
    fastener_d: Annotated[float | None, with_fastener(DIAMETER)] = None
    fastener_d_w: Annotated[float | None, with_fastener(number("", "Diameter of the washer", MM, 3, 100))] = (
        None
    )
    fastener_thread_pitch: Annotated[float | None, with_fastener(THREAD_PITCH)] = None
    fastener_position: Annotated[str, with_fastener(POSITION)] = "central"
    fastener_A_s: Annotated[float | None, with_fastener(STRESS_AREA)] = None
    fastener_washer: Annotated[str, with_fastener(WASHER)] = "aluminium"
    fastener_e: Annotated[
        float | None, with_fastener(number("", "Least distance to an end or edge", MM, 1, 1000), needed=True)
    ] = None
    fastener_F_v_Rk: Annotated[float | None, with_fastener(tested("Tested shear", *_KINDS))] = None
    fastener_F_t_Rk: Annotated[float | None, with_fastener(tested("Tested tension", *_KINDS))] = None
    fastener_F_p_Rk: Annotated[float | None, with_fastener(tested("Tested pull-through", "rivet"))] = None
    fastener_F_o_Rk: Annotated[float | None, with_fastener(tested("Tested pull-out", *_KINDS))] = None
    fastener_source: Annotated[str | None, with_fastener(text("", "Source of these values"))] = None


def fastener_keys(inputs: Inputs) -> dict[str, Any]:
    given = {
        name: inputs.raw(f"fastener_{own}") for name, own in _KEYS.items() if f"fastener_{own}" in inputs
    }
    return given | {"fastener": inputs.plain.fastener}


def check_attached(working: Working, inputs: Inputs, keys: dict[str, Any], prefix: str, label: str) -> None:
    """It goes last on the sheet, as it gives new meanings to symbols such as t."""
    rules = find_grade(keys["grade"]).rules
    shared = {name: inputs.option(name) for name in (rules.joint_factor, "t_cor_min") if inputs.applies(name)}
    # Only some joints use these, so they are handed on without being counted as read.
    shared |= {name: inputs.raw(name) for name in (rules.section_factor, "gamma_M_ser")}
    for name in shared.keys() & (usual := JointCase._usual(keys)).keys():
        shared[name] = shared[name] if name in inputs else max(shared[name], usual[name])
    known = keys_of(JointCase)
    keys = {name: x for name, x in keys.items() if name not in _BY_METAL or applies(known, name, keys)}
    try:
        case = JointCase(**shared | keys)
    except InputError as error:
        reason = "; ".join(f"{name} {message}" for name, message in error.problems.items())
        _count_as_read(inputs, prefix, keys)
        working.outside_scope(prefix, f"The {label} cannot be checked: {reason}", "EN 1993-1-3 8.3")
        return
    own, draft = case._inputs(), Working(case._standard())
    work(draft, own, member=exposure_of(working, inputs))
    for name in own.used & shared.keys():
        inputs.option(name)
    _count_as_read(inputs, prefix, own.used)
    working.heading(label.capitalize())
    working.text(
        "They are checked as a connection, with these values. From here on, each symbol is that of "
        "the connection."
    )
    for name, key in keys_of(JointCase).items():
        if name in own.used and key.kind == "number" and own.raw(name) is not None:
            working.given(name, own[name], key.unit, key.label, "Above" if name in keys else "Default")
    draft.items = [
        Heading(item.text, item.level + 1) if type(item) is Heading else item
        for item in draft.items
        if not (type(item) is Figure and item.in_summary)
    ]
    working.extend_as(draft, f"_{prefix}", label)


def _count_as_read(inputs: Inputs, prefix: str, names: Iterable[str]) -> None:
    """A key of the sheet fasteners is used only if the connection has used what it stands for."""
    for name in _KEYS.keys() & set(names) if prefix == "fastener" else ():
        if (key := f"fastener_{_KEYS[name]}") in inputs:
            inputs.option(key)

"""The fastener's material against corrosion: EN 1993-1-3 Annex B."""

from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.plies import Plies
from cfs_nb._standards.grades import find_grade
from cfs_nb.codes.en1993_1_3 import FASTENER_MATERIALS, TABLE_B_1

_SOURCE = "EN 1993-1-3 Table B.1"
_LETTERS = {
    "aluminium": "A",
    "uncoated": "B",
    "galvanised": "C",
    "painted": "D",
    "AZ185": "E",
    "stainless": "S",
}
_ONLY_FOR = {"hot_dip": ("screw", "bolt"), "monel": ("rivet",)}


def check_durability(working: Working, inputs: Inputs, plies: Plies) -> None:
    if not (category := inputs.material.corrosivity):
        return
    grade = find_grade(known(inputs.peek.grade))
    sheet = inputs.material.sheet_material or grade.kind.sheet_material
    sheet = sheet or ("galvanised" if grade.t_coating or grade.is_base_metal else "uncoated")
    other = plies.support_grade.kind.sheet_material if inputs.peek.grade_sup else ""
    sheets = dict.fromkeys(filter(None, (sheet, other)))  # a carbon steel support's coating is not known
    kind, none = known(inputs.peek.fastener), "-" * len(FASTENER_MATERIALS)
    rows = [TABLE_B_1.get((category, _LETTERS[each]), none) for each in sheets]
    allowed = {
        name: min(marks)
        for name, *marks in zip(FASTENER_MATERIALS, *rows, strict=True)
        if "-" not in marks and kind in _ONLY_FOR.get(name, kind)
    }
    listed = ", ".join(
        name + " (with an insulating washer)" * (mark == "W") for name, mark in allowed.items()
    )
    words = (
        f"For a {kind} in {' and '.join(sheets)} sheet in category {category}, Table B.1 recommends "
        f"{listed or 'no material'}."
    )
    working.heading("Durability")
    working.text(words)
    if not (material := inputs.material.fastener_material):
        working.note(words)
        return
    is_allowed = material in allowed
    what = f"The fastener's material, {material}, is {'recommended' if is_allowed else 'not recommended'}"
    working.require("durability", what, _SOURCE, is_allowed)
    if allowed.get(material) == "W":
        working.assume(
            "An insulating washer that does not age lies between the sheet and the fastener "
            f"({working.cite('EN 1993-1-3 Table B.1')})."
        )
    if category == "C5" and sheet == "painted":
        working.note(
            "In category C5, check a painted sheet with its supplier "
            f"({working.cite('EN 1993-1-3 Table B.1')})."
        )

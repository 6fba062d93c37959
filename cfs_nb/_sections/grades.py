"""Steel grades, found from their names as people type them."""

import difflib
import re
import unicodedata
from typing import NamedTuple

from cfs_nb.codes.en1993_1_3 import OTHER_GRADES, TABLE_3_1A, TABLE_3_1B

_TABLES = {"Table 3.1a": TABLE_3_1A, "Table 3.1b": TABLE_3_1B, "": OTHER_GRADES}
NAMES = tuple(name for table in (TABLE_3_1B, OTHER_GRADES, TABLE_3_1A) for name in table)

# The mass in g/m², on both faces together, that is 0.04 mm thick; and the masses that are sold.
_USUAL_MASS = {"Z": 275, "ZA": 255, "AZ": 150}
_MASSES = {"Z": range(50, 1201), "ZA": range(50, 601), "AZ": range(50, 301)}
_USUAL_THICKNESS = 0.04
_NAME = re.compile(r"(?P<steel>.+?)(?:\+?(?P<coating>ZA|AZ|Z)(?P<mass>\d{2,4})?)?")


class Grade(NamedTuple):
    name: str
    f_yb: float
    f_u: float
    table: str  # empty if it is in neither
    t_coating: float


def find_grade(typed: str) -> Grade:
    """Raises ValueError with the cure."""
    text = re.sub(r"[\s_-]+", "", unicodedata.normalize("NFKC", typed).upper())
    match = _NAME.fullmatch(text)
    steel, coating, mass = match.groups() if match else ("", None, None)
    steel = re.sub(r"^(S\d{3})(JR|J0|JO|J2|K2)$", r"\1", steel)  # toughness does not alter strength
    if re.fullmatch(r"S\d{3}", steel) and steel not in TABLE_3_1A:
        steel += "GD"
    sheet = steel.endswith("GD") or steel.startswith("DX")
    if sheet or steel.endswith("LAD"):  # these are made only with a coating
        coating = coating or "Z"
    listed = f"{steel}+{coating}" if sheet else steel
    for source, table in _TABLES.items():
        if listed in table:
            name = steel + (f"+{coating}{mass or ''}" if coating else "")
            return Grade(name, *table[listed], source, _coating_thickness(coating, mass))
    near = difflib.get_close_matches(text, NAMES, n=3, cutoff=0.6) or ["S350GD+Z", "S355"]
    raise ValueError(
        f"is not a known grade; give one such as {' or '.join(near)}. For another steel, give the nearest "
        "grade and its own f_yb, f_u and t_coating"
    )


def _coating_thickness(coating: str | None, mass: str | None) -> float:
    if coating is None:
        return 0.0
    if mass is None:
        return _USUAL_THICKNESS
    if int(mass) not in _MASSES[coating]:
        raise ValueError(
            f"has an unlikely coating mass; give it in g/m², as in +{coating}{_USUAL_MASS[coating]}"
        )
    return round(_USUAL_THICKNESS * int(mass) / _USUAL_MASS[coating], 3)

"""Grades and alloys, found from their names as people type them."""

import difflib
import re
from collections.abc import Mapping
from functools import lru_cache

from cfs_nb._standards.aluminium import Aluminium
from cfs_nb._standards.certificates import bare_name
from cfs_nb._standards.material import Grade
from cfs_nb._standards.stainless import Stainless
from cfs_nb.codes import en1999_1_4 as ec9
from cfs_nb.codes import stainless as ss
from cfs_nb.codes.en1993_1_3 import OTHER_GRADES, TABLE_3_1A, TABLE_3_1B

# EN 10346 gives 460/500 and 500/530 across the strip. These are lowered for the length of the strip by a
# little more than the most that Table 3.1b takes from the grades below them.
_STRONGER_LAD = {"HX460LAD": (420, 480), "HX500LAD": (460, 510)}
# G550 has the strengths of its thinnest sheet, until `at_thickness` raises them.
_AS_1397 = {"G250": (250, 320), "G300": (300, 340), "G350": (350, 420), "G450": (450, 480)}
_AS_1397 |= {"G500": (500, 520), "G550": (410, 410)}
_G550 = {0.9: 550, 0.6: 495}  # from each thickness of base metal, in mm
_TABLES: dict[str, Mapping[str, tuple[int, int]]] = {
    "EN 1993-1-3 Table 3.1a": TABLE_3_1A,
    "EN 1993-1-3 Table 3.1b": TABLE_3_1B,
    "EN 10346": OTHER_GRADES,
    "EN 10346, lowered by our own rule for the rolling direction": _STRONGER_LAD,
    "AS/NZS 4600 Table 1.5, for AS 1397": _AS_1397,
}
NAMES = (
    *(name for table in (TABLE_3_1B, OTHER_GRADES, TABLE_3_1A) for name in table),
    *(f"S{f_yb}GD+ZM" for f_yb in (250, 280, 320, 350, 390, 420, 450, 550)),
    *(f"HX{f_yb}LAD" for f_yb in range(260, 501, 40)),
    *_AS_1397,
    *ss.TABLE_2_2,
    *map(" ".join, ss.TABLE_2_3),
    *(f"EN AW-{alloy} {temper}" for alloy, temper in ec9.TABLE_3_1),
)
_US_TYPES = {"304": "1.4301", "304L": "1.4307", "316": "1.4401", "316L": "1.4404"}
# Sheet that is certified as both is taken as the one with less carbon, which is the weaker.
_DUAL = {"1.43011.4307": "1.4307", "304304L": "1.4307", "1.44011.4404": "1.4404", "316316L": "1.4404"}
_STAINLESS = re.compile(r"(?:EN|AISI)?(1[.,]4\d{2,3}|3(?:04|16)L?)\+?(?:2[BDR]\+?)?(C.*)?")  # 2B: a finish
_ALLOY = re.compile(r"(?:EN)?(?:AW)?([356]\d{3})(?:7072)?(?:ALCLAD)?(H.*)?")

# The mass in g/m², on both faces together, that is 0.04 mm thick; and the masses that are sold.
_COATINGS = {
    "Z": (275, range(50, 1201)),
    "ZF": (275, range(50, 201)),
    "ZA": (255, range(50, 601)),
    "ZM": (250, range(50, 801)),
    "AZ": (150, range(50, 301)),
    "AM": (150, range(50, 301)),
    "AS": (120, range(40, 301)),
}
_USUAL_THICKNESS = 0.04
_SURFACE = r"[NMR]?[ABC]?(?:CE|CO|PO|[COPSU])?"  # its finish, its quality and its treatment
_NAME = re.compile(rf"(?P<steel>.+?)(?:\+?(?P<coating>Z[AFM]?|A[MSZ])(?P<mass>\d{{2,4}})?{_SURFACE})?")


@lru_cache(maxsize=256)
def find_grade(typed: str, product_form: str = ss.PRODUCT_FORMS[0]) -> Grade:
    """Raises ValueError with the cure."""
    text = bare_name(typed)
    text = _DUAL.get(text, text)
    if match := _STAINLESS.fullmatch(text):
        # A spreadsheet or TOML makes 1.441 of 1.4410.
        return _stainless(
            _US_TYPES.get(match[1]) or match[1].replace(",", ".").ljust(6, "0"), match[2], product_form
        )
    if match := _ALLOY.fullmatch(text):
        return _alloy(match[1].replace("6025", "6025-7072"), match[2])
    return _carbon_steel(text)


def weakest_form(typed: str, t_nom: float) -> Grade:
    """For a ply whose product form is not known: the weakest flat product of this thickness."""
    forms = [find_grade(typed, form) for form in ss.PRODUCT_FORMS[:3]]
    made = [grade for grade in forms if grade.f_u and t_nom <= (grade.t_max or t_nom)] or forms[:1]
    return min(made, key=lambda grade: (grade.f_u, grade.f_yb))


def at_thickness(grade: Grade, t: float) -> Grade:
    """AS/NZS 4600 allows less of G550's strength in thin sheet, which has little ductility."""
    for least, strength in _G550.items() if grade.name.startswith("G550") else ():
        if round(t, 6) >= least:
            return grade._replace(f_yb=strength, f_u=strength)
    return grade


def _stainless(number: str, condition: str | None, product_form: str) -> Grade:
    if number not in ss.FAMILIES:
        raise ValueError(f"is not a stainless grade of the manual; give one of {', '.join(ss.TABLE_2_2)}")
    form = ss.PRODUCT_FORMS.index(product_form)
    f_y, f_u, t_max = (number in ss.TABLE_2_2 and ss.TABLE_2_2[number][form]) or (None, None, None)
    name, source = number, f"{ss.MANUAL} Table 2.2, {product_form.replace('_', ' ')}"
    if condition:
        if (number, condition) not in ss.TABLE_2_3:
            listed = ", ".join(map(" ".join, ss.TABLE_2_3))
            raise ValueError(f"is not a cold worked grade of Table 2.3; give one of {listed}")
        (f_y, f_u), name, source = (
            ss.TABLE_2_3[number, condition],
            f"{number} {condition}",
            f"{ss.MANUAL} Table 2.3",
        )
    return Grade(name, f_y, f_u, source, 0, t_max, ss.TABLE_2_7.get(number, 8000), Stainless, bool(condition))


def _alloy(alloy: str, temper: str | None) -> Grade:
    if temper is None or (alloy, temper) not in ec9.TABLE_3_1:
        tempers = [each for listed, each in ec9.TABLE_3_1 if listed == alloy]
        alloys = ", ".join(dict.fromkeys(listed for listed, _ in ec9.TABLE_3_1))
        cure = f"the temper {' or '.join(tempers)}" if tempers else f"one of {alloys}, with its temper"
        raise ValueError(f"is not in Table 3.1 of EN 1999-1-4; give {cure}, as in EN AW-3004 H46")
    t_max, f_u, f_o = ec9.TABLE_3_1[alloy, temper]
    return Grade(f"EN AW-{alloy} {temper}", f_o, f_u, "EN 1999-1-4 Table 3.1", 0, t_max, 2700, Aluminium)


def _carbon_steel(text: str) -> Grade:
    # Neither toughness nor the condition of delivery alters strength.
    match = _NAME.fullmatch(
        re.sub(r"^(S\d{3})(?:JR|J0|JO|J2|K2)[CH]?(?:\+(?:AR|N|M)(?![A-Z]))?", r"\1", text)
    )
    steel, coating, mass = match.groups() if match else ("", None, None)
    if re.fullmatch(r"S\d{3}", steel) and steel not in TABLE_3_1A:
        steel += "GD"
    if steel.endswith(("GD", "LAD")) or steel.startswith("DX"):  # these are made only with a coating
        coating = coating or "Z"
    if (found := _strengths(steel, coating)) is None:
        near = difflib.get_close_matches(text, NAMES, n=3, cutoff=0.6) or ["S350GD+Z", "S355"]
        raise ValueError(
            f"is not a known grade; give one such as {' or '.join(near)}. For another steel, give the "
            "nearest grade and its own f_yb, f_u and t_coating"
        )
    name = steel + (f"+{coating}{mass or ''}" if coating else "")
    t_coating, is_base_metal = _coating_thickness(coating, mass), steel in _AS_1397
    return Grade(name, *found, 0.0 if is_base_metal else t_coating, is_base_metal=is_base_metal)


def _strengths(steel: str, coating: str | None) -> tuple[float, float, str] | None:
    """f_yb, f_u and their source."""
    listed = f"{steel}+{coating}", steel, re.sub(r"^HX(?=\d+LAD)", "H", steel)  # EN 10346 added the X
    for source, table in _TABLES.items():
        if name := next((name for name in listed if name in table), None):
            return *table[name], source
    # A coating does not alter the steel under it.
    if strengths := TABLE_3_1B.get(f"{steel}+Z"):
        return *strengths, "As with +Z in EN 1993-1-3 Table 3.1b"
    return (*strengths, "EN 10346") if (strengths := OTHER_GRADES.get(f"{steel}+Z")) else None


def _coating_thickness(coating: str | None, mass: str | None) -> float:
    if coating is None:
        return 0.0
    if mass is None:
        return _USUAL_THICKNESS
    usual, masses = _COATINGS[coating]
    if int(mass) not in masses:
        raise ValueError(f"has an unlikely coating mass; give it in g/m², as in +{coating}{usual}")
    return round(_USUAL_THICKNESS * int(mass) / usual, 3)

"""The keys of the connection design."""

import math
from dataclasses import replace
from itertools import combinations
from typing import Annotated, Any

from cfs_nb._errors import quoted
from cfs_nb._inputs.case import CODE, METHOD
from cfs_nb._inputs.keys import Key, choice, count, flag, number, text
from cfs_nb._inputs.member_keys import action
from cfs_nb._inputs.typed_rows import rows_with_units
from cfs_nb._joints.fasteners import BOLTS
from cfs_nb._measure import KN, KNM, MM, MM2, MM3, N_PER_MM2, RATIO, M, Unit, read_number
from cfs_nb._sections.keys.metal_case import ALUMINIUM, DURABILITY, GRADE, MATERIAL, MetalCase
from cfs_nb.codes.en1993_1_3 import FASTENER_MATERIALS, POSITION_FACTORS

FASTENER, PLIES, PATTERN, TESTS = "Fastener", "Plies", "Pattern", "Resistances from tests"
SPLICE = "Splice in compression"
MECHANICAL = ("screw", "rivet", "pin", "bolt")
_DISCRETE = (*MECHANICAL, "spot_weld", "arc_spot_weld")
MOST_FASTENERS = 200
_LAYOUT_FORM = "give [x, y] for each fastener, in mm, with x along V_Ed"
_SHEETS = ("aluminium", "uncoated", "galvanised", "painted", "AZ185", "stainless")


def _only(*fasteners: str) -> dict[str, Any]:
    return {"when": ("fastener", fasteners)}


def _distance(label: str, help: str) -> Key:
    return number(PATTERN, label, MM, 0.5, 5000, help, **_only(*_DISCRETE))


def tested(label: str, *fasteners: str) -> Key:
    return number(
        TESTS,
        label,
        KN,
        0.01,
        1e3,
        "A characteristic value, for one fastener.",
        otherwise="not checked",
        **_only(*fasteners),
    )


def _splice(label: str, unit: Unit, least: float, most: float, help: str = "", **more: Any) -> Key:
    return number(SPLICE, label, unit, least, most, help, rare=True, **_only(*_DISCRETE), **more)


def _read_layout(given: Any) -> tuple[tuple[float, ...], ...]:
    rows = rows_with_units(given, (MM, MM), _LAYOUT_FORM)
    if not 2 <= len(rows) <= MOST_FASTENERS:
        raise ValueError(f"is not 2 to {MOST_FASTENERS} places; {_LAYOUT_FORM}")
    for row in rows:
        if not isinstance(row, list | tuple) or len(row) != 2:
            raise ValueError(f"has {quoted(row)} for a place; {_LAYOUT_FORM}")
    points = tuple(tuple(read_number(x, MM) for x in row) for row in rows)
    if not all(1 <= math.dist(*pair) <= 2e4 for pair in combinations(points, 2)):
        raise ValueError(f"has fasteners under 1 mm or over 20 m apart; {_LAYOUT_FORM}")
    return points


DIAMETER = number(FASTENER, "Diameter", MM, 1.5, 40, "Nominal.", needed=True, **_only(*MECHANICAL))
THREAD_PITCH = number(
    FASTENER, "Pitch of the thread", MM, 0.3, 10, otherwise="the lower pull-out", **_only("screw")
)
BOLT_GRADE = choice(
    FASTENER, "Bolt grade", list(BOLTS), "A2 to D6 are stainless.", needed=True, **_only("bolt")
)
POSITION = choice(
    FASTENER,
    "Place in the trough",
    list(POSITION_FACTORS),
    "Off centre, it pulls through sooner.",
    **_only("screw", "rivet", "pin"),
)
STRESS_AREA = number(
    FASTENER, "Stress area of the screw", MM2, 3, 60, "For aluminium sheet.", **_only("screw")
)
WASHER = choice(
    FASTENER, "Washer", ["aluminium", "steel"], "It matters in aluminium sheet.", rare=True, **_only("screw")
)


class ConnectionKeys(MetalCase):
    fastener: Annotated[
        str, choice(FASTENER, "Fastener", [*MECHANICAL, "spot_weld", "fillet_weld", "arc_spot_weld"])
    ]
    d: Annotated[float | None, DIAMETER] = None
    d_w: Annotated[
        float | None,
        number(
            FASTENER,
            "Diameter of the washer or head",
            MM,
            3,
            100,
            "For an arc spot weld, its visible diameter.",
            **_only(*MECHANICAL, "arc_spot_weld"),
        ),
    ] = None
    d_0: Annotated[
        float | None,
        number(
            FASTENER,
            "Diameter of the hole",
            MM,
            1.5,
            50,
            rare=True,
            otherwise="the usual clearance",
            **_only("rivet", "bolt"),
        ),
    ] = None
    thread_pitch: Annotated[float | None, THREAD_PITCH] = None
    bolt_grade: Annotated[str | None, BOLT_GRADE] = None
    position: Annotated[str, POSITION] = "central"
    wind: Annotated[
        bool,
        flag(
            FASTENER,
            "Wind causes some of the tension",
            "It halves the pull-through resistance.",
            **_only("screw", "pin"),
        ),
    ] = True
    A_s: Annotated[float | None, STRESS_AREA] = None
    washer: Annotated[str, WASHER] = "aluminium"
    holes: Annotated[
        str,
        choice(FASTENER, "Holes", ["punched", "drilled"], "In stainless steel.", rare=True, **_only("bolt")),
    ] = "punched"
    limit_deformation: Annotated[
        bool, flag(FASTENER, "The holes must not stretch", "In stainless steel.", rare=True, **_only("bolt"))
    ] = False
    throat: Annotated[
        float | None,
        number(FASTENER, "Throat", MM, 0.5, 30, "Stainless steel needs it.", **_only("fillet_weld")),
    ] = None
    welding: Annotated[
        str | None,
        choice(
            FASTENER, "Welding", ["fusion", "resistance"], otherwise="the smaller weld", **_only("spot_weld")
        ),
    ] = None
    L_w: Annotated[
        float | None,
        number(
            FASTENER,
            "Length of an elongated weld",
            MM,
            1,
            500,
            "Between the centres of its ends.",
            otherwise="round",
            **_only("arc_spot_weld"),
        ),
    ] = None
    f_uw: Annotated[
        float | None,
        number(
            FASTENER, "Strength of the electrode", N_PER_MM2, 200, 1200, needed=True, **_only("arc_spot_weld")
        ),
    ] = None
    L_w_s: Annotated[
        float | None,
        number(FASTENER, "Length of each of two side fillets", MM, 1, 5000, **_only("fillet_weld")),
    ] = None
    L_w_e: Annotated[
        float | None, number(FASTENER, "Length of the end fillet", MM, 1, 5000, **_only("fillet_weld"))
    ] = None

    t_nom: Annotated[
        float, number(PLIES, "Thickness under the head", MM, 0.1, 40, "Nominal, with any coating.")
    ]
    t_sup_nom: Annotated[
        float, number(PLIES, "Thickness of the other ply", MM, 0.1, 100, "Nominal, with any coating.")
    ]
    sheets: Annotated[
        int,
        count(
            PLIES,
            "Sheets under the head",
            1,
            4,
            "As at a side or end lap.",
            rare=True,
            **_only(*MECHANICAL, "arc_spot_weld"),
        ),
    ] = 1
    b: Annotated[
        float | None,
        number(
            PLIES,
            "Width of the connected part",
            MM,
            5,
            1e4,
            "For its net section and yield. Beside an angle, that of the other ply.",
            otherwise="from e_2 and the pattern",
        ),
    ] = None
    flanged: Annotated[
        bool,
        flag(
            PLIES,
            "Both plies are webs of members",
            "If not, a moment bends them as flat strips.",
            rare=True,
        ),
    ] = False
    sheet_span: Annotated[
        float | None, number(PLIES, "Span of the sheet", M, 0.1, 30, otherwise="the worst", **ALUMINIUM)
    ] = None
    sheet_depth: Annotated[
        float | None, number(PLIES, "Depth of its profile", MM, 1, 500, otherwise="under 25 mm", **ALUMINIUM)
    ] = None
    angle_h: Annotated[
        float | None,
        number(
            PLIES,
            "Angle: the leg that is held",
            MM,
            10,
            500,
            "The ply under the head is then an angle.",
            rare=True,
            **_only("bolt"),
        ),
    ] = None
    angle_b: Annotated[
        float | None,
        number(PLIES, "Angle: the other leg", MM, 5, 500, rare=True, otherwise="angle_h", **_only("bolt")),
    ] = None
    grade_sup: Annotated[str | None, replace(GRADE, label="Grade of the other ply", otherwise="grade")] = None
    f_u_sup: Annotated[
        float | None,
        number(
            MATERIAL, "Its ultimate strength", N_PER_MM2, 100, 1500, rare=True, otherwise="from its grade"
        ),
    ] = None
    t_coating_sup: Annotated[
        float | None, number(MATERIAL, "Its coating", MM, 0, 0.5, rare=True, otherwise="from its grade")
    ] = None

    e_1: Annotated[
        float | None, _distance("End distance", "Along the load, from the centre of the fastener.")
    ] = None
    e_2: Annotated[float | None, _distance("Edge distance", "Across the load.")] = None
    p_1: Annotated[float | None, _distance("Spacing along the load", "")] = None
    p_2: Annotated[float | None, _distance("Spacing across the load", "")] = None
    n_1: Annotated[int, count(PATTERN, "Fasteners along the load", 1, 50, **_only(*_DISCRETE))] = 1
    n_2: Annotated[int, count(PATTERN, "Fasteners across the load", 1, 50, **_only(*_DISCRETE))] = 1
    layout: Annotated[
        tuple[tuple[float, ...], ...] | None,
        Key(
            "points",
            PATTERN,
            "Any other pattern",
            "x and y of each fastener, one to a line.",
            _read_layout,
            MM,
            rare=True,
            **_only(*_DISCRETE),
        ),
    ] = None

    F_v_Ed: Annotated[
        float, action("Shear on each fastener", KN, 1e4, "Or give the actions on the group.", is_signed=False)
    ] = 0.0
    F_t_Ed: Annotated[
        float, action("Tension in each fastener", KN, 1e4, "With any prying.", is_signed=False)
    ] = 0.0
    V_Ed: Annotated[
        float, action("Force on the group, along x", KN, 1e4, "At its centroid, towards the end.")
    ] = 0.0
    V_2_Ed: Annotated[float, action("Force on the group, along y", KN, 1e4, "At its centroid.")] = 0.0
    M_Ed: Annotated[float, action("Moment on the group", KNM, 1e3, "In its plane, from x towards y.")] = 0.0
    T_Ed: Annotated[
        float, action("Tension on the group", KN, 1e4, "Shared equally, with any prying.", is_signed=False)
    ] = 0.0

    F_v_Rk: Annotated[float | None, tested("Shear of the fastener", "screw", "rivet", "pin")] = None
    F_t_Rk: Annotated[float | None, tested("Tension of the fastener", "screw", "rivet", "pin")] = None
    F_p_Rk: Annotated[float | None, tested("Pull-through", "rivet", "bolt")] = None
    F_o_Rk: Annotated[float | None, tested("Pull-out", "screw", "rivet", "pin")] = None
    test_source: Annotated[
        str | None,
        text(TESTS, "Source of these values", "Such as an approval or a test report.", **_only(*MECHANICAL)),
    ] = None

    N_Ed: Annotated[
        float | None, _splice("Compression in the member", KN, 0.01, 1e4, "It is added to V_Ed.")
    ] = None
    chi: Annotated[
        float | None, _splice("Its least flexural buckling factor", RATIO, 0.01, 1, "From the column design.")
    ] = None
    A_eff: Annotated[float | None, _splice("Its effective area", MM2, 5, 1e5)] = None
    W_eff: Annotated[float | None, _splice("Its effective modulus about that axis", MM3, 10, 1e8)] = None
    L_cr: Annotated[float | None, _splice("Its buckling length", M, 0.05, 60)] = None
    a: Annotated[
        float | None, _splice("Splice to a point of contraflexure", M, 0, 30, otherwise="L_cr/2")
    ] = None
    sigma_com_Ed: Annotated[
        float | None,
        _splice(
            "Compression in the outer ply",
            N_PER_MM2,
            0,
            1200,
            "For its buckling between fasteners.",
            otherwise="N_Ed/A_eff",
        ),
    ] = None

    corrosivity: Annotated[
        str | None,
        choice(
            DURABILITY,
            "Corrosivity",
            ["C1", "C2", "C3", "C4", "C5"],
            "To EN ISO 12944-2.",
            rare=True,
            **_only(*MECHANICAL),
        ),
    ] = None
    sheet_material: Annotated[
        str | None,
        choice(DURABILITY, "Sheet", _SHEETS, rare=True, otherwise="from the grade", **_only(*MECHANICAL)),
    ] = None
    fastener_material: Annotated[
        str | None,
        choice(DURABILITY, "Fastener material", FASTENER_MATERIALS, rare=True, **_only(*MECHANICAL)),
    ] = None

    gamma_F: Annotated[
        float,
        number(
            CODE,
            "Design forces over those in service",
            RATIO,
            1,
            2,
            "For yield of a stainless bolted joint in service.",
            rare=True,
            **_only("bolt"),
        ),
    ] = 1.35
    ductility_needed: Annotated[
        bool,
        flag(
            METHOD,
            "The joint must be able to deform",
            "If not, other parts of the structure must be shown to.",
            rare=True,
            **_only(*MECHANICAL),
        ),
    ] = True

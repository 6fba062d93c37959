"""The page that sets published and independent values beside ours, and sums up laboratory tests."""

import math
import tomllib
from collections.abc import Iterator
from pathlib import Path
from string import Template
from typing import Any

from cfs_nb import Calculation, Purlin, Section, Signature
from tools.comparisons import Comparison, Group, of, table
from tools.purlin_tests import specimens_table
from tools.stainless_examples import stainless_examples

_STRIPS = (
    "cfs-nb divides the flats into more strips, so its model is less stiff. On the same mesh they agree."
)
_HAT = (
    "The neutral axes agree. With that axis, the example's own gross section gives an `I_eff` of 9.54×10⁶, "
    "so its printed value seems high. Its working was not seen."
)
_HERE = Path(__file__).parent
_CHANNEL: dict[str, Any] = {"shape": "C", "t_nom": 2, "grade": "S350GD+Z"}


def verification_page() -> str:
    return Template((_HERE / "verification_text.md").read_text(encoding="utf-8")).substitute(
        carbon=table("Source", "Published", _carbon_steel()),
        stainless=table("Example", "Printed", stainless_examples()),
        specimens=specimens_table(),
        **{name: _statistics(rows) for name, rows in _stored("laboratory_statistics").items()},
        independent=table("Source", "Theirs", (*_finite_elements(), *_finite_strips(), *_closed_forms())),
    )


def _stored(name: str) -> dict[str, Any]:
    return tomllib.loads((_HERE / f"{name}.toml").read_text(encoding="utf-8"))


def _statistics(rows: dict[str, dict[str, Any]]) -> str:
    lines = [
        "| Group | Number | Mean | CoV | Least | Under 1 | Within scope | Under 1 and within scope |",
        "|---|--:|--:|--:|--:|--:|--:|--:|",
    ]
    for group, row in rows.items():
        ratios = (f"{row[name]:.2f}" for name in ("mean", "cov", "least"))
        unsafe = f"**{row['unsafe']}**" if row["unsafe"] else 0
        cells = group, row["n"], *ratios, row["under_1"], row["in_scope"], unsafe
        lines.append(f"| {' | '.join(map(str, cells))} |")
    return "\n".join(lines)


def _section(**keys: Any) -> Calculation:
    return Section(**_CHANNEL | keys).calculate()


def _carbon_steel() -> Iterator[Group]:
    calc = _section(h=200, b=74, b_bottom=66, c=20.8, r=3, corners="sharp")
    moduli = [of(calc, "W_eff_y_com", "mm³", 40460), of(calc, "W_eff_y_ten", "mm³", 43260)]
    yield "Access Steel SX022a, in SCIA benchmark 38", [of(calc, "I_eff_y", "mm⁴", 4140000), *moduli]
    yield "Access Steel SX023a", [of(calc, "A_eff", "mm²", 436.7)]
    calc = _section(h=100, b=40, c=15, r=3, t_nom=1)
    yield "Access Steel SX024a, in a note on SCIA benchmark 40", [of(calc, "A_eff", "mm²", 118)]
    calc = _section(shape="back_to_back", h=150, b=40, c=15, r=3, t_nom=1.2, corners="sharp")
    yield "Access Steel SX027a, two channels back to back", [of(calc, "A_eff", "mm²", 322)]
    source = "ECCS TC7 worked examples (2008), p. {}, quoted by SCAD Soft"
    calc = _section(h=102, b=120, c=26, r=10, grade="S355")
    yield source.format(147), _gross(calc, 734, 1391000, 1404500)
    yield source.format(154), [of(calc, "A_eff", "mm²", 467)]
    calc = _section(shape="hat", h=180, b=175, c=95, r=3.5, t_nom=3, grade="S355")
    yield source.format(170), _gross(calc, 2113.2, 10994000, 19231000)
    moduli = [of(calc, "W_eff_y_com", "mm³", 99280, _HAT), of(calc, "W_eff_y_ten", "mm³", 123110, _HAT)]
    yield source.format(177), [of(calc, "I_eff_y", "mm⁴", 9730000, _HAT), *moduli]


def _gross(calc: Calculation, A_g: float, I_y: float, I_z: float) -> list[Comparison]:
    return [of(calc, "A_g", "mm²", A_g), of(calc, "I_y", "mm⁴", I_y), of(calc, "I_z", "mm⁴", I_z)]


def _finite_elements() -> Iterator[Group]:
    for shape, I_z, I_t, I_w in (("C", 394660, 944.36, 3.1564e9), ("Z", 607360, 944.35, 4.2979e9)):
        calc = _section(shape=shape, h=200, b=65, c=20, r=3, t_coating=0)
        torsion = [of(calc, "I_t", "mm⁴", I_t), of(calc, "I_w", "mm⁶", I_w)]
        yield f"sectionproperties 3.10.2, {shape} 200×65×20×2", _gross(calc, 710.17, 4.238e6, I_z) + torsion


def _signature(points: Any, t: float, **keys: Any) -> Calculation:
    return Signature(shape="custom", points=points, r=0, t_nom=t, t_coating=0, **keys).calculate()


def _finite_strips() -> Iterator[Group]:
    for each in _stored("cufsm_results")["section"]:
        calc = _signature(each["points"], each["t"], grade="S350GD+Z", E=203395, load="N")
        minima = [of(calc, f"sigma_cr_min_{i}", "N/mm²", x, _STRIPS) for i, x in enumerate(each["minima"], 1)]
        yield f"CUFSM, {each['name']} (`{each['file']}`)", minima


def _closed_forms() -> Iterator[Group]:
    calc = _signature([[0, 0], [100, 0], [100, 100], [0, 100], [0, 0]], 1, grade="S355", corners="sharp")
    plate = round(4 * math.pi**2 * 210000 / (12 * (1 - 0.3**2)) / 100**2, 2)
    yield "Plate buckling with `k_σ` = 4, square tube 100×1", [of(calc, "sigma_cr_min_1", "N/mm²", plate)]
    keys: dict[str, Any] = _CHANNEL | {"shape": "Z", "h": 202, "b": 65, "c": 20, "r": 2, "C_D": 0.65}
    keys |= {"system": "continuous", "spans": 2, "span": 6, "spacing": 2, "g_k": 0.5, "self_weight": False}
    calc, qL2 = Purlin(**keys, cleats=True).calculate(), 1.35 * 0.5 * 2 * 6**2
    moments = [
        of(calc, "M_Ed_support_down", "kNm", qL2 / 8),
        of(calc, "M_Ed_span_down", "kNm", round(9 * qL2 / 128, 4)),
    ]
    yield "Two equal spans: `qL²`/8 and 9`qL²`/128", moments

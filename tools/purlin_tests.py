"""Purlins that were loaded to failure for the Metal Building Manufacturers Association.

The measurements are from github.com/EngineerWithData/PurlinPressureBoxTests, under CC BY 4.0. They are in
that source's units: inches, feet, ksi and pounds per foot.
"""

from typing import Any, NamedTuple

from cfs_nb import Calculation, Purlin

_INCH, _FOOT, _KSI, _POUND_PER_FOOT = 25.4, 0.3048, 6.89476, 0.0145939  # in mm, m, N/mm² and kN/m


class Specimen(NamedTuple):
    name: str
    shape: str
    sizes: tuple[float, ...]  # depth, held flange, free flange, lip, inner radius, thickness
    lip_angle: float
    f_y: float
    spans: tuple[float, ...]
    way: str
    failure_load: float
    lap: float = 0  # on each side of a support
    end_thickness: float = 0


SPECIMENS = (
    Specimen("1103, Z10D-1", "Z", (10, 2.89, 2.83, 0.78, 0.28, 0.06), 55, 58.49, (24.5,), "up", 69.6),
    Specimen("8310, 3", "Z", (9.5, 2.75, 2.75, 0.88, 0.2, 0.071), 90, 64.47, (20,), "up", 123.5),
    Specimen("9501, 1", "Z", (8, 2.25, 2.25, 1.05, 0.2, 0.1023), 55, 58.7, (19.17,), "up", 200.9),
    Specimen("9501, 15", "C", (8, 2.5, 2.5, 0.8, 0.2, 0.076), 90, 59.2, (18.75,), "up", 166.1),
    Specimen("8703, 1", "Z", (9.5, 2.86, 3.1, 0.97, 0.17, 0.0701), 49, 63.1, (30, 30, 30), "up", 138, 3),
    Specimen("8703, 7", "C", (9, 2.28, 2.34, 0.97, 0.125, 0.0607), 87, 56.5, (24, 25, 24), "up", 128, 2.25),
    Specimen(
        "9704, FV20-1",
        "Z",
        (8.5, 2.5, 2.5, 0.95, 0.2, 0.057),
        50,
        64.7,
        (20, 20, 20),
        "down",
        259.6,
        2.2,
        0.065,
    ),
)


def at_failure(specimen: Specimen, share: float = 1) -> Calculation:
    """Under a share of the failure load, with no partial factors. A strip 1 m wide makes kN/m² into kN/m."""
    names = ("h", "b", "b_bottom", "c", "r", "t_nom")
    keys: dict[str, Any] = {name: size * _INCH for name, size in zip(names, specimen.sizes, strict=True)}
    keys |= {"shape": specimen.shape, "lip_angle": specimen.lip_angle, "t_coating": 0}
    keys |= {"grade": "S350GD+Z", "f_yb": specimen.f_y * _KSI, "f_u": 1.25 * specimen.f_y * _KSI}
    keys |= {"span": [span * _FOOT for span in specimen.spans], "spacing": 1, "sag_bars": 0, "cleats": True}
    keys |= {f"w_{specimen.way}": share * specimen.failure_load * _POUND_PER_FOOT, "gamma_Q": 1}
    if specimen.lap:
        keys |= {"system": "lapped", "lap": specimen.lap * _FOOT}
    if specimen.end_thickness:
        keys["end_t_nom"] = specimen.end_thickness * _INCH
    return Purlin(**keys, C_D=0.43, self_weight=False, deflection_limit=75).calculate()


def strength_used(calc: Calculation) -> float:
    """The greatest utilisation, leaving out deflection."""
    return float(max(x["utilisation"] for x in calc.to_dict()["checks"] if "deflection" not in x["id"]))


def specimens_table() -> str:
    lines = [
        "| MBMA report and test | Section, mm | Spans, m | Failure load, kN/m | Utilisation at that load |",
        "|---|---|---|---|--:|",
    ]
    for each in SPECIMENS:
        section = f"{each.shape} {each.sizes[0] * _INCH:.0f}×{each.sizes[-1] * _INCH:.2f}"
        spans = " + ".join(f"{span * _FOOT:.2f}" for span in each.spans) + ", lapped" * bool(each.lap)
        load = f"{each.failure_load * _POUND_PER_FOOT:.2f} {each.way}"
        lines.append(
            f"| {each.name} | {section} | {spans} | {load} | {strength_used(at_failure(each)):.2f} |"
        )
    return "\n".join(lines)

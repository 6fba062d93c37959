"""The keys that describe a shape. A catalogue's columns are these too."""

from typing import Any

from cfs_nb._inputs.case import STIFFENERS
from cfs_nb._inputs.keys import Key, choice, count, number
from cfs_nb._measure import DEG, MM
from cfs_nb._sections.keys.points import read_points

SECTION = "Section"
_LIPPED = ("C", "Z", "sigma", "back_to_back", "boxed")
_NAMED = (*_LIPPED, "U", "hat", "angle")


def _size(label: str, least: float, most: float, help: str, shapes: tuple[str, ...], **more: Any) -> Key:
    return number(SECTION, label, MM, least, most, help, when=("shape", shapes), **more)


def _groove_keys(element: str, shapes: tuple[str, ...], most: int, help: str) -> dict[str, Key]:
    grooves = f"grooves_{element}"

    def size(label: str, least: float, help: str, **more: Any) -> Key:
        label = f"{element.capitalize()} groove {label}"
        return number(
            STIFFENERS, label, MM, least, 300, help, when=(grooves, (1, 2)[:most]), rare=True, **more
        )

    return {
        grooves: count(
            STIFFENERS, f"Grooves in each {element}", 0, most, help, when=("shape", shapes), rare=True
        ),
        f"groove_{element}_width": size("width", 1, "Across its mouth, on the mid-line.", needed=True),
        f"groove_{element}_base": size("base", 0, "Across its floor, on the mid-line.", otherwise="0, a V"),
        f"groove_{element}_depth": size("depth", 0.5, "On the mid-line.", needed=True),
    }


KEYS = {
    "shape": choice(
        SECTION,
        "Shape",
        ["C", "Z", "sigma", "U", "hat", "angle", "back_to_back", "boxed", "custom", "RHS", "CHS", "welded_I"],
        "A hat stands on its brims. The two built-up shapes take the sizes of one channel. The last "
        "three are for stainless steel.",
    ),
    "h": _size(
        "Depth",
        10,
        1500,
        "Outside size; for a CHS, its diameter.",
        (*_NAMED, "RHS", "CHS", "welded_I"),
        needed=True,
    ),
    "b": _size("Top flange width", 5, 1000, "Outside size.", (*_NAMED, "RHS", "welded_I"), needed=True),
    "b_bottom": _size(
        "Bottom flange width",
        5,
        1000,
        "Outside size.",
        ("C", "Z", "sigma", "U", "back_to_back"),
        otherwise="b",
    ),
    "c": _size(
        "Lip",
        0,
        500,
        "Along the lip, from where the outer faces meet; 0 for none. For a hat, the "
        "brim with the web's thickness.",
        (*_LIPPED, "hat"),
        needed=True,
    ),
    "lip_angle": number(
        SECTION, "Lip angle", DEG, 5, 175, "The turn from the flange.", when=("shape", _LIPPED[:-1])
    ),
    "r": number(SECTION, "Inner corner radius", MM, 0, 100),
    "t_nom": number(
        SECTION, "Nominal thickness", MM, 0.1, 25, "With any metal coating. For a welded I, that of the web."
    ),
    "t_f": _size("Flange thickness", 1, 75, "", ("welded_I",), needed=True),
    "weld": _size(
        "Throat of the welds", 0, 30, "Between the web and the flanges.", ("welded_I",), needed=True
    ),
    "points": Key(
        "points",
        SECTION,
        "Mid-line points",
        "y and z of each corner in order, with z up; or the name of a DXF file. A third number is "
        "that corner's own mid-line radius. Repeat the first point to close the outline. An outline of both "
        "faces is turned into its mid-line.",
        read_points,
        MM,
        when=("shape", ("custom",)),
        needed=True,
        files=(".dxf",),
    ),
    "web_flat": _size(
        "Outer flat of the web",
        2,
        500,
        "From the flange's outer face to the first fold.",
        ("sigma",),
        needed=True,
    ),
    "web_fold": _size(
        "Height of each fold", 0, 300, "Measured up the web, on the mid-line.", ("sigma",), needed=True
    ),
    "web_offset": _size("Set-back of the web's middle", 1, 300, "On the mid-line.", ("sigma",), needed=True),
    "d": number(
        STIFFENERS,
        "Second fold of the lip",
        MM,
        0,
        200,
        "Outside size. It is square to the lip, and turns inwards.",
        rare=True,
        when=("shape", _LIPPED),
    ),
    **_groove_keys("web", ("C", "Z", "U", "back_to_back", "boxed"), 2, "They point along y."),
    "groove_web_edge": number(
        STIFFENERS,
        "Outer face to groove",
        MM,
        2,
        700,
        "To the middle of the nearer groove.",
        when=("grooves_web", (2,)),
        otherwise="equal spacing",
        rare=True,
    ),
    **_groove_keys("flange", (*_LIPPED, "hat"), 2, "Equally spaced, and pointing inwards."),
}

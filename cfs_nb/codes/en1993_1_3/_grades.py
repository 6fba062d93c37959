"""Tables 3.1a and 3.1b: each grade's (f_yb, f_u) in N/mm²."""

from types import MappingProxyType

_NORMALISED = {275: 370, 355: 470, 420: 520, 460: 550}
_THERMOMECHANICAL = {275: 360, 355: 450, 420: 500, 460: 530}
_GALVANISED = {220: 300, 250: 330, 280: 360, 320: 390, 350: 420}
_MC = {315: 390, 355: 430, 420: 480, 460: 520, 500: 550, 550: 600, 600: 650, 650: 700, 700: 750}
_COATINGS = ("GD+Z", "GD+ZA", "GD+AZ")


def _family(prefix: str, strengths: dict[int, int], *suffixes: str) -> dict[str, tuple[int, int]]:
    return {f"{prefix}{f_yb}{end}": (f_yb, f_u) for end in suffixes for f_yb, f_u in strengths.items()}


TABLE_3_1A = MappingProxyType(
    _family("S", {235: 360, 275: 430, 355: 510}, "")
    | _family("S", _NORMALISED, "N", "NL")
    | _family("S", _THERMOMECHANICAL, "M", "ML")
)

TABLE_3_1B = MappingProxyType(
    _family("S", _GALVANISED, *_COATINGS)
    | _family("CR", {220: 300, 250: 330, 320: 400}, "")
    | _family("S", _MC, "MC")
    | _family("S", {260: 370, 315: 430, 355: 470, 420: 530}, "NC")
    | _family("H", {240: 340, 280: 370, 320: 400, 360: 430, 400: 460}, "LA")
    # These are named for their transverse strength; the table gives the longitudinal one.
    | {"H260LAD": (240, 340), "H300LAD": (280, 370), "H340LAD": (320, 400)}
    | {"H380LAD": (360, 430), "H420LAD": (400, 460)}
    | dict.fromkeys(("DX51D+Z", "DX52D+Z", "DX53D+Z"), (140, 270))
)

# In common use, from EN 10346, but in neither table.
OTHER_GRADES = MappingProxyType(_family("S", {390: 460, 420: 480, 450: 510, 550: 560}, *_COATINGS))

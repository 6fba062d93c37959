"""Which lines of a drawing are the profile, and what was passed over to find them."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from cfs_nb._errors import InputError
from cfs_nb._files.dxf import MILLIMETRES, Stroke, read_drawing
from cfs_nb._mechanics.edges import Chain, Edge, area_of, bounds_of, is_closed, length_of, place, simplified
from cfs_nb._mechanics.joining import WIDEST_GAP, chains_of

MOST_EDGES = 1000  # on the layers that may hold the profile
THICKEST = 25  # mm
_LEAST_FRAME = 100  # mm
_MOST_NAMES = 6
_ANNOTATION = re.compile(
    r"(?<![a-z])(dims?|dimensions?|te?xts?|anno\w*|notes?|hatch\w*|frames?|borders?|title\w*|defpoints"
    r"|bema(ss|ß)\w*|schraffur|rahmen|schriftfeld|cotes?|cotation|cartouche|cotas?)(?![a-z])"
)


class Traced(NamedTuple):
    """The one or two chains of a profile, in mm."""

    chains: list[Chain]
    source: str  # the file, the layer and the unit
    remarks: str  # sentences on what was mended and passed over


class _Layer(NamedTuple):
    strokes: list[Stroke]
    chains: list[Chain]
    gap: float


def trace(path: Path, layer: str | None = None, unit: str | None = None) -> Traced:
    """A ValueError gives the cause and the cure, in words that follow the file's name."""
    try:
        drawing = read_drawing(path)
    except InputError as error:
        raise ValueError("; ".join(error.problems.values())) from None
    if unit is None and drawing.unit is None:
        raise ValueError("is drawn in an unusual unit; set its unit to millimetres, or give drawing_unit")
    if drawing.dimension_factor:
        raise ValueError(
            f"is not drawn at full size, as its dimensions show {drawing.dimension_factor:g} times what they "
            "measure; scale it to 1:1"
        )
    scale, passed = MILLIMETRES[unit or drawing.unit or "mm"], Counter(drawing.others)
    strokes = _on_layers(drawing.strokes, layer) if layer else _likely(drawing.strokes)
    if not strokes:
        only = f", only {_counted(passed)}" if passed else ""
        raise ValueError(f"has no lines or arcs to be seen in its model space{only}; draw the profile there")
    strokes = [stroke for stroke in strokes if not stroke.is_dashed] or strokes
    try:
        found, left_out = _profile(strokes, scale, as_one=bool(layer))
    except ValueError:
        if not (alone := _polyline_among_blocks(strokes, scale)):
            raise
        found, left_out = _profile(alone, scale, as_one=True)
    used = {id(stroke) for stroke in found.strokes}
    if not layer:
        _refuse_rivals(found, [s for s in drawing.strokes if s.is_shown and id(s) not in used], scale)
    passed.update(_kind(stroke, found.strokes) for stroke in drawing.strokes if id(stroke) not in used)
    passed.update(left_out)
    remarks = [f"Gaps of up to {found.gap:.2g} mm were closed."] if found.gap >= 0.001 else []
    remarks += [f"Passed over: {_counted(passed)}."] if passed else []
    layers = _names(stroke.layer for stroke in found.strokes)
    source = f"{_plain(path.name, 80)}, layer {layers}, {_unit_text(unit, drawing.unit)}"
    return Traced(found.chains, source, " ".join(remarks))


def _unit_text(given: str | None, own: str | None) -> str:
    if given:
        return f"drawn in {given} as `drawing_unit` says"
    return f"drawn in {own}" if own else "which has no unit and is taken to be in mm"


def _on_layers(strokes: Sequence[Stroke], given: str) -> list[Stroke]:
    """A layer that is asked for is read even if it is frozen or off. No layer's name has a comma."""
    wanted = {name.strip().strip("\"'").lower() for name in re.split("[,;]", given)} - {""}
    if missing := wanted - {stroke.layer.lower() for stroke in strokes}:
        layers = _names(stroke.layer for stroke in strokes) or "none"
        raise ValueError(
            f"has no lines on layer {_names(sorted(missing))}; its layers with lines are {layers}"
        )
    chosen = [stroke for stroke in strokes if stroke.layer.lower() in wanted]
    shown = {stroke.layer.lower() for stroke in chosen if stroke.is_shown}
    return [stroke for stroke in chosen if stroke.is_shown or stroke.layer.lower() not in shown]


def _likely(strokes: Sequence[Stroke]) -> list[Stroke]:
    shown = [stroke for stroke in strokes if stroke.is_shown]
    if len(strokes) > 1 and not shown:
        layers = _names(stroke.layer for stroke in strokes)
        raise ValueError(f"has lines only on layers that are frozen or off: {layers}; give one as layer")
    return [s for s in shown if not _ANNOTATION.search(s.layer.lower())] or shown or list(strokes)


def _refuse_rivals(found: _Layer, passed_over: list[Stroke], scale: float) -> None:
    """A plain rectangle may be a border, and two straights a leader, if a likelier shape was passed over."""
    first, *others = found.chains
    if others or not (_is_rectangle(first) or len(first) == 2):
        return
    groups: dict[str, list[Stroke]] = {}
    for stroke in passed_over:
        groups.setdefault(stroke.layer, []).append(stroke)
    for name, strokes in groups.items():
        if sum(len(stroke.spans) for stroke in strokes) <= MOST_EDGES:
            shapes = [chain for chain in _joined(strokes, scale).chains if _is_shape(chain)]
            # An arrowhead is a closed triangle.
            folded = [x for x in shapes if len(x) > 2 + is_closed(x) and not _is_rectangle(x)]
            if not folded and not _is_frame(first, shapes):
                continue
        raise ValueError(
            f"has lines that could be the profile on layers {_names([found.strokes[0].layer, name])}; choose "
            f"one, as in layer = {_names([name])}, and leave nothing else on it"
        )


def _is_rectangle(chain: Chain) -> bool:
    return len(chain) == 4 and is_closed(chain) and not any(edge.sweep for edge in chain)


def _polyline_among_blocks(strokes: list[Stroke], scale: float) -> list[Stroke]:
    """The one polyline outside blocks, if those are apart from it and so are symbols or a title."""
    loose = [stroke for stroke in strokes if not stroke.is_in_block]
    if len(loose) != 1 or len(loose[0].spans) < 2:
        return []
    low, high = bounds_of(_edges(loose, scale))
    margin = WIDEST_GAP * (1 + 1j)
    others = _edges([stroke for stroke in strokes if stroke.is_in_block], scale)
    is_near = any(_is_within(end, low - margin, high + margin) for e in others for end in (e.start, e.end))
    return [] if is_near else loose


def _profile(strokes: list[Stroke], scale: float, as_one: bool) -> tuple[_Layer, list[str]]:
    """The profile, and the kind of each chain on its layer that is not part of it."""
    if sum(len(stroke.spans) for stroke in strokes) > MOST_EDGES:
        raise ValueError(
            f"has over {MOST_EDGES} lines and arcs on layer {_names(s.layer for s in strokes)}; "
            "put the profile on a layer of its own, and give that as layer"
        )
    groups: dict[str, list[Stroke]] = {}
    for stroke in strokes:
        groups.setdefault("" if as_one else stroke.layer.lower(), []).append(stroke)
    layers = [_joined(group, scale) for group in groups.values()]
    shapes = [chain for layer in layers for chain in layer.chains if _is_shape(chain)]
    frames = [chain for chain in shapes if _is_frame(chain, shapes)]
    shapes = [chain for chain in shapes if chain not in frames]
    rivals = [x for x in layers if any(c in shapes for c in x.chains) or any(s.fault for s in x.strokes)]
    if len(rivals) == 1:
        rivals += [other for other in layers if other is not rivals[0] and _continues(other, shapes)]
    if len(rivals) > 1 or (not rivals and len(layers) > 1):
        names = [layer.strokes[0].layer for layer in rivals or layers]
        raise ValueError(
            f"has lines that could be the profile on layers {_names(names)}; choose one, as in "
            f"layer = {_names(names[:1])}, with commas between the names if it is on several"
        )
    (layer,) = rivals or layers
    if fault := next((stroke.fault for stroke in layer.strokes if stroke.fault), None):
        raise ValueError(fault)
    if not shapes:
        raise ValueError(_no_shape(layer))
    box = bounds_of([edge for chain in shapes for edge in chain])
    kinds = [_clutter(chain, frames, box) for chain in layer.chains]
    chains = [chain for chain, kind in zip(layer.chains, kinds, strict=True) if not kind]
    if len(chains) > 2 or len(chains) > len(shapes):
        raise ValueError(apart(chains))
    straights = [chain[0] for chain in layer.chains if len(chain) == 1 and not chain[0].sweep]
    for end in _free_ends(chains):
        if any(_is_on(edge, end) for edge in straights):
            raise ValueError(
                f"has a straight line that runs past the profile and meets it at {place(end)}, so it may be "
                "a flange or a lip; trim it, or move it to another layer"
            )
    return layer._replace(chains=chains), [kind for kind in kinds if kind]


def apart(chains: list[Chain]) -> str:
    """Why these chains are not one profile."""
    longest = sorted(chains, key=length_of, reverse=True)[:50]
    ends = [end for chain in longest if not is_closed(chain) for end in (chain[0].start, chain[-1].end)]
    nearest = min(combinations(ends, 2), key=lambda pair: abs(pair[0] - pair[1]), default=None)
    where = f"one starts at {place(longest[-1][0].start)}"
    if nearest and WIDEST_GAP < (gap := abs(nearest[0] - nearest[1])) < 10:
        where = f"there is a gap of {gap:.2g} mm at {place(nearest[0])}"
    return (
        f"has {len(chains)} separate or branching lines where one profile should be, and {where}; close any "
        f"gap over {WIDEST_GAP} mm, and move what is not the profile to another layer"
    )


def _no_shape(layer: _Layer) -> str:
    if any(map(is_closed, layer.chains)):
        return "has a circle but no folded profile; for a round tube give shape = CHS"
    return apart(layer.chains) if len(layer.chains) > 1 else "has no corner; draw the whole profile"


def _edges(strokes: Iterable[Stroke], scale: float) -> Chain:
    return [Edge(a * scale, b * scale, sweep) for stroke in strokes for a, b, sweep in stroke.spans]


def _joined(strokes: list[Stroke], scale: float) -> _Layer:
    edges = _edges(strokes, scale)
    if len(strokes) == 1 and edges:
        # One polyline is already in order, and where it lies on itself that is a closed hem.
        gap = abs(edges[0].start - edges[-1].end)
        if not 1e-6 < gap <= WIDEST_GAP:
            return _Layer(strokes, [simplified(edges)], 0.0)
    return _Layer(strokes, *chains_of(edges))


def _is_shape(chain: Chain) -> bool:
    """A lone straight, arc or circle is no profile."""
    return len(chain) > 2 or (len(chain) == 2 and not is_closed(chain))


def _is_within(point: complex, low: complex, high: complex) -> bool:
    return low.real < point.real < high.real and low.imag < point.imag < high.imag


def _is_frame(chain: Chain, shapes: list[Chain]) -> bool:
    """A frame is a large upright rectangle round a shape, unless that could be the inner face of a tube."""
    if not _is_rectangle(chain):
        return False
    low, high = bounds_of(chain)
    size = high - low
    is_upright = math.isclose(length_of(chain), 2 * (size.real + size.imag), rel_tol=1e-4)
    if not is_upright or min(size.real, size.imag) < _LEAST_FRAME:
        return False
    for shape in shapes:
        if shape is not chain and all(_is_within(edge.end, low, high) for edge in shape):
            near, far = bounds_of(shape)
            margin = max((near - low).real, (near - low).imag, (high - far).real, (high - far).imag)
            if margin > THICKEST or abs(area_of(shape)) < size.real * size.imag / 4:
                return True
    return False


def _continues(layer: _Layer, shapes: list[Chain]) -> bool:
    """Whether a line of this layer starts where the profile stops, and so may be a lip."""
    ends = [end for chain in layer.chains for end in (chain[0].start, chain[-1].end)]
    return any(abs(end - other) <= WIDEST_GAP for end in ends for other in _free_ends(shapes))


def _free_ends(chains: list[Chain]) -> list[complex]:
    return [end for chain in chains if not is_closed(chain) for end in (chain[0].start, chain[-1].end)]


def _is_on(straight: Edge, point: complex) -> bool:
    along = straight.end - straight.start
    share = min(max(((point - straight.start) / along).real, 0), 1)
    return abs(straight.start + share * along - point) <= WIDEST_GAP


def _clutter(chain: Chain, frames: list[Chain], box: tuple[complex, complex]) -> str:
    """What a chain on the profile's layer is, if it is surely no part of the profile."""
    if chain in frames:
        return "frames"
    if not _is_shape(chain) and is_closed(chain):
        return "circles"
    if len(chain) == 1 and not chain[0].sweep:
        (low, high), (near, far) = box, bounds_of(chain)
        is_across = near.real < low.real - 1 and far.real > high.real + 1
        if is_across or (near.imag < low.imag - 1 and far.imag > high.imag + 1):
            return "straight lines that run past both sides of the profile"
    return ""


def _kind(stroke: Stroke, profile: list[Stroke]) -> str:
    if not stroke.is_shown:
        return f"hidden lines on layer {_names([stroke.layer])}"
    if stroke.layer.lower() == profile[0].layer.lower():
        return "dashed lines" if stroke.is_dashed else "lines in blocks"
    return f"lines on layer {_names([stroke.layer])}"


def _counted(kinds: Counter[str]) -> str:
    named = [f"{_plain(kind, 70)} ({count})" for kind, count in kinds.most_common(_MOST_NAMES)]
    rest = kinds.total() - sum(count for _, count in kinds.most_common(_MOST_NAMES))
    return ", ".join([*named, f"others ({rest})"] if rest else named)


def _names(layers: Iterable[str]) -> str:
    names = list(dict.fromkeys(layers))
    more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return ", ".join(f'"{_plain(name, 60)}"' for name in names[:_MOST_NAMES]) + more


def _plain(name: str, longest: int) -> str:
    printable = "".join(letter if letter.isprintable() and letter != "`" else "?" for letter in name)
    return printable if len(printable) <= longest else printable[: longest - 3] + "..."

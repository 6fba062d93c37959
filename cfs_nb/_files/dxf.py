"""The lines and arcs of a DXF file, with the layer of each, and a count of everything else in it."""

import io
import math
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._errors import InputError
from cfs_nb._files.dxf_curves import CURVES, Span, Unreadable, size_of, spans_of
from cfs_nb._files.text import read_bytes

LARGEST_DRAWING = 5_000_000  # bytes
MOST_ENTITIES = 20_000  # with every block written out, and each vertex of a polyline or spline as one
DEEPEST_BLOCK = 16
MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_UNITS = {0: "", 1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}  # by $INSUNITS
_KINDS = {
    "dimensions": ("DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "TOLERANCE"),
    "text": ("TEXT", "MTEXT", "ATTDEF"),
    "hatching": ("HATCH", "SOLID"),
}
_ALONE = "save the profile in a drawing of its own"


class Stroke(NamedTuple):
    """One line, arc, polyline or curve, in the drawing's unit."""

    spans: tuple[Span, ...]
    layer: str
    is_shown: bool
    is_dashed: bool
    is_in_block: bool
    fault: str  # why it cannot be part of a profile, if it cannot


class Drawing(NamedTuple):
    strokes: tuple[Stroke, ...]
    unit: str | None  # empty if it has none, and None if it is not one of MILLIMETRES
    others: dict[str, int]  # how many there are of each kind of entity that is not a line
    dimension_factor: float | None = None  # where all its dimensions show that it is drawn to a scale


class _Placing(NamedTuple):
    """What a block's entities take from the reference that places them."""

    matrix: Any
    layer: str = "0"
    linetype: str = "continuous"
    is_shown: bool = True
    depth: int = 0


def read_drawing(path: Path) -> Drawing:
    """The model space of an ASCII or binary DXF."""
    content = read_bytes(path, LARGEST_DRAWING)
    try:
        if len(content) > LARGEST_DRAWING:
            raise Unreadable(f"is over 5 MB; {_ALONE}")
        return _drawing_in(content)
    except Unreadable as error:
        raise InputError({str(path): str(error)}) from None
    except ImportError:
        raise InputError({str(path): "needs the DXF reader; install it with: pip install ezdxf"}) from None
    except Exception:  # a damaged file can fail in many ways
        raise InputError({str(path): "cannot be read as a drawing; save it again as a DXF"}) from None


@lru_cache(maxsize=2)  # a form or a batch asks for the same drawing many times
def _drawing_in(content: bytes) -> Drawing:
    from ezdxf.math import Matrix44

    document, missing_blocks = _document(content)
    walk = _Walk(document)
    walk.visit(document.modelspace(), _Placing(Matrix44()))
    walk.others["blocks that are not in the file"] += missing_blocks
    unit = _UNITS.get(document.header.get("$INSUNITS", 0))
    return Drawing(tuple(walk.strokes), unit, dict(+walk.others), _dimension_factor(document))


def _dimension_factor(document: Any) -> float | None:
    """A factor that only changes the unit, as from metres to millimetres, is no scale."""
    dimensions = document.modelspace().query("DIMENSION")
    factors = [abs(each.override().get("dimlfac", 1)) or 1 for each in dimensions]
    changes = (math.log10(factor / inch) for factor in factors for inch in (1, 25.4, 1 / 25.4, 12, 1 / 12))
    is_full_size = not factors or any(abs(power - round(power)) < 1e-3 for power in changes)
    return None if is_full_size else factors[0]


def _document(content: bytes) -> tuple[Any, int]:
    """The document, and how many references to missing blocks were dropped from it."""
    from ezdxf import document, recover
    from ezdxf.audit import AuditError
    from ezdxf.lldxf.tagger import binary_tags_loader

    if content.startswith(b"AC10"):
        raise Unreadable("is a DWG file under another name; save it as a DXF")
    # ezdxf would mend a file that was cut short, and the profile might then lack a part.
    if b"SECTION" in content and b"EOF" not in content[content.rfind(b"SECTION") :]:
        raise Unreadable("is cut short; copy or save it again")
    if content.startswith(b"AutoCAD Binary DXF"):
        return document.Drawing.load(binary_tags_loader(content)), 0
    if b"SECTION" not in content:
        raise Unreadable("cannot be read as a drawing; save it again as a DXF")
    lines = content.removeprefix(b"\xef\xbb\xbf").replace(b"\r\r\n", b"\n").splitlines()
    read, auditor = recover.read(io.BytesIO(b"\n".join(line.rstrip() for line in lines)))
    return read, sum(fix.code == AuditError.UNDEFINED_BLOCK for fix in auditor.fixes)


class _Walk:
    """Goes through the entities and into their blocks.

    ezdxf's own decomposition has no limits, and forgets the layer that a block was placed on.
    """

    def __init__(self, document: Any) -> None:
        self.strokes: list[Stroke] = []
        self.others: Counter[str] = Counter()
        self._layers = {layer.dxf.name.lower(): layer for layer in document.layers}
        self._dashed = {
            linetype.dxf.name.lower(): any(tag.code == 49 for tag in linetype.pattern_tags.tags)
            for linetype in document.linetypes
        }
        self._count = 0

    def visit(self, entities: Iterable[Any], placing: _Placing) -> None:
        for entity in entities:
            kind = entity.dxftype()
            self._spend(size_of(entity))
            if kind == "INSERT":
                self._insert(entity, self._placed(entity, placing))
            elif kind in CURVES:
                self._stroke(entity, self._placed(entity, placing))
            else:
                name = next((name for name, kinds in _KINDS.items() if kind in kinds), f"{kind} entities")
                self.others[name] += 1

    def _spend(self, count: int) -> None:
        self._count += count
        if self._count > MOST_ENTITIES:
            raise Unreadable(f"has over {MOST_ENTITIES:,} entities and vertices, with its blocks; {_ALONE}")

    def _placed(self, entity: Any, outer: _Placing) -> _Placing:
        name = outer.layer if entity.dxf.layer == "0" else entity.dxf.layer
        layer, linetype = self._layers.get(name.lower()), entity.dxf.linetype.lower()
        if linetype == "bylayer":
            linetype = layer.dxf.linetype.lower() if layer else "continuous"
        # To freeze a block's layer hides all of the block. To turn it off hides only what is on that layer.
        is_hidden = layer and (layer.is_frozen() or (layer.is_off() and entity.dxftype() != "INSERT"))
        return outer._replace(
            layer=name,
            linetype=outer.linetype if linetype == "byblock" else linetype,
            is_shown=outer.is_shown and not is_hidden and not entity.dxf.invisible,
        )

    def _insert(self, reference: Any, placing: _Placing) -> None:
        block = reference.block()
        if block is None or block.block_record.is_xref:
            self.others["blocks that are not in the file"] += 1
            return
        if placing.depth == DEEPEST_BLOCK:
            raise Unreadable(f"has blocks nested over {DEEPEST_BLOCK} deep; explode them")
        is_array = reference.mcount > 1
        if is_array:
            self._spend(reference.dxf.row_count * reference.dxf.column_count)
        for copy in reference.multi_insert() if is_array else [reference]:
            matrix = copy.matrix44() * placing.matrix
            self.visit(block, placing._replace(matrix=matrix, depth=placing.depth + 1))

    def _stroke(self, entity: Any, placing: _Placing) -> None:
        from ezdxf.lldxf.encoding import decode_dxf_unicode

        try:
            spans, fault = spans_of(entity, placing.matrix), ""
        except Unreadable as error:
            spans, fault = (), str(error)
        layer = decode_dxf_unicode(placing.layer)  # older files spell a letter such as Ł as an escape
        is_dashed = self._dashed.get(placing.linetype, placing.linetype != "continuous")
        if spans or fault:
            self.strokes.append(Stroke(spans, layer, placing.is_shown, is_dashed, placing.depth > 0, fault))

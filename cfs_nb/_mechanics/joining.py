"""Joins loose lines and arcs into chains, in spite of their order, overlaps and small gaps."""

import math
from collections.abc import Sequence

from cfs_nb._mechanics.edges import Chain, Edge, simplified

WIDEST_GAP = 0.3  # mm; less than the thinnest wall, so that two faces are never joined across it
_ON_TOP = 0.02  # mm
_EXACT = 1e-7  # mm


def chains_of(edges: Sequence[Edge]) -> tuple[list[Chain], float]:
    """The chains, and the widest gap that was closed. Each runs the way that its first edge does."""
    edges = _without_overlaps([edge for edge in edges if abs(edge.end - edge.start) > 1e-4])
    ends = [point for edge in edges for point in edge[:2]]  # those of edge i are 2i and 2i + 1
    partners = _partners([complex(end) for end in ends])
    chains, unused = [], set(range(len(edges)))

    def onwards(end: int) -> Chain:
        chain = []
        while end in partners and (entry := partners[end]) // 2 in unused:
            unused.remove(entry // 2)
            chain.append(edges[entry // 2].reversed() if entry % 2 else edges[entry // 2])
            end = entry ^ 1
        return chain

    for i, edge in enumerate(edges):
        if i in unused:
            unused.remove(i)
            after, before = onwards(2 * i + 1), onwards(2 * i)
            chain = [*(each.reversed() for each in reversed(before)), edge, *after]
            chains.append(simplified(_mended(chain, is_loop=2 * i in partners and not before)))
    return [c for c in chains if c], max((abs(ends[i] - ends[j]) for i, j in partners.items()), default=0.0)


def _without_overlaps(edges: Sequence[Edge]) -> list[Edge]:
    kept: dict[int, tuple[Edge, complex, float]] = {}  # by place in the drawing, with its middle and reach
    for i in sorted(range(len(edges)), key=lambda i: -edges[i].length):
        edge, first = edges[i], i
        middle, reach = edge.at(0.5), edge.length / 2
        for j in [j for j, (_, other, span) in kept.items() if abs(middle - other) < reach + span]:
            if whole := _union(*sorted((kept[j][0], edge), key=lambda each: -each.length)):
                edge, first = whole, min(first, j)
                del kept[j]
        kept[first] = edge, edge.at(0.5), edge.length / 2
    return [kept[i][0] for i in sorted(kept)]


def _union(longer: Edge, shorter: Edge) -> Edge | None:
    """The one edge that covers both, if they lie on top of each other."""
    if bool(longer.sweep) != bool(shorter.sweep):
        return None
    if any(abs(longer.offset(shorter.at(share))) > _ON_TOP for share in (0, 0.5, 1)):
        return None
    middle, half = longer.share_at(shorter.at(0.5)), shorter.length / longer.length / 2
    first, last = min(0, middle - half), max(1, middle + half)
    if (1 + 2 * half - (last - first)) * longer.length < 1e-5:  # they only meet, or not even that
        return None
    return longer.part(first, last) if abs(longer.sweep) * (last - first) < 1.9 * math.pi else None


def _partners(ends: list[complex]) -> dict[int, int]:
    """Which end meets which. The nearest are paired first, so that a very short edge keeps its place."""
    order, pairs = sorted(range(len(ends)), key=lambda i: ends[i].real), []
    for position, i in enumerate(order):
        for j in order[position + 1 :]:
            if ends[j].real - ends[i].real > WIDEST_GAP:
                break
            if i // 2 != j // 2 and (gap := abs(ends[i] - ends[j])) <= WIDEST_GAP:
                pairs.append((gap, i, j))
    partners: dict[int, int] = {}
    for _, i, j in sorted(pairs):
        if i not in partners and j not in partners:
            partners[i], partners[j] = j, i
    return partners


def _mended(chain: Chain, is_loop: bool) -> Chain:
    """With each edge lengthened or shortened to meet the next."""
    starts, ends = [edge.start for edge in chain], [edge.end for edge in chain]
    for i in range(0 if is_loop else 1, len(chain)):
        starts[i] = ends[i - 1] = _meeting(chain[i - 1], chain[i])
    mended = [
        Edge(start, end, edge.sweep and edge.sweep * (edge.share_at(end) - edge.share_at(start)))
        for edge, start, end in zip(chain, starts, ends, strict=True)
    ]
    return [edge for edge in mended if abs(edge.end - edge.start) > _EXACT]


def _meeting(before: Edge, after: Edge) -> complex:
    """Where two edges should meet, so that no straight is turned."""
    middle = (before.end + after.start) / 2
    if abs(before.end - after.start) <= _EXACT or (before.sweep and after.sweep):
        return middle
    if before.sweep or after.sweep:
        line, arc, end = (after, before, before.end) if before.sweep else (before, after, after.start)
        tangent = line.at(line.share_at(arc.centre))
        return tangent if abs(arc.offset(tangent)) <= _ON_TOP and abs(tangent - end) < 2 * WIDEST_GAP else end
    near, far = before.offset(after.start), before.offset(after.end)
    crossing = after.at(near / (near - far)) if near != far else middle
    return crossing if abs(crossing - middle) < 2 * WIDEST_GAP else middle

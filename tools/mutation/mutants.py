"""The mutants of a file, and a seeded sample of them."""

import ast
import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

import parso

from tools.mutation.operators import Node, changes
from tools.mutation.scope import left_out


class Mutant(NamedTuple):
    id: str  # from its file, its function, the text of its line and the change; not from line numbers
    file: str
    function: str
    line: int
    kind: str
    start: int
    end: int
    new: str
    before: str
    after: str

    def applied_to(self, source: str) -> str:
        return source[: self.start] + self.new + source[self.end :]


def mutants_of(file: str, source: str) -> Iterator[Mutant]:
    lines = source.split("\n")
    line_starts = [0, *accumulate(len(line) + 1 for line in lines)]

    def offset(line: int, byte: int) -> int:
        return line_starts[line - 1] + len(lines[line - 1].encode()[:byte].decode())

    is_left_out = bytearray(len(source) + 1)
    for part in left_out(file, ast.parse(source)):
        start, end = (
            offset(part.lineno, part.col_offset),
            offset(part.end_lineno or 0, part.end_col_offset or 0),
        )
        is_left_out[start:end] = b"\1" * (end - start)

    seen: Counter[tuple[str, ...]] = Counter()
    for node in _walk(parso.parse(source)):  # type: ignore[no-untyped-call]
        if is_left_out[line_starts[node.start_pos[0] - 1] + node.start_pos[1]] and not hasattr(
            node, "children"
        ):
            continue
        for kind, code in changes(node):
            start, end, new = _least_edit(
                node.get_code(), code, line_starts[node.end_pos[0] - 1] + node.end_pos[1]
            )
            first = end - len(source[start:end].lstrip())
            if is_left_out[first]:
                continue
            head, tail = source[source.rfind("\n", 0, start) + 1 : start], source[end:].partition("\n")[0]
            before, after = (" ".join((head + middle + tail).split()) for middle in (source[start:end], new))
            function = _function_of(node)
            identity = file, function, before, after
            seen[identity] += 1
            id, line = digest(*identity, seen[identity])[:10], source.count("\n", 0, first) + 1
            yield Mutant(id, file, function, line, kind, start, end, new, before, after)


def sample(mutants: Iterable[Mutant], count: int, seed: int) -> list[Mutant]:
    """Each mutant draws its own lot, so an edit elsewhere does not reshuffle the sample."""
    return sorted(mutants, key=lambda mutant: digest(seed, mutant.id))[:count]


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def _walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(getattr(node, "children", ()))


def _least_edit(old: str, new: str, end: int) -> tuple[int, int, str]:
    """The span of the source that differs, and its new text. `old` ends at `end`."""
    same_start = _alike(old, new)
    old, new = old[same_start:], new[same_start:]
    same_end = _alike(old[::-1], new[::-1])
    return end - len(old), end - same_end, new[: len(new) - same_end]


def _alike(one: str, other: str) -> int:
    """How many characters they start with in common."""
    most = min(len(one), len(other))
    return next((place for place in range(most) if one[place] != other[place]), most)


def _function_of(node: Node) -> str:
    names: list[str] = []
    while node := node.search_ancestor("funcdef", "classdef"):
        names.insert(0, node.name.value)
    return ".".join(names)

"""The little LaTeX that a sheet uses, as a tree that is broken into rows of a page's width."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from cfs_nb._calc.lines import Line
from cfs_nb._calc.symbols import COMMANDS

_TOKEN = re.compile(r"\\left\(|\\right\)|\\[A-Za-z]+|\\.|\d+(?:\.\d+)?|\S")
_LETTERS = {command: letter for letter, command in COMMANDS.items()}
_SIGNS = {r"\cdot": "⋅", r"\times": "×", r"\leq": "≤", r"\geq": "≥", r"\neq": "≠", "-": "−", r"\%": "%"}
_SIGNS |= {sign: sign for sign in "+=<>,*"}
_FUNCTIONS = ("sin", "cos", "tan", "arctan", "ln", "log", "exp")


class Atom(NamedTuple):
    text: str
    kind: Literal["letter", "number", "sign", "word", "function", "space"]


class Group(NamedTuple):
    """A fraction has its two parts. Scripts have a base, a subscript and a superscript."""

    kind: Literal["fraction", "root", "brackets", "bar", "scripts"]
    parts: tuple["Row", ...]


Row = tuple[Atom | Group, ...]


@lru_cache(maxsize=8192)
def parse(latex: str) -> Row:
    tokens = _TOKEN.findall(latex.replace(r"^{\circ}", "°"))[::-1]
    return _row(tokens, "", False)


def _row(tokens: list[str], closing: str, is_upright: bool) -> Row:
    def argument(is_upright: bool = is_upright) -> Row:
        if tokens.pop() != "{":
            raise ValueError("an argument has no braces")
        return _row(tokens, "}", is_upright)

    row: list[Atom | Group] = []
    while (token := tokens.pop() if tokens or closing else "") != closing:
        if token in "_^":
            last = row.pop()
            base, sub, sup = (
                last.parts if isinstance(last, Group) and last.kind == "scripts" else ((last,), (), ())
            )
            row.append(Group("scripts", (base, argument(), sup) if token == "_" else (base, sub, argument())))
        elif token == r"\frac":
            row.append(Group("fraction", (argument(), argument())))
        elif token in (r"\sqrt", r"\overline"):
            row.append(Group("root" if token == r"\sqrt" else "bar", (argument(),)))
        elif token == r"\left(":
            row.append(Group("brackets", (_row(tokens, r"\right)", is_upright),)))
        elif token == "{":
            row += _row(tokens, "}", is_upright)
        elif token == r"\mathrm":
            row += argument(True)
        elif token == r"\operatorname":
            row.append(Atom("".join(x.text for x in argument(True) if isinstance(x, Atom)), "function"))
        elif (atom := _atom(token, is_upright)).kind == "word" and row and row[-1][1:] == ("word",):
            row[-1] = Atom(row[-1][0] + atom.text, "word")
        elif atom.text:
            row.append(atom)
    return tuple(row)


def _atom(token: str, is_upright: bool) -> Atom:
    if token in (r"\,", "\\ "):
        return Atom("\u2009" * (token == r"\,"), "space")
    if token[0] == "\\" and token[1:] in _FUNCTIONS:
        return Atom(token[1:], "function")
    text = _SIGNS.get(token) or _LETTERS.get(token, token)
    if text[0] == "\\":
        raise ValueError(f"{token} cannot be typeset")
    if is_upright or text in "°%":
        return Atom(text, "word")
    return Atom(text, "sign" if token in _SIGNS else "number" if text[0].isdigit() else "letter")


def rows_of(line: Line, page: float = 47) -> list[Row]:
    """A line breaks at its equals signs, and inside a stage only if that is wider than `page`, in em."""
    first, second, *rest = line.pieces()
    rows: list[Row] = []
    room = 0.0
    for stage in map(parse, (f"{first} {second}", *rest)):
        terms = [stage] if width(stage) <= page - 3 else list(_terms(stage, page - 8))
        for i, term in enumerate(terms):
            if (size := width(term)) > room or (terms[1:] and not i):
                rows.append(())
                room = page - 3 * bool(rows[1:] or line.lead)
            rows[-1] += term
            room -= size
        room *= not terms[1:]
    return rows


def _terms(row: Row, widest: float) -> Iterator[Row]:
    term: Row = ()
    for node in _opened(row, widest):
        if term and node in _BREAKS and term[-1] != _OPEN and term[-1] not in _BREAKS:
            yield term
            term = ()
        term += (node,)
        if node == _COMMA:
            yield term
            term = ()
    yield term


_OPEN, _CLOSE, _OVER, _COMMA = (Atom(sign, "sign") for sign in "()/,")
_BREAKS = {_OVER, *(Atom(sign, "sign") for sign in "+−⋅")}
_HALF = (Atom("0.5", "number"),)


def _opened(row: Row, widest: float) -> Iterator[Atom | Group]:
    """With each group that is too wide written along the line, so that it can break."""
    for node in row:
        if isinstance(node, Atom) or width((node,)) <= widest:
            yield node
        elif node.kind == "fraction":
            yield from (
                _OPEN,
                *_opened(node.parts[0], widest),
                _CLOSE,
                _OVER,
                _OPEN,
                *_opened(node.parts[1], widest),
                _CLOSE,
            )
        elif node.kind == "brackets":
            yield from (_OPEN, *_opened(node.parts[0], widest), _CLOSE)
        elif node.kind == "root":
            yield from (_OPEN, *_opened(node.parts[0], widest), Group("scripts", ((_CLOSE,), (), _HALF)))
        else:
            *start, last = _opened(node.parts[0], widest)
            yield from (*start, node._replace(parts=((last,), *node.parts[1:])))


def width(row: Row) -> float:
    """In em, and a little too much."""
    total = 0.0
    for node in row:
        if isinstance(node, Atom):
            each = {"sign": 0.8 if node.text in "⋅,()/" else 1.3, "letter": 0.7, "space": 0.2, "number": 0.48}
            total += each.get(node.kind, 0.5) * len(node.text) + 0.3 * node.text.count("m")
        elif node.kind == "scripts":
            total += width(node.parts[0]) + 0.8 * max(map(width, node.parts[1:]))
        else:
            total += max(map(width, node.parts)) + {"fraction": 0.3, "bar": 0}.get(node.kind, 1.3)
    return total

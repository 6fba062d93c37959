"""Gives a finished sheet the clause numbers of its own standard. No number on it changes."""

import re
from collections.abc import Callable
from functools import cache, partial

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Check, Given, Item, Limit, Paragraph, Step, Table
from cfs_nb._calc.working import Working
from cfs_nb._standards.material import Rules

_IN_TEXT = re.compile(
    r"EN 1993-1-\d (?:(?:Tables?|Figures?|Annex) )?[A-E]?\.?[\d.]*[\dA-E](?:\(\d+\))?(?!\w)"
)
_Lookups = tuple[Callable[[str], str], Callable[[Clause], Clause]]
_KNOWN: dict[type[Rules], _Lookups] = {}


def recite(working: Working, rules: Rules) -> None:
    if not rules.references:
        return
    own, twin = _lookups(type(rules))

    def in_text(text: str) -> str:
        return _IN_TEXT.sub(lambda found: own(found[0]), text)

    def step(item: Step) -> Step:
        return item._replace(clause=twin(item.clause))

    def changed(item: Item) -> Item:
        match item:
            case Step():
                return step(item)
            case Limit():
                return item._replace(reference=own(item.reference), step=item.step and step(item.step))
            case Check():
                return item._replace(reference=own(item.reference))
            case Given():
                return item._replace(source=own(item.source))
            case Table():
                return item._replace(source=own(item.source))
            case Paragraph():
                return Paragraph(in_text(item.text))
        return item

    working.items = [changed(item) for item in working.items]
    for texts in (working.assumptions, working.notes, working.unconfirmed):
        texts[:] = map(in_text, texts)


def _lookups(kind: type[Rules]) -> _Lookups:
    if kind not in _KNOWN:
        _KNOWN[kind] = cache(partial(_own, kind)), cache(partial(_twin, kind))
    return _KNOWN[kind]


def _own(kind: type[Rules], reference: str) -> str:
    starts = (x for x in kind.references if re.match(re.escape(x) + r"(?!\d)", reference))
    longest = max(starts, key=len, default=None)
    return (kind.references[longest] if longest else "") or reference


def _twin(kind: type[Rules], rule: Clause) -> Clause:
    if (reference := _own(kind, rule.reference)) == rule.reference:
        return rule
    twin = object.__new__(Clause)  # copy() would give the clause itself, as it pickles by name
    vars(twin).update(vars(rule))
    twin.reference, twin.unconfirmed = reference, kind.doubts.get(rule, rule.unconfirmed)
    return twin

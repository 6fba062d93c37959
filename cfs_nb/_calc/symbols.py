"""Python names as the standards print them: `lambda_bar_p_red`, `M_c_Rd`, `Delta_M_y`."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from cfs_nb._calc.items import Step, Value

_SMALL = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
)
_CAPITAL = "Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"


def _greek_letter(name: str) -> str:
    size = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {size} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")


_GREEK = {name: _greek_letter(name) for name in f"{_SMALL} {_CAPITAL}".split()}
COMMANDS = {letter: "\\" + name for name, letter in _GREEK.items()} | {"ε": r"\varepsilon"}


class Symbol(NamedTuple):
    letters: str
    bar: bool
    subscript: str
    star: bool


@lru_cache(maxsize=4096)
def split_symbol(name: str) -> Symbol:
    head, *words = [word for word in name.split("_") if word] or ["x"]
    prefix = ""
    if head in ("Delta", "Sigma") and words and (len(words[0]) == 1 or words[0] in _GREEK):
        prefix, head = _GREEK[head], words.pop(0)
    if numbered := re.fullmatch(r"(\D+)(\d+)", head):
        head, words = numbered[1], [numbered[2], *words]
    subscripts = [_subscript(word) for word in words if word not in ("bar", "star")]
    return Symbol(prefix + _GREEK.get(head, head), "bar" in words, ",".join(subscripts), "star" in words)


def _subscript(word: str) -> str:
    return _GREEK.get(word) or word.replace("omega", "ω")


def _with_commands(text: str) -> str:
    return "".join(COMMANDS[letter] + " " if letter in COMMANDS else letter for letter in text).strip()


@lru_cache(maxsize=4096)
def symbol_latex(name: str) -> str:
    letters, bar, subscript, star = split_symbol(name)
    latex = _with_commands(letters)
    if len(letters.lstrip("ΔΣ")) > 1 or letters == "π":  # a variable called pi must not read as 3.14
        latex = rf"\mathrm{{{latex}}}"
    if bar:
        latex = rf"\overline{{{latex}}}"
    if subscript:
        latex += rf"_{{\mathrm{{{_with_commands(subscript)}}}}}"
    return latex + "^{*}" if star else latex


def step_names(step: Step, values: Mapping[str, float]) -> dict[str, str]:
    """An argument takes the name of the line that it came from, unless two symbols would clash."""
    own = {name: name for name in values}
    borrowed = {name: v.name for name, v in step.arguments.items() if isinstance(v, Value)}
    result = [(symbol_latex(step.result.name), step.result)] if step.clause._unit else []
    while borrowed:
        meanings = [
            (symbol_latex(called), values[name]) for name, called in (own | borrowed).items()
        ] + result
        kept = {
            name: called
            for name, called in borrowed.items()
            if all(value == values[name] for symbol, value in meanings if symbol == symbol_latex(called))
        }
        if len(kept) == len(borrowed):
            break
        borrowed = kept
    return own | borrowed

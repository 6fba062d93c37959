"""National Annexes: files of the values that a country chooses. A user's own has the same form."""

import json
import os
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.flat_toml import parse_flat
from cfs_nb._files.paths import read_path, unquoted
from cfs_nb._files.text import decode, read_bytes
from cfs_nb._inputs.keys import LONGEST_TEXT, read_text
from cfs_nb._measure import MM, N_PER_MM2, RATIO, read_number

NAMES = ("recommended", "UK", "DE")
HELP = "recommended, UK, DE, or a .toml file of your own. A factor that you give by name outranks it."

_SPELLINGS = {name.lower(): name for name in NAMES} | {"gb": "UK", "united kingdom": "UK", "germany": "DE"}
_LARGEST = 100_000  # bytes
_LONGEST_WRITTEN_OUT = 4000  # characters
_NUMBERS = {"t_cor_min": MM, "eta_f_y_max": N_PER_MM2} | dict.fromkeys(
    (
        *("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M_ser", "gamma_G", "gamma_G_inf", "gamma_Q"),
        *("xi", "psi_0_imposed", "psi_0_roof", "psi_0_snow", "psi_0_wind"),
    ),
    RATIO,
)


class Annex(NamedTuple):
    name: str
    unconfirmed: str
    values: dict[str, float]
    label: str = ""  # of a user's own: the name of its file, without the folder

    def written_out(self) -> str:
        """The whole annex as a value of the key `annex`, which needs no file."""
        words = {"file": self.label, "name": self.name, "unconfirmed": self.unconfirmed}
        return json.dumps({k: v for k, v in words.items() if v} | self.values, ensure_ascii=False)


RECOMMENDED = Annex(NAMES[0], "", {})


def _is_written_out(given: str) -> bool:
    return given.startswith("{") and given.endswith("}")


def read_name(given: Any) -> str:
    words = unquoted(given) if isinstance(given, str | os.PathLike) else ""
    if words.lower() in _SPELLINGS:
        return _SPELLINGS[words.lower()]
    if _is_written_out(words):
        return words
    if not words.lower().endswith(".toml") or "\0" in words:
        raise ValueError(f"is not available; give {', '.join(NAMES)}, or the name of a .toml file")
    return read_path(words)


def annex_of(given: Any) -> Annex:
    try:
        name = NAMES[0] if given is None else read_name(given)
    except ValueError:  # not given, or reported with the other keys
        name = NAMES[0]
    if name in NAMES:
        return RECOMMENDED if name == NAMES[0] else _shipped(name)
    if _is_written_out(name):
        return _from_words(name)
    try:
        return _from_file(read_bytes(Path(name), _LARGEST), Path(name))
    except InputError as error:
        raise InputError({"annex": str(error)}) from None


@cache
def _shipped(name: str) -> Annex:
    path = Path(__file__).with_name(f"{name}.toml")
    return _from_file(path.read_bytes(), path)._replace(label="")


@lru_cache(maxsize=8)
def _from_file(content: bytes, path: Path) -> Annex:
    if len(content) > _LARGEST:
        raise InputError({str(path): "is over 100 kB, so it is not an annex; give a short list of factors"})
    source, is_guessed = decode(content, str(path))
    file = "".join(letter if letter.isprintable() else "?" for letter in path.name[:LONGEST_TEXT])
    return _checked(parse_flat(source, str(path)), str(path), file, is_guessed)


@lru_cache(maxsize=8)
def _from_words(words: str) -> Annex:
    try:
        entries = json.loads(words[:_LONGEST_WRITTEN_OUT])
        file = read_text(entries.pop("file", ""))
    except (ValueError, RecursionError):
        cure = 'give the name of a .toml file, or values such as {"name": "Ours", "gamma_M1": 1.1}'
        raise InputError({"annex": f"{quoted(words)} cannot be read; {cure}"}) from None
    return _checked(entries, "annex", file, is_guessed=False)


def _checked(entries: Mapping[str, Any], place: str, file: str, is_guessed: bool) -> Annex:
    words, values = {"name": "", "unconfirmed": ""}, {}
    for key, value in entries.items():
        try:
            if key in words:
                words[key] = read_text(value)
                if is_guessed and not words[key].isascii():
                    raise ValueError("may be misread; save the file as UTF-8")
            elif key in _NUMBERS:
                values[key] = read_number(value, _NUMBERS[key])
            else:
                raise ValueError(f"is not a key of an annex; use {', '.join([*words, *_NUMBERS])}")
        except ValueError as error:
            raise InputError({f"{place}, {quoted(key)}": str(error)}) from None
    if not values:
        raise InputError({place: "has no factor; give lines such as gamma_M0 = 1.1"})
    name = words["name"] or file or "given with the case"
    return Annex(name, words["unconfirmed"], values, file or name)

"""National Annexes: files of the values that a country chooses. A user's own has the same form."""

import os
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._designs.keys import read_text
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.flat_toml import parse_flat
from cfs_nb._files.text import decode, read_bytes
from cfs_nb._measure import MM, N_PER_MM2, RATIO, read_number

NAMES = ("recommended", "UK", "DE")
HELP = "recommended, UK, DE, or a .toml file of your own. A factor that you give by name outranks it."

_SPELLINGS = {name.lower(): name for name in NAMES} | {"gb": "UK", "united kingdom": "UK", "germany": "DE"}
_LARGEST = 100_000  # bytes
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


def read_name(given: Any) -> str:
    words = str(given).strip().strip('"') if isinstance(given, str | os.PathLike) else ""
    if words.lower() in _SPELLINGS:
        return _SPELLINGS[words.lower()]
    if not words.lower().endswith(".toml") or "\0" in words:
        raise ValueError(f"is not available; give {', '.join(NAMES)}, or the name of a .toml file")
    return os.path.realpath(os.path.expanduser(words))  # noqa: PTH111


def annex_of(given: Any) -> Annex:
    try:
        name = NAMES[0] if given is None else read_name(given)
    except ValueError:  # not given, or reported with the other keys
        name = NAMES[0]
    if name == NAMES[0]:
        return Annex(name, "", {})
    path = Path(__file__).with_name(f"{name}.toml") if name in NAMES else Path(name)
    try:
        return _parsed(read_bytes(path, _LARGEST), path)
    except InputError as error:
        raise InputError({"annex": str(error)}) from None


@lru_cache(maxsize=8)
def _parsed(content: bytes, path: Path) -> Annex:
    if len(content) > _LARGEST:
        raise InputError({str(path): "is over 100 kB, so it is not an annex; give a short list of factors"})
    source, is_guessed = decode(content, str(path))
    words, values = {"name": path.name, "unconfirmed": ""}, {}
    for key, value in parse_flat(source, str(path)).items():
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
            raise InputError({f"{path}, {quoted(key)}": str(error)}) from None
    if not values:
        raise InputError({str(path): "has no factor; give lines such as gamma_M0 = 1.1"})
    return Annex(words["name"] or path.name, words["unconfirmed"], values)

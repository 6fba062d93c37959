"""The record that a report carries: each member's case and result, and the version that worked them."""

import re
from base64 import b64encode
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from cfs_nb._errors import InputError
from cfs_nb._files.carried import RECORD_NAME as RECORD_NAME
from cfs_nb._files.carried import RECORD_TYPE as RECORD_TYPE
from cfs_nb._files.carried import records_in
from cfs_nb._files.plain_json import require_plain
from cfs_nb._files.text import read_bytes
from cfs_nb._version import __version__

RECORD_FORMAT = 1
REPORT_ENDINGS = (".pdf", ".html", ".htm", ".docx", ".tex", ".ipynb")
MOST_MEMBERS = 200
_LARGEST_REPORT = 200_000_000  # bytes
_WORD = re.compile(r"[\w.+!-]{1,40}", re.ASCII)
_Kind = TypeVar("_Kind")


class Member(NamedTuple):
    name: str
    case: dict[str, Any] | None  # None for a sheet of the user's own
    result: dict[str, Any]


def record_of(members: list[dict[str, Any]]) -> dict[str, Any]:
    return {"format": RECORD_FORMAT, "version": __version__, "members": members}


def record_line(record: bytes) -> str:
    return f"cfs-nb-record:{b64encode(record).decode()}"


def is_report(path: Path) -> bool:
    return path.suffix.lower() in REPORT_ENDINGS


def read_members(path: Path) -> list[Member]:
    if len(content := read_bytes(path, _LARGEST_REPORT)) > _LARGEST_REPORT:
        raise InputError({str(path): "is over 200 MB, so it is not a report; give another file"})
    try:
        records = records_in(content, path)
        require_plain(records)
        is_later = any(_of(int, record["format"]) != RECORD_FORMAT for record in records)
        members = [] if is_later else [_member(x) for record in records for x in _of(list, record["members"])]
    except InputError:
        raise
    except Exception:  # each of these readers has its own errors for a damaged file
        raise InputError({str(path): "is damaged, or is not what its name says; export it again"}) from None
    if is_later:
        raise InputError({str(path): "is from a later version of cfs-nb; install that version"})
    if not 0 < len(members) <= MOST_MEMBERS:
        cure = (
            "run it with papermill, or save a sheet from its form"
            if path.suffix.lower() == ".ipynb"
            else "give the file as cfs-nb wrote it"
        )
        raise InputError({str(path): f"holds no case, or over {MOST_MEMBERS}; {cure}"})
    return members


def _member(entry: dict[str, Any]) -> Member:
    """Only what can be compared comes through, and only in the form that cfs-nb writes."""
    result = entry["result"]
    utilisation, governing = result["utilisation"], result["governing"]
    kept = {name: _word(result[name]) for name in ("version", "design", "status")} | {
        "utilisation": None if utilisation is None else _number(utilisation),
        "governing": None if governing is None else _of(str, governing),
        "inputs": _of(dict, result["inputs"]),
        "values": {
            name: {"value": _number(x["value"]), "unit": _of(str, x["unit"])}
            for name, x in result["values"].items()
        },
        "checks": [
            {"id": _of(str, x["id"]), "utilisation": _number(x["utilisation"])}
            for x in _of(list, result["checks"])
        ],
        "limits": [_limit(x) for x in _of(list, result["limits"])],
    }
    return Member(_of(str, entry["name"]), None if entry["case"] is None else _of(dict, entry["case"]), kept)


def _limit(limit: dict[str, Any]) -> dict[str, Any]:
    kept = {"id": _of(str, limit["id"]), "met": _of(bool, limit["met"])}
    # A record with no bounds is older, and names even a broken limit by a statement that it holds.
    return kept | ({"name": _of(str, limit["name"])} if "bound" in limit else {})


def _of(kind: type[_Kind], value: Any) -> _Kind:
    if type(value) is not kind:
        raise TypeError(f"It is not of the type {kind.__name__}.")
    return value


def _number(value: Any) -> float:
    return float(value) if type(value) is int else _of(float, value)


def _word(value: Any) -> str:
    """These are printed in our own sentences, so they must not be able to add any."""
    if not _WORD.fullmatch(value):
        raise ValueError("It is not one word.")
    return str(value)

"""The record that a report carries: each member's case and result, and the version that worked them."""

import io
import json
import logging
import re
import zipfile
from base64 import b64decode, b64encode
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._errors import InputError
from cfs_nb._files.text import decode, read_bytes
from cfs_nb._version import __version__

RECORD_FORMAT = 1
RECORD_NAME, RECORD_TYPE = "cfs-nb.json", "application/vnd.cfs-nb.record+json"
REPORT_ENDINGS = (".pdf", ".html", ".htm", ".docx", ".tex", ".ipynb")
MOST_MEMBERS = 200
_LARGEST_REPORT, _LARGEST_RECORD = 200_000_000, 20_000_000  # bytes
_WIDGET_STATE = "application/vnd.jupyter.widget-state+json"
# At the start of a line and before any of the user's text, so that text cannot be taken for it.
_LINE = re.compile(r"^(?:%|<!--) cfs-nb-record:([\w+/=]+)", re.MULTILINE)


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
        records = _records(content, path)
        is_later = any(record["format"] != RECORD_FORMAT for record in records)
        members = [] if is_later else [_member(each) for record in records for each in record["members"]]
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
    """Only what can be compared comes through."""
    result = entry["result"]
    kept = {name: str(result[name]) for name in ("version", "design", "status")} | {
        "inputs": dict(result["inputs"]),
        "values": {
            k: {"value": float(v["value"]), "unit": str(v["unit"])} for k, v in result["values"].items()
        },
        "checks": [{"id": str(x["id"]), "utilisation": float(x["utilisation"])} for x in result["checks"]],
        "limits": [{"id": str(x["id"]), "met": bool(x["met"])} for x in result["limits"]],
    }
    return Member(str(entry["name"]), entry["case"] and dict(entry["case"]), kept)


def _records(content: bytes, path: Path) -> list[Any]:
    match path.suffix.lower():
        case ".pdf":
            import pypdf

            logging.getLogger("pypdf").setLevel(logging.CRITICAL)
            found = pypdf.PdfReader(io.BytesIO(content)).attachments.get(RECORD_NAME, [])
        case ".docx":
            parts = zipfile.ZipFile(io.BytesIO(content))
            found = [
                parts.open(name).read(_LARGEST_RECORD) for name in parts.namelist() if name == RECORD_NAME
            ]
        case ".ipynb":
            shown = (output.get("data", {}) for output in _outputs(json.loads(decode(content, str(path))[0])))
            records = (data[RECORD_TYPE] for data in shown if RECORD_TYPE in data)
            return list({json.dumps(record): record for record in records}.values())
        case _:
            line = _LINE.search(decode(content, str(path))[0])
            found = [b64decode(line[1])] if line else []
    return [json.loads(record) for record in found]


def _outputs(notebook: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Those of the cells, and those that a notebook keeps for its Output widgets."""
    widgets = notebook.get("metadata", {}).get("widgets", {}).get(_WIDGET_STATE, {}).get("state", {})
    for holder in (*notebook["cells"], *(widget.get("state", {}) for widget in widgets.values())):
        yield from holder.get("outputs", [])

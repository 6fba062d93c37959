"""Finds the record in each kind of report, and never unpacks more than a record can need."""

import io
import json
import logging
import re
import zipfile
from base64 import b64decode
from collections.abc import Iterator
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from cfs_nb._errors import InputError
from cfs_nb._files.text import decode

RECORD_NAME, RECORD_TYPE = "cfs-nb.json", "application/vnd.cfs-nb.record+json"
LARGEST_RECORD = 20_000_000  # bytes
_WIDGET_STATE = "application/vnd.jupyter.widget-state+json"
# It is at the start of a line, where the writers never put a user's text.
_LINE = re.compile(r"^(?:%|<!--) cfs-nb-record:([\w+/=]+)", re.MULTILINE)
_CURE = "give the file as cfs-nb wrote it"


def records_in(content: bytes, path: Path) -> list[Any]:
    """A notebook may have several. A damaged file raises whatever the reader of its format does."""
    match path.suffix.lower():
        case ".ipynb":
            return _in_notebook(json.loads(decode(content, str(path))[0]))
        case ".pdf":
            record = _in_pdf(content, path)
        case ".docx":
            record = _in_docx(content, path)
        case _:
            line = _LINE.search(decode(content, str(path))[0])
            record = b64decode(line[1]) if line else b""
    if len(record) > LARGEST_RECORD:
        raise _too_large(path)
    return [json.loads(record)] if record else []


def _in_pdf(content: bytes, path: Path) -> bytes:
    import pypdf

    def unpacking(most: int) -> AbstractContextManager[Any]:
        filters = ("zlib", "lzw", "run_length", "brotli", "ascii85", "jbig2")
        limits: dict[str, Any] = {f"{name}_maximum_output_length": most for name in filters}
        return pypdf.apply_configuration(**limits, stream_decoding_work_maximum_length=3 * most)

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    allowance = 1_000_000 + 4 * len(content)
    try:
        # Each save may add an index to the file. All are unpacked on opening, so they share the allowance.
        with unpacking(1 + allowance // max(1, content.count(b"/XRef"))):
            reader = pypdf.PdfReader(io.BytesIO(content))
        with unpacking(min(allowance, LARGEST_RECORD)):
            found = [x for x in reader.attachment_list if RECORD_NAME in (x.name, x.alternative_name)]
        _refuse_repeats(found, path)
        with unpacking(LARGEST_RECORD):
            return found[0].content if found else b""
    except pypdf.errors.LimitReachedError:
        raise _too_large(path) from None


def _in_docx(content: bytes, path: Path) -> bytes:
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        found = [part for part in package.infolist() if part.filename == RECORD_NAME]
        _refuse_repeats(found, path)
        if not found:
            return b""
        # Word uses no other method, and zipfile unpacks the others without a limit.
        if found[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("It is not packed as a document is.")
        with package.open(found[0]) as part:
            return part.read(LARGEST_RECORD + 1)


def _in_notebook(notebook: dict[str, Any]) -> list[Any]:
    shown = (output.get("data", {}) for output in _outputs(notebook))
    records = (data[RECORD_TYPE] for data in shown if RECORD_TYPE in data)
    return list({json.dumps(record): record for record in records}.values())


def _outputs(notebook: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Those of the cells, and those that a notebook keeps for its Output widgets."""
    widgets = notebook.get("metadata", {}).get("widgets", {}).get(_WIDGET_STATE, {}).get("state", {})
    for holder in (*notebook["cells"], *(widget.get("state", {}) for widget in widgets.values())):
        yield from holder.get("outputs", [])


def _refuse_repeats(found: list[Any], path: Path) -> None:
    if len(found) > 1:
        raise InputError({str(path): f"has {len(found)} records, where a report has one; {_CURE}"})


def _too_large(path: Path) -> InputError:
    return InputError({str(path): f"unpacks to more than a report can (20 MB for its record); {_CURE}"})

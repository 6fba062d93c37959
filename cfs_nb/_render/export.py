"""A report as a file."""

import io
import json
import os
from collections.abc import Iterable, Mapping
from importlib import import_module
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

from cfs_nb._calc.calculation import Calculation
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.record import MOST_MEMBERS, record_of
from cfs_nb._files.text import read_bytes
from cfs_nb._files.write import check_writable, write_atomically
from cfs_nb._render.blocks import Report
from cfs_nb._render.documents.furniture import PAPERS
from cfs_nb._render.printable import printable
from cfs_nb._render.summary import cover_of, sheet_of

Calculations = Calculation | Iterable[Calculation] | Mapping[str, Calculation]
_WRITERS = {
    ".pdf": "documents.pdf",
    ".html": "page",
    ".htm": "page",
    ".docx": "documents.word",
    ".tex": "documents.tex",
}
_CURE = "choose another name, or replace it with --force (in Python, overwrite=True)"
_LARGEST_LOGO = 5_000_000  # bytes
_LOGO_PIXELS = 400


def export(
    calculation: Calculations,
    path: str | os.PathLike[str],
    *,
    overwrite: bool = False,
    paper: str = "A4",
    short: bool = False,
    logo: str | os.PathLike[str] | None = None,
) -> None:
    """Write a report as `.pdf`, `.html`, `.docx` or `.tex`, once its working has been audited.

    Several calculations, in a list or by name, are bound as one package. `paper` is A4 or Letter.
    `short` keeps only the working of the checks that govern or fail. `logo` is a PNG or JPEG file.
    """
    check_destination(Path(path), overwrite)
    save(Path(path), rendered(report_of(calculation, paper, short, logo), Path(path)), overwrite)


def check_destination(path: Path, overwrite: bool) -> None:
    if path.suffix.lower() not in _WRITERS:
        cure = "end the name in .pdf, .html, .docx or .tex"
        raise InputError({str(path): f"is not a kind of file that can be written; {cure}"})
    if path.suffix.lower() == ".docx" and not find_spec("docx"):
        raise InputError({str(path): "needs one more package; run: pip install python-docx"})
    check_writable(path, overwrite=overwrite, cure=_CURE)


def rendered(report: Report, path: Path) -> bytes:
    content: bytes = import_module(f"cfs_nb._render.{_WRITERS[path.suffix.lower()]}").write(report)
    return content


def save(path: Path, content: bytes, overwrite: bool) -> None:
    write_atomically(path, content, overwrite=overwrite, cure=_CURE)


def report_of(
    calculations: Calculations,
    paper: str = "A4",
    short: bool = False,
    logo: str | os.PathLike[str] | None = None,
) -> Report:
    if (paper := str(paper).strip().capitalize()) not in PAPERS:
        raise InputError({"paper": f"{quoted(paper)} is not a size of paper; give {' or '.join(PAPERS)}"})
    picture, members = _logo(Path(logo)) if logo else None, _members(calculations)
    names = [f"{i}. {name}".strip(". ") if members[1:] else "" for i, (name, _) in enumerate(members, 1)]
    sheets = [
        sheet_of(each, f"m{i}", name=names[i], short=short, audited=True)
        for i, (_, each) in enumerate(members)
    ]
    if members[1:]:
        sheets.insert(0, cover_of(names, [each for _, each in members], sheets))
    record = record_of([each._record(printable(name) if members[1:] else "") for name, each in members])
    return Report(sheets, json.dumps(record, allow_nan=False).encode(), paper, picture)


def _members(given: Calculations) -> list[tuple[str, Calculation]]:
    """A member goes by its title, or else by the name that it is given here."""
    if isinstance(given, Mapping):
        pairs = list(given.items())
    else:
        is_many = (
            isinstance(given, Iterable) and not hasattr(given, "calculate") and not isinstance(given, str)
        )
        pairs = [("", each) for each in (islice(given, MOST_MEMBERS + 1) if is_many else [given])]  # type: ignore[arg-type]
    if not 0 < len(pairs) <= MOST_MEMBERS:
        raise InputError({"calculation": f"a report holds 1 to {MOST_MEMBERS} calculations; give that many"})
    for _, each in pairs:
        if not isinstance(each, Calculation):
            raise InputError({"calculation": f"{quoted(each)} is not one; give what calculate() returns"})
    return [
        (next((str(x.value) for x in each._inputs if x.key == "title" and x.value), str(name)), each)
        for name, each in pairs
    ]


def _logo(path: Path) -> bytes:
    from PIL import Image, ImageOps

    if len(content := read_bytes(path, _LARGEST_LOGO)) > _LARGEST_LOGO:
        raise InputError({"logo": f"{path} is over 5 MB; give a smaller picture"})
    try:
        picture = Image.open(io.BytesIO(content), formats=["PNG", "JPEG"])
        picture.thumbnail((_LOGO_PIXELS, _LOGO_PIXELS))
        ImageOps.exif_transpose(picture).convert("RGBA").save(file := io.BytesIO(), "PNG")
    except (OSError, ValueError, Image.DecompressionBombError):
        raise InputError({"logo": f"{path} cannot be read as a picture; give a PNG or JPEG file"}) from None
    return file.getvalue()

"""A sheet as a file."""

import os
from pathlib import Path

from cfs_nb._calc.calculation import Calculation
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.write import check_writable, write_atomically
from cfs_nb._render.page import document_html

_CURE = "choose another name, or replace it with --force (in Python, overwrite=True)"


def export(calculation: Calculation, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
    """Write the whole sheet. The extension gives the format, which is `.html`."""
    if not isinstance(calculation, Calculation):
        raise InputError({"calculation": f"{quoted(calculation)} is not one; give what calculate() returns"})
    check_destination(Path(path), overwrite)
    write_atomically(Path(path), document_html(calculation).encode("utf-8"), overwrite=overwrite, cure=_CURE)


def check_destination(path: Path, overwrite: bool) -> None:
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError({str(path): "is not a kind of file that can be written; end the name in .html"})
    check_writable(path, overwrite=overwrite, cure=_CURE)

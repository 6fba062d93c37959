"""Writes that leave either the whole new file or the old one."""

import os
import secrets
from pathlib import Path

from cfs_nb._errors import InputError


def check_writable(path: Path, *, overwrite: bool, cure: str) -> None:
    # os.path, because Path raises for a name that is too long.
    if os.path.isdir(path):  # noqa: PTH112
        raise InputError({str(path): "is a folder; give a file name"})
    if not overwrite and os.path.lexists(path):
        raise InputError({str(path): f"already exists; {cure}"})
    if not os.path.isdir(path.parent):  # noqa: PTH112
        raise InputError({str(path): f"there is no folder {path.parent}; make it first"})


def write_atomically(
    path: Path, content: bytes, *, overwrite: bool, cure: str = "choose another name"
) -> None:
    """Write `content` to `path`. An existing file is refused, with `cure`, unless `overwrite` is set."""
    check_writable(path, overwrite=overwrite, cure=cure)
    draft = path.parent / f".cfs-nb-{secrets.token_hex(6)}.tmp"
    try:
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        cure = "close it if another program has it open, or choose another place"
        raise InputError({str(path): f"cannot be written ({cause}); {cure}"}) from None

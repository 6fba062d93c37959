"""Writes that leave either the whole new file or the old one."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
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
    with drafted(path) as draft:
        draft.write_bytes(content)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise InputError({str(folder): f"cannot be used as a folder ({cause}); choose another"}) from None


@contextmanager
def drafted(path: Path) -> Iterator[Path]:
    """A name to write to. The file takes the place of `path` once it is whole."""
    draft = path.parent / f".cfs-nb-{secrets.token_hex(6)}.tmp"
    try:
        try:
            yield draft
            with draft.open("r+b") as file:
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        cure = "close it if another program has it open, or choose another place"
        raise InputError({str(path): f"cannot be written ({cause}); {cure}"}) from None

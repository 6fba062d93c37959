"""Writes that leave either the whole new file or the old one."""

import errno
import os
import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from cfs_nb._errors import InputError

IF_FULL = "free some space on that disk, or choose another place"
IF_READ_ONLY = "choose a folder that you may write to"
_CURES = {errno.ENOSPC: IF_FULL, errno.EDQUOT: IF_FULL, errno.EROFS: IF_READ_ONLY}
_PAUSES = (0.01, 0.03, 0.06, 0.1, 0.3, 0.5)  # s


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


def patiently(change: Callable[..., object], *arguments: Any, **options: Any) -> None:
    """On Windows a file cannot be replaced or removed while a virus scanner or sync service looks at it."""
    for pause in _PAUSES:
        try:
            change(*arguments, **options)
            return
        except PermissionError:
            time.sleep(pause)
    change(*arguments, **options)


@contextmanager
def drafted(path: Path) -> Iterator[Path]:
    """A name to write to. The file takes the place of `path` once it is whole."""
    draft = path.parent / f".cfs-nb-{secrets.token_hex(6)}.tmp"
    try:
        yield draft
        with draft.open("r+b") as file:
            os.fsync(file.fileno())
        patiently(os.replace, draft, path)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        cure = "close it if another program has it open, or choose another place"
        if isinstance(error, PermissionError) and not os.path.lexists(draft):
            cure = IF_READ_ONLY
        cure = _CURES.get(getattr(error, "errno", 0), cure)
        raise InputError({str(path): f"cannot be written ({cause}); {cure}"}) from None
    finally:
        with suppress(OSError, ValueError):
            draft.unlink()

"""Writes that leave either the whole new file or the old one."""

import os
import secrets
from pathlib import Path

from cfs_nb._errors import InputError


def write_atomically(
    path: Path, content: bytes, *, overwrite: bool, cure: str = "choose another name"
) -> None:
    """Write `content` to `path`. An existing file is refused, with `cure`, unless `overwrite` is set."""
    draft = path.parent / f".cfs-nb-{secrets.token_hex(6)}.tmp"
    try:
        if path.is_dir():
            raise InputError({str(path): "is a folder; give a file name"})
        if not overwrite and os.path.lexists(path):
            raise InputError({str(path): f"already exists; {cure}"})
        if not path.parent.is_dir():
            raise InputError({str(path): f"there is no folder {path.parent}; make it first"})
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        cure = "close it if another program has it open, or choose another place"
        raise InputError({str(path): f"cannot be written ({cause}); {cure}"}) from None

"""The files that a batch's cases name. Each is read once, and every row is worked from those same bytes."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from cfs_nb._errors import InputError
from cfs_nb._files.held import Content
from cfs_nb._files.text import content_of

_LARGEST = 50_000_000  # bytes; every reader refuses a file of this size
_LARGEST_IN_ALL = 500_000_000


class Snapshot:
    def __init__(self, paths: Iterable[Path]) -> None:
        self.files: dict[str, Content] = {}
        self.digests: dict[str, str] = {}
        self._times: dict[str, int | None] = {}
        size = 0
        for path in dict.fromkeys(paths):
            self._times[name := str(path)] = _time_of(path)
            self.files[name] = content = content_of(path, _LARGEST)
            self.digests[name] = digest_of(content)
            if (size := size + len(content)) > _LARGEST_IN_ALL:
                raise InputError({name: "takes the files that the cases name over 500 MB; split the batch"})

    def changed(self, even_if_restored: bool = False) -> list[str]:
        """The files that are no longer as they were read."""
        return [
            name
            for name, digest in self.digests.items()
            if present_digest(name) != digest
            or (even_if_restored and _time_of(Path(name)) != self._times[name])
        ]


def digest_of(content: Content) -> str:
    """Empty for a file that could not be read."""
    return hashlib.sha256(content).hexdigest() if isinstance(content, bytes) else ""


def present_digest(name: str) -> str:
    return digest_of(content_of(Path(name), _LARGEST))


def _time_of(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except (OSError, ValueError):
        return None

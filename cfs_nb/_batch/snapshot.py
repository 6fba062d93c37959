"""The files that a batch's cases name. Each is read once, and every row is worked from those same bytes."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from cfs_nb._errors import InputError
from cfs_nb._files.held import Content, holding
from cfs_nb._files.paths import read_path
from cfs_nb._files.text import content_of
from cfs_nb._sections.keys.size_table import drawings_in

_LARGEST = 50_000_000  # bytes; every reader refuses a file of this size
_LARGEST_IN_ALL = 500_000_000


class Snapshot:
    def __init__(self, paths: Iterable[Path], catalogues: Iterable[Path] = ()) -> None:
        """`catalogues` are those of the paths that may name drawings of their own."""
        self.files: dict[str, Content] = {}
        self.drawings: dict[str, list[str]] = {}  # that each catalogue names
        self._digests: dict[str, str] = {}
        self._times: dict[str, int | None] = {}
        self._size = 0
        self._read(paths)
        for catalogue in dict.fromkeys(catalogues):
            with holding({str(catalogue): self.files[str(catalogue)]}):
                self.drawings[str(catalogue)] = drawings_in(Path(read_path(catalogue)))
            self._read(map(Path, self.drawings[str(catalogue)]))
        self.digests = {
            name: "".join(map(self._digests.__getitem__, self._parts(name))) for name in self.files
        }

    def _read(self, paths: Iterable[Path]) -> None:
        for path in (path for path in paths if str(path) not in self.files):
            self._times[name := str(path)] = _time_of(path)
            self.files[name] = content = content_of(path, _LARGEST)
            self._digests[name] = digest_of(content)
            self._size += len(content)
            if self._size > _LARGEST_IN_ALL:
                raise InputError({name: "takes the files that the cases name over 500 MB; split the batch"})

    def _parts(self, name: str) -> list[str]:
        return [name, *self.drawings.get(name, ())]

    def changed(self, even_if_restored: bool = False) -> list[str]:
        """Gives the files that are no longer as they were read, and the catalogues that name one of those."""
        edited = [
            name
            for name, digest in self._digests.items()
            if present_digest(name) != digest
            or (even_if_restored and _time_of(Path(name)) != self._times[name])
        ]
        return edited + [name for name, own in self.drawings.items() if not set(own).isdisjoint(edited)]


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

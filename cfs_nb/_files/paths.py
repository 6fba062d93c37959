"""The names of files, as people type them. Every name in a case is resolved here."""

import os
from pathlib import Path
from typing import Any

# Explorer's "Copy as path" gives the first, a terminal the second and a word processor the others.
_QUOTES = ('""', "''", "“”", "‘’", "„“")


def unquoted(given: str | os.PathLike[str]) -> str:
    name = str(given).strip()
    return (name[1:-1] if name[:1] + name[-1:] in _QUOTES else name.strip('"')).strip()


def located(given: str | os.PathLike[str], folder: Path | None = None) -> str:
    """The whole name of a file, which is looked for from `folder`, or else from the working folder."""
    name = unquoted(given)
    if "\0" not in name:
        name = os.path.expanduser(name)  # noqa: PTH111 - Path raises for an unknown user
    return str((folder / name if folder else Path(name)).absolute())


def as_typed(given: str | os.PathLike[str]) -> Path:
    """Gives the file that was named to a function. Text may have quotes or start with ~; a Path is exact."""
    return Path(located(given) if isinstance(given, str) else given)


def read_path(given: Any) -> str:
    if not isinstance(given, str | os.PathLike) or "\0" in str(given):
        raise ValueError("is not the name of a file; give one such as table.csv")
    return os.path.realpath(located(given))

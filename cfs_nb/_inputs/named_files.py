"""The files that a case names, such as a catalogue, and where each is looked for."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cfs_nb._files.paths import located, unquoted
from cfs_nb._inputs.case import Case, keys_of
from cfs_nb._inputs.keys import Key


def beside(path: Path, keys: Mapping[str, Key], values: dict[str, Any]) -> dict[str, Any]:
    """With each file that is named looked for from the folder of `path`."""
    return values | {
        name: located(value, path.resolve().parent)
        for name, value in values.items()
        if names_a_file(keys.get(name), value)
    }


def files_in(model: type[Case], values: Mapping[str, Any]) -> list[str]:
    """The whole name of each file that these keys name."""
    keys = keys_of(model)
    return [
        located(value)
        for name, value in values.items()
        if name in keys and keys[name].files and names_a_file(keys[name], value)
    ]


def names_a_file(key: Key | None, value: Any) -> bool:
    if not (key and key.files and isinstance(value, str | os.PathLike) and (name := unquoted(value))):
        return False
    # A table is read whatever its ending. An annex or an outline may be given in other ways than by a file.
    takes_only_files = key.kind == "text" and not key.choices
    return takes_only_files or name.lower().endswith(key.files)

"""The files that a case names, such as a catalogue, and where each is looked for."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cfs_nb._designs.case import Case, keys_of
from cfs_nb._designs.keys import Key


def beside(path: Path, keys: Mapping[str, Key], values: dict[str, Any]) -> dict[str, Any]:
    """With each file that is named looked for from the folder of `path`."""
    return values | {
        name: str(path.resolve().parent / value.strip())
        for name, value in values.items()
        if _is_file(keys, name, value)
    }


def files_in(model: type[Case], values: Mapping[str, Any]) -> list[str]:
    keys = keys_of(model)
    return [
        str(value)
        for name, value in values.items()
        if name in keys and keys[name].files and _is_file(keys, name, value)
    ]


def _is_file(keys: Mapping[str, Key], name: str, value: Any) -> bool:
    endings = keys[name].files if name in keys else ()
    return (
        bool(endings)
        and isinstance(value, str | os.PathLike)
        and str(value).strip().lower().endswith(endings)
    )

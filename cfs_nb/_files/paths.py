"""The names of files, as people type them."""

import os
from typing import Any


def read_path(given: Any) -> str:
    if not isinstance(given, str | os.PathLike) or "\0" in str(given):
        raise ValueError("is not the name of a file; give one such as table.csv")
    return os.path.realpath(os.path.expanduser(str(given).strip().strip('"')))  # noqa: PTH111

"""Small helpers for the look of widgets."""

import re
from typing import Any


def sendable(text: str) -> str:
    """A file's name may hold bytes that are not UTF-8, and a message with those never reaches the browser."""
    return re.sub("[\ud800-\udfff]", "\ufffd", text)


def styled(widget: Any, *classes: str) -> Any:
    for name in classes:
        widget.add_class(name)
    return widget


def set_class(widget: Any, name: str, present: bool) -> None:
    if present:
        widget.add_class(name)
    else:
        widget.remove_class(name)

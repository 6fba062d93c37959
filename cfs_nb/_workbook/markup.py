"""Small helpers for the look of widgets."""

import re
from html import escape
from importlib.resources import files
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


def style_html(name: str) -> str:
    return f"<style>{_source(name)}</style>"


def script_html(name: str) -> str:
    """A widget's HTML does not run a script element, but it does run the handler of a picture."""
    picture = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E"
    return f'<img alt="" hidden src="{picture}" onload="{escape(_source(name))}">'


def _source(name: str) -> str:
    return files("cfs_nb._workbook").joinpath(name).read_text(encoding="utf-8")

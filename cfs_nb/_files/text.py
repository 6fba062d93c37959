"""Text files as editors save them."""

import codecs
import os
from pathlib import Path

from cfs_nb._errors import InputError
from cfs_nb._files import held

# The 32-bit marks come first, because they begin with the 16-bit ones.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, or the first `limit` + 1 bytes of it, so that a huge file is refused quickly."""
    if isinstance(content := content_of(path, limit), str):
        raise InputError({str(path): f"cannot be read ({content}); check the name and the folder"})
    return content


def content_of(path: Path, limit: int) -> held.Content:
    """As `read_bytes`, but it gives the cause for a file that cannot be read."""
    if (content := held.held_content(path)) is not None:
        return content[: limit + 1] if isinstance(content, bytes) else content
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, ValueError) as error:
        is_folder = os.path.isdir(path)  # noqa: PTH112 - Path raises for a name that is too long
        return "it is a folder" if is_folder else str(getattr(error, "strerror", None) or error)
    if len(content) <= limit:
        for listener in held.listeners:
            listener(path, content)
    return content


def decode(content: bytes, name: str) -> tuple[str, bool]:
    """The text with newlines for line ends, and whether its code page had to be guessed.

    Unicode is read in any form. Anything else is taken for the western Windows code page.
    """
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
            return text, encoding == "cp1252"
    raise InputError({name: "is not text that can be read; save it as plain text in UTF-8"})

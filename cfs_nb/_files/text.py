"""Text files as editors save them."""

import codecs
from pathlib import Path

from cfs_nb._errors import InputError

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
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = "it is a folder" if path.is_dir() else getattr(error, "strerror", None) or error
        raise InputError({str(path): f"cannot be read ({cause}); check the name and the folder"}) from None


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

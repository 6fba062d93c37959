"""Text for a console or pipe whose code page may lack Greek letters and mathematical signs."""

import unicodedata
from typing import TextIO

_SIGNS = {"≤": "<=", "≥": ">=", "−": "-", "–": "-", "×": "x", "·": "*", "°": "deg", "█": "#", "░": "."}
# Controls, the surrogates that stand for bytes that are not UTF-8, unassigned codes, and line breaks.
_UNPRINTABLE = ("Cc", "Cs", "Cn", "Zl", "Zp")


def show(text: str, stream: TextIO) -> None:
    """Write a line, spelling out what the stream cannot encode."""
    encoding = stream.encoding or "utf-8"
    stream.write(text.translate({ord(letter): _spelt(letter, encoding) for letter in set(text)}) + "\n")
    stream.flush()


def one_line(text: str) -> str:
    """A name from a file or a file system, as text that can be printed on one line and saved as UTF-8."""
    return "".join("\ufffd" if unicodedata.category(x) in _UNPRINTABLE else x for x in text)


def _spelt(letter: str, encoding: str) -> str:
    # Control characters in a user's key or file name could otherwise redraw the terminal.
    if letter in "\n\t" or unicodedata.category(letter) != "Cc":
        name = unicodedata.name(letter, "")
        greek = name.split()[-1].lower().replace("lamda", "lambda") if name.startswith("GREEK") else ""
        for spelling in (letter, _SIGNS.get(letter), greek, unicodedata.normalize("NFKC", letter)):
            if spelling and spelling.encode(encoding, "ignore").decode(encoding) == spelling:
                return spelling
    return letter.encode("unicode_escape").decode("ascii")

"""Text that every format can hold, whatever a user, a file name or a table supplied."""

import re

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
# One of these that is left open would reverse the figures that follow it.
_CHANGES_OF_DIRECTION = re.compile("[\u202a-\u202e\u2066-\u2069]")
_ENDS_OF_PLANES = "".join(chr(plane << 16 | end) for plane in range(17) for end in (0xFFFE, 0xFFFF))
# Python keeps each byte of a file name that is not UTF-8 as a lone surrogate.
_NOT_CHARACTERS = re.compile(f"[\ud800-\udfff\ufdd0-\ufdef{_ENDS_OF_PLANES}]")


def printable(words: str) -> str:
    """Turn each control into a space, and whatever is not a character into the replacement character."""
    if words.isprintable():
        return words
    return _NOT_CHARACTERS.sub("\ufffd", _CHANGES_OF_DIRECTION.sub("", _CONTROLS.sub(" ", words)))

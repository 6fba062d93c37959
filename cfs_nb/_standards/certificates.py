"""What a mill certificate prints around the name of a grade."""

import re
import unicodedata

# Those of EN 10326 Table 1, and the two commonest plates.
_STEEL_NUMBERS = {
    "1.0241": "S220GD",
    "1.0242": "S250GD",
    "1.0244": "S280GD",
    "1.0250": "S320GD",
    "1.0529": "S350GD",
    "1.0531": "S550GD",
    "1.0038": "S235JR",
    "1.0045": "S355JR",
}
_STANDARD = re.compile(
    r"(?:\b(?:ACC(?:ORDING|\.)? ?TO|ACC\.|AS PER|PER|TO|NACH|SELON) )?"
    r"(?:(?:\b(?:BS|CSN|DIN|NEN|NF|PN|SFS|SS|UNE|UNI)[ -]?)?\bEN[ -]?10\d{3}(?:-\d(?![\d.,]))?"
    r"|\bAS(?:/NZS)? ?1397)"
    r"(?: ?[:/-] ?(?:19|20)\d\d(?:-\d\d)?\b)?"
)
_STEEL_NUMBER = re.compile(r"(?<![\d.])1[.,]0\d{2,3}(?!\d)")
_DASHES = re.compile("[\u2010-\u2015\u2212]")


def bare_name(typed: str) -> str:
    """In capitals, with no spaces, dashes, product standard or steel number. Raises ValueError."""
    text = " ".join(_DASHES.sub("-", unicodedata.normalize("NFKC", typed)).upper().replace("_", " ").split())
    text = _STANDARD.sub(" ", re.sub(r"(?<=10204)[ /-]+[23]\.[12]\b", "", text))  # the kind of certificate
    # Without its dashes, the minimised spangle of +Z-M-A would pass for the coating +ZM.
    text = re.sub(r"(?<=\+Z)[ -]+M[ -]*(?=[ABC])", "N", text)
    number = _STEEL_NUMBER.search(text)
    text = re.sub(r"[ ()/;-]+", "", _STEEL_NUMBER.sub("", text, count=1)).strip(",:").replace(",+", "+")
    return _with_number(text, number[0].replace(",", ".").ljust(6, "0")) if number else text


def _with_number(text: str, number: str) -> str:
    steel = _STEEL_NUMBERS.get(number)
    if not text or text.startswith("+"):
        if steel is None:
            raise ValueError("is not a known steel number; give the grade's name, such as S350GD+Z")
        return steel + text
    named = next((name for name in _STEEL_NUMBERS.values() if text.startswith(name)), None)
    if steel != named:
        raise ValueError(f"has the number {number}, which is not that of its name; give only the right one")
    return text

"""The numbers of expressions and tables, as the standards print them and as clauses cite them."""

import re
from collections.abc import Sequence

_NUMBER = r"(?:\d+|[A-E])\.\d+[a-z]?"
_EXPRESSIONS = re.compile(rf" \(({_NUMBER}[^()]*)\)$")
_TABLES = re.compile(rf"Tables? {_NUMBER}(?:(?:, | to ){_NUMBER})*")


def expanded(text: str) -> list[str]:
    """`5.1-3 5.4a-b` is 5.1, 5.2, 5.3, 5.4a and 5.4b."""
    numbers = []
    for word in text.split():
        if found := re.fullmatch(r"(.+)([a-z])-([a-z])", word):
            numbers += [found[1] + chr(x) for x in range(ord(found[2]), ord(found[3]) + 1)]
        elif found := re.fullmatch(r"(.+\.)(\d+)-(\d+)", word):
            numbers += [f"{found[1]}{x}" for x in range(int(found[2]), int(found[3]) + 1)]
        else:
            numbers.append(word)
    return numbers


def citations(reference: str) -> list[str]:
    """The parts of a clause's reference that name expressions or tables."""
    return _EXPRESSIONS.findall(reference) + _TABLES.findall(reference)


def meant(citation: str, numbers: Sequence[str]) -> list[str]:
    """Those of a standard's numbers that `6.15b, c` or `Tables 8.1 to 8.4` stands for.

    A number without a letter stands for all its lettered parts, unless it is itself in the standard.
    """
    kind = "Table " if citation.startswith("Table") else ""
    found: list[str] = []
    stem = ""
    for run in re.sub(r"^Tables? ", "", citation).split(", "):
        places = []
        for end in run.split(" to "):
            number = stem + end if end.isalpha() else kind + end
            stem = re.sub(r"[a-z]$", "", number)
            pattern = re.escape(number) + ("" if number in numbers else "[a-z]")
            if not (matches := [i for i, x in enumerate(numbers) if re.fullmatch(pattern, x)]):
                raise ValueError(f"{number} is cited, but is not in the standard's list of numbers.")
            places += matches
        found += numbers[places[0] : places[-1] + 1]
    return found


def printed(run: Sequence[str]) -> str:
    """Consecutive numbers, as `(5.1a) to (5.3)` or `Tables 8.1, 8.2`."""
    is_table = run[0].startswith("Table")
    ends = [x.removeprefix("Table ") if is_table else f"({x})" for x in dict.fromkeys((run[0], run[-1]))]
    text = (" to " if len(run) > 2 else ", ").join(ends)
    return f"Table{'s' * (len(run) > 1)} {text}" if is_table else text


def in_order(text: str) -> list[str]:
    """A key that sorts 5.9 before 5.10."""
    return [part.zfill(4) if part.isdigit() else part for part in re.split(r"(\d+)", text)]

"""The outcomes so far, the list of equivalent mutants, and the report."""

import contextlib
import json
import textwrap
import tomllib
from collections import Counter
from pathlib import Path

from tools.mutation.mutants import Mutant
from tools.mutation.trial import Outcome

TARGET = 0.95
EQUIVALENT = Path(__file__).with_name("equivalent.toml")


def equivalents() -> dict[str, dict[str, str]]:
    listed: dict[str, dict[str, str]] = tomllib.loads(EQUIVALENT.read_text(encoding="utf-8"))
    for id, entry in listed.items():
        if not all(entry.get(key) for key in ("file", "change", "reason")):
            raise SystemExit(f"{EQUIVALENT.name}: give {id} a file, a change and a reason.")
    return listed


class Journal:
    """A line for each outcome, with a digest of the source and tests that gave it."""

    def __init__(self, path: Path, state: str) -> None:
        self._path, self._state = path, state
        self.latest: dict[str, Outcome] = {}
        self.current: dict[str, Outcome] = {}
        path.parent.mkdir(parents=True, exist_ok=True)
        for line in path.read_text(encoding="utf-8").splitlines() if path.exists() else ():
            with contextlib.suppress(ValueError):  # a line that was cut short
                id, its_state, *fields = json.loads(line)
                self.latest[id] = Outcome(*fields)
                if its_state == state:
                    self.current[id] = self.latest[id]

    def add(self, mutant: Mutant, outcome: Outcome) -> None:
        with self._path.open("a", encoding="utf-8") as file:
            file.write("\n" + json.dumps([mutant.id, self._state, *outcome]))


def described(mutant: Mutant, remark: str = "") -> str:
    before, after = (textwrap.shorten(text, 220) for text in (mutant.before, mutant.after))
    place = " ".join(
        filter(None, (f"{mutant.file}:{mutant.line}", mutant.function, f"[{mutant.id}]", remark))
    )
    return f"{place}\n  - {before}\n  + {after}"


def report(outcomes: dict[Mutant, Outcome]) -> bool:
    """Prints the survivors and the score, and says whether the target is met."""
    for mutant in sorted(outcomes, key=lambda mutant: (mutant.file, mutant.line)):
        if not outcomes[mutant].is_killed:
            print(described(mutant, outcomes[mutant].how))
    ways = Counter(outcome.how for outcome in outcomes.values() if outcome.is_killed)
    share = ways.total() / len(outcomes)
    listed = ", ".join(f"{count} by {how}" for how, count in ways.most_common())
    print(f"Killed {ways.total()} of {len(outcomes)}, {100 * share:.1f} %" + f": {listed}" * bool(ways) + ".")
    return share >= TARGET

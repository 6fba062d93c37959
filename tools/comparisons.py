"""A value from elsewhere beside ours, and the table that shows them."""

from collections.abc import Iterable
from typing import NamedTuple

from cfs_nb import Calculation


class Comparison(NamedTuple):
    quantity: str
    theirs: float
    ours: float
    why: str = ""  # needed where they differ by over 1 %

    @property
    def per_cent(self) -> float:
        return round(_steady(self.ours) / self.theirs * 100 - 100, 1) + 0.0  # never -0.0


Group = tuple[str, list[Comparison]]  # the source and its values


def of(calc: Calculation, name: str, unit: str, theirs: float, why: str = "") -> Comparison:
    """A value of a whole design."""
    return Comparison(f"`{name}`{unit and ', '}{unit}", theirs, float(calc[name]), why)


def used(calc: Calculation, check: str) -> float:
    return float(next(x["utilisation"] for x in calc.to_dict()["checks"] if x["id"] == check))


def table(source: str, theirs: str, groups: Iterable[Group]) -> str:
    """With a numbered note on each difference of over 1 %."""
    lines = [f"| {source} | Quantity | {theirs} | cfs-nb | Difference, % |", "|---|---|--:|--:|--:|"]
    notes: dict[str, int] = {}
    for title, values in groups:
        for i, value in enumerate(values):
            difference = f"{value.per_cent:+.1f}".replace("+0.0", "0.0").replace("-", "−")
            if abs(value.per_cent) > 1:
                if not value.why:
                    raise ValueError(f"{title}: say why {value.quantity} differs by {difference} %.")
                difference = f"**{difference}** (note {notes.setdefault(value.why, len(notes) + 1)})"
            cells = "" if i else title, value.quantity, _text(value.theirs, 7), _text(value.ours, 4)
            lines.append(f"| {' | '.join(cells)} | {difference} |")
    listed = [f"{number}. {why}" for why, number in notes.items()]
    return "\n".join([*lines, "", *listed]).rstrip()


def _steady(value: float) -> float:
    """Without the last digits, which vary between machines and could tip a rounding."""
    return float(f"{value:.7g}")


def _text(value: float, figures: int) -> str:
    rounded = float(f"{_steady(value):.{figures}g}")
    scale, power = next(((x, text) for x, text in ((1e9, "×10⁹"), (1e6, "×10⁶")) if rounded >= x), (1, ""))
    return f"{rounded / scale:.7g}{power}"

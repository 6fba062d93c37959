"""Which keys a calculation has used, so that its sheet can list those defaults and any key given in vain."""

from contextvars import ContextVar
from dataclasses import dataclass, field

from cfs_nb._calc.items import Value


@dataclass(slots=True)
class Usage:
    """The names of keys, by how they were read."""

    used: set[str] = field(default_factory=set)
    seen: set[str] = field(default_factory=set)  # in any way, even by `raw`
    # As plain values, whose use cannot be followed; or as numbers that arithmetic is known to have reached.
    taken: set[str] = field(default_factory=set)
    handed: list[Value] = field(default_factory=list)  # numbers that show for themselves if they were reached
    # By id, the results of remembered parts that no earlier case has had. Its parts share it with a case.
    novelties: dict[int, object] = field(default_factory=dict)

    def add(self, other: "Usage") -> None:
        self.used |= other.used
        self.seen |= other.seen
        self.taken |= other.taken

    def take_stock(self) -> None:
        """Count the numbers that arithmetic has reached so far as taken."""
        self.taken.update([value.name for value in self.handed if type(value) is Value])


# That of the calculation that this thread is working. What many cases share has no other way to reach it.
CURRENT: ContextVar[Usage] = ContextVar("usage")


def current_usage() -> Usage:
    """Outside a calculation, as when a figure is drawn, nobody keeps count."""
    return CURRENT.get(None) or Usage()

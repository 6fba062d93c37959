"""A metal and an edition: what a sheet works and cites in place of what a procedure names."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from cfs_nb._calc.clause import Clause

# Procedures are written in the terms of this standard, so every other must say what it makes of them.
# Mechanics, loads and sources such as "Input" are the same for all.
_WRITTEN_IN = "EN 1993-"


class NotAdoptedError(Exception):
    """A fault in the package, which tests/standards/test_source.py finds before a user can."""


@dataclass(frozen=True, eq=False)
class Standard:
    """With no `replaced` and no `references`, it is the standard that the procedures are written in."""

    name: str
    metal: str
    edition: str
    # Its own clause for each that it replaces. That may take only some of the other's arguments.
    replaced: Mapping[Clause, Clause] = field(default_factory=dict)
    # Its own reference for each of EN 1993, which is the same one where it adopts the rule as it stands.
    references: Mapping[str, str] = field(default_factory=dict)
    # What is unconfirmed of a clause that it shares, in place of what the clause itself says.
    doubts: Mapping[Clause, str] = field(default_factory=dict)
    # Its values for keys such as `gamma_M0` and `E`, where they are not the keys' own defaults.
    factors: Mapping[str, float] = field(default_factory=dict)
    lender: "Standard | None" = None  # whose methods it borrows where it has none
    _clauses: dict[Clause, Clause] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def is_as_written(self) -> bool:
        return not self.replaced and not self.references

    def cite(self, reference: str) -> str:
        """Its own reference for one that a procedure gives. One that is already its own is unchanged."""
        if self.is_as_written:
            return reference
        if (own := self._known.get(reference)) is not None:
            return own
        if reference.startswith(_WRITTEN_IN):
            raise NotAdoptedError(
                f'The standard for {self.metal} has neither replaced nor adopted "{reference}". '
                "Add it to adopted.py or renumbered.py in cfs_nb/_standards/editions."
            )
        return reference

    def own(self, rule: Clause) -> Clause:
        """Its own clause for one that a procedure names, under its own reference."""
        if self.is_as_written:
            return rule
        if (own := self._clauses.get(rule)) is None:
            own = self.own(self.replaced[rule]) if rule in self.replaced else self._renumbered(rule)
            self._clauses[rule] = own
        return own

    @cached_property
    def _known(self) -> dict[str, str]:
        own = (*self.references.values(), *(rule.reference for rule in self.replaced.values()))
        return {reference: reference for reference in own} | dict(self.references)

    def _renumbered(self, rule: Clause) -> Clause:
        if (reference := self.cite(rule.reference)) == rule.reference:
            return rule
        return Clause(rule._function, reference, rule.symbol, self.doubts.get(rule, rule.unconfirmed))


# For a sheet of a user's own, on which every clause and reference stands as it is written.
AS_WRITTEN = Standard(name="", metal="", edition="")

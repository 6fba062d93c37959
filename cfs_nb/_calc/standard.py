"""A metal and an edition: what a sheet works and cites in place of what a procedure names."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cfs_nb._calc.clause import Clause


@dataclass(frozen=True, eq=False)
class Standard:
    name: str
    metal: str
    edition: str
    replaced: Mapping[Clause, Clause] = field(default_factory=dict)
    lender: "Standard | None" = None  # whose methods it borrows where it has none


# For a sheet of a user's own, on which every clause and reference stands as it is written.
AS_WRITTEN = Standard(name="", metal="", edition="")

"""What the checks and limits of a calculation come to."""

import math
from collections.abc import Sequence

from cfs_nb._calc.items import Check, Limit


class Verdict:
    def __init__(self, decisive: Sequence[Check | Limit]) -> None:
        self.checks = [item for item in decisive if type(item) is Check]
        self.limits = [item for item in decisive if type(item) is Limit]
        self.utilisation = max([check.utilisation for check in self.checks], default=None)

    @property
    def status(self) -> str:
        if any(not check.utilisation <= 1 for check in self.checks):
            return "fail"
        return "pass" if all(limit.met for limit in self.limits) else "outside_scope"

    @property
    def governing(self) -> Check | None:
        # Of checks that differ only by floating-point noise, the first governs on every machine.
        worst = self.utilisation or 0.0
        ties = (c for c in self.checks if math.isclose(c.utilisation, worst, rel_tol=1e-12))
        return next((check for check in ties if (check.utilisation > 1) == (worst > 1)), None)

    @property
    def governing_id(self) -> str | None:
        check = self.governing
        return check.id if check else None

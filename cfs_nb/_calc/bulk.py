"""A pen that works over arrays and prints nothing, so that a search can use the code of the sheet."""

from functools import cache
from typing import Any

import numpy as np

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.tree import Expression, Let, Operation, Test
from cfs_nb._calc.working import Working
from cfs_nb._measure import Unit

_ARITHMETIC = {"+", "-", "*", "/", "neg", "abs", "**"}
_FEW = 32  # elements, which are quicker one at a time


class Bulk(Working):
    """Wherever a Working takes or gives a Value, this one takes or gives an array too."""

    def given(self, name: str, number: Any, unit: Unit, what: str, source: str) -> Any:
        return number

    def step(self, rule: Clause, name: str | None = None, what: str | None = None, /, **values: Any) -> Any:
        rule = self.own(rule)
        arguments = rule._in_order(values)
        if _is_arithmetic(rule) or all(isinstance(each, int | float) for each in arguments):
            return rule._run(*arguments)
        together = np.broadcast(*arguments)
        if 0 < together.size <= _FEW:
            return np.array([rule._run(*map(float, each)) for each in together]).reshape(together.shape)
        return rule._run_arrays(**dict(zip(rule._units, arguments, strict=True)))

    def borrow(self, rule: Clause, /, **values: Any) -> Any:
        return Bulk(self.standard.lender or self.standard).step(rule, **values)

    def report(self, *values: Any, **renamed: Any) -> None:
        """A search has no results."""


@cache
def _is_arithmetic(rule: Clause) -> bool:
    """A clause with no branch and no function runs on arrays just as it is written."""
    (statements, result), *others = rule._paths
    if others or isinstance(result, Test):
        return False
    return all(map(_is_plain, [result, *(each.expression for each in statements if isinstance(each, Let))]))


def _is_plain(expression: Expression) -> bool:
    if not isinstance(expression, Operation):
        return True
    return expression.operator in _ARITHMETIC and all(map(_is_plain, expression.operands))

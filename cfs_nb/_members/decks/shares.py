"""The shares of its resistances that a deck uses: in bulk, to find what governs, and then on the sheet."""

from functools import cached_property

import numpy as np

from cfs_nb._analysis.analysis import ANALYSIS, STRIP
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN_PER_M, KNM_PER_M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.decks.deck import Deck
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.bending import WORDS, plastic_moduli
from cfs_nb.codes import en1993_1_3 as ec3


class Shares:
    """Moments and shear forces are those of the strip that is analysed."""

    def __init__(self, deck: Deck, n: Value | None) -> None:
        """`n` is the share that axial forces use."""
        self.deck, self.n = deck, n
        self._standard = deck.rib.material.rules.standard

    def in_bending(self, moments: Array) -> Array:
        sagging, hogging = (self.deck.bending[group].M_Rd * STRIP for group in WORDS)
        return np.maximum(moments / sagging, -moments / hogging) + (self.n or 0)

    def with_shear(self, moments: Array, shears: Array) -> Array:
        """It is -1 where the shear is too low to count."""
        (top, bottom), V_Ed, V_w_Rd = self._plastic_moduli, abs(shears) / STRIP, self.deck.V_b_Rd
        moduli = {name: np.where(moments < 0, bottom[name], top[name]) for name in top}
        eta = self._standard.own(ec3.sheet_shear_and_bending)._run(
            eta=self.in_bending(moments), V_Ed=V_Ed, V_w_Rd=V_w_Rd, **moduli
        )
        return np.where(V_Ed > V_w_Rd / 2, eta, -1)

    def work_bending(self, working: Working, moment: float, name: str = "m") -> tuple[Value, Value]:
        """The share that a moment uses; and that with any axial force."""
        M_Ed = working.given("M_Ed", moment / STRIP, KNM_PER_M, "Bending moment there", ANALYSIS)
        m = working.step(formulae.moment_used, name, M_Ed=M_Ed, M_Rd=self.deck.bending[_flange(moment)].M_Rd)
        if not self.n:
            return m, m
        return m, working.step(shares_together, "eta_all", "With the axial force", eta_1=self.n, eta_2=m)

    def work_with_shear(self, working: Working, moment: float, shear: float) -> Value:
        deck, group = self.deck, _flange(moment)
        moduli = plastic_moduli(working, deck.rib, group, deck.bending[group].effective)
        V_Ed = working.given("V_Ed_x", abs(shear) / STRIP, KN_PER_M, "Shear force there", ANALYSIS)
        eta = self.work_bending(working, moment)[1]
        return working.step(ec3.sheet_shear_and_bending, eta=eta, V_Ed=V_Ed, V_w_Rd=deck.V_b_Rd, **moduli)

    @property
    def bending_clause(self) -> str:
        return "EN 1993-1-3 6.1.8, 6.1.9" if self.n else self.deck.bending_clause

    @cached_property
    def _plastic_moduli(self) -> list[dict[str, Value]]:
        deck = self.deck
        return [
            plastic_moduli(Working(self._standard), deck.rib, group, deck.bending[group].effective)
            for group in WORDS
        ]


def _flange(moment: float) -> str:
    """The one that is compressed."""
    return "bottom" if moment < 0 else "top"

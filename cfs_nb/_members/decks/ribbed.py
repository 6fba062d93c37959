"""The resistances of a unit width of sheeting or liner trays."""

from copy import copy
from typing import ClassVar

from cfs_nb._analysis.forces import STRIP
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, KNM_PER_M, Unit
from cfs_nb._mechanics import formulae as mechanics
from cfs_nb._members.bearings import bearing_length
from cfs_nb._members.decks.deck import Deck
from cfs_nb._members.resistances import Local, References, Resistances, Seat
from cfs_nb._sections.sheeting import formulae, web_forces
from cfs_nb._sections.sheeting.bending import plastic_moduli
from cfs_nb._sections.sheeting.effective import from_flange
from cfs_nb._sections.stress import Service
from cfs_nb._standards.records import InService
from cfs_nb.codes import en1993_1_3 as ec3

_COMPRESSED = {1: "top", -1: "bottom"}


class Ribbed(Resistances):
    width: ClassVar[float] = STRIP
    force_unit: ClassVar[Unit] = KN_PER_M
    moment_unit: ClassVar[Unit] = KNM_PER_M
    moment_ratio: ClassVar[Clause] = formulae.moment_used
    shear_is_low: ClassVar[Clause] = ec3.sheet_shear_is_low
    with_shear: ClassVar[Clause] = ec3.sheet_shear_and_bending
    can_be_opposed: ClassVar[bool] = False
    takes_axial_by_place: ClassVar[bool] = False
    with_local_force = ec3.sheet_bending_and_local_force

    def __init__(self, inputs: Inputs, deck: Deck, has_axial_force: bool) -> None:
        self._inputs, self.deck = inputs, deck
        self.M_Rd = deck.bending["top"].M_Rd, deck.bending["bottom"].M_Rd
        self.V_Rd = self.V_w_Rd = deck.V_b_Rd
        self.h_w, self.I_gross = deck.rib.h, deck.gross.I
        bending = "EN 1993-1-3 6.1.8, 6.1.9" if has_axial_force else deck.bending_clause
        self.references = References(bending, local="EN 1993-1-3 6.1.7.3")

    def weakened(self, M_Rd: Value, V_Rd: Value) -> "Ribbed":
        """Gives the same with a lesser resistance to sagging and to shear."""
        other = copy(self)
        other.M_Rd, other.V_Rd, other.V_w_Rd = (M_Rd, self.M_Rd[1]), V_Rd, V_Rd
        return other

    def shear_terms(self, working: Working, sign: int) -> dict[str, Value]:
        flange = _COMPRESSED[sign]
        return plastic_moduli(working, self.deck.rib, flange, self.deck.bending[flange].effective)

    def local(self, working: Working, seat: Seat, name: str) -> Local:
        clear = (
            seat.end_distance
            if seat.support_distance is None
            else min(seat.end_distance, seat.support_distance)
        )
        beta_V = seat.beta_V if clear > 1.5 * self.h_w else None
        own = web_forces.Seat("top" if seat.is_load else "bottom", bearing_length(working, seat), beta_V)
        deck, gamma_M1 = self.deck, self._inputs.factors.gamma_M1
        return Local(web_forces.crippling_resistance(working, deck.rib, own, deck.alphas, gamma_M1, name))

    def stiffness(self, working: Working, sign: int, M_ser: Value) -> Value:
        deck, flange = self.deck, _COMPRESSED[sign]
        rib, gross, (effective, (W_com, W_ten), _) = deck.rib, deck.gross, deck.bending[flange]
        moment = working.step(formulae.moment_on_rib, M=M_ser, b_R=rib.pitch)
        z_el = from_flange(working, rib, flange, gross.z, "z_el")
        W_el = working.step(mechanics.section_modulus, "W_el", I=gross.I, z=z_el)
        what = "Greatest compressive stress on the gross section"
        sigma_gr = working.step(mechanics.bending_stress, "sigma_gr", what, M=moment, W=W_el)

        def at_stress() -> tuple[Value, Value]:
            what, moduli = "Stress that the effective section is worked for", {"W_eff": W_com, "W_el": W_el}
            sigma = working.step(mechanics.greater_bending_stress, "sigma_com_ser", what, M=moment, **moduli)
            return sigma, deck.in_service(
                working, flange, Service(sigma, self._inputs.factors.gamma_M_ser)
            ).properties.I

        state = InService(gross.I, sigma_gr, effective.properties.I, moment, W_ten, at_stress)
        return rib.material.rules.stiffness(working, rib.material, "I_fic_rib", state)

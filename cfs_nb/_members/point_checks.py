"""Shear and a local force at one place, alone and with bending, for a section of any shape."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._members.resistances import Local, Resistances, Seat


def check_shear(working: Working, part: Resistances, V_Ed: Value, used: Value | None, M_y: float) -> None:
    """`used` is the share of the resistance that the axial force and the moments use, if there are any."""
    part.limit_shear(working)
    if part.V_Rd is None or part.V_w_Rd is None:
        return
    working.check("shear", "Shear", part.references.shear, V_Ed, part.V_Rd)
    if used and not working.decide(part.shear_is_low, V_Ed=V_Ed, V_w_Rd=part.V_w_Rd):
        eta = part.used_with_shear(working, used, V_Ed, part.shear_terms(working, -1 if M_y < 0 else 1))
        name = "Shear with axial force and bending"
        working.check("shear_bending", name, part.references.shear_bending, eta)


def check_local_force(
    working: Working, part: Resistances, seat: Seat, F_Ed: Value, used: Value | None
) -> Local | None:
    """Gives the resistance, unless no rule covers the force."""
    if not (local := part.local(working, seat, "R_w_Rd")):
        return None
    if seat.is_opposed:
        local = _no_more_than_one_force(working, part, seat, local)
    name, name_with_bending = part.local_names
    working.check("web_crippling", name, part.references.local, F_Ed, local.R_w_Rd)
    if used and local.R_w_Rd > 0:
        eta = working.step(part.with_local_force, eta=used, F_Ed=F_Ed, R_w_Rd=local.R_w_Rd)
        working.check("web_crippling_bending", name_with_bending, part.references.local_bending, eta)
    return local


def _no_more_than_one_force(working: Working, part: Resistances, seat: Seat, opposed: Local) -> Local:
    """The opposing force may be much the smaller, so it cannot be allowed to strengthen the web."""
    draft = working.draft()
    draft.heading("The same force with none opposing it", 2)
    single = part.local(draft, seat._replace(is_opposed=False), "R_w_Rd_one")
    if single is None or single.R_w_Rd >= opposed.R_w_Rd:
        return opposed
    working.extend_again(draft)
    return single

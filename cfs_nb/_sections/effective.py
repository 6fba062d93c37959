"""Effective sections: the gross section less what local and distortional buckling take away."""

from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._measure import MM, MM2, MM3, MM4
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.pieces import Line, tidy
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.losses import Buckled, find_losses
from cfs_nb._sections.plates import Loss, Slenderness
from cfs_nb._sections.stress import COMPRESSION, Loading, Service
from cfs_nb._sections.sums import PART, summed_table

_DEDUCTIONS = "What is taken from the gross section, measured from its centroid. `dA` = `l` `Delta_t`"
_NOTHING_LOST = "Fully effective"
_PIECE = PART, Column("l", MM), Column("Delta_t", MM)
_ARMS, _OWN = {across: Column(across, MM) for across in "yz"}, Column("I_own", MM4)
_AREA = Column("dA", MM2), "Delta_A", "Area taken away"
_FIRST_MOMENT = Column("dS", MM3), "Delta_S", "Its first moment"
_FIRST_MOMENTS = (
    (Column("dS_z", MM3), "Delta_S_z", "Its first moment about z"),
    (Column("dS_y", MM3), "Delta_S_y", "Its first moment about y"),
)
_SECOND_MOMENT = Column("dI", MM4), "Delta_I", "Its second moment"


class Compressed(NamedTuple):
    A_eff: Value
    e_N_y: Value  # the shift of the y-y axis, which is along z
    e_N_z: Value
    losses: list[Loss]
    slenderness: list[Slenderness]


class Bent(NamedTuple):
    I_eff: Value
    shift: Value
    losses: list[Loss]
    slenderness: list[Slenderness]


def in_compression(working: Working, section: CrossSection) -> Compressed:
    losses, slenderness = _losses(working, section, COMPRESSION, None)
    working.heading("Effective area", 3)
    names = (
        ("A_eff", MM2, "Effective area"),
        ("e_Ny", MM, "Shift of the y-y axis, along z"),
        ("e_Nz", MM, "Shift of the z-z axis, along y"),
    )
    if not losses:
        A_eff, e_y, e_z = (
            working.given(name, number, unit, what, _NOTHING_LOST)
            for (name, unit, what), number in zip(names, (section.gross.A_g, 0, 0), strict=True)
        )
        return Compressed(A_eff, e_y, e_z, losses, slenderness)
    rows: list[Row] = [
        (name, length, thinning, y, z, length * thinning, length * thinning * y, length * thinning * z)
        for name, length, thinning, y, z, _, _ in _deductions(section, losses)
    ]
    Delta_A, Delta_S_z, Delta_S_y = summed_table(
        working,
        f"{_DEDUCTIONS}, `dS_z` = `y` `dA` and `dS_y` = `z` `dA`.",
        "EN 1993-1-3 5.5",
        [*_PIECE, *_ARMS.values()],
        [_AREA, *_FIRST_MOMENTS],
        rows,
    )
    A_eff = working.step(formulae.area_left, "A_eff", A_g=section.gross.A_g, Delta_A=Delta_A)
    e_y, e_z = (
        working.step(formulae.centroid_shift, name, what, Delta_S=moment, A_eff=A_eff)
        for (name, _, what), moment in zip(names[1:], (Delta_S_y, Delta_S_z), strict=True)
    )
    return Compressed(A_eff, e_y, e_z, losses, slenderness)


@remembered
def in_bending(
    working: Working, section: CrossSection, loading: Loading, service: Service | None = None
) -> Bent:
    losses, slenderness = _losses(working, section, loading, service)
    working.heading("Effective second moment of area", 3)
    name = f"I_eff_{loading.axis}{loading.suffix}" + ("_ser" if service else "")
    I_g = section.gross.I_y if loading.axis == "y" else section.gross.I_z
    if not losses:
        shift = working.given("e", 0, MM, "Shift of the neutral axis", _NOTHING_LOST)
        I_eff = working.given(name, I_g, MM4, "Effective second moment of area", _NOTHING_LOST)
        return Bent(I_eff, shift, losses, slenderness)
    area, shift, (Delta_I,) = _neutral_axis(working, section, loading, losses, is_final=True)
    I_eff = working.step(formulae.second_moment_left, name, I_g=I_g, Delta_I=Delta_I, A_eff=area, e=shift)
    return Bent(I_eff, shift, losses, slenderness)


def _losses(working: Working, section: CrossSection, loading: Loading, service: Service | None) -> Buckled:
    def neutral_axis(losses: list[Loss]) -> Value:
        working.heading("Neutral axis with effective flanges and gross webs", 3)
        return _neutral_axis(working, section, loading, losses, is_final=False)[1]

    return find_losses(working, section, loading, service, neutral_axis)


def _neutral_axis(
    working: Working, section: CrossSection, loading: Loading, losses: list[Loss], is_final: bool
) -> tuple[Value, Value, list[Value]]:
    across = loading.across
    rows: list[Row] = []
    for name, length, thinning, y, z, own_y, own_z in _deductions(section, losses):
        area, (arm, own) = length * thinning, (z, own_y) if loading.axis == "y" else (y, own_z)
        if is_final:
            rows.append((name, length, thinning, arm, own, area, area * arm, own + area * arm**2))
        else:
            rows.append((name, length, thinning, arm, area, area * arm))
    leading, summed = [*_PIECE, _ARMS[across]], [_AREA, _FIRST_MOMENT]
    caption = f"{_DEDUCTIONS} and `dS` = `{across}` `dA`."
    if is_final:
        leading.append(_OWN)
        summed.append(_SECOND_MOMENT)
        caption = f"{_DEDUCTIONS}, `dS` = `{across}` `dA` and `dI` = `I_own` + `{across}`² `dA`."
    Delta_A, Delta_S, *more = summed_table(working, caption, "EN 1993-1-3 5.5", leading, summed, rows)
    left = working.step(
        formulae.area_left, "A_eff_M", "Area that is left", A_g=section.gross.A_g, Delta_A=Delta_A
    )
    what = f"Shift of the neutral axis, along {across}"
    shift = working.step(
        formulae.centroid_shift, "e" if is_final else "e_f", what, Delta_S=Delta_S, A_eff=left
    )
    return left, shift, more


def _deductions(
    section: CrossSection, losses: list[Loss]
) -> list[tuple[str, float, float, float, float, float, float]]:
    """Each piece's name, length, lost thickness, centroid, and own second moments about y and z."""
    (y_gc, z_gc), size = section.gross.centroid, section.profile.size
    plates = section.profile.plates
    rows = []
    for plate, first, last, t_left in sorted(losses, key=lambda loss: (plates.index(loss.plate), loss.first)):
        thinning, fate = section.material.t - t_left, "thinned" if t_left else "lost"
        for piece, m in plate.strip.measured(first, last):
            name, scale = f"{plate.name if type(piece) is Line else 'half corner'}, {fate}", m.length**3
            own_y, own_z = tidy(m.zz, scale) * thinning, tidy(m.yy, scale) * thinning
            rows.append(
                (name, m.length, thinning, tidy(m.y - y_gc, size), tidy(m.z - z_gc, size), own_y, own_z)
            )
    return rows

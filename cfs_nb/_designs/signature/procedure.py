"""The sheet of the signature design."""

from functools import partial

from cfs_nb._calc.bounds import wording
from cfs_nb._calc.items import Column, Table
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, N_PER_MM2
from cfs_nb._mechanics.signature import Member, Signature, mode_at
from cfs_nb._sections import drawings, stress
from cfs_nb._sections.critical import METHOD, analyse, kind_of
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import average_yield, cross_section
from cfs_nb._sections.resistance.axial import compression_resistance
from cfs_nb._sections.resistance.bending import Allowances, bending_resistance
from cfs_nb._sections.resistances import shear

LOADS = {
    "N": stress.COMPRESSION,
    "My": stress.TOP_COMPRESSED,
    "Mz": stress.RIGHT_COMPRESSED,
    "My_neg": stress.BOTTOM_COMPRESSED,
    "Mz_neg": stress.LEFT_COMPRESSED,
}


def work(working: Working, inputs: Inputs) -> None:
    reference = working.draft()
    reference.heading("For reference: plane elements")
    section, loading = cross_section(working, inputs, reference), LOADS[inputs.method.load]
    working.assume("These are elastic buckling stresses of a perfect member, not resistances.")
    if loading.axis and section.gross.I_yz:
        working.assume(
            f"{loading.axis} is not a principal axis. The stresses are those of a "
            "member held to bend about it."
        )
    working.heading("Signature curve")
    member, signature = analyse(working, section, loading)
    _minima(working, signature)
    _figures(working, inputs, section, member, signature)
    _resistances(working, reference, inputs, section)


def _minima(working: Working, signature: Signature) -> None:
    for number, mode in enumerate(signature.minima, 1):
        what = f"Minimum {number}, which is {kind_of(mode)}"
        working.report(
            working.given(f"sigma_cr_min_{number}", mode.stress, N_PER_MM2, what, METHOD),
            working.given(f"l_cr_min_{number}", mode.half_wavelength, MM, "Its half-wavelength", METHOD),
        )
    for kind in ("local", "distortional"):
        if kind not in map(kind_of, signature.minima):
            working.note(
                f"The curve has no distinct {kind} minimum. The section may have no such "
                "mode, or it may lie on "
                "a shoulder of the curve: look at the buckled shapes."
            )


def _figures(
    working: Working, inputs: Inputs, section: CrossSection, member: Member, signature: Signature
) -> None:
    size, length = section.profile.size, inputs.plain.half_wavelength
    if length is None:
        length = (
            min(signature.minima, key=lambda mode: mode.stress).half_wavelength
            if signature.minima
            else round(size)
        )
    # Far longer than this, rounding swamps the bending stiffness of the strips.
    if length > 150 * size:
        length = round(150 * size)
        working.note(
            f"The buckled shape is drawn at {length} mm, the longest half-wavelength that can be solved."
        )
    mode = mode_at(member, length)
    l_cr = working.given("l_cr", length, MM, "Half-wavelength that is drawn", "Chosen")
    working.report(l_cr, working.given("sigma_cr", mode.stress, N_PER_MM2, "Its buckling stress", METHOD))
    caption = (
        f"Buckled shape at {number_text(length)} mm, where `sigma_cr` = {number_text(mode.stress)} N/mm²"
    )
    working.figure("Signature curve", partial(drawings.signature_plot, signature, length), in_summary=True)
    working.figure(caption, partial(drawings.buckled, member, mode, size), in_summary=True)
    columns = [Column("l_cr", MM), Column("sigma_cr", N_PER_MM2)]
    working.tables["signature"] = Table("The curve", METHOD, columns, lambda: signature.curve)


def _resistances(working: Working, reference: Working, inputs: Inputs, section: CrossSection) -> None:
    """The curve holds for any shape; these results do not, so they are left out beyond their limits."""
    if reference.broken:
        working.note(f"No resistances are given, as a limit is not met. {wording(reference.broken[0])}.")
        return
    reference.heading("For reference: compression resistance")
    f_ya = average_yield(reference, inputs, section)
    compression_resistance(reference, section, f_ya)
    reference.heading("For reference: bending about y with the top compressed")
    bending_resistance(reference, section, stress.TOP_COMPRESSED, Allowances(f_ya))
    shear(reference, section, cleats=False)
    working.extend(reference)

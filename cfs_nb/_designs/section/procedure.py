"""The sheet of the section design."""

from cfs_nb._calc.working import Working
from cfs_nb._designs.shared.cross_section import average_yield, cross_section, web_of
from cfs_nb._designs.values import Inputs
from cfs_nb._sections import resistance
from cfs_nb._sections.stress import BOTTOM_COMPRESSED, TOP_COMPRESSED


def work(working: Working, inputs: Inputs) -> None:
    section = cross_section(working, inputs)
    working.assume("These are resistances of the cross-section. Buckling of the member is not checked.")
    if section.gross.I_yz:
        working.assume("y is not a principal axis: the member is held so that it bends about y alone.")

    working.heading("Compression")
    resistance.compression_resistance(working, section, average_yield(working, inputs, section))

    working.heading("Bending about y, top flange compressed")
    sagging = resistance.bending_resistance(working, section, TOP_COMPRESSED)
    working.heading("Bending about y, bottom flange compressed")
    hogging = resistance.reversed_resistance(working, section, sagging, BOTTOM_COMPRESSED)
    working.heading("Flange curling")
    resistance.limit_curling(working, section, max(sagging.M_c_Rd, hogging.M_c_Rd), inputs["h"])

    working.heading("Shear")
    resistance.shear_resistance(working, section, web_of(section), inputs.option("cleats"))

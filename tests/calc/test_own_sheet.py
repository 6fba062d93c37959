"""A user's clauses and steps."""

import pytest
from IPython.core.interactiveshell import InteractiveShell

from cfs_nb import Calculation, InputError
from cfs_nb.codes.en1993_1_3 import N_c_Rd
from cfs_nb.units import MPa, kNm, mm
from tests.calc.sources import with_body
from tests.cases import section

CELL = '''
from cfs_nb import clause
from cfs_nb.units import Moment, Ratio

@clause("Office rule", "4.2")
def M_office(*, M: Moment, k: Ratio) -> Moment:
    """Reduced moment."""
    return k * M
'''


def test_a_clause_from_a_notebook_cell_can_fail_a_sheet():
    shell = InteractiveShell.instance()
    try:
        shell.run_cell(CELL, store_history=True).raise_error()
        rule, calc = shell.user_ns["M_office"], section()
        calc.step(rule, "M_Ed", M=20 * kNm, k=1)
        calc.step(rule, "M_Rd", M=calc["M_cy_Rd"], k=0.5)
        calc.check("office", "M_Ed", "M_Rd")
        assert "Office rule 4.2" in calc._repr_html_()
    finally:
        InteractiveShell.clear_instance()
    assert (calc.status, calc.governing) == ("fail", "office")
    assert calc.utilisation == pytest.approx(40 / calc["M_cy_Rd"])


def test_a_users_limit_takes_a_sheet_outside_scope():
    calc = Calculation()
    assert not calc.limit("range", with_body("return a < 1", "a: Ratio", "bool"), a=2)
    assert calc.status == "outside_scope"


def test_a_result_cannot_be_replaced_or_checked_against_another_kind():
    calc = section()
    with pytest.raises(InputError, match="already"):
        calc.step(with_body("return 2 * a", "a: Ratio"), "A_eff", a=1)
    with pytest.raises(InputError, match="kind"):
        calc.check("slip", "V_b_Rd", "M_cy_Rd")


def test_a_quantity_has_the_unit_of_the_sheet():
    calc = section()
    assert calc.quantity("M_cy_Rd") / kNm == pytest.approx(calc["M_cy_Rd"])


def test_a_bare_number_is_refused_on_a_sheet_whose_other_steps_have_units():
    sheet = Calculation()
    sheet.step(N_c_Rd, A_eff=100 * mm**2, f_yb=350 * MPa, gamma_M0=1)
    with pytest.raises(InputError, match=r"A_eff.*no unit"):
        sheet.step(N_c_Rd, "N_2", A_eff=100, f_yb=350, gamma_M0=1)
    assert "N_2" not in sheet

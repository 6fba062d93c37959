"""A later edition is a table: every design takes its clauses and references, in searches as on the sheet."""

import re
from dataclasses import replace

import pytest

import cfs_nb as cfs
from cfs_nb._calc.clause import Clause, clause
from cfs_nb._calc.items import Check, Figure, Given, Limit, Paragraph, Step, Table, named
from cfs_nb._calc.standard import NotAdoptedError
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO
from cfs_nb._standards.editions.aluminium import ALUMINIUM
from cfs_nb._standards.editions.carbon_steel import CARBON_STEEL
from cfs_nb._standards.editions.stainless_steel import STAINLESS_STEEL
from cfs_nb._standards.material import Rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5
from cfs_nb.units import Force, Ratio
from tests.cases import CHANNEL, ROOF
from tests.drift.compare import seeded_cases
from tests.standards.source import clauses, written_references

OF_2006 = re.compile(r"EN 1993-1-\d (?:Table|Figure|Annex|\(?\d|[A-E]\.)")


@clause("EN 1993-1-3:2099", "8.1.11", symbol="eta_F")
def without_allowance(*, eta: Ratio, F_Ed: Force, R_w_Rd: Force) -> Ratio:
    """Bending with a local force, to an edition that has 1 in place of the 1.25 of (6.28c)."""
    return eta + F_Ed / R_w_Rd


def of_2099(reference):
    return re.sub(r"^EN 1993-1-\d", r"\g<0>:2099", reference)


def steps(calculation):
    items = (item.step if isinstance(item, Limit) else item for item in calculation._working.items)
    return [item for item in items if isinstance(item, Step)]


def utilisations(calculation):
    return {item.id: item.utilisation for item in calculation._working.items if type(item) is Check}


@pytest.mark.parametrize(
    "case",
    [
        cfs.Section(**CHANNEL, M_y_Ed=4, F_Ed=5, s_s=100),
        cfs.Beam(**CHANNEL, span=4, spans=2, spacing=1, g_k=0.5, q_k=1, s_s=100),
        cfs.Purlin(
            **CHANNEL, **ROOF | {"cleats": False}, spans=2, system="continuous", g_k=0.2, s_k=0.4, s_s=100
        ),
    ],
    ids=lambda case: type(case).__name__,
)
def test_one_replaced_clause_is_used_by_every_design_that_has_it(case, monkeypatch):
    """A search that kept the old clause would disagree with its sheet, and the calculation would stop."""
    before = utilisations(case.calculate())
    edition = replace(
        CARBON_STEEL,
        replaced={ec3.bending_and_local_force: without_allowance},
        references={reference: reference for reference in written_references()},
    )
    monkeypatch.setattr(Rules, "standard", edition)
    after = utilisations(calculation := case.calculate())

    changed = [id for id in before if after[id] != before[id]]
    assert changed
    assert all(id.startswith("web_crippling_bending") for id in changed)
    assert [after[id] for id in changed] == pytest.approx([1.25 * before[id] for id in changed])
    used = {step.clause for step in steps(calculation)}
    assert without_allowance in used
    assert ec3.bending_and_local_force not in used


def carbon_steel_cases():
    for model, keys in seeded_cases(30, 17):
        try:
            case = getattr(cfs, model)(**keys)
        except cfs.InputError:
            continue
        if not any(
            "1.4" in str(value) or "AW" in str(value) for key, value in keys.items() if "grade" in key
        ):
            yield case


def test_an_edition_that_replaces_everything_leaves_nothing_of_the_old_one(monkeypatch):
    """Each new clause is a copy of the old, so no result may change. The old ones are made to fail."""
    cases = list(carbon_steel_cases())
    before = [utilisations(case.calculate()) for case in cases]
    old = [rule for rule in clauses() if rule.reference.startswith("EN 1993")]
    edition = replace(
        CARBON_STEEL,
        replaced={x: Clause(x._function, of_2099(x.reference), x.symbol, x.unconfirmed) for x in old},
        references={reference: of_2099(reference) for reference in written_references()},
    )
    monkeypatch.setattr(Rules, "standard", edition)
    for rule in old:
        for way in ("_run", "_run_arrays"):
            monkeypatch.setattr(rule, way, lambda *_, rule=rule, **__: pytest.fail(f"{rule} was evaluated."))

    assert len({type(case) for case in cases}) >= 8
    for case, expected in zip(cases, before, strict=True):
        calculation = case.calculate()
        assert utilisations(calculation) == expected
        assert not [text for text in citing_texts(calculation) if OF_2006.search(text)]


def citing_texts(calculation):
    """Tables and figures are worked too, as they wait until someone looks."""
    working = calculation._working
    yield from (*working.assumptions, *working.notes, *working.unconfirmed)
    yield from (step.clause.reference for step in steps(calculation))
    for item in working.items:
        match item:
            case Check() | Limit():
                yield item.reference
            case Given():
                yield item.source
            case Paragraph():
                yield item.text
            case Table():
                item.rows()
                yield item.source
            case Figure():
                item.drawing()


def ratios(**numbers):
    return {name: named(name, number, RATIO) for name, number in numbers.items()}


def test_a_draft_works_the_clause_of_its_sheets_metal():
    """Expression (5.1) of the stainless manual takes no stress ratio: 0.772/1 - 0.079/1²."""
    draft = Working(STAINLESS_STEEL).draft()
    assert draft.step(ec5.rho_internal, **ratios(lambda_bar_p=1, psi=1)) == pytest.approx(0.693)
    with pytest.raises(TypeError, match="does not take phi"):
        draft.step(ec5.rho_internal, **ratios(lambda_bar_p=1, psi=1, phi=1))


def test_a_borrowed_method_keeps_the_clause_of_carbon_steel():
    """Curve b of EN 1993-1-1 gives 0.926 at a slenderness of 0.4, where the manual's plateau ends."""
    working, values = Working(STAINLESS_STEEL), ratios(lambda_bar_LT=0.4, alpha_LT=0.34)
    assert working.step(ec1.chi_LT, **values) == 1
    assert working.borrow(ec1.chi_LT, **values) == pytest.approx(0.926, abs=5e-4)
    assert [step.clause.reference.split()[0] for step in working.items] == ["Stainless", "EN"]


@pytest.mark.parametrize(
    "write",
    [
        lambda working, reference: working.cite(reference),
        lambda working, reference: working.given("k", 1, RATIO, "A factor", reference),
        lambda working, reference: working.check("id", "A check", reference, named("eta", 0.5, RATIO)),
        lambda working, reference: working.outside_scope("id", "A reason", reference),
        lambda working, reference: working.table("A table", reference, [], list),
        lambda working, reference: working.own(Clause(without_allowance._function, reference, None, None)),
    ],
)
def test_a_reference_that_only_begins_like_a_known_one_is_an_error(write):
    working = Working(ALUMINIUM)
    write(working, "EN 1993-1-3 8.3")
    with pytest.raises(NotAdoptedError, match=r'aluminium .* "EN 1993-1-3 8.3\(99\)". Add it to'):
        write(working, "EN 1993-1-3 8.3(99)")


def test_annex_e_keeps_its_own_buckling_curve_in_stainless_steel():
    """The manual's longer plateau would raise the resistance, and Annex E was not written for it."""
    keys = CHANNEL | ROOF | {"grade": "1.4301", "method": "annex_e", "C_D": 0.1, "g_k": 0.1, "w_up": 0.5}
    used = [step.clause for step in steps(cfs.Purlin(**keys).calculate())]
    assert [rule for rule in used if rule.__name__ == "chi_LT"] == [ec1.chi_LT]

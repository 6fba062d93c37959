"""The searches against trying everything, and against closed forms."""

import math

import pytest
from pytest import approx

import cfs_nb as cfs
from cfs_nb._designs import questions
from cfs_nb._designs.registry import build, example_of
from tests.cases import CHANNEL, ROOF

PURLIN = cfs.Purlin(**CHANNEL | ROOF, q_k=0.6, w_up=0.4)


@pytest.mark.parametrize("design", ["purlin", "column", "beam"])
def test_the_lightest_size_is_the_lightest_of_all_that_pass(design):
    case = build(example_of(design) | {"design": design})
    names = [name for name in cfs.catalogue() if name[0] == case.shape][::2]
    cleared = dict.fromkeys(("shape", "h", "b", "c", "t_nom"))
    results = {name: case.replace(**cleared, size=name).calculate() for name in names}
    weights = {n: c["A_g"] * (c["t"] + 0.04) / c["t"] for n, c in results.items() if c.status == "pass"}
    assert cfs.lightest(case, names).size == min(weights, key=weights.get)


def test_a_catalogue_may_be_a_file_or_a_mapping(tmp_path):
    (path := tmp_path / "sizes.csv").write_text(
        "name,shape,h,b,c,t_nom\nbig,C,300,80,22,3\nfair,C,230,70,20,2\nwee,C,100,50,15,1\n", encoding="utf-8"
    )
    assert cfs.lightest(PURLIN, path).size == "fair"
    assert (cfs.lightest(PURLIN, cfs.catalogue(path)).title, cfs.lightest(PURLIN.replace(span=25), path)) == (
        "fair",
        None,
    )


def test_the_greatest_load_is_that_at_the_moment_resistance():
    case = PURLIN.replace(deflection_limit=75)
    exact = 8 * case.calculate()["M_cy_Rd"] / 36 / 1.5 / 1.8
    assert cfs.greatest(case, "q_k").q_k == math.floor(exact * 100) / 100


def test_a_span_is_found_although_shorter_ones_do_not_pass():
    case = PURLIN.replace(spans=2, system="lapped", w_up=0)
    assert case.replace(span=3).calculate().status == "outside_scope"
    best = cfs.greatest(case, "span")
    assert [case.replace(span=best.span + more).calculate().status for more in (0, 0.01)] == ["pass", "fail"]


def test_lists_keep_their_proportions_and_values_their_sign():
    short, long = cfs.greatest(PURLIN.replace(span=[2, 4], system="continuous"), "span").span
    assert long == approx(2 * short)
    tie = cfs.Column(**CHANNEL, L=2, N_Ed=-1)
    assert cfs.greatest(tie, "N_Ed").N_Ed == -math.floor(tie.calculate()["N_t_Rd"])


def test_a_table_has_the_case_behind_each_cell():
    table = cfs.load_span_table(PURLIN, [4, "5000 mm", 14], "q_k")
    assert table.loc["section", 5] == cfs.greatest(PURLIN.replace(span=5), "q_k").q_k
    assert table.attrs["cases"]["section", 4].calculate().utilisation == approx(1, abs=0.01)
    assert math.isnan(table.loc["section", 14])


@pytest.mark.parametrize("key", ["spam", "grade", "lap"])
def test_a_key_that_cannot_be_sought_is_refused(key):
    with pytest.raises(cfs.InputError, match=key):
        cfs.greatest(PURLIN, key)


def test_a_table_keeps_the_spans_that_the_case_lists():
    listed, counted = (
        PURLIN.replace(span=[6] * 3, system="continuous"),
        PURLIN.replace(spans=3, system="continuous"),
    )
    assert (
        cfs.load_span_table(listed, [5], "q_k").iloc[0, 0]
        == cfs.load_span_table(counted, [5], "q_k").iloc[0, 0]
    )


def test_tests_of_one_section_are_not_lent_to_another():
    with pytest.raises(cfs.InputError, match="joint_M_Rd"):
        cfs.lightest(PURLIN.replace(spans=2, system="lapped", joint_M_Rd=25))


def test_end_bays_grow_with_a_thicker_size():
    roof = PURLIN.replace(spans=3, t_nom=1.5, end_t_nom=1.6)
    assert cfs.lightest(roof, ["C262x80x24x3"]).end_t_nom == 3


def test_a_table_of_sheeting_has_a_row_for_each_thickness_and_names_its_checks():
    sheet = build(example_of("sheeting") | {"design": "sheeting"})
    table, best = (
        cfs.load_span_table(sheet, [3], "s_k", [0.63, 0.88], governing=True),
        cfs.greatest(sheet.replace(span=3, t_nom=0.88), "s_k"),
    )
    assert table.loc["0.88", 3] == f"{best.s_k} ({best.calculate().governing})"
    assert cfs.lightest(sheet).t_nom <= sheet.t_nom


def test_a_load_on_a_lapped_run_is_found_in_a_few_trials(monkeypatch):
    tried, trial = [], questions._trial
    monkeypatch.setattr(questions, "_trial", lambda case, **how: tried.append(case) or trial(case, **how))
    best = cfs.greatest(PURLIN.replace(spans=2, system="lapped"), "q_k")
    assert len(tried) <= 8
    assert best.replace(q_k=best.q_k + 0.01).calculate().status == "fail"


def test_the_weight_of_a_run_counts_its_heavier_end_bays():
    run = PURLIN.replace(span=[4, 6, 6, 4], system="lapped")
    assert run.replace(end_t_nom=2.5)._weight() == approx(run._weight() * (0.6 + 0.4 * 2.5 / 2))

import json

import pytest
from pytest import approx

from cfs_nb import InputError, Purlin, export, load
from cfs_nb._designs.case_file import case_text
from tests.cases import CHANNEL, ROOF, broken, purlin, section


def test_germany_lowers_the_resistance_and_says_that_it_is_unconfirmed():
    calc = section(annex="DE")
    assert calc["M_cy_Rd"] == approx(section()["M_cy_Rd"] / 1.1)
    assert "Germany" in calc.to_dict()["unconfirmed"][-1]
    assert section(annex="DE", gamma_M0=1)["M_cy_Rd"] == section()["M_cy_Rd"]


def test_the_united_kingdom_has_its_own_combination_and_thickness():
    calc = purlin(annex="UK", combination="6.10ab", spacing=1, g_k=0.2, s_k=1, w_down=0.4)
    assert calc["q_Ed_down"] == approx(0.925 * 0.27 + 1.5 + 1.5 * 0.5 * 0.4)
    assert ["core_thickness" in broken(section(t_nom=0.44, annex=name)) for name in ("UK", None)] == [
        False,
        True,
    ]


def test_a_case_finds_its_annex_beside_it(tmp_path):
    (tmp_path / "ours.toml").write_text('name = "Ours"\ngamma_Q = 1.6\n', encoding="utf-8")
    text = case_text(Purlin(**CHANNEL | ROOF, q_k=1, annex=tmp_path / "ours.toml"), tmp_path)
    (tmp_path / "roof.toml").write_text(text, encoding="utf-8")
    calc = load(tmp_path / "roof.toml").calculate()
    assert 'annex = "ours.toml"' in text
    assert calc["q_Ed_down"] == approx(1.6 * 1.8)
    assert "Ours: gamma_Q = 1.6" in calc.to_dict()["notes"][-1]


@pytest.mark.parametrize(
    ("text", "words"), [("gamma_m0 = 1.1", "gamma_M0"), ("gamma_M0 = 11", "range"), ("", "no factor")]
)
def test_a_bad_annex_is_refused(tmp_path, text, words):
    (tmp_path / "bad.toml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=words):
        section(annex=tmp_path / "bad.toml")


@pytest.mark.parametrize("has_catalogue", [False, True])
def test_a_report_carries_its_annex_whole(tmp_path, has_catalogue):
    words = 'name = "Büro \\"A/B\\""\nunconfirmed = "not yet checked"\ngamma_Q = 1.6\ngamma_M2 = 1.3\n'
    (annex := tmp_path / "ours.toml").write_text(words, encoding="utf-8")
    (sizes := tmp_path / "sizes.csv").write_text(f"name,h\nmine,{CHANNEL['h']}\n", encoding="utf-8")
    named = {"catalogue": sizes, "size": "mine", "h": None} if has_catalogue else {}
    first = Purlin(**CHANNEL | ROOF | named, q_k=1, annex=annex).calculate()
    export(first, tmp_path / "report.tex")
    annex.unlink()
    case = load(tmp_path / "report.tex")
    (tmp_path / "saved.toml").write_text(case_text(case, tmp_path), encoding="utf-8")
    assert load(tmp_path / "saved.toml") == case and str(tmp_path) not in repr(case)
    again = case.calculate()
    assert again["q_Ed_down"] == approx(1.6 * 1.8)
    assert 'National Annex, Büro "A/B": not yet checked' in again.to_dict()["unconfirmed"]
    assert again.to_dict()["notes"] == first.to_dict()["notes"]
    assert again._record()["result"]["inputs"]["annex"] == "ours.toml"
    assert again._record()["case"] == first._record()["case"]


def test_a_sheet_names_the_annex_that_its_factors_came_from(tmp_path):
    (annex := tmp_path / "ours.toml").write_text('name = "First"\ngamma_Q = 1.6\n', encoding="utf-8")
    case = Purlin(**CHANNEL | ROOF, q_k=1, annex=annex)
    annex.write_text('name = "Second"\ngamma_Q = 1.7\n', encoding="utf-8")
    assert "First: gamma_Q = 1.6" in case.calculate().to_dict()["notes"][-1]
    assert "Second: gamma_Q = 1.7" in case.replace().calculate().to_dict()["notes"][-1]


@pytest.mark.parametrize(
    "words",
    [
        "{}",
        "{gamma_M0}",
        '{"gamma_M0": NaN}',
        '{"gamma_M0": [1]}',
        '{"file": []}',
        '{"a":' + "[" * 9000 + "}",
    ],
    ids=lambda words: words[:20],
)
def test_a_bad_annex_that_is_written_out_is_refused(words):
    with pytest.raises(InputError, match=r"^annex"):
        section(annex=words)


@pytest.mark.parametrize("typed", ['"{}"', "'{}'", " “{}” ", "{}"])
@pytest.mark.parametrize("name", ["ours.toml", "~/office/ours.toml"])
def test_a_name_may_be_quoted_or_start_at_home(tmp_path, monkeypatch, typed, name):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    (folder := tmp_path / "office").mkdir()
    (folder / "ours.toml").write_text("gamma_Q = 1.6\n", encoding="utf-8")
    line = f"annex = {json.dumps(typed.format(name))}\n"
    (folder / "roof.toml").write_text(line + case_text(Purlin(**CHANNEL | ROOF)), encoding="utf-8")
    assert load(folder / "roof.toml").gamma_Q == 1.6

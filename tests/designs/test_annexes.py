import pytest
from pytest import approx

from cfs_nb import InputError, Purlin, load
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

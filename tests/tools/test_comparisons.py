"""The tables of the verification page."""

import tomllib

import pytest
from pytest import approx

from cfs_nb._mechanics.signature import Member, Mesh, signature_of
from tools.comparisons import Comparison, table
from tools.generate import ROOT
from tools.stainless_examples import stainless_examples


def shown(*values):
    return table("Source", "Theirs", [("A book", list(values))])


def test_a_difference_of_over_one_per_cent_needs_a_reason():
    with pytest.raises(ValueError, match="say why M differs"):
        shown(Comparison("M", 100, 98.8))
    text = shown(Comparison("M", 100, 98.8, "Rounding."), Comparison("N", 100, 102, "Rounding."))
    assert "| A book | M | 100 | 98.8 | **−1.2** (note 1) |" in text
    assert text.endswith("**+2.0** (note 1) |\n\n1. Rounding.")


@pytest.mark.parametrize(("theirs", "ours"), [(6.075, 6.075), (1.2345, 1.2345), (100, 100.25)])
def test_the_last_digits_of_a_float_do_not_show(theirs, ours):
    assert len({shown(Comparison("M", theirs, ours * (1 + x))) for x in (-1e-12, 0, 1e-12)}) == 1


def test_every_stainless_example_is_compared():
    assert {int(title.split(",")[0]) for title, _ in stainless_examples()} == set(range(1, 16))


def test_on_its_own_mesh_we_agree_with_cufsm():
    """The page gives the mesh as the reason for a difference on this section."""
    sections = tomllib.loads((ROOT / "tools/cufsm_results.toml").read_text(encoding="utf-8"))["section"]
    section = next(each for each in sections if each["file"] == "cwlip_modified_P")
    nodes = tuple(map(tuple, section["points"]))
    member = Member(Mesh(nodes, (0,), False), (1.0,) * len(nodes), section["t"], 203395, 0.3)
    assert [mode.stress for mode in signature_of(member).minima] == approx(section["minima"], rel=0.001)

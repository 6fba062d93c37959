"""Combinations of EN 1990 on a simple span, by hand. Each metre of span has one square metre of load."""

import pytest
from pytest import approx

from cfs_nb import Beam, Purlin
from tests.analysis.test_random_loads import DESIGNS
from tests.cases import CHANNEL, utilisations
from tests.laws import assert_agree

EVERY_DESIGN = pytest.mark.parametrize("model", DESIGNS)


def calculated(model, **keys):
    width = {"spacing": 1} if model in (Beam, Purlin) else {}
    return model(
        **DESIGNS[model][0] | width | {"span": 4, "self_weight": False, "g_k": 0.4} | keys
    ).calculate()


def line_loads(model, **keys):
    """Gives the greatest design load down and up, from the moments: q L²/8 = 2 q."""
    values = calculated(model, **keys).to_dict()["values"]
    names = ("M_Ed_sag", "M_Ed_hog") if model is Beam else ("M_Ed_span_down", "M_Ed_span_up")
    return [abs(values[name]["value"]) / 2 if name in values else 0 for name in names]


@EVERY_DESIGN
def test_roof_imposed_load_never_acts_with_snow_or_wind(model):
    keys = {"s_k": 0.5, "w_down": 0.2, "annex": "UK"}  # where psi_0 of a roof's load is not nil
    assert line_loads(model, loads="roof_imposed, area 1", **keys)[0] == approx(1.35 * 0.4 + 1.5 * 1)
    snow_leads = 1.35 * 0.4 + 1.5 * 0.5 + 1.5 * 0.5 * 0.2
    assert line_loads(model, loads="roof_imposed, area 0.4", **keys)[0] == approx(snow_leads)


@EVERY_DESIGN
def test_a_floor_load_acts_with_snow_and_wind(model):
    found = line_loads(model, loads="imposed, area 1", s_k=0.5, w_down=0.2)
    assert found[0] == approx(1.35 * 0.4 + 1.5 * (1 + 0.5 * 0.5 + 0.6 * 0.2))


@pytest.mark.parametrize(
    ("keys", "variable"),
    [
        ({}, 3 + 0.7 * 2),
        ({"category": "A"}, 3 + 0.7 * 2),
        ({"category": "E1"}, 3 + 2),
        ({"category": "H"}, 3),
        ({"category": "A", "partitions": 0.8}, 3 + 0.7 * 2.8),
        ({"category": "A", "partitions": 5}, 7 + 0.5 * 3),
    ],
)
def test_the_category_of_a_beam_sets_how_its_load_joins_snow(keys, variable):
    assert line_loads(Beam, q_k=2, Q_k=0, s_k=3, **keys)[0] == approx(1.35 * 0.4 + 1.5 * variable)


@EVERY_DESIGN
@pytest.mark.parametrize("services", [{"g_k_services": 0.3}, {"loads": "services, area 0.3"}])
def test_services_never_relieve(model, services):
    assert line_loads(model, w_up=1, **services) == approx([1.35 * 0.7, 1.5 - 0.4])


@EVERY_DESIGN
@pytest.mark.parametrize(
    ("loads", "down", "up"),
    [
        ("wind, area 0.2", 0.7, 1),
        ("wind, area -0.2", 0.5, 1.2),
        ('wind "gable", area -0.2', 0.5, 1),
        ('wind "gable", area -1.4', 0.5, 1.4),
    ],
)
def test_wind_with_no_name_adds_to_the_flat_key_of_its_sign(model, loads, down, up):
    found = line_loads(model, w_down=0.5, w_up=1, loads=loads)
    assert found == approx([1.35 * 0.4 + 1.5 * down, 1.5 * up - 0.4])


@EVERY_DESIGN
def test_wind_with_no_name_does_not_relieve_the_other_sign(model):
    assert line_loads(model, w_up=1, loads="wind, area 0.5") == approx([1.35 * 0.4 + 1.5 * 0.5, 1.5 - 0.4])


@EVERY_DESIGN
def test_an_accidental_load_is_unfactored_and_has_no_snow(model):
    found = line_loads(model, s_k=0.5, w_down=0.5, g_k_services=0.1, loads="accidental, area 3")
    assert found[0] == approx(0.4 + 0.1 + 3 + 0.2 * 0.5)


def test_an_accidental_load_acts_with_the_frequent_floor_load():
    assert line_loads(Beam, category="A", Q_k=0, loads="accidental, area 5")[0] == approx(0.4 + 5 + 0.5 * 2)


@EVERY_DESIGN
@pytest.mark.parametrize(("g_k", "expected"), [(0.4, 0.85 * 1.35 * 0.4 + 1.5), (5, 1.35 * 5 + 1.5 * 0.5)])
def test_the_worse_of_6_10a_and_6_10b(model, g_k, expected):
    assert line_loads(model, g_k=g_k, loads="snow, area 1", combination="6.10ab")[0] == approx(expected)


@EVERY_DESIGN
@pytest.mark.parametrize("layout", [{}, {"span": [4, 3, 4], "pitch": 20}])
def test_flat_keys_and_a_list_give_the_same_utilisations(model, layout):
    layout = layout | ({"system": "lapped"} if layout and model is Purlin else {})
    imposed = "imposed" if model is Beam else "roof_imposed"
    loads = f"dead, area 0.4; services, area 0.1; {imposed}, area 0.6; snow, area 0.5; wind, area -1"
    flat = calculated(model, g_k_services=0.1, q_k=0.6, s_k=0.5, w_up=1, **layout)
    listed = calculated(model, g_k=0, loads=loads, **layout)
    assert utilisations(listed) == approx(utilisations(flat))
    assert_agree(flat, listed)


@pytest.mark.parametrize("span", [6, [5, 6]])
def test_a_purlin_and_a_beam_agree(span):
    loads = 'snow "drift", area 2 to 0, x 0 to 4.5; services, point 1.5 at 2; wind, area -0.6, x 0 to 2'
    keys = CHANNEL | {"span": span, "spacing": 1.5, "C_D": 0.65, "cleats": True, "loads": loads}
    keys |= {"g_k": 0.2, "s_k": 0.5, "w_up": 0.8}
    purlin = utilisations(Purlin(**keys, system="continuous").calculate())
    beam = utilisations(Beam(**keys, restraint="top_flange").calculate())
    assert max(beam["bending_sagging"], beam["bending_hogging"]) == approx(
        max(purlin["bending_down"], purlin["bending_up"])
    )
    for id in ("free_flange", "free_flange_buckling"):
        assert beam[id] == approx(max(purlin.get(f"{id}_down", 0), purlin[f"{id}_up"]))

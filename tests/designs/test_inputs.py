import pickle

import numpy as np
import pytest

from cfs_nb import InputError, Purlin
from cfs_nb.units import kPa, m, mm
from tests.cases import CHANNEL, ROOF, SHEETING

BASE = Purlin(**CHANNEL | ROOF)


@pytest.mark.parametrize(
    ("key", "given", "read"),
    [
        ("span", "6000 mm", 6),
        ("span", 6500 * mm, 6.5),
        ("span", [7], 7),
        ("span", np.int64(7), 7),
        ("h", 0.25 * m, 250),
        ("t_nom", "1,5", 1.5),
        ("w_up", "0,8 kN/m²", 0.8),
        ("w_up", "800 N/m2", 0.8),
        ("q_k", 0.6 * kPa, 0.6),
        ("f_yb", "50 ksi", pytest.approx(344.738, abs=1e-3)),
        ("C_D", "650 Nm/m", 0.65),
        ("pitch", "12°", 12),
        ("cleats", "false", False),
        ("sag_bars", 2.0, 2),
        ("shape", "z", "Z"),
        ("deflection_limit", "L/250", 250),
        ("q_k", "1.200 kN/m2", 1.2),
        ("job", 1234, "1234"),
    ],
)
def test_a_value_is_read_as_meant(key, given, read):
    assert getattr(BASE.replace(**{key: given}), key) == read


@pytest.mark.parametrize(
    ("changes", "key", "cure"),
    [
        ({"span": 6000}, "span", "read in m"),
        ({"span": None}, "span", "is missing"),
        ({"span": [4, 7], "spans": 3}, "spans", "lists 2"),
        ({"spans": 3, "w_up": "0.5 + 0.3"}, "w_up", "give"),
        ({"span": True}, "span", "length"),
        ({"span": float("nan")}, "span", ""),
        ({"spans": 3, "w_up": [1, 2]}, "w_up", "each span"),
        ({"h": "200 kN"}, "h", "length"),
        ({"t_nom": -2}, "t_nom", "give 0.1 to 25"),
        ({"w_up": -0.8}, "w_up", "give 0 to"),
        ({"w_upp": 1}, "w_upp", "did you mean w_up"),
        ({"spans": 2, "system": "lapped", "lap": 3}, "lap", "0.4 of each span"),
        ({"spans": 2, "end_t_nom": 3}, "end_t_nom", "three spans"),
        ({"spans": 3, "end_t_nom": 1}, "end_t_nom", "thinner"),
        ({"lap": 0.5}, "lap", "sleeved or lapped"),
        (
            {"spans": 2, "system": "continuous", "moment_rotation": [[0, 9], [30, 5]]},
            "moment_rotation",
            "radians",
        ),
        ({"sag_bars": 5}, "sag_bars", "0 to 4"),
        ({"cleats": "perhaps"}, "cleats", "true nor false"),
        ({"r": 30}, "r", "at most 18"),
        ({"c": 1}, "c", "give more"),
        ({"h": 40, "c": 20}, "c", "runs into"),
        ({"a": 70}, "a", "off the flange"),
        ({"f_yb": 450}, "f_yb", "f_u"),
        ({"E": 210}, "E", "N/mm²"),
        ({"t_nom": 0.4, "t_coating": 0.25}, "t_coating", "half"),
        (SHEETING, "C_D", "one or the other"),
        ({"C_D": None, "sheet_t_nom": 0.7}, "sheet_h_w", "is missing"),
        ({"w_up": "1.200 N/m2"}, "w_up", "could mean 1.2 or 1200"),
        ({"deflection_limit": 30}, "deflection_limit", "ratio of the span"),
        ({"tol": 0.16}, "tol", "percentage"),
        ({"s_s": 1000, "span": 1}, "s_s", "quarter"),
        ({"gamma_Q": 0.9}, "gamma_Q", "give 1 to"),
        ({"h": None}, "h", "is missing"),
        ({"shape": "angle"}, "shape", "C or Z"),
        ({"annex": "France"}, "annex", "recommended"),
        ({"design": "section"}, "design", "purlin"),
        ({"format": 2}, "format", "later cfs-nb"),
    ],
)
def test_a_refusal_names_the_key_and_the_cure(changes, key, cure):
    with pytest.raises(InputError) as refusal:
        BASE.replace(**changes)
    assert cure in refusal.value.problems[key]


def test_a_case_cannot_be_changed_unchecked():
    with pytest.raises(ValueError, match="frozen"):
        BASE.span = 6000
    with pytest.raises(InputError):
        BASE.model_copy(update={"span": 6000})


def test_a_case_survives_pickling():
    assert pickle.loads(pickle.dumps(BASE)).calculate().to_dict() == BASE.calculate().to_dict()

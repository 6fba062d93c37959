"""The comparison of two versions' results."""

import json
import math

from cfs_nb._designs.registry import DESIGNS, model_of
from tests.drift.compare import differences, seeded_cases
from tests.drift.worker import numbers_of


def test_the_cases_are_of_every_design_and_the_same_each_time():
    chosen = seeded_cases(20, 1)
    assert {model for model, _ in chosen} == {model_of(design).__name__ for design in DESIGNS}
    assert json.dumps(chosen) == json.dumps(seeded_cases(20, 1)) != json.dumps(seeded_cases(20, 2))


def test_a_change_beyond_noise_a_lost_check_and_a_new_verdict_are_all_found():
    before = [{"status": "pass", "check shear": 0.5, "value A": 100.0, "limit lip": True}] * 2
    after = [before[0] | {"value A": 100.00001}, {"status": "fail", "value A": 80.0, "limit lip": False}]
    assert differences([("Beam", {})] * 2, before, after) == {
        ("Beam", "check shear"): [(math.inf, 1, 0.5, None)],
        ("Beam", "limit lip"): [(math.inf, 1, True, False)],
        ("Beam", "status"): [(math.inf, 1, "pass", "fail")],
        ("Beam", "value A"): [(0.2, 1, 100.0, 80.0)],
    }


def test_a_refusal_is_a_result_too():
    assert numbers_of("Section", {}) == {"status": "refused"}

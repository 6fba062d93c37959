"""Holds a clause over arrays to its calls with one value, which run the Python of its source."""

import warnings
from unittest import mock

import numpy as np
import pytest

from cfs_nb import ClauseError
from cfs_nb._calc import arrays


def columns(rows):
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def is_real_throughout(rule, row):
    """Python can pass through an infinite or complex value to a real result, as in abs((-1) ** 0.5)."""
    try:
        rule.show(**row)
    except ClauseError:
        return False
    return True


def agreed(rule, rows):
    """Asserts the same bits where there is a value and the same error where not; counts the values."""
    good, expected, errors = [], [], []
    for i, row in enumerate(rows):
        try:
            expected.append(rule(**row))
            good.append(row)
        except ClauseError as error:
            errors.append((i, str(error)))
    with warnings.catch_warnings(action="error"):
        if good:
            assert rule(**columns(good)).tolist() == expected
            # Otherwise a tree that always failed would pass, one element at a time.
            with mock.patch.object(arrays, "_one", wraps=arrays._one) as one:
                found = rule._run_arrays(**columns(good))
            assert not one.called or not all(is_real_throughout(rule, row) for row in good)
            assert found.tolist() == expected
            assert found.dtype == type(expected[0])
        for i, text in errors[:1]:
            with pytest.raises(ClauseError) as caught:
                rule(**columns(rows))
            assert str(caught.value) == f"{text[:-1]}, at index {i}."
    return len(good)

"""In every test, a procedure may ask only for a key that some design has, and no section is remembered."""

from functools import cache, wraps

import pytest

from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._inputs.memory import forget
from cfs_nb._inputs.values import Inputs


@cache
def _every_key():
    return {key for design in DESIGNS for key in model_of(design).model_fields}


def _strict(read):
    """Shared code asks for keys that a design may lack, so a misspelt one would read as not given."""

    @wraps(read)
    def checked(inputs, name):
        assert name in inputs._values or name in _every_key(), f"No design has the key {name!r}."
        return read(inputs, name)

    return checked


for _name in ("raw", "option", "applies", "__contains__"):
    setattr(Inputs, _name, _strict(getattr(Inputs, _name)))


@pytest.fixture(autouse=True)
def _nothing_is_remembered():
    """A test that patches a rule must neither take over an earlier section nor leave its own."""
    forget()

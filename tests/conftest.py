"""No test starts with a remembered section."""

import pytest

from cfs_nb._inputs.memory import forget


@pytest.fixture(autouse=True)
def _nothing_is_remembered():
    """A test that patches a rule must neither take over an earlier section nor leave its own."""
    forget()

"""The typed views of a case's keys give and track what the reads by name do."""

import pytest

from cfs_nb import Beam, Section
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.registry import example_of
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.memory import remembered


def beam(**changes):
    return Beam(**example_of("beam") | changes)._inputs()


def test_a_group_gives_numbers_in_n_and_mm_and_settings_as_they_are():
    inputs = beam(span=4.5, self_weight="no")
    span = inputs.layout.span
    assert isinstance(span, Value)
    assert (span.name, span) == ("span", 4500)
    assert inputs.loads.self_weight is False
    assert inputs.restraints.C_D is None
    assert inputs.used == {"span", "self_weight", "C_D"}


def test_only_some_views_count_a_key_as_used():
    inputs = beam(span=4.5)
    assert (inputs.peek.span, inputs.given.span, inputs.given.gamma_G) == (4.5, True, False)
    assert not inputs.used
    assert inputs.plain.span == 4.5
    assert inputs.used == {"span"}


def test_a_key_of_another_design_is_none_only_where_the_type_says_so():
    inputs = beam()
    assert (inputs.peek.sag_bars, inputs.plain.sag_bars, inputs.given.sag_bars) == (None, None, False)
    with pytest.raises(LookupError, match="Beam has no key sag_bars"):
        _ = inputs.layout.sag_bars
    with pytest.raises(LookupError, match="C_D, which is blank"):
        _ = inputs.required.C_D
    with pytest.raises(LookupError, match="blank"):
        known(inputs.peek.sag_bars)


@pytest.mark.parametrize(
    "method", ["raw", "option", "optional", "applies", "reserve", "__contains__", "__getitem__"]
)
def test_a_misspelt_name_is_an_error(method):
    with pytest.raises(LookupError, match="No design has the key 'spam'"):
        getattr(beam(), method)("spam")


def test_a_changed_copy_has_views_of_its_own():
    inputs = beam(span=4.5)
    assert (inputs.layout.span, inputs.changed(span=3.0).layout.span) == (4500, 3000)
    with pytest.raises(LookupError, match="spam"):
        inputs.changed(spam=3.0)


@pytest.mark.parametrize(
    "read",
    [lambda x: float(x.geometry.h), lambda x: x.peek.h, lambda x: x.plain.h],
    ids=["group", "peek", "plain"],
)
def test_a_remembered_part_depends_on_what_it_reads_through_a_view(read):
    part = remembered(lambda working, inputs: read(inputs))
    depths = [200, 200, 210, 200]
    cases = [Section(**example_of("section") | {"h": h}) for h in depths]
    assert [part(Working(), case._inputs()) for case in cases] == depths

"""A user's subclass of a design, whose checks the design's name and keys alone would leave out."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from pydantic.main import BaseModel

from cfs_nb._errors import InputError

# Its name goes under this key wherever a case is stored, so that no other class takes the case for its own.
SUBCLASS = "subclass"
NOT_THIS_CLASS = (
    "names a class of your own, whose checks would be left out here; open the case in the form of that "
    "class, or take this key out to work the design without them"
)


def subclass_name(model: Any) -> str | None:
    """None for a design as it is shipped. One whose `calculate` was replaced counts as a subclass."""
    modules = model.__module__, getattr(model.calculate, "__globals__", {}).get("__name__", "")
    return None if all(name.startswith("cfs_nb.") for name in modules) else str(model.__name__)


def refuse_hidden_state(case: BaseModel, keys: Mapping[str, Any]) -> None:
    """A copy is made from `keys`, so they must give the whole of the case."""
    try:
        is_whole = _state(type(case)(**keys)) == _state(case)
    except InputError:
        raise
    except (TypeError, ValueError):  # it needs another argument, or holds an array
        is_whole = False
    if not is_whole:
        raise InputError(
            {
                type(case).__name__: "is not given by its keys alone, so a changed copy would lose a part "
                "of it; hold your own values in attributes of the class, or give it its own `replace`"
            }
        )


def _state(case: BaseModel) -> dict[str, Any]:
    kept = vars(case) | (case.__pydantic_private__ or {})
    derived = {k for each in type(case).__mro__ for k, v in vars(each).items() if type(v) is cached_property}
    return {name: value for name, value in kept.items() if name not in derived}

"""The list of designs."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import Case, is_blank

# Each design's package has a `model` module with this class and an EXAMPLE that passes.
DESIGNS = {
    "purlin": "Purlin",
    "section": "Section",
    "signature": "Signature",
    "column": "Column",
    "beam": "Beam",
    "sheeting": "Sheeting",
    "liner_tray": "LinerTray",
    "diaphragm": "Diaphragm",
    "connection": "Connection",
    "test_series": "TestSeries",
}


def model_of(design: object) -> type[Case]:
    name = str(design).strip().lower()
    if name not in DESIGNS:
        fault = "is missing" if is_blank(design) else f"{quoted(design)} is not a design"
        raise InputError({"design": f"{fault}; give {' or '.join(DESIGNS)}"})
    model: type[Case] = getattr(import_module(f"cfs_nb._designs.{name}.model"), DESIGNS[name])
    return model


def example_of(design: str) -> dict[str, Any]:
    return dict(import_module(model_of(design).__module__).EXAMPLE)


def build(values: Mapping[str, Any], like: Case | None = None) -> Case:
    """The case that these keys describe, `design` among them; of the class of `like`, if that fits."""
    model = model_of(values.get("design"))
    return like._with_only(values) if isinstance(like, model) else model(**values)

"""The form, made from a design's input model."""

from collections.abc import Callable, Mapping
from html import escape
from itertools import groupby
from typing import Any

import ipywidgets as widgets

from cfs_nb._designs.case import Case, is_blank, keys_of
from cfs_nb._designs.keys import Key
from cfs_nb._workbook.markup import set_class, styled


class Field:
    """One key. It holds text as it was typed: only the input model reads values."""

    def __init__(self, model: type[Case], name: str, key: Key) -> None:
        self.name, self.key = name, key
        info = model.model_fields[name]
        required = info.is_required()
        otherwise = "" if required else key.otherwise or as_typed(info.default)
        self.entry = self._entry("required" if required else otherwise, required)
        self.entry.description_allow_html = True
        self.entry.description = f"{escape(key.label)} <code>{escape(name)}</code>"
        self.message = styled(widgets.HTML(), "cfs-message")
        blank = (
            "Required." if required else f"If blank: {otherwise.rstrip('.')}." if otherwise else "Optional."
        )
        advice = f"<b>{escape(key.label)}.</b> {escape(key.help)} {escape(blank)}"
        unit = styled(widgets.HTML(escape(key.unit.label)), "cfs-unit")
        parts = [self.entry, unit, self.message, styled(widgets.HTML(advice), "cfs-help")]
        self.row = styled(widgets.Box(parts), "cfs-field", f"cfs-key-{name}", f"cfs-kind-{key.kind}")
        self.entry.observe(self._mark_blank, "value")
        self._mark_blank()

    def show_problem(self, problem: str | None) -> None:
        self.message.value = f'<span role="alert">{escape(problem)}</span>' if problem else ""
        set_class(self.row, "cfs-refused", bool(problem))

    def _entry(self, placeholder: str, required: bool) -> Any:
        if self.key.kind in ("choice", "flag"):
            blank = "choose" if required else f"({placeholder or 'not given'})"
            choices = self.key.choices if self.key.kind == "choice" else ("yes", "no")
            return widgets.Dropdown(options=[(blank, ""), *((choice, choice) for choice in choices)])
        # Each keystroke is sent, so that no result stands beside a value that was typed but not entered.
        options = {"placeholder": placeholder or "\u200b", "continuous_update": True}
        if self.key.choices:
            return widgets.Combobox(options=self.key.choices, **options)
        return widgets.Text(**options)

    def _mark_blank(self, change: object = None) -> None:
        set_class(self.row, "cfs-blank", is_blank(self.entry.value))


class Fold:
    """The rare keys of a group."""

    def __init__(self, fields: list[Field]) -> None:
        self.fields = fields
        names = ", ".join(field.name for field in fields)
        self.toggle = styled(widgets.ToggleButton(description=f"More: {names}"), "cfs-more")
        self.box = styled(widgets.VBox([field.row for field in fields]), "cfs-fold")
        self.toggle.observe(self._follow_toggle, "value")
        self._follow_toggle()

    def _follow_toggle(self, change: object = None) -> None:
        self.toggle.icon = "caret-down" if self.toggle.value else "caret-right"
        set_class(self.box, "cfs-hidden", not self.toggle.value)


class Form:
    def __init__(self, model: type[Case], on_change: Callable[[], None]) -> None:
        self.fields = {name: Field(model, name, key) for name, key in keys_of(model).items()}
        self.folds: list[Fold] = []
        self._on_change = on_change
        self._filling = False
        rows = []
        for group, members in groupby(self.fields.values(), lambda field: field.key.group):
            fields = list(members)
            rows.append(styled(widgets.HTML(escape(group)), "cfs-group"))
            rows += [field.row for field in fields if not field.key.rare]
            if rare := [field for field in fields if field.key.rare]:
                self.folds.append(Fold(rare))
                rows += [self.folds[-1].toggle, self.folds[-1].box]
        for field in self.fields.values():
            field.entry.observe(self._changed, "value")
        advice = "Type a number in the unit shown, or with your own: 6000 mm. Grey values are defaults."
        parts = [styled(widgets.VBox(rows), "cfs-fields"), styled(widgets.HTML(advice), "cfs-advice")]
        self.widget = styled(widgets.VBox(parts), "cfs-form")

    @property
    def values(self) -> dict[str, str]:
        """What has been typed. A blank field is a key that is not given."""
        return {name: f.entry.value for name, f in self.fields.items() if not is_blank(f.entry.value)}

    def fill(self, values: Mapping[str, Any]) -> None:
        """Show these values and blank the rest, as one change."""
        self._filling = True
        try:
            for name, field in self.fields.items():
                field.entry.value = as_typed(values.get(name))
        finally:
            self._filling = False
        self._unfold(values)
        self._on_change()

    def show_problems(self, problems: Mapping[str, str]) -> None:
        for name, field in self.fields.items():
            field.show_problem(problems.get(name))
        self._unfold(problems)

    def _unfold(self, names: Mapping[str, Any]) -> None:
        for fold in self.folds:
            if any(field.name in names for field in fold.fields):
                fold.toggle.value = True

    def _changed(self, change: object) -> None:
        if not self._filling:
            self._on_change()


def as_typed(value: Any) -> str:
    """Text that the input model reads back as exactly this value."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)

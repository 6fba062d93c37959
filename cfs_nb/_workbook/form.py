"""The form, made from a design's input model."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from html import escape
from itertools import groupby
from typing import Any

import ipywidgets as widgets

from cfs_nb._actions.load_text import is_loads, loads_text
from cfs_nb._errors import InputError
from cfs_nb._files.doubts import GatheredDoubts
from cfs_nb._inputs.case import Case, is_blank, keys_of
from cfs_nb._inputs.keys import Key, applies
from cfs_nb._workbook.folders import Folder
from cfs_nb._workbook.markup import set_class, styled


class Field:
    """One key. It holds text as it was typed: only the input model reads values."""

    def __init__(self, model: type[Case], name: str, key: Key) -> None:
        self.name, self.key = name, key
        info = model.model_fields[name]
        required = info.is_required() or key.needed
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
        self.slider = self._slider(*key.slider) if key.slider else None
        parts = [
            self.entry,
            unit,
            *filter(None, [self.slider]),
            self.message,
            styled(widgets.HTML(advice), "cfs-help"),
        ]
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
        if self.key.kind in ("points", "loads"):
            return widgets.Textarea(rows=6, **options)
        if self.key.choices:
            return widgets.Combobox(options=self.key.choices, **options)
        return widgets.Text(**options)

    def _slider(self, least: float, most: float) -> Any:
        """It types into the field, which alone is read, and follows what is typed there."""
        slider = widgets.FloatLogSlider(
            min=math.log10(least), max=math.log10(most), step=0.01, readout=False, continuous_update=False
        )

        def typed() -> float | None:
            with suppress(ValueError):
                return min(max(float(self.key.validate(self.entry.value)), least), most)
            return None

        def slide(change: object) -> None:
            if not math.isclose(slider.value, typed() or 0):
                self.entry.value = as_typed(float(f"{slider.value:.3g}"))

        slider.observe(slide, "value")
        self.entry.observe(lambda change: setattr(slider, "value", typed() or slider.value), "value")
        return slider

    def _mark_blank(self, change: object = None) -> None:
        set_class(self.row, "cfs-blank", is_blank(self.entry.value))


class Fold:
    """The rare keys of a group."""

    def __init__(self, fields: list[Field]) -> None:
        self.fields = fields
        self.toggle = styled(widgets.ToggleButton(), "cfs-more")
        self.box = styled(widgets.VBox([field.row for field in fields]), "cfs-fold")
        self.toggle.observe(self._follow_toggle, "value")
        self._follow_toggle()

    def name_fields(self, hidden: set[str]) -> None:
        names = [field.name for field in self.fields if field.name not in hidden]
        self.toggle.description = f"More: {', '.join(names)}"
        set_class(self.toggle, "cfs-hidden", not names)

    def _follow_toggle(self, change: object = None) -> None:
        self.toggle.icon = "caret-down" if self.toggle.value else "caret-right"
        set_class(self.box, "cfs-hidden", not self.toggle.value)


class Form:
    def __init__(self, model: type[Case], on_change: Callable[[], None], folder: Folder) -> None:
        self.fields = {name: Field(model, name, key) for name, key in keys_of(model).items()}
        self.folds: list[Fold] = []
        self._model, self._on_change, self._folder = model, on_change, folder
        self._hidden: set[str] = set()
        self._headings: dict[str, Any] = {}
        self._filling = False
        rows = []
        for group, members in groupby(self.fields.values(), lambda field: field.key.group):
            fields = list(members)
            self._headings[group] = styled(widgets.HTML(escape(group)), "cfs-group")
            rows.append(self._headings[group])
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
        """What has been typed and can be seen. A blank or hidden field is a key that is not given."""
        seen = {name: value for name, value in self.typed().items() if name not in self._hidden}
        return self._folder.located(keys_of(self._model), seen)

    def fill(self, values: Mapping[str, Any]) -> None:
        """Show these values and blank the rest, as one change."""
        self._filling = True
        try:
            for name, field in self.fields.items():
                text = self._folder.shown(as_typed(values.get(name)))
                if (
                    isinstance(field.entry, widgets.Dropdown)
                    and text not in dict(field.entry.options).values()
                ):
                    field.entry.options = (*field.entry.options, (text, text))  # for the model to refuse
                field.entry.value = text
        finally:
            self._filling = False
        self._unfold(values)
        self._changed(None)

    def refresh(self) -> None:
        """As if a field had changed, because a file that one names may have."""
        self._changed(None)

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
            self._hide_what_does_not_apply()
            self._on_change()

    def typed(self) -> dict[str, str]:
        """With the hidden fields."""
        return {name: f.entry.value for name, f in self.fields.items() if not is_blank(f.entry.value)}

    def texts(self) -> dict[str, str]:
        """Exactly as the browser has them, even one that is only a space."""
        return {name: field.entry.value for name, field in self.fields.items() if field.entry.value}

    def _hide_what_does_not_apply(self) -> None:
        """Hidden fields keep their text, so that trying another shape or size loses nothing."""
        keys, typed, supplied, read = keys_of(self._model), self.typed(), {}, {}
        with suppress(InputError), GatheredDoubts():  # the redraw reports both
            located = self._folder.located(keys, typed)
            for name, options in self._model._suggestions(located).items():
                self.fields[name].entry.options = options
            supplied = self._model._supplied(located)
        for name in {key.when[0] for key in keys.values() if key.when} & typed.keys():
            with suppress(ValueError):
                read[name] = keys[name].validate(typed[name])
        self._hidden = {name for name in keys if name in supplied or not applies(keys, name, read | supplied)}
        for name, field in self.fields.items():
            set_class(field.row, "cfs-hidden", name in self._hidden)
        for fold in self.folds:
            fold.name_fields(self._hidden)
        for group, heading in self._headings.items():
            set_class(
                heading,
                "cfs-hidden",
                all(name in self._hidden for name, key in keys.items() if key.group == group),
            )


def as_typed(value: Any) -> str:
    """Text that the input model reads back as exactly this value."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if is_loads(value):
        return loads_text(value, "\n")
    if isinstance(value, tuple) and not isinstance(value[0], tuple):
        return "; ".join(map(as_typed, value))
    if isinstance(value, tuple):
        return "\n".join("  ".join(map(as_typed, point)) for point in value)
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)

"""A picture that moves with sliders."""

import base64
import html
import io
from collections.abc import Callable
from typing import Any

import ipywidgets
from matplotlib.figure import Figure

from cfs_nb._errors import InputError, quoted


class Picture(ipywidgets.VBox):  # type: ignore[misc]
    """An image, not an Output widget, which flickers and would swallow a fault in the first drawing."""

    def __init__(self, draw: Callable[..., object], sliders: dict[str, Any]) -> None:
        self._draw, self._sliders = draw, sliders
        self._image = ipywidgets.Image(value=self._drawn(), layout={"width": "750px", "max_width": "100%"})
        self._message = ipywidgets.HTML()
        super().__init__([*sliders.values(), self._message, self._image])
        for slider in sliders.values():
            slider.observe(self._redraw, "value")

    def _drawn(self) -> bytes:
        figure, file = Figure(figsize=(7.5, 3.8), dpi=130, layout="constrained"), io.BytesIO()
        axes = figure.subplots()
        axes.grid(alpha=0.25)
        self._draw(axes, **{name: slider.value for name, slider in self._sliders.items()})
        if axes.get_legend_handles_labels()[0] and not axes.get_legend():
            axes.legend()
        figure.savefig(file, format="png")
        return file.getvalue()

    def _redraw(self, change: object) -> None:
        try:
            self._image.value, self._message.value = self._drawn(), ""
        except Exception as error:  # raised from here, it would go only to a log that nobody reads
            self._message.value = html.escape(f"This cannot be drawn. {error}")
        self._image.layout.visibility = "hidden" if self._message.value else "visible"

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        # A still, for viewers that have no widgets.
        still = {"image/png": base64.b64encode(self._image.value).decode(), "text/plain": "<picture>"}
        return {**super()._repr_mimebundle_(**options), **still}


def explore(draw: Callable[..., object], /, **sliders: tuple[str, float, float, float]) -> Picture:
    """A picture that `draw(axes, **values)` redraws on Matplotlib axes as its sliders move.

    Each slider is `(label, least, greatest, step)`, and starts in the middle.
    """
    return Picture(draw, {name: _slider(name, given) for name, given in sliders.items()})


def _slider(name: str, given: object) -> Any:
    match given:
        case (str(label), int() | float() as low, int() | float() as high, int() | float() as step) if (
            0 < step <= high - low
        ):
            is_whole = all(isinstance(x, int) for x in (low, high, step))
            return (ipywidgets.IntSlider if is_whole else ipywidgets.FloatSlider)(
                value=low + round((high - low) / step / 2) * step,
                min=low,
                max=high,
                step=step,
                description=label,
                continuous_update=False,  # a drag would queue more drawings than the kernel can make
                style={"description_width": "14em"},
                layout={"width": "36em", "max_width": "100%"},
            )
    cure = 'give a label, the least, the greatest and the step, like ("Span, m", 3, 9, 0.5)'
    raise InputError({name: f"{quoted(given)} is not a slider; {cure}"})

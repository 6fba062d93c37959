"""A figure as PGF commands, so that LaTeX source is one file. Matplotlib's own backend needs TeX to run."""

from collections.abc import Callable, Iterable
from typing import Any

from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path

from cfs_nb._calc.drawing import Picture
from cfs_nb._render.figures import drawn

_STEPS = {
    Path.MOVETO: "moveto",
    Path.LINETO: "lineto",
    Path.CURVE3: "quadraticcurveto",
    Path.CURVE4: "curveto",
}


def picture_pgf(picture: Picture, escaped: Callable[[str], str]) -> str:
    with drawn(picture) as figure:
        figure.set_dpi(72)
        figure.draw(renderer := _Renderer(escaped))
    box = rf"\pgfpathrectangle{_points((0, 0, *figure.bbox.size))}\pgfusepath{{use as bounding box}}"
    return "\n".join([r"\begin{pgfpicture}", box, *renderer.lines, r"\end{pgfpicture}"])


def _points(numbers: Iterable[float]) -> str:
    values = [min(max(x, -3000), 3000) for x in numbers]  # TeX's lengths end at 16000 pt
    return "".join(
        rf"{{\pgfqpoint{{{x:.2f}bp}}{{{y:.2f}bp}}}}" for x, y in zip(values[::2], values[1::2], strict=True)
    )


def _colour(name: str, rgb: Any) -> str:
    return rf"\definecolor{{{name}}}{{rgb}}{{{','.join(f'{x:.3f}' for x in rgb[:3])}}}"


class _Renderer(RendererBase):
    def __init__(self, escaped: Callable[[str], str]) -> None:
        super().__init__()
        self._escaped = escaped
        self.lines: list[str] = []

    def flipy(self) -> bool:
        return False

    def draw_path(self, gc: Any, path: Path, transform: Any, rgbFace: Any = None) -> None:
        uses = ["stroke"] * bool(gc.get_linewidth() and gc.get_rgb()[3])
        uses += ["fill"] * (rgbFace is not None and tuple(rgbFace[3:]) != (0,))
        if not uses:
            return
        self.lines.append(r"\begin{pgfscope}")
        if (clip := gc.get_clip_rectangle()) is not None:
            self.lines.append(rf"\pgfpathrectangle{_points(clip.bounds)}\pgfusepath{{clip}}")
        dashes = "".join(f"{{{x:.2f}bp}}" for x in gc.get_dashes()[1] or ())
        self.lines += [
            _colour("edge", gc.get_rgb()) + _colour("face", (0, 0, 0) if rgbFace is None else rgbFace),
            r"\pgfsetstrokecolor{edge}\pgfsetfillcolor{face}",
            rf"\pgfsetlinewidth{{{gc.get_linewidth():.2f}bp}}\pgfsetdash{{{dashes}}}{{0bp}}",
            *(
                rf"\pgfpath{_STEPS[code]}{_points(points)}" if code in _STEPS else r"\pgfpathclose"
                for points, code in path.iter_segments(transform)
            ),
            rf"\pgfusepath{{{','.join(uses)}}}\end{{pgfscope}}",
        ]

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: Any,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        place = f"left,base,x={x:.2f}bp,y={y:.2f}bp,rotate={angle:.1f}"
        self.lines.append(
            rf"\pgftext[{place}]{{{_colour('ink', gc.get_rgb())}\color{{ink}}\small {self._escaped(s)}}}"
        )

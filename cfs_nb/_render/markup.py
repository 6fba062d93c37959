"""The two kinds of HTML that a sheet is written in, and the text common to both."""

import re
from functools import cache, lru_cache
from html import escape
from typing import Any

from cfs_nb._calc.symbols import split_symbol
from cfs_nb._render.printable import printable
from cfs_nb._render.styles import STYLES

# Chromium sets the font's own overbar to the left of its letter, so a border draws it.
_OVERLINE = re.compile(r'<mover accent="true">(.*?)<mo stretchy="true">.</mo></mover>')


class Markup:
    """Classes and MathML: for widgets and exported pages, which carry the style sheet and the font."""

    def tag(self, name: str, kind: str, content: str, extra: str = "", style: str = "") -> str:
        classes = " ".join(f"cfs-{word}" for word in kind.split())
        style = f' style="{style}"' if style else ""
        return f'<{name} class="{classes}"{style}{extra}>{content}</{name}>'

    def math(self, latex: str) -> str:
        return _mathml(latex)

    def anchor(self, name: str) -> str:
        return f' id="cfs-{name}"' if name else ""

    def link(self, anchor: str, content: str) -> str:
        return self.tag("a", "link", content, f' href="#cfs-{anchor}"')


class NotebookMarkup(Markup):
    """Inline styles and LaTeX. An untrusted notebook loses its style sheets and its MathML."""

    def tag(self, name: str, kind: str, content: str, extra: str = "", style: str = "") -> str:
        style = ";".join(filter(None, [*(STYLES[word] for word in kind.split()), style]))
        return f'<{name} style="{style}"{extra}>{content}</{name}>'

    def math(self, latex: str) -> str:
        return rf"\(\displaystyle {escape(latex, quote=False)}\)"

    def anchor(self, name: str) -> str:
        return ""  # a notebook may hold many sheets

    def link(self, anchor: str, content: str) -> str:
        return self.tag("span", "quiet", content)


def text(words: str) -> str:
    """Text that stays text. MathJax does not look for its delimiters across an element."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", escape(printable(words)))


@lru_cache(maxsize=4096)
def symbol(name: str) -> str:
    letters, bar, subscript, star = split_symbol(name)
    overline = ' style="text-decoration:overline"' if bar else ""
    return (
        f"<i{overline}>{text(letters)}</i>" + (f"<sub>{text(subscript)}</sub>" * bool(subscript)) + "*" * star
    )


@cache
def _converter() -> Any:
    from math_core import LatexToMathML

    return LatexToMathML()


@lru_cache(maxsize=8192)
def _mathml(latex: str) -> str:
    # Inline, so that a long line wraps between its pieces, but with fractions at their full size.
    converted: str = _converter().convert_with_local_state(latex, displaystyle=False)
    converted = _OVERLINE.sub(r'<mrow class="cfs-overbar">\1</mrow>', converted)
    return converted.replace("<math>", '<math displaystyle="true">', 1)

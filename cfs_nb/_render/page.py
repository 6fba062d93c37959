"""A sheet for widgets and for a page of its own: MathML, with no scripts and nothing to fetch."""

from base64 import b64encode
from functools import cache
from html import escape
from importlib.resources import files

from cfs_nb._calc.calculation import Calculation
from cfs_nb._render import sheet
from cfs_nb._render.markup import Markup
from cfs_nb._render.styles import PAGE_RULES, STYLES

_DOCUMENT = """\
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
{styles}
<style>
@page {{ size: A4; margin: 14mm;
  @bottom-right {{ content: "Sheet " counter(page) " of " counter(pages); font: 8pt sans-serif; }} }}
body {{ max-width: 900px; margin: 0 auto; padding: 0 12px 24px; color: #1a1a1a; background: #fff;
  font-family: "Segoe UI", system-ui, sans-serif; }}
</style>
</head>
<body>
{body}
</body>
</html>
"""


@cache
def styles_html() -> str:
    """Without a maths font a root sign does not stretch, and √(a/b) reads as √a / b."""
    font = b64encode(
        files("cfs_nb._render").joinpath("fonts/STIXTwoMath-Regular.woff2").read_bytes()
    ).decode()
    face = f'@font-face {{ font-family: "cfs-nb Math"; src: url(data:font/woff2;base64,{font}); }}'
    credit = "/* STIX Two Math, by the STIX Fonts Project Authors, under the SIL Open Font License 1.1 */"
    rules = "\n".join(f".cfs-{name} {{ {style} }}" for name, style in STYLES.items())
    return f"<style>{credit}\n{face}\n{rules}{PAGE_RULES}</style>"


def summary_html(calculation: Calculation) -> str:
    """Without the verdict, which the form keeps in sight above it."""
    return sheet.summary(Markup(), calculation, with_verdict=False)


def working_html(calculation: Calculation) -> str:
    return sheet.working(Markup(), calculation)


def document_html(calculation: Calculation) -> str:
    title = (
        next((line.value for line in calculation._inputs if line.key == "title"), None) or calculation._title
    )
    body = sheet.summary(Markup(), calculation) + working_html(calculation)
    return _DOCUMENT.format(title=escape(str(title)), styles=styles_html(), body=body)

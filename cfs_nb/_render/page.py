"""A sheet for widgets and for a page of its own: MathML, with no scripts and nothing to fetch."""

from base64 import b64encode
from functools import cache
from html import escape
from importlib.resources import files

from cfs_nb._calc.calculation import Calculation
from cfs_nb._files.record import record_line
from cfs_nb._render.blocks import Banner, Block, Report, Title
from cfs_nb._render.html import blocks_html, sheet_html, with_details
from cfs_nb._render.markup import Markup
from cfs_nb._render.printable import printable
from cfs_nb._render.styles import PAGE_RULES, STYLES
from cfs_nb._render.summary import sheet_of

_START = """\
<!DOCTYPE html>
<!-- {record} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
{styles}
<style>
@page {{ size: {paper}; margin: 14mm;
  @bottom-right {{ content: "Sheet " counter(page) " of " counter(pages); font: 8pt sans-serif; }} }}
body {{ max-width: 900px; margin: 0 auto; padding: 0 12px 24px; color: #1a1a1a; background: #fff;
  font-family: "Segoe UI", system-ui, sans-serif; }}
</style>
</head>
<body>
{logo}"""
_END = b"\n</body>\n</html>\n"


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


def live_html(calculation: Calculation) -> tuple[str, list[str]]:
    """The summary and each part of the working; without the verdict, which the form keeps in sight."""
    sheet = sheet_of(calculation, calculation._design)
    front = [x for x in with_details(sheet)[: -len(sheet.body())] if type(x) is not Banner]
    parts: list[list[Block]] = [[]]
    for block in sheet.body():
        if type(block) is Title and block.level == 1 and parts[-1]:
            parts.append([])
        parts[-1].append(block)
    return blocks_html(Markup(), front), [blocks_html(Markup(), part) for part in parts]


def write(report: Report) -> bytes:
    first = report.sheets[0]
    logo = ""
    if report.logo:
        source = f"data:image/png;base64,{b64encode(report.logo).decode()}"
        logo = f'<img src="{source}" alt="Logo" style="float:right;max-height:64px;margin:8px">'
    start = _START.format(
        record=record_line(report.record),
        title=escape(printable(first.details.get("title") or first.title.words[0].text)),
        paper=report.paper,
        styles=styles_html(),
        logo=logo,
    )
    # Encoded sheet by sheet, as a string with one mathematical letter takes four bytes for every character.
    return b"".join([start.encode(), *(sheet_html(Markup(), each).encode() for each in report.sheets), _END])

"""The look of a sheet. It keeps to properties that JupyterLab allows in an untrusted notebook."""

_RULE = "1px solid rgba(128,128,128,0.35)"
_CELL = f"padding:2px 7px;border-bottom:{_RULE};background:transparent;vertical-align:top"
_GREY = "color:#767676"

STYLES = {
    "sheet": "max-width:900px;font-size:13px;line-height:1.45;text-align:left",
    "title": "margin:10px 0 6px;font-size:20px;font-weight:700",
    "h1": "clear:both;margin:22px 0 6px;border-bottom:2px solid #767676;font-size:17px;font-weight:700",
    "h2": "clear:both;margin:16px 0 4px;font-size:15px;font-weight:700",
    "h3": "clear:both;margin:12px 0 2px;font-size:13px;font-weight:700",
    "item": f"clear:both;padding:4px 0;border-top:{_RULE.replace('0.35', '0.15')}",
    "reference": f"float:right;margin-left:12px;font-size:11px;{_GREY}",
    "line": "margin:3px 0 0 18px;font-size:14px;overflow-x:auto;overflow-y:hidden",
    "piece": "display:inline-block;padding:2px 0",
    "given": "display:inline-block;margin-left:14px;font-size:14px",
    "lead": f"margin-right:6px;font-size:13px;{_GREY}",
    "quiet": _GREY,
    "verdict": "margin:8px 0;padding:8px 12px;font-size:15px",
    "badge": "margin-right:8px;padding:1px 6px;font-size:11px;font-weight:700",
    "pass": "background:#1b6e35;color:#fff",
    "fail": "background:#b3261e;color:#fff",
    "outside_scope": "background:#8a5300;color:#fff",
    "unloaded": "background:#5f6368;color:#fff",
    "check": "margin:4px 0;padding:6px 8px;background:rgba(128,128,128,0.12)",
    "scroll": "clear:both;overflow-x:auto",
    "table": "margin:4px 0;border-collapse:collapse;table-layout:auto;font-size:12px",
    "wide": "width:100%",
    "row": "background:transparent",
    "words": f"{_CELL};text-align:left",
    "figures": f"{_CELL};text-align:right;white-space:nowrap",
    "link": f"{_GREY};text-decoration:underline",
    "track": "width:120px;height:10px;margin-top:4px;background:rgba(128,128,128,0.25)",
    "bar": "height:10px",
    "figure": "clear:both;margin:8px 0;text-align:center",
    "image": "max-width:100%;background:#fff",
    "list": "margin:2px 0;padding-left:20px",
}

# What inline styles cannot say.
PAGE_RULES = """
.cfs-sheet math { font-family: "cfs-nb Math", math; font-size: 15px; }
.cfs-sheet mfrac > * { math-style: normal; math-depth: inherit; }
.cfs-overbar { border-top: 1px solid; padding-top: 2px; }
.cfs-sheet sub, .cfs-sheet sup { line-height: 0; }
.cfs-sheet i { font-family: Cambria, Georgia, serif; font-size: 1.08em; }
.cfs-item, .cfs-check, .cfs-figure, .cfs-row { break-inside: avoid; }
.cfs-h1, .cfs-h2, .cfs-h3 { break-after: avoid; }
.cfs-sheet { print-color-adjust: exact; overflow-wrap: break-word; }
@media print {
  .cfs-line, .cfs-scroll { overflow: visible; }
  .cfs-sheet { zoom: 0.82; }
  .cfs-sheet + .cfs-sheet { break-before: page; }
}
"""

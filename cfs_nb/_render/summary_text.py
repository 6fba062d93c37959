"""A sheet's summary for a console."""

import textwrap

from cfs_nb._calc.bounds import wording
from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.numbers import number_text, utilisation_text
from cfs_nb._render.verdict import remarks_of, verdict_of

_WIDTH, _BAR = 100, 20


def summary_text(calculation: Calculation) -> str:
    _, word, detail = verdict_of(calculation)
    lines = [calculation._title, f"{word}  {detail}", ""]
    width = max((len(check.name) for check in calculation._checks), default=0)
    for check in calculation._checks:
        bar = ("█" * round(min(check.utilisation, 1) * _BAR)).ljust(_BAR, "░")
        mark = "ok   " if check.utilisation <= 1 else "FAILS"
        used = utilisation_text(check.utilisation)
        lines.append(f"  {check.name:<{width}}  {bar} {used:>6} {mark} {check.reference}")
    if not calculation._checks:
        for name, value in calculation._working.values.items():
            lines.append(
                f"  {name:<16} {number_text(value / value.unit.scale):>10} {value.unit.name}".rstrip()
            )
    broken = [f"{wording(limit)} ({limit.reference})" for limit in calculation._limits if not limit.met]
    for title, remarks in ({"Limits that are not met": broken} | remarks_of(calculation)).items():
        lines += ["", f"{title}:"] * bool(remarks)
        lines += [textwrap.fill(x, _WIDTH, initial_indent="  - ", subsequent_indent="    ") for x in remarks]
    return "\n".join(lines).replace("`", "")

"""Clauses made from text, for tests that have too many to write out with def."""

import itertools
import linecache
import textwrap

from cfs_nb._calc.lines import step_lines

PRELUDE = """
import math
from math import exp, log, log10, pi, sqrt
from cfs_nb import clause
from cfs_nb.units import *
"""
_serial = itertools.count()


def define(source):
    """The function `y` of this source, which can be read back as that of a notebook cell can."""
    name, text = f"<cell {next(_serial)}>", PRELUDE + textwrap.dedent(source)
    linecache.cache[name] = (len(text), None, text.splitlines(keepends=True), name)
    namespace = {"__name__": "__main__"}
    exec(compile(text, name, "exec"), namespace)
    return namespace["y"]


def with_body(body, signature="a: Ratio, b: Ratio, c: Ratio, d: Ratio", result="Ratio"):
    return define(f"@clause\ndef y(*, {signature}) -> {result}:\n{textwrap.indent(body, '    ')}\n")


def printed(step):
    """The lines of a step, with the LaTeX thinned to what matters."""
    lines = [f"{line.lead} {' '.join(line.pieces())}" for line in step_lines(step)]
    for old, new in ((r"\left", ""), (r"\right", ""), (r"\operatorname", ""), (r"\mathrm", ""), ("{}", "")):
        lines = [line.replace(old, new) for line in lines]
    return [line.replace("\\ ", "").replace(" ", "").replace(r"\cdot", "*") for line in lines]

"""The tests that could notice a mutant, with the cheapest and likeliest first."""

import ast
import re
from collections import Counter, defaultdict
from functools import cached_property
from pathlib import Path

from tools.mutation.mutants import Mutant
from tools.mutation.tracing import Trace

Place = tuple[str, int]  # a file and a line

_COMMON_WORDS = {"cfs", "nb", "py", "test", "tests", "designs", "shared", "the", "a", "of", "is", "and"}
_LEAST_COST = 0.01  # seconds; what pytest itself takes
_INDIRECT = 20  # how much less likely a test is to notice a line that it does not execute itself


class Selector:
    def __init__(self, copy: Path, sources: list[str], traces: dict[str, Trace]) -> None:
        self._traces = traces
        self._texts = {name: (copy / name).read_text(encoding="utf-8") for name in (*sources, *traces)}
        self._sources = sources

    def tests_for(self, mutant: Mutant) -> list[tuple[str, float]]:
        """Each test with its seconds of CPU."""
        statement, is_in_function = _statement_at(ast.parse(self._texts[mutant.file]), mutant.line)
        if is_in_function:
            # Python has no line of its own for a part of a statement that is constant.
            whole = [(mutant.file, line) for line in range(statement.lineno, _header_end(statement) + 1)]
            found = self._executing([(mutant.file, mutant.line)]) or self._executing(whole)
        else:
            found = self._using(statement, mutant.file)
        words = _words(f"{mutant.file} {mutant.function}")
        costs, siblings = {}, Counter[str]()
        for test, (seconds, odds) in sorted(found.items(), key=lambda each: each[1][0] * each[1][1]):
            function = test.partition("[")[0]
            siblings[function] += 1  # where one set of parameters misses it, so may the next
            is_named = bool(mutant.function) and mutant.function in test.partition("[")[2]
            likeness = 1 + 2 * len(words & _words(test)) + 20 * is_named
            costs[test] = (seconds + _LEAST_COST) * odds * siblings[function] ** 0.7 / likeness
        return [(test, found[test][0]) for test in sorted(costs, key=costs.__getitem__)]

    def _executing(self, places: list[Place]) -> dict[str, tuple[float, int]]:
        found = {}
        for trace in self._traces.values():
            bits = 0
            for file, line in places:
                bits |= trace.lines.get(file, {}).get(str(line), 0)
            is_shared = any(line in trace.shared.get(file, ()) for file, line in places)
            for number, (test, seconds) in enumerate(trace.tests):
                if bits >> number & 1 or is_shared:
                    found[test] = seconds, 1 if bits >> number & 1 else _INDIRECT
        return found

    def _using(self, statement: ast.stmt, file: str) -> dict[str, tuple[float, int]]:
        """A constant or a default is made on import. The tests that execute a use of its name come first."""
        names, places = _defined_by(statement), []
        for name in names:  # which grows, as one constant may be made from another
            for source, line, made in self._uses.get(name, ()):
                names += [other for other in made if other not in names and source == file]
                places += [(source, line)] * (not made)
        found = self._executing(places)
        for test_file, trace in self._traces.items():
            is_named = any(re.search(rf"\b{name}\b", self._texts[test_file]) for name in names)
            if is_named or (not places and file in trace.lines):
                found = {test: (seconds, 3) for test, seconds in trace.tests} | found
        if places and not statement.col_offset:
            return found
        # A key's default is read by its name as text, or by a name that is put together.
        rest = self._executing([(file, statement.lineno)])
        return {test: (seconds, _INDIRECT) for test, (seconds, _) in rest.items()} | found

    @cached_property
    def _uses(self) -> dict[str, list[tuple[str, int, list[str]]]]:
        """Where each name is used, with the constants that are made from it there."""
        uses = defaultdict(list)
        for source in self._sources:
            for statement in ast.parse(self._texts[source]).body:
                made = _defined_by(statement) if isinstance(statement, ast.Assign | ast.AnnAssign) else []
                for node in ast.walk(statement):
                    match node:
                        case ast.Name(id=name) | ast.Attribute(attr=name) | ast.Constant(value=str(name)):
                            uses[name].append((source, node.lineno, made))
        return uses


def _statement_at(module: ast.Module, line: int) -> tuple[ast.stmt, bool]:
    """The innermost statement, and whether it is in a function's body."""
    around = [
        node
        for node in ast.walk(module)
        if isinstance(node, ast.stmt) and node.lineno <= line <= (node.end_lineno or 0)
    ]
    return around[-1], any(isinstance(node, ast.FunctionDef) for node in around[:-1])


def _header_end(statement: ast.stmt) -> int:
    body: list[ast.stmt] = getattr(statement, "body", [])
    return max(body[0].lineno - 1, statement.lineno) if body else statement.end_lineno or 0


def _defined_by(statement: ast.stmt) -> list[str]:
    if isinstance(statement, ast.FunctionDef):
        return [statement.name]
    targets = getattr(statement, "targets", None) or [getattr(statement, "target", statement)]
    return [node.id for target in targets for node in ast.walk(target) if isinstance(node, ast.Name)]


def _words(text: str) -> set[str]:
    return {word.removesuffix("s") for word in set(re.findall("[a-z]{2,}", text.lower())) - _COMMON_WORDS}

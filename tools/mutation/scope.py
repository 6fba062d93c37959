"""Which source is mutated: the clauses and the design procedures, less what decides no number or verdict."""

import ast
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

# All of these is mutated. Elsewhere in the package only the clauses are.
_PROCEDURES = tuple(
    f"cfs_nb/{name}/"
    for name in (
        "codes",
        "_standards",
        "_sections",
        "_actions",
        "_analysis",
        "_joints",
        "_members",
        "_designs",
    )
)
_READERS_OF_INPUT = {
    f"cfs_nb/{name}.py"
    for name in (
        *("_designs/case_file", "_designs/registry", "_designs/test_series/results_table"),
        *(
            f"_sections/keys/{x}"
            for x in ("catalogue", "drawing_layers", "drawn_keys", "points", "size_table")
        ),
    )
}
_FILES_OF_FIGURES = {"figures.py", "drawings.py", "diagrams.py"}
_RETURNS_NO_NUMBER = {"Plot", "Drawing", "Dimension", "Bars", "Picture", "Key"}
_REFUSALS = "conflicts"  # how the name of a function ends
_PRINTING = {"heading", "text", "note", "assume", "figure"}
_KEY_DESCRIPTIONS = {"Key", "number", "choice", "flag", "count", "action"}


def source_files(root: Path) -> list[str]:
    names = (path.relative_to(root).as_posix() for path in sorted((root / "cfs_nb").rglob("*.py")))
    return [
        name
        for name in names
        if _is_procedure(name) or "\n@clause" in (root / name).read_text(encoding="utf-8")
    ]


def left_out(name: str, module: ast.Module) -> Iterator[ast.stmt | ast.expr]:
    """The parts of a file that are not mutated."""
    for statement in module.body:
        if _is_procedure(name) or _is_clause(statement):
            yield from _left_out_of(statement)
        else:
            yield from (statement, *getattr(statement, "decorator_list", ()))


def _is_procedure(name: str) -> bool:
    is_left_out = name in _READERS_OF_INPUT or PurePosixPath(name).name in _FILES_OF_FIGURES
    return name.startswith(_PROCEDURES) and not is_left_out


def _is_clause(node: ast.AST) -> bool:
    marks = node.decorator_list if isinstance(node, ast.FunctionDef) else []
    return any(_name_of(mark) == "clause" for mark in marks)


def _left_out_of(node: ast.AST) -> Iterator[ast.stmt | ast.expr]:
    yield from getattr(node, "decorator_list", ())
    yield from filter(None, (getattr(node, "annotation", None), getattr(node, "returns", None)))
    if isinstance(node, ast.stmt | ast.expr) and _decides_nothing(node):
        yield node
        return
    for child in ast.iter_child_nodes(node):
        yield from _left_out_of(child)


def _decides_nothing(node: ast.AST) -> bool:
    match node:
        case ast.Import() | ast.ImportFrom() | ast.Raise() | ast.Assert():
            return True
        case ast.FunctionDef(name=name, returns=returns, body=body):
            kinds = set(map(_name_of, ast.walk(returns))) if returns else set()
            is_silent = bool(kinds & _RETURNS_NO_NUMBER) or name.endswith(_REFUSALS)
            return is_silent or all(map(_decides_nothing, body))
        case ast.If(test=test, body=body, orelse=orelse) | ast.For(iter=test, body=body, orelse=orelse):
            return not _has_effect(test) and all(map(_decides_nothing, body + orelse))
        case ast.Assign(targets=[ast.Name(id="EXAMPLE")]):
            return True
        case ast.Expr(value=value):
            return _decides_nothing(value)
        case ast.Call(func=ast.Attribute(attr="append", value=ast.Attribute(attr="unconfirmed"))):
            return True
        case ast.Call(func=ast.Attribute(attr=name)) if name in _PRINTING:
            return True
        case ast.Call(func=ast.Attribute(attr="table"), args=[_, _, _, _], keywords=[]):
            return True  # a table with no name is not in the result
        case ast.Call(func=ast.Name(id="Column" | "Dimension")):
            return True  # the heading of a table, or a size on a drawing
        case ast.Call(args=[_, _, *_]) if _name_of(node) in _KEY_DESCRIPTIONS:
            return True
    return _is_wording(node)


def _has_effect(test: ast.expr) -> bool:
    return any(isinstance(part, ast.NamedExpr) or _name_of(part) == "limit" for part in ast.walk(test))


def _is_wording(node: ast.AST) -> bool:
    """Whether it only builds or chooses text. A single word may be an option, so that is not wording."""
    match node:
        case ast.JoinedStr():
            return True
        case ast.Constant(value=str(text)):
            return " " in text
        case ast.BinOp(left=one, right=other) | ast.IfExp(body=one, orelse=other):
            return _is_wording(one) or _is_wording(other)
        case ast.Call(func=ast.Attribute(attr="join", value=ast.Constant())):
            return True
    return False


def _name_of(node: ast.AST | None) -> str | None:
    if isinstance(node, ast.Call):
        return _name_of(node.func)
    return getattr(node, "id", None) or getattr(node, "attr", None)

"""Finds the parts of a clause that a set of inputs leaves untried."""

from cfs_nb._calc.tree import (
    Comparison,
    Constant,
    Junction,
    Let,
    Name,
    Operation,
    evaluate,
    follow,
    holds,
    negate,
)


def gaps(rule, input_sets):
    """Each branch not taken, arm of a min or max that never governs, and comparison that never decides."""
    paths = tuple(rule._paths)
    tried = {part for inputs in input_sets for part in _tried(*follow(paths, inputs))}
    return [part for part in dict.fromkeys(p for path in paths for p in _parts(path)) if part not in tried]


def _parts(path):
    yield _branch(path)
    for node in _nodes(path):
        if isinstance(node, Comparison):
            yield from (_side(node), _side(negate(node)))
        elif _is_choice(node):
            yield from (_arm(node, arm) for arm in node.operands)


def _tried(path, values):
    yield _branch(path)
    for test in (*path.statements, path.result):
        if isinstance(test, Comparison | Junction):
            yield from map(_side, _deciding(test if holds(test, values) else negate(test), values))
    for node in filter(_is_choice, _nodes(path)):
        chosen = _unless_undefined(evaluate, node, values)
        arms = [arm for arm in node.operands if _unless_undefined(evaluate, arm, values) == chosen]
        if chosen is not None and len(arms) == 1:
            yield _arm(node, arms[0])


def _deciding(test, values):
    """The comparisons of a true test that it would be false without."""
    if isinstance(test, Comparison):
        return [test]
    true = [part for part in test.tests if _unless_undefined(holds, part, values)]
    if test.word == "or" and len(true) > 1:
        return []
    return [comparison for part in true for comparison in _deciding(part, values)]


def _unless_undefined(work, node, values):
    try:
        return work(node, values)
    except (ArithmeticError, ValueError):  # an earlier part of the condition guards this one
        return None


def _nodes(node):
    yield node
    match node:
        case Let(_, expression, _):
            yield from _nodes(expression)
        case Comparison(left, _, right):
            yield from _nodes((left, right))
        case Operation(_, parts) | Junction(_, parts) | (tuple() as parts):
            for part in parts:
                yield from _nodes(part)


def _is_choice(node):
    return isinstance(node, Operation) and node.operator in ("min", "max")


def _branch(path):
    tests = [_text(test) for test in path.statements if not isinstance(test, Let)]
    return f"branch {', '.join(tests)}" if tests else "any value"


def _side(comparison):
    return f"side {_text(comparison)}"


def _arm(choice, arm):
    return f"arm {choice.operands.index(arm) + 1} of {_text(choice)}"


def _text(node, nested=False):
    match node:
        case Name(name):
            return name
        case Constant(number, unit):
            return f"{number * unit.scale:g}"
        case Comparison(left, relation, right):
            return f"{_text(left)} {relation} {_text(right)}"
        case Operation(word, parts) if word[0].isalpha():
            return f"{word}({', '.join(map(_text, parts))})" if parts else word
        case Operation(word, parts) | Junction(word, parts):
            text = f" {word} ".join(_text(part, nested=True) for part in parts)
            return f"({text})" if nested else text

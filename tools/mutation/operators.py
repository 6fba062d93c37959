"""The slips. cosmic-ray's operators make those that it has; the rest are slips of a calculation."""

import copy
import re
from collections.abc import Iterator
from typing import Any

from cosmic_ray.operators.provider import OperatorProvider

Node = Any  # of parso's tree
Change = tuple[str, str]  # the kind of slip, and the node's new code with the space before it

_SWAPS = {
    "arith_expr": ("Add_Sub", "Sub_Add"),
    "term": ("Mul_Div", "Div_Mul"),
    "comparison": ("Lt_Gt", "Gt_Lt", "LtE_GtE", "GtE_LtE", "Eq_NotEq", "NotEq_Eq", "Is_IsNot", "IsNot_Is"),
}
_NAMES = {
    "operator": [f"ReplaceBinaryOperator_{swap}" for swap in _SWAPS["arith_expr"] + _SWAPS["term"]],
    "comparison": [f"ReplaceComparisonOperator_{swap}" for swap in _SWAPS["comparison"]],
    "keyword": ["ReplaceAndWithOr", "ReplaceOrWithAnd", "ReplaceTrueWithFalse", "ReplaceFalseWithTrue"],
    "factor": ["ReplaceUnaryOperator_Delete_USub"],
    "not_test": ["ReplaceUnaryOperator_Delete_Not"],
    "if_stmt": ["AddNot"],
    "test": ["AddNot"],
}
_COSMIC_RAY = {kind: {name: OperatorProvider()[name]() for name in names} for kind, names in _NAMES.items()}

_OPPOSITES = {"min": "max", "max": "min", "any": "all", "all": "any"}
# Each is 1 in a clause's arithmetic, so only the check of dimensions could miss it.
_UNIT = re.compile(r"(mm|N|MPa|deg)(\*\*\d)?")
_VERDICT = re.compile(r"([\w.]+\.)?(outside_scope|(\w*_)?(check|limit)s?(_\w+)?)\(")
_OPTIONAL_KEY = re.compile(r"\.(raw|option|get)")
_TOLERANCE = 1e-4  # a tenth more of a number under this changes nothing that matters


def changes(node: Node) -> Iterator[Change]:
    if _is_a_slip(node):
        for name, operator in _COSMIC_RAY.get(node.type, {}).items():
            for index, _ in enumerate(operator.mutation_positions(node)):
                yield name, operator.mutate(_detached(node), index).get_code()
    if own := _OWN.get(node.type):
        yield from own(node)


def _is_a_slip(node: Node) -> bool:
    """False where cosmic-ray's change could only crash, do nothing, or repeat another."""
    if node.type == "operator":
        if node.parent.type not in ("arith_expr", "term") or _is_unit(node.get_next_sibling()):
            return False
        return not any(map(_is_sequence, node.parent.children))
    if node.type in ("if_stmt", "test"):
        condition = node.children[1 if node.type == "if_stmt" else 2]
        is_compound = condition.type in ("comparison", "not_test", "and_test", "or_test", "namedexpr_test")
        return not is_compound
    return node.type != "keyword" or not _code(node.parent).startswith("strict=")


def _detached(node: Node) -> Node:
    """A copy for cosmic-ray, which changes a node and its children in place."""
    twin = copy.copy(node)
    if hasattr(node, "children"):
        twin.children = [copy.copy(child) for child in node.children]
    return twin


def _code(node: Node) -> str:
    return str(node.get_code(include_prefix=False)) if node else ""


def _is_unit(node: Node) -> bool:
    return bool(_UNIT.fullmatch(_code(node)))


def _is_sequence(node: Node) -> bool:
    is_tuple = node.type == "atom" and node.children[1].type == "testlist_comp"
    return is_tuple or _code(node).startswith(("[", "{", '"', 'f"', "list(", "tuple("))


def _constant(node: Node) -> Iterator[Change]:
    """A whole number under 10 becomes the next; any other becomes a tenth more."""
    if node.value.endswith("j"):  # it turns a point of a drawing through a right angle
        return
    value = float(node.value)
    call = node.search_ancestor("trailer")
    is_digits = call and _code(call.get_previous_sibling()) == "round" and node.get_previous_leaf() == ","
    is_sign_test = not value and node.parent.type == "comparison"
    if 0 < value < _TOLERANCE or is_digits or is_sign_test:
        return
    if node.parent is call and call.children[0] == "[":
        new = str(abs(int(value) - 1))  # the next index might not exist
    elif node.value.replace("_", "").isdigit():
        new = str(max(int(value) + 1, round(1.1 * value)))
    else:
        new = repr(float(f"{1.1 * value or 1:.6g}"))
    yield "ChangeConstant", node.prefix + new


def _function(node: Node) -> Iterator[Change]:
    if node.get_next_leaf() != "(" or node.get_previous_leaf() == "def":
        return
    if node.value in _OPPOSITES:
        yield "SwapFunction", node.prefix + _OPPOSITES[node.value]
    elif node.value == "abs" and node.get_previous_leaf() != ".":
        yield "DropAbs", node.prefix


def _factors(node: Node) -> Iterator[Change]:
    parts = node.children
    if any(map(_is_sequence, parts)):
        return
    for place in range(0, len(parts), 2):
        if parts[place].type == "number" or _is_unit(parts[place]):
            continue
        if place and parts[place - 1].value in ("*", "/"):
            yield "DropFactor", "".join(part.get_code() for part in parts[: place - 1] + parts[place + 1 :])
        elif not place and parts[1] == "*":
            rest = _code(parts[2]) + "".join(part.get_code() for part in parts[3:])
            yield "DropFactor", node.get_first_leaf().prefix + rest


def _verdict(node: Node) -> Iterator[Change]:
    if _VERDICT.match(_code(node)) and node.children[0].type in ("atom_expr", "power"):
        yield "DropCheck", node.get_first_leaf().prefix + "pass" + node.children[-1].get_code()


def _membership(node: Node) -> Iterator[Change]:
    if len(node.children) == 3:
        left, relation, right = node.children
        if opposite := {"in": " not in", "not in": " in"}.get(_code(relation)):
            yield "ReverseMembership", left.get_code() + opposite + right.get_code()


def _key(node: Node) -> Iterator[Change]:
    """A key that may be absent is misspelt, which is silent."""
    parent = node.parent
    is_read = parent.type == "trailer" and _OPTIONAL_KEY.fullmatch(_code(parent.get_previous_sibling()))
    is_sought = parent.type == "comparison" and _code(parent).endswith("inputs")
    if is_read or is_sought:
        yield "MisspellKey", f"{node.prefix}{node.value[:-1]}_{node.value[-1]}"


_OWN = {
    "number": _constant,
    "name": _function,
    "term": _factors,
    "simple_stmt": _verdict,
    "comparison": _membership,
    "string": _key,
}

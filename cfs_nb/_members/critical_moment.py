"""The elastic critical moment of any section: as given, by the closed formula, or by finite elements."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM, MM, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._sections.classed.resistance import Resistances as ClassedResistances
from cfs_nb._sections.classed.shape import Shape
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.members import Axes, flexural_force
from cfs_nb._sections.resistances import Resistances
from cfs_nb._sections.stress import TOP_COMPRESSED
from cfs_nb.codes import stainless as ss

if TYPE_CHECKING:
    from cfs_nb._mechanics.held_span import HeldSpan, SpanLoads

METHOD = "Finite elements"


class Factors(NamedTuple):
    """What the closed formula needs besides the section."""

    L: Value
    C_1: Value
    C_2: Value
    z_g: Value
    z_j: float  # positive towards the compressed side
    is_uniform: bool


class ThinSection(NamedTuple):
    """A section as lateral-torsional buckling sees it, whether it is folded or classed."""

    rigidity: Mapping[str, float]  # the fields of a `Rigidity`, whose module is slow to load
    top: float  # the heights of the flanges above the shear centre
    bottom: float
    modulus: Callable[[str, float], float]  # against a moment about an axis
    formula: Callable[[Working, str, str, Factors], Value]  # about an axis, with the suffix of its symbol
    slips: bool = False  # it is built up with separate fasteners, for which only the formula allows

    def span(self, length: float, places: Sequence[float]) -> "HeldSpan":
        # These load numpy and scipy, which the closed formula does without.
        from cfs_nb._mechanics.held_span import HeldSpan
        from cfs_nb._mechanics.thin_member import Rigidity

        return HeldSpan(float(length), places, Rigidity(**self.rigidity))


def folded_rigidity(section: CrossSection, G: float, y_j: float, z_j: float) -> dict[str, float]:
    """Gives the fields of a `Rigidity`."""
    gross, E = section.gross, section.material.E
    # A cell's warping may be neglected, and that of an angle is nil.
    warps = not section.profile.is_hollow and len(section.profile.panels) > 2
    rigidity = {"EI_y": E * gross.I_y, "EI_z": E * gross.I_z, "EI_yz": E * gross.I_yz, "GI_t": G * gross.I_t}
    rigidity |= {"EI_w": E * gross.I_w if warps else 0, "y_j": y_j, "z_j": z_j}
    return rigidity | {"y_0": gross.y_0, "z_0": gross.z_0}


def classed_rigidity(shape: Shape, G: float) -> dict[str, float]:
    """Gives the fields of a `Rigidity`."""
    E = shape.material.E
    return {"EI_y": E * shape.I["y"], "EI_z": E * shape.I["z"], "GI_t": G * shape.I_t, "EI_w": E * shape.I_w}


def folded_section(
    section: CrossSection, resistances: Resistances, axes: Axes, y_j: Value, z_j: Value
) -> ThinSection:
    gross, E, G = section.gross, section.material.E, axes.G

    def modulus(axis: str, moment: float) -> float:
        bending = resistances.against(axis, moment)
        return min(bending.W_com, bending.W_ten)

    def formula(working: Working, axis: str, tag: str, factors: Factors) -> Value:
        other, symbol = ("z", z_j.name) if axis == "y" else ("y", y_j.name)
        N_cr = flexural_force(working, section, axes, other, factors.L, f"N_cr_{other}_LT")
        what, counted = f"`{symbol}`, positive towards the compressed side", factors.z_j
        if not factors.is_uniform:
            what, counted = f"{what}, and ignored where it helps", min(counted, 0)
        return working.step(
            stability.M_cr,
            f"M_cr{tag}",
            N_cr=N_cr,
            G=G,
            I_t=gross.I_t,
            E=E,
            I_w=gross.I_w,
            z_j=working.given(f"{symbol}_c", counted, MM, what, "Above"),
            **_shared(factors),
        )

    top, bottom = (section.extreme_fibre(TOP_COMPRESSED, side) - gross.z_0 for side in (1, -1))
    return ThinSection(folded_rigidity(section, G, y_j, z_j), top, bottom, modulus, formula, bool(axes.slip))


def classed_section(resistances: ClassedResistances, G: Value) -> ThinSection:
    """Every classed shape is doubly symmetric, and buckles only in bending about y."""
    shape, E = resistances.shape, resistances.shape.material.E

    def formula(working: Working, _axis: str, tag: str, factors: Factors) -> Value:
        stiffness = {"E": E, "G": G, "I_z": shape.I["z"], "I_t": shape.I_t, "I_w": shape.I_w}
        return working.step(ss.M_cr, f"M_cr{tag}", **stiffness, **_shared(factors))

    return ThinSection(
        classed_rigidity(shape, G),
        shape.h / 2,
        -shape.h / 2,
        lambda axis, _: resistances.W[axis],
        formula,
    )


def state_coupled_rule(working: Working) -> None:
    """Says how a free Z or angle is checked, as a column or as a beam."""
    working.text(
        "y is not a principal axis, so each applied moment has the critical value of the coupled equations. "
        "The moments of free bending are checked against the resistances that follow, and the shares added. "
        "This rule is our own."
    )
    working.unconfirmed.append(
        f"{working.cite('EN 1993-1-3 6.2.4')}: it gives no rule for bending about an axis that is not "
        "principal; its curve is used with the critical moment of the coupled equations, and both axes' "
        "shares are added"
    )


def as_given(working: Working, inputs: Inputs, tag: str = "") -> Value | None:
    """Gives the key `M_cr`, if the case has it."""
    if not inputs.peek.M_cr:
        return None
    statement = (
        "`M_cr` is given, not calculated. The user answers for it: it must allow for the moment diagram, the "
        "height of the loads and the restraints, and it is used for either sign of the moment about y."
    )
    working.text(statement)
    if statement not in working.assumptions:
        working.assume(statement)
    return inputs.symbol(working, inputs.required.M_cr, f"M_cr{tag}")


def by_elements(
    working: Working,
    section: ThinSection,
    span: "HeldSpan",
    cases: Sequence["SpanLoads"],
    axis: str,
    tag: str,
) -> Value | None:
    """Works the least critical moment of these cases, each at the place where it uses the section most.

    There is none if the loads cancel.
    """
    found = []
    for case in cases:
        moments = span.moments(case)["yz".index(axis)]
        peak = max(moments.max(), moments.min(), key=lambda each: abs(each) / section.modulus(axis, each))
        if peak:
            found.append((span.critical_factor(case), float(peak)))
    if not found:
        return None
    factor, peak = min(found, key=lambda each: each[0] * abs(each[1]))
    symbols = ["I_z", "I_t", *(["I_w"] if section.rigidity["EI_w"] else [])]
    symbols += ["I_y", "I_yz", "y_j", "z_j"] if section.rigidity.get("EI_yz") else []
    symbols += ["z_j"] if section.rigidity.get("z_j") and "z_j" not in symbols else []
    working.text(
        f"The member is {len(span.nodes) - 1} cubic elements with the gross "
        f"{', '.join(f'`{each}`' for each in symbols)}. Its ends and "
        "restraints stop sideways movement and twist, but not warping."
    )
    M_Ed = working.given(f"M_{axis}_peak", peak, KNM, "Moment where the section is most used", "Statics")
    what = "Factor on the moment diagram at which the member buckles"
    alpha_cr = working.given(f"alpha_cr_{axis}", factor, RATIO, what, METHOD)
    return working.step(stability.critical_moment, f"M_cr{tag}", alpha_cr=alpha_cr, M_Ed=M_Ed)


def _shared(factors: Factors) -> dict[str, Value]:
    return {"L": factors.L, "C_1": factors.C_1, "C_2": factors.C_2, "z_g": factors.z_g}

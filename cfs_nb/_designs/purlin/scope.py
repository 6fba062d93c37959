"""What a purlin's sheet assumes, and the range of its rules."""

from cfs_nb._actions.listed import listed_loads
from cfs_nb._analysis.run import DEFAULT_LAP, SLIPPING_LAP, Run
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM

_LOADS = ("g_k", "g_k_services", "q_k", "Q_k", "s_k", "w_down", "w_up", "N_Ed", "loads")


def state_scope(working: Working, inputs: Inputs, run: Run) -> None:
    for key in ("span", "spans", "system"):
        inputs.option(key)
    working.assume(
        "The supports do not settle, and stop the purlin twisting and moving sideways "
        f"({working.cite('EN 1993-1-3 10.1.1(7)')}). Holes, cleats, bars, sheeting and the bolts of laps or "
        "sleeves are not checked."
    )
    if run.bars:
        working.assume(
            "The anti-sag bars are equally spaced, and hold the free flange rigidly in both directions."
        )
    if not inputs.layout.cleats:
        working.note(
            f"There are no cleats. {working.cite('EN 1993-1-3 10.1.1(7)')} needs another detail that stops "
            "the purlin rotating at its supports, or tests."
        )
    if not any(inputs.option(key) for key in _LOADS):
        working.note("No load is applied to the roof.")
    if inputs.peek.Q_k:
        working.assume("One purlin takes all of `Q_k`.")
    if any(load.kind == "point" for load in listed_loads(inputs.peek.loads)):
        working.assume(
            "A listed point load twists the purlin no more than the same load from the roof would. Its "
            "fixing is not checked, nor the local bending of a flange or lip that it hangs from."
        )
    if len(run.spans) > 1 and not inputs.given.system:
        working.note("No system is given, so each span is a separate, simply supported purlin.")
    if len(run.spans) == 1 and inputs.peek.system != "simple":
        working.note(
            f"There is one span, so the system is simple, not {inputs.peek.system}. For more, give spans."
        )


def takes_slope(working: Working, inputs: Inputs, is_held: bool | None) -> bool:
    """Says whether the purlin itself carries loads that act down the slope or sideways."""
    if not inputs.peek.pitch and not any(load.sideways for load in listed_loads(inputs.peek.loads)):
        return False
    if is_held is False or inputs.layout.slope_load == "purlin":
        held = "" if is_held is False else " The sheeting stops it deflecting that way."
        working.assume(
            "The purlin carries the load down the slope, and any sideways load, by bending about z between "
            f"its supports and bars. The bars are anchored.{held}"
        )
        return True
    working.assume(
        "The load down the slope, `q_Ed_slope`, and any sideways load are carried in the plane of the "
        "sheeting, not by the purlin. That path is not checked "
        f"({working.cite('EN 1993-1-3 10.1.1(7)')})."
    )
    return False


def state_joints(working: Working, inputs: Inputs, run: Run) -> None:
    if not run.reaches:
        return
    is_lapped = run.system == "lapped"
    if not inputs.given.lap:
        working.note(
            f"The joints are taken to reach {DEFAULT_LAP:g} of the shorter span beyond each support. "
            "Detail them so, or give lap."
        )
    has_stiffness = ("lap_stiffness" if is_lapped else "joint_stiffness") in inputs
    if has_stiffness:
        words = "The joints have the tested stiffness, which includes slip and holds in both directions."
    elif is_lapped:
        words = (
            "The laps have no tests, so every check is made with both the sum of the two stiffnesses and "
            f"{SLIPPING_LAP:g} times that of one section."
        )
    else:
        words = (
            "The sleeves have no tests, so every check is made both with rigid sleeves and as simple spans."
        )
    words += (
        " The two sections in a lap share the moment by stiffness."
        if is_lapped
        else " A sleeve has the purlin's shape, and takes the whole moment."
    )
    working.assume(
        words + " The joints are bolted at the support and at each end; their weight is neglected."
    )
    has_strength = inputs.given.joint_M_Rd and (
        inputs.given.joint_M_Rd_up or not (inputs.peek.w_up or inputs.peek.loads)
    )
    # A lap's tested stiffness is spread over its length, so a lap of no length would be rigid.
    if not (has_stiffness and has_strength) or (is_lapped and not all(run.reaches)):
        l_j = working.given(
            "l_j",
            min(run.reaches),
            MM,
            "Shortest reach of a joint beyond its support",
            "Input" if inputs.given.lap else "Default",
        )
        working.limit(
            "joint_length",
            formulae.joint_is_long_enough,
            "Reach of a lap or sleeve beyond the support, without tests",
            l_j=l_j,
            h=inputs.geometry.h,
        )

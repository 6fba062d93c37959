"""A purlin's sheet fasteners and cleat bolts, checked under the forces of 10.1.6."""

from cfs_nb._analysis.cases import DOWN, WAYS
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.fixings import fastener_pitch, is_loaded, presses_cleats
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.attached import check_attached, fastener_keys
from cfs_nb._joints.formulae import cleat_tension, equal_shear, for_each
from cfs_nb._measure import KN, KNM, M
from cfs_nb._standards.grades import find_grade

_CLAUSE = "EN 1993-1-3 10.1.6"
_CLEAT_KEYS = {
    "bolt_grade": "bolt_grade",
    "d": "d",
    "t_sup_nom": "t_nom",
    "grade_sup": "grade",
    "e_1": "e",
    "e_2": "e",
    "p_1": "p",
    "F_p_Rk": "F_p_Rk",
    "test_source": "source",
}


def check_connections(working: Working, inputs: Inputs, roof: Roof) -> None:
    """The greatest forces of the two ways are taken together."""
    if not (inputs.plain.fastener or inputs.fixings.cleat_bolt_grade):
        return
    values, loaded = dict(working.values), [way for way in WAYS if is_loaded(working, inputs, roof, way)]
    needed = loaded if inputs.peek.fastener else [way for way in loaded if presses_cleats(roof, way)]
    if not needed or any(f"q_s_{way}" not in values for way in needed):
        reason = (
            "The fixings cannot be checked, as their forces need a load normal to the roof and the "
            "stiffness of the sheeting"
        )
        working.outside_scope("fixings", reason, _CLAUSE)
        return

    def greatest(name: str) -> float:
        return max(values.get(f"{name}_{way}", 0) for way in loaded)

    purlin = {
        "grade": inputs.peek.grade,
        **{
            key: inputs.raw(key)
            for key in ("product_form", "f_yb", "f_u", "t_coating", "tol")
            if key in inputs
        },
    }
    if inputs.peek.cleat_bolt_grade:
        working.heading("Forces on the cleat bolts")
        working.assume(
            "The cleat bolts are in pairs, one above the other, about the middle of the web. One ply "
            "of the purlin bears on them."
        )
        R_w = _reaction_on_bolts(working, roof, known(inputs.peek.cleat_bolts))
        n = inputs.symbol(working, inputs.required.cleat_bolts, "n_b")
        flanges = {
            name: working.given(name, greatest(name), KN, "The greater of the two ways", "Above")
            for name in ("R_1", "R_2")
        }
        if N_Ed := _axial_force(working, inputs, roof):
            shear = working.step(equal_shear, "F_v_Ed_cleat", V_1=R_w, V_2=N_Ed, n=n)
        else:
            shear = working.step(for_each, "F_v_Ed_cleat", F=R_w, n=n)
        tension = working.step(
            cleat_tension,
            h=inputs.geometry.h,
            p=inputs.symbol(working, inputs.fixings.cleat_p, "p_b"),
            n=n,
            **flanges,
        )
        cleat = {name: inputs.option(f"cleat_{own}") for name, own in _CLEAT_KEYS.items()}
        loads = {"F_v_Ed": shear / 1e3, "F_t_Ed": tension / 1e3}
        keys = purlin | cleat | loads | {"fastener": "bolt", "t_nom": inputs.peek.t_nom}
        check_attached(working, inputs, keys, "cleat", "cleat bolts")
    if inputs.peek.fastener:
        support = {
            "t_sup_nom": inputs.peek.t_nom,
            "grade_sup": purlin["grade"],
            "f_u_sup": purlin.get("f_u"),
            "t_coating_sup": purlin.get("t_coating"),
            "tol": purlin.get("tol"),
        }
        if (inputs.peek.fastener_d_w or 0) > known(inputs.peek.sheet_b_bottom):
            working.outside_scope("fastener_fit", "The washer is wider than the trough", "Geometry")
        sheet = {key: inputs.option(f"sheet_{key}") for key in ("t_nom", "grade", "t_coating")}
        grade = find_grade(sheet["grade"])
        if not inputs.given.sheet_t_coating and (grade.kind.sheet_material or grade.is_base_metal):
            del sheet["t_coating"]  # the default is for zinc
        shear = _shear_on_fastener(working, inputs, roof, greatest("F_v_Ed"))
        loads = {"F_v_Ed": shear / 1e3, "F_t_Ed": greatest("F_t_Ed") / 1e3}
        check_attached(
            working, inputs, fastener_keys(inputs) | support | sheet | loads, "fastener", "sheet fasteners"
        )


def _reaction_on_bolts(working: Working, roof: Roof, bolts: int) -> Value:
    """Where two purlins butt, each end bears on its own bolts, and so cannot share with the other."""
    whole, ends = max(float(abs(forces.reactions).max()) for forces in roof.design), []
    for forces in roof.design:
        if forces.model.is_butted and (before := forces.stations.supports[1:-1]).size:
            ends.append(float(abs(forces.V[:, [before, before + 1]]).max()))
    own_bolts = 2 * max(bolts // 4, 1)
    if (butted := max(ends, default=0) * bolts / own_bolts) <= whole * (1 + 1e-9):
        return working.given("R_w_Ed", whole, KN, "Greatest reaction, up or down", "Above")
    what = f"Greatest reaction of a butted end, which has {own_bolts} of the bolts, times {bolts}/{own_bolts}"
    return working.given("R_w_Ed", butted, KN, what, "Above")


def _shear_on_fastener(working: Working, inputs: Inputs, roof: Roof, tabulated: float) -> Value:
    """10.1.6(1) adds the force that stabilises the top flange to that of Table 10.4."""
    working.heading("Shear on the sheet fasteners")
    sagging = max(0.0, *(float(forces.M.max()) for forces in roof.design))
    q_stab = working.step(
        formulae.stabilising_load,
        M_Ed=working.given("M_sag", sagging, KNM, "Greatest sagging moment", "Above"),
        N_Ed=_axial_force(working, inputs, roof),
        h=inputs.geometry.h,
        L=working.given("L", max(bay.length for bay in roof.run.spans), M, "The longest span", "Input"),
    )
    point = roof.slope[DOWN].point if roof.takes_slope else 0
    return working.step(
        formulae.whole_shear_on_fastener,
        F_v=working.given("F_v", tabulated, KN, "The greater of the two ways", "Above"),
        q_stab=q_stab,
        e=fastener_pitch(working, inputs),
        F=working.given("F", point, KN, "Point load that the purlin takes down the slope", "Above"),
    )


def _axial_force(working: Working, inputs: Inputs, roof: Roof) -> Value:
    """Gives the key's force, or else the greatest size of any case's, as a compression."""
    if not (
        listed := [abs(forces.N + inputs.loads.N_Ed).max() for forces in roof.design if forces.N is not None]
    ):
        return inputs.loads.N_Ed
    return working.given("N_max", max(listed), KN, "Greatest size of the axial force", "Above")

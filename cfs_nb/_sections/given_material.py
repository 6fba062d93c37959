"""The opening of every sheet: its metal, its thickness and whether it resists its environment."""

from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.memory import remembered
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, N_PER_MM2, RATIO
from cfs_nb._mechanics.formulae import within_thickness
from cfs_nb._standards.grades import at_thickness, find_grade, weakest_form
from cfs_nb._standards.material import Grade, Material
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

# What a rule may ask a material for later.
_FACTORS = "gamma_M1", "gamma_M2", "eta", "eta_f_y_max", "t_cor_min"


def grade_of(inputs: Inputs) -> Grade:
    name, form = inputs.material.grade, inputs.applies("product_form") and inputs.material.product_form
    if not form and inputs.peek.t_f:  # a welded section may be cut from any flat product
        grade = weakest_form(name, max(known(inputs.peek.t_nom), known(inputs.peek.t_f)))
    else:
        grade = find_grade(name, form or ss.PRODUCT_FORMS[0])
    if grade.is_base_metal:
        grade = at_thickness(grade, known(inputs.peek.t_nom) - (inputs.peek.t_coating or 0))
    return grade.as_supplied(inputs.peek.f_yb, inputs.peek.f_u)


@remembered
def material_of(working: Working, inputs: Inputs, is_cold_formed: bool = True) -> Material:
    grade = grade_of(inputs)
    rules = grade.rules
    f_yb = _strength(working, inputs, grade, "f_yb", *rules.strength)
    f_u = _strength(working, inputs, grade, "f_u", "f_u", "Ultimate strength")
    E, t_nom = inputs.material.E, inputs.geometry.t_nom
    rules.remark(working, t_nom, inputs.given.f_yb)
    _limit_cold_work(working, inputs, grade)
    if grade.t_max and not (inputs.given.f_yb and inputs.given.f_u):
        thickest = max(t_nom, inputs.geometry.t_f) if inputs.peek.t_f else t_nom
        limit_to_grade(working, "grade_thickness", thickest, grade)
    nu = working.given("nu", ec1.ELASTIC_CONSTANTS["nu"], RATIO, "Poisson's ratio", rules.constants_source)
    epsilon = rules.epsilon(working, f_yb, E)
    t = t_cor = t_nom
    if is_cold_formed:
        t_cor = rules.core_thickness(working, inputs.__getitem__, inputs.given.t_coating, f_yb)
        t = working.step(ec3.t_design, t_cor=t_cor, tol=named("tol", inputs.material.tol, RATIO))
    if inputs.peek.chlorides:
        _limit_corrosion(working, inputs, grade.name[:6])
    gamma_M0 = inputs[rules.section_factor]
    inputs.reserve(*_FACTORS)
    keys = inputs.__getitem__, inputs.optional
    return Material(f_yb, f_u, E, nu, epsilon, t_nom, t, gamma_M0, t_cor, rules, *keys)


def _limit_cold_work(working: Working, inputs: Inputs, grade: Grade) -> None:
    if inputs.peek.f_yb_obs:  # a test series, which is how stronger metal is designed
        return
    given = {key: inputs[key] for key in ("f_yb", "f_u") if key in inputs}
    grade.rules.limit_cold_work(working, "cold_work", **given)
    if inputs.given.f_u_sup:  # the other ply of a joint
        other = find_grade(inputs.peek.grade_sup or grade.name)
        other.rules.limit_cold_work(working, "support_cold_work", f_u_sup=inputs.required.f_u_sup)


def limit_to_grade(working: Working, id: str, t_nom: Value, grade: Grade) -> None:
    if grade.t_max:
        t_max = working.given("t_max", grade.t_max, MM, f"Greatest thickness of {grade.name}", grade.source)
        working.limit(id, within_thickness, t_nom=t_nom, t_max=t_max)


def _strength(working: Working, inputs: Inputs, grade: Grade, key: str, symbol: str, what: str) -> Value:
    if key in inputs:
        return working.given(
            symbol, inputs[key], N_PER_MM2, f"{what}, in place of that of {grade.name}", "Input"
        )
    return working.given(symbol, getattr(grade, key), N_PER_MM2, f"{what} of {grade.name}", grade.source)


def _limit_corrosion(working: Working, inputs: Inputs, number: str) -> None:
    chlorides, source = inputs.material.chlorides, f"{ss.MANUAL} Table 3.3"
    working.assume(
        "The site is in Europe, and the metal is not in seawater, a chemical process or a pH outside 4 to 10 "
        f"({ss.MANUAL} 3.5.2)."
    )
    if chlorides == "pool_cleaned" or inputs.peek.washing == "cleaned":
        period = "week" if chlorides == "pool_cleaned" else "three months"
        working.assume(
            f"Every part is cleaned at least every {period}, and the owner is told so in writing "
            f"({ss.MANUAL} Tables 3.3, 3.6)."
        )
    if chlorides and chlorides in ss.TABLE_3_6:
        source, (least, barred) = f"{ss.MANUAL} Table 3.6", ss.TABLE_3_6[chlorides]
        if inputs.peek.fastener:
            working.note("Over a pool, every fastener must be of class V, and not duplex (Table 3.6).")
        needed = working.given("CRC_req", least, RATIO, "Class that is needed over a swimming pool", source)
        is_allowed = number not in barred
        what = f"The grade is {'not barred' if is_allowed else 'barred'} from pools"
        working.require("pool_grade", what, source, is_allowed)
    else:
        tables = {"chlorides": ss.CHLORIDES, "sulphur_dioxide": ss.SULPHUR_DIOXIDE, "washing": ss.WASHING}
        factors = {}
        for i, (key, table) in enumerate(tables.items(), 1):
            level = inputs.option(key) or next(iter(table))  # indoors, only the first is asked
            what = f"{key.capitalize()}: {level}".replace("_", " ")
            factors[f"F_{i}"] = working.given(f"F_{i}", table[level], RATIO, what, source)
        needed = working.step(ss.CRC, CRF=working.step(ss.CRF, **factors))
    what = f"Corrosion resistance class of {number}" + ", which is not in the table" * (
        number not in ss.TABLE_3_5
    )
    own = working.given("CRC", ss.TABLE_3_5.get(number, 1), RATIO, what, f"{ss.MANUAL} Table 3.5")
    working.report(needed)
    if not working.limit("corrosion", ss.grade_resists, CRC=own, CRC_req=needed):
        enough = [grade for grade, level in ss.TABLE_3_5.items() if level == needed]
        working.note(f"Grades of the class that is needed: {', '.join(enough)}.")

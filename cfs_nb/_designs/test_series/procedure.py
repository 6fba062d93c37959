"""The sheet of the test series design."""

from cfs_nb._calc.clause import clause
from cfs_nb._calc.drawing import Bars
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.test_series import statistics
from cfs_nb._designs.test_series.adjustment import adjustments
from cfs_nb._designs.test_series.rotation import design_curve
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, KN_PER_M2, KNM, KNM_PER_M, MM4_PER_M, N_PER_MM2, RATIO, Unit
from cfs_nb._sections.given_material import material_of
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.units import Ratio

UNITS = {unit.name: unit for unit in (KN, KNM, KN_PER_M, KNM_PER_M, KN_PER_M2, N_PER_MM2, MM4_PER_M)}
_MOST_BARS = 30


@clause("EN 1993-1-3", "A.6.3.2(4)")
def normalised(*, R_adj: Ratio, R_calc: Ratio) -> Ratio:
    """Result over its prediction."""
    return R_adj / R_calc


def work(working: Working, inputs: Inputs, count: int) -> None:
    working.heading("Nominal material and thickness")
    material, kind = material_of(working, inputs), inputs.tests.kind
    working.assume(
        f"The tests follow {working.cite('EN 1993-1-3 Annex A')}, and the specimens and their supports are "
        "like those in service."
    )
    if kind == "moment_rotation":
        design_curve(working, inputs, adjustments(working, inputs, material, count))
    elif kind == "proof_loads":
        _proof_loads(working, inputs, material, count)
    elif kind == "resistance":
        _resistance(working, inputs, material, count)
    else:
        _stiffness(working, inputs, count, kind == "torsional_restraint")
    if "gamma_M" in inputs.used and not inputs.given.gamma_M:  # so that the notes name its source
        inputs.option(material.rules.joint_factor if inputs.peek.specimen == "connection" else "gamma_M1")


def _results(working: Working, inputs: Inputs, unit: Unit, count: int) -> list[Value]:
    working.heading("Results")
    working.text(f"Each `R` is a number of {unit.label}.")
    return inputs.each(working, "R_obs", count, "test")


def _report(working: Working, unit: Unit, *values: Value) -> None:
    working.heading("With their unit", 2)
    working.report(
        *(
            working.given(value.name, value * unit.scale, unit, "The same, as a quantity", "Above")
            for value in values
        )
    )


def _resistance(working: Working, inputs: Inputs, material: Material, count: int) -> None:
    unit, factors = (
        UNITS[inputs.tests.unit],
        adjustments(working, inputs, material, count) if inputs.method.adjust else None,
    )
    working.assume(
        "Every test failed in the same mode, and the margin against any brittle mode is enough "
        f"({working.cite('EN 1993-1-3 A.6.1')})."
    )
    results = _results(working, inputs, unit, count)
    if factors:
        results = [
            working.step(ec3.R_adj, f"R_adj_{i}", R_obs=R, mu_R=mu)
            for i, (R, mu) in enumerate(zip(results, factors, strict=True), 1)
        ]
    else:
        working.note("The results are not adjusted to the nominal strength and thickness.")
    working.heading("Characteristic and design values")
    design = {"eta_sys": inputs.factors.eta_sys, "gamma_M": inputs.required.gamma_M}
    if count < material.rules.least_tests:
        reason = f"A characteristic value needs at least {material.rules.least_tests} tests"
        working.outside_scope("number_of_tests", reason, "EN 1993-1-3 A.6.3")
        return
    if not inputs.peek.R_calc:
        mean, R_k = statistics.characteristic_resistance(
            working, results, inputs.tests.failure if count < 4 else ""
        )
        _report(working, unit, mean, R_k, working.step(ec3.R_d, R_k=R_k, **design))
        _draw(working, results, R_k, unit.label)
        return
    predicted = inputs.each(working, "R_calc", count, "test")
    ratios = [
        working.step(normalised, f"r_{i}", R_adj=R, R_calc=calc)
        for i, (R, calc) in enumerate(zip(results, predicted, strict=True), 1)
    ]
    mean, n = statistics.mean_of(working, ratios, "r")
    r_k = statistics.from_many(working, ratios, mean, n, "r_k")
    working.report(
        mean, r_k, working.step(ec3.R_d, "r_d", "Design factor on the expression", R_k=r_k, **design)
    )
    if inputs.given.R_wanted:
        R_k = working.step(ec3.R_k_family, r_k=r_k, R_calc=inputs.required.R_wanted)
        _report(working, unit, R_k, working.step(ec3.R_d, R_k=R_k, **design))
    _draw(working, ratios, r_k, "Result over prediction")


def _draw(working: Working, results: list[Value], characteristic: float, label: str) -> None:
    if len(results) <= _MOST_BARS:
        rows = tuple(
            (f"Test {i}", float(result), float(characteristic)) for i, result in enumerate(results, 1)
        )
        working.figure(
            "Each result, with a tick at the characteristic value", lambda: Bars(rows, label), in_summary=True
        )


def _stiffness(working: Working, inputs: Inputs, count: int, is_restraint: bool) -> None:
    unit = KN if is_restraint else UNITS[inputs.tests.unit]
    working.assume(
        "A stiffness is not adjusted, so it holds only for the thickness that was tested, or more."
    )
    results = _results(working, inputs, unit, count)
    working.heading("Characteristic value")
    mean, R_k = statistics.characteristic_stiffness(working, results)
    _report(working, unit, mean, R_k)
    if is_restraint:
        working.report(working.step(ec3.K_test, F=working.values["R_k"], h=inputs.geometry.h))
        working.text(
            "Give this to the purlin design as K_test or K_test_up, with l_A and l_B of the specimen."
        )
    _draw(working, results, R_k, unit.label)


def _proof_loads(working: Working, inputs: Inputs, material: Material, count: int) -> None:
    unit = UNITS[inputs.tests.unit]
    if not (mu_F := inputs.tests.mu_F):
        greatest = max(adjustments(working, inputs, material, count))
        mu_F = working.given(
            "mu_F",
            greatest,
            RATIO,
            f"Load adjustment: the greatest, `{greatest.name}`",
            "EN 1993-1-3 A.4.2(9)",
        )
    working.heading("Test loads")
    working.text(f"Each load is a number of {unit.label}.")
    acceptance = working.step(ec3.F_acc, **{key: inputs[key] for key in ("G_self", "G_rest", "Q", "F_Ed")})
    _report(
        working,
        unit,
        acceptance,
        working.step(ec3.F_str, gamma_M=inputs.required.gamma_M, mu_F=mu_F, F_Ed=inputs.loads.F_Ed),
    )
    working.assume(
        "The test itself is judged on site. After the characteristic load, at most 20 % of the "
        "deflection may remain, or 10 % on a "
        "repeat. The strength load is held for an hour, and at least 20 % of the deflection must "
        "then recover (A.4)."
    )

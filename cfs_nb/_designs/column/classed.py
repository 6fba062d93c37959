"""The column sheet."""

from cfs_nb._calc.drawing import Curve as Line
from cfs_nb._calc.drawing import Mark, Plot
from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.actions import equivalent_moment_factors, state_assumptions
from cfs_nb._designs.column.classed_shear import check_shears
from cfs_nb._designs.column.critical import CriticalMoments
from cfs_nb._designs.column.lengths import buckling_lengths
from cfs_nb._designs.column.moments import moment_cases, shape_of
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, RATIO, M
from cfs_nb._members import classed_checks as checks
from cfs_nb._members.critical_moment import classed_section
from cfs_nb._members.fire import check_fire
from cfs_nb._sections.classed.given import open_sheet, resist
from cfs_nb._sections.classed.resistance import Resistances
from cfs_nb._sections.classed.shape import CHS, WELDED_I
from cfs_nb._sections.resistance.members import Lengths, Mode, Strut, buckling_shares
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss


def work(working: Working, inputs: Inputs) -> None:
    if not (shape := open_sheet(working, inputs)):
        return
    state_assumptions(working, inputs)
    resistances = resist(working, inputs, shape, *_zero_moment_length(working, inputs))
    N_Ed, material = inputs["N_Ed"], shape.material
    working.heading("Lengths and moments")
    lengths, cases = buckling_lengths(working, inputs), moment_cases(working, inputs)
    moments = {axis: max((case[axis] for case in cases), key=abs) for axis in "yz"}
    eta = checks.check_section(working, resistances, N_Ed, moments) if N_Ed or any(moments.values()) else None
    fire = checks.exposed(resistances, N_Ed, moments)
    fire = fire._replace(shear=check_shears(working, inputs, resistances, eta, not (N_Ed or moments["z"])))

    working.heading("Buckling in compression")
    G, table = working.step(ec1.G_shear, E=material.E, nu=material.nu), inputs.option("buckling_table")
    strut = _strut(working, resistances, lengths, G, table)
    if N_Ed > 0:
        working.check("buckling", "Buckling in compression", f"{ss.MANUAL} 6.3", N_Ed, strut.N_b_Rd)
    _draw(working, inputs, resistances, lengths, G, table)

    if any(moments.values()):
        working.heading("Buckling with bending")
        m = {}
        for axis, moment in moments.items():
            strength = {"f_y": material.f_yb, "gamma_M0": inputs["gamma_M1"]}
            M_Rd = working.step(ss.M_c_Rd, f"M_{axis}_Rd_1", W=resistances.W[axis], **strength)
            m[axis] = checks.share(working, f"m_b_{axis}", moment, M_Rd)
        if moments["y"] and checks.can_twist(shape):
            critical = CriticalMoments(inputs, classed_section(resistances, G), lengths, {})
            M_cr = critical.about(working, "y", 1, "")
            assert M_cr is not None
            M_b_Rd, alpha = checks.buckling_moment(working, resistances, M_cr)
            m["LT"] = checks.share(working, "m_LT", moments["y"], M_b_Rd)
            working.check(
                "lateral_torsional_buckling", "Lateral-torsional buckling", f"{ss.MANUAL} 6.4.2", m["LT"]
            )
            fire = fire._replace(twisting={"y": (M_cr, alpha)})
        _interaction(working, inputs, resistances, strut, m)
    check_fire(
        working,
        inputs,
        fire._replace(modes=strut.modes, beta_M=equivalent_moment_factors(working, inputs, lengths)),
    )


def _zero_moment_length(working: Working, inputs: Inputs) -> tuple[Value | None, bool]:
    """With whether it is that of a simple span. A uniform moment has no shear, and so no shear lag."""
    L, psi = inputs["L"], inputs.raw("psi_y")
    has_gradient = inputs.raw("M_y_Ed") and inputs.raw("moment_shape") == "end_moments" and psi < 1
    if inputs.raw("shape") == CHS or not (has_gradient or shape_of(inputs, "y") != "end_moments"):
        return None, False
    length, what = L, "Length between zero moments"
    if has_gradient:
        length, what = 2 * L / (1 - psi), "Twice the length over which the end moment falls to zero"
        length = min(length, L) if inputs.raw("w_Ed") else length
    return working.given("L_e", length, M, what, "EN 1993-1-5 3.2.1"), not has_gradient


def _interaction(
    working: Working, inputs: Inputs, resistances: Resistances, strut: Strut, m: dict[str, Value]
) -> None:
    shape, N_Ed, name = resistances.shape, inputs["N_Ed"], "Buckling with axial force and bending"
    if N_Ed > 0:
        shares = buckling_shares(working, shape.material, strut, N_Ed, resistances.A_eff)
        hollow = None if shape.kind == WELDED_I else shape.kind
        eta = stainless_rules(shape.material).beam_column(working, "", shares, m, hollow)
        working.check("buckling_bending", name, f"{ss.MANUAL} 6.5.2", eta)
    elif "LT" in m and m["z"]:
        n = working.given("n_b", 0, RATIO, "There is no compression", "Above")
        eta = working.step(ss.linear_interaction, "eta_b", n=n, m_y=m["LT"], m_z=m["z"])
        working.check("buckling_bending", "Buckling with bending about both axes", f"{ss.MANUAL} 6.5.2", eta)


def _strut(
    working: Working, resistances: Resistances, lengths: Lengths, G: Value, table: str | None
) -> Strut:
    shape, material, is_open = (
        resistances.shape,
        resistances.shape.material,
        resistances.shape.kind == WELDED_I,
    )
    forces = {
        axis: working.step(ec1.N_cr_flexural, f"N_cr_{axis}", E=material.E, I=shape.I[axis], L_cr=length)
        for axis, length in zip("yz", lengths, strict=False)
    }
    nil = working.given("y_0", 0, MM, "The shear centre is at the centroid", "Geometry")
    i_0 = working.step(ec3.i_0, I_y=shape.I["y"], I_z=shape.I["z"], A=shape.A, y_0=nil, z_0=nil)
    forces["T"] = working.step(
        ec3.N_cr_T, i_0=i_0, G=G, I_t=shape.I_t, E=material.E, I_w=shape.I_w, l_T=lengths.T
    )
    kinds = ("welded, major axis", "welded, minor axis") if is_open else (shape.kind, shape.kind)
    curves = stainless_rules(material).curves_of(working, *kinds, table)
    values, modes = {"A_eff": resistances.A_eff, "f_y": material.f_yb}, {}
    for mode, N_cr in forces.items():
        slenderness = working.step(ec1.lambda_bar, f"lambda_bar_{mode}", N_cr=N_cr, **values)
        chi = working.step(ss.chi, f"chi_{mode}", lambda_bar=slenderness, **curves[mode])
        modes[mode] = Mode(N_cr, slenderness, chi, curves[mode])
    factors = {f"chi_{name}": mode.chi for name, mode in modes.items()}
    N_b_Rd = working.step(ec1.N_b_Rd, gamma_M1=material.key("gamma_M1"), **values, **factors)
    working.report(*forces.values(), *factors.values(), N_b_Rd, N_cr=min(forces.values()))
    return Strut(modes, N_b_Rd)


def _draw(
    working: Working, inputs: Inputs, resistances: Resistances, lengths: Lengths, G: Value, table: str | None
) -> None:
    L, N_Ed = inputs["L"] / 1e3, inputs["N_Ed"] / 1e3

    def plot() -> Plot:
        points = []
        for scale in (step / 20 for step in range(1, 41)):
            scaled = Lengths(*(named(length.name, length * scale, M) for length in lengths))
            points.append((L * scale, _strut(working.draft(), resistances, scaled, G, table).N_b_Rd / 1e3))
        marks = (Mark((L, N_Ed), "design point"),) if N_Ed > 0 else ()
        labels = "Length, m", "Buckling resistance, kN"
        return Plot((Line(tuple(points)),), labels, 1.3 * max(points[0][1], N_Ed), marks, L)

    working.figure("Resistance, with the buckling lengths in proportion to the length", plot)

"""Classes, effective sections and resistances to axial force and bending: 5.3, 5.4 and 5.7."""

from collections.abc import Mapping
from typing import NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._measure import MM2, RATIO
from cfs_nb._sections.classed import formulae
from cfs_nb._sections.classed.shape import CHS, RHS, Shape
from cfs_nb._sections.sheeting.formulae import with_lag
from cfs_nb.codes import en1993_1_5 as ec5
from cfs_nb.codes import stainless as ss

_PLASTIC, _ELASTIC = 2, 3  # the greatest class of each


class Part(NamedTuple):
    name: str
    tag: str
    c: Value
    t: Value
    is_outstand: bool
    in_flange: int  # how many make one flange, or all the webs
    in_section: int


class Resistances(NamedTuple):
    shape: Shape
    parts: tuple[Part, ...]  # the flange, then the web; none for a round tube
    is_slender: bool  # class 4, under the actions
    A_eff: Value
    flange_lost: Value | None
    W: Mapping[str, Value]  # by axis, as its class allows
    W_el: Mapping[str, Value]  # elastic or effective
    N_c_Rd: Value
    N_t_Rd: Value
    M_Rd: Mapping[str, Value]
    beta: Value | None  # for shear lag, about y
    stocky: Clause | None = None  # its own interaction, by the Continuous Strength Method


@remembered
def resistances_of(
    working: Working, shape: Shape, is_compressed: bool, F_n_Rd: Value | None, beta: Value | None
) -> Resistances:
    """`beta` is for shear lag."""
    material = shape.material
    strength = {"f_y": material.f_yb, "gamma_M0": material.gamma_M0}
    working.heading("Tension")
    N_t_Rd = working.step(ss.N_Rd, "N_pl_Rd" if F_n_Rd else "N_t_Rd", A=shape.A, **strength)
    if F_n_Rd:
        N_t_Rd = working.step(formulae.lesser_force, "N_t_Rd", F_1=N_t_Rd, F_2=F_n_Rd)
    working.heading("Compression")
    parts = _parts(working, shape)
    Class_N, A_eff = _class(working, shape, parts, None), shape.A
    if Class_N > _ELASTIC and parts:
        f, w = (_lost(working, shape, part, part.in_section, "N") for part in parts)
        A_eff = working.step(formulae.area_left, A=shape.A, Delta_A_f=f, Delta_A_w=w)
    elif Class_N > _ELASTIC:
        _slender_tube(working, "compression", is_compressed)
    N_c_Rd = working.step(ss.N_Rd, "N_c_Rd", A=A_eff, **strength)
    working.report(Class_N, N_c_Rd, N_t_Rd, A_eff=A_eff)
    W, W_el, M_Rd, classes, flange_lost = {}, dict(shape.W_el), {}, [Class_N] * is_compressed, None
    for axis in "yz":
        working.heading(f"Bending about {axis}")
        classes.append(Class := _class(working, shape, parts, axis))
        if Class > _ELASTIC and parts:
            W_el[axis], lost = _effective_modulus(working, shape, parts, axis)
            flange_lost = lost if axis == "y" else flange_lost
            working.report(W_el[axis])
        elif Class > _ELASTIC and axis == "y":
            _slender_tube(working, "bending", True)
        if beta and axis == "y":
            W_el[axis] = working.step(with_lag, "W_lag_y", beta=beta, W=W_el[axis])
        is_plastic = Class <= _PLASTIC
        if is_plastic and is_compressed and Class_N > _PLASTIC:
            working.text("With compression, the class is taken as no better than `Class_N`.")
            is_plastic = False
        W[axis] = shape.W_pl[axis] if is_plastic else W_el[axis]
        if is_plastic and beta and axis == "y":
            W[axis] = working.step(with_lag, "W_pl_lag_y", beta=beta, W=W[axis])
        M_Rd[axis] = working.step(ss.M_c_Rd, f"M_c{axis}_Rd", W=W[axis], **strength)
        working.report(Class, M_Rd[axis])
    return Resistances(
        shape, parts, max(classes) > _ELASTIC, A_eff, flange_lost, W, W_el, N_c_Rd, N_t_Rd, M_Rd, beta
    )


def _slender_tube(working: Working, action: str, binds: bool) -> None:
    reason = f"The tube is class 4 in {action}, so it needs EN 1993-1-6"
    (draft := working.draft()).outside_scope(f"tube_{action}", reason, f"{ss.MANUAL} Table 5.2")
    (working.extend if binds else working.extend_for_reference)(draft)


def _parts(working: Working, shape: Shape) -> tuple[Part, ...]:
    if shape.kind == CHS:
        return ()
    t_w, t_f = shape.t_w, shape.t_f
    if shape.kind == RHS:
        c_f, c_w = (
            working.step(ss.c_hollow, name, b=b, t=t_w) for name, b in (("c_f", shape.b), ("c_w", shape.h))
        )
        parts = Part("flange", "f", c_f, t_f, False, 1, 2), Part("web", "w", c_w, t_w, False, 2, 2)
    else:
        c_f = working.step(formulae.beyond_weld, b=shape.b, t_w=t_w, a=shape.r)
        c_w = working.step(formulae.between_welds, h_w=shape.h_w, a=shape.r)
        parts = Part("flange", "f", c_f, t_f, True, 2, 4), Part("web", "w", c_w, t_w, False, 1, 1)
    for part, outside in zip(parts, (c_f if parts[0].is_outstand else shape.b, shape.h), strict=True):
        rule = ss.outstand_in_range if part.is_outstand else ss.internal_in_range
        what = f"Width-to-thickness ratio of the {part.name}"
        working.limit(f"slenderness_{part.name}", rule, what, b=outside, t=part.t)
    return parts


def _class(working: Working, shape: Shape, parts: tuple[Part, ...], axis: str | None) -> Value:
    name, epsilon = f"Class_{axis or 'N'}", shape.material.epsilon
    if not parts:
        rule = ss.class_bent_tube if axis else ss.class_tube
        return working.step(rule, name, d=shape.h, t=shape.t_w, epsilon=epsilon)
    flange, web = parts
    if axis == "z" and flange.is_outstand:
        return working.step(ss.class_outstand, name, c=flange.c, t=flange.t, epsilon=epsilon)
    bent = {"y": web, "z": flange}.get(axis or "")
    found = {}
    for i, part in enumerate(parts, 1):
        rule = ss.class_web if part is bent else ss.class_outstand if part.is_outstand else ss.class_internal
        found[f"Class_{i}"] = working.step(rule, f"Class_{part.tag}", c=part.c, t=part.t, epsilon=epsilon)
    return working.step(ss.worse_class, name, **found)


def _rho(working: Working, shape: Shape, part: Part, k_sigma: Value) -> Value:
    values = {"b_p": part.c, "t": part.t, "epsilon": shape.material.epsilon, "k_sigma": k_sigma}
    slenderness = working.step(ss.lambda_bar_p, f"lambda_bar_p_{part.tag}", **values)
    rule = ss.rho_outstand if part.is_outstand else ss.rho_internal
    return working.step(rule, f"rho_{part.tag}", lambda_bar_p=slenderness)


def _number(working: Working, part: Part, count: int) -> Value:
    return working.given(f"n_{part.tag}", count, RATIO, "Number of such parts", "Geometry")


def _lost(working: Working, shape: Shape, part: Part, count: int, tag: str) -> Value:
    """In uniform compression."""
    k, table = (0.43, "5.4") if part.is_outstand else (4, "5.3")
    what = f"Buckling factor of the {part.name}"
    rho = _rho(working, shape, part, working.given("k_sigma", k, RATIO, what, f"{ss.MANUAL} Table {table}"))
    n = _number(working, part, count)
    return working.step(formulae.area_lost, f"Delta_A_{part.tag}_{tag}", n=n, rho=rho, c=part.c, t=part.t)


def _effective_modulus(
    working: Working, shape: Shape, parts: tuple[Part, ...], axis: str
) -> tuple[Value, Value]:
    """With the area that the compressed flange loses."""
    (flange, web), name, gross = parts, f"W_eff_{axis}", {"I": shape.I[axis], "A": shape.A}
    if axis == "z" and flange.is_outstand:
        psi = working.step(formulae.outstand_stress_ratio, b=shape.b, c=flange.c)
        rho = _rho(working, shape, flange, working.step(ec5.k_sigma_outstand_tip, psi=psi))
        lost = working.step(
            formulae.area_lost, n=_number(working, flange, 2), rho=rho, c=flange.c, t=flange.t
        )
        return working.step(
            formulae.modulus_without_tips, name, b=shape.b, Delta_A=lost, c=flange.c, rho=rho, **gross
        ), lost
    if axis == "z":
        flange, web = web._replace(in_flange=1), flange._replace(in_flange=2)
    lost = _lost(working, shape, flange, flange.in_flange, axis)
    sizes = {"h": shape.h if axis == "y" else shape.b, "t_f": flange.t, "Delta_A_f": lost, "c": web.c}
    psi = working.step(formulae.web_stress_ratio, A=shape.A, **sizes)
    rho = _rho(working, shape, web, working.step(ec5.k_sigma_internal, psi=psi))
    b_c = working.step(ec5.b_c, b_p=web.c, psi=psi) if psi < 0 else web.c
    n = _number(working, web, web.in_flange)
    in_web = working.step(formulae.area_lost, f"Delta_A_{web.tag}_{axis}", n=n, rho=rho, c=b_c, t=web.t)
    return working.step(
        formulae.modulus_left, name, Delta_A_w=in_web, b_c=b_c, rho=rho, **gross, **sizes
    ), lost


def flange_modulus(working: Working, resistances: Resistances) -> Value:
    """The plastic modulus of the effective flanges alone, about y."""
    shape = resistances.shape
    width = resistances.parts[0].c if shape.kind == RHS else shape.b
    A_f = working.step(formulae.plate_area, "A_f", b=width, t=shape.t_f)
    lost = resistances.flange_lost
    if lost is None:
        lost = working.given("Delta_A_f", 0, MM2, "The flange is fully effective", "Above")
    return working.step(formulae.flange_modulus, A_f=A_f, Delta_A_f=lost, h=shape.h, t_f=shape.t_f)

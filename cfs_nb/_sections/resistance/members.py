"""Buckling of a member in compression: 6.2.2 and 6.2.3."""

import math
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import DEG, KN, MM
from cfs_nb._mechanics import stability
from cfs_nb._mechanics.bisection import last_true
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._standards import records
from cfs_nb._standards.material import Material
from cfs_nb._standards.records import Buckling, Curve
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3


class Lengths(NamedTuple):
    y: Value
    z: Value
    T: Value


class Axes(NamedTuple):
    """The principal axes that stand for y and z, and what else does not depend on the length."""

    I_y: Value
    I_z: Value
    y_0: Value
    z_0: Value
    i_0: Value
    G: Value
    slip: dict[str, Value]  # of a built-up member: its fastener spacing and one channel's stiffness
    I_major: Value | None = None  # where restraints along y make I_y less than this


class Mode(NamedTuple):
    N_cr: Value
    slenderness: Value
    chi: Value
    curve: Curve


class Strut(NamedTuple):
    modes: dict[str, Mode]  # y, z and T
    N_b_Rd: Value

    @property
    def slenderness(self) -> Value:
        return max(mode.slenderness for mode in self.modes.values())


def skew_of(section: CrossSection) -> float:
    """Degrees from y to the nearer principal axis."""
    gross = section.gross
    alpha_principal = section.material.rules.standard.own(ec3.alpha_principal)
    return float(alpha_principal(I_y=gross.I_y, I_z=gross.I_z, I_yz=gross.I_yz))


def member_axes(
    working: Working, section: CrossSection, is_braced: bool, spacing: Value | None = None
) -> Axes:
    """`is_braced` says that restraints hold the member along y."""
    gross, material = section.gross, section.material
    I_y, I_z, y_0, z_0 = gross.I_y, gross.I_z, gross.y_0, gross.z_0
    i_0 = working.step(ec3.i_0, I_y=I_y, I_z=I_z, A=gross.A_g, y_0=y_0, z_0=z_0)
    I_major = None
    if gross.I_yz:
        is_major = I_y >= I_z * (1 - 1e-9) or (abs(skew_of(section)) > 10 and not is_braced)
        I_y, I_z = (gross.I_u, gross.I_v) if is_major else (gross.I_v, gross.I_u)
        major = math.degrees(math.atan2(-2 * gross.I_yz, gross.I_y - gross.I_z)) / 2
        what = f"Angle from y to the {'major' if is_major else 'minor'} axis, which stands for y in buckling"
        alpha = working.given(
            "alpha_y", major if is_major else skew_of(section), DEG, what, "EN 1993-1-3 C.1"
        )
        place = {"y": y_0, "z": z_0, "alpha": alpha}
        y_0, z_0 = (
            working.step(stability.along_turned_axis, "u_0", **place),
            working.step(stability.across_turned_axis, "v_0", **place),
        )
        if is_braced:
            working.text(
                "The restraints act along y, so the member can buckle about y itself; the "
                "lesser stiffness is used."
            )
            I_y, I_major = min(I_y, gross.I_y), I_y if I_y > gross.I_y else None
    slip = {} if spacing is None else {"a": spacing, "I_1": _one_channel(working, section)}
    return Axes(
        I_y, I_z, y_0, z_0, i_0, working.step(ec1.G_shear, E=material.E, nu=material.nu), slip, I_major
    )


def flexural_force(
    working: Working, section: CrossSection, axes: Axes, axis: str, L_cr: Value, name: str
) -> Value:
    E, slips = section.material.E, axis == "z" and bool(axes.slip)
    I = axes.I_y if axis == "y" else axes.I_z
    N_cr = working.step(
        ec1.N_cr_flexural, name + "_0" * slips, f"Elastic critical force about {axis}", E=E, I=I, L_cr=L_cr
    )
    return working.step(stability.built_up_force, name, N_cr=N_cr, E=E, **axes.slip) if slips else N_cr


def strut_resistance(
    working: Working,
    section: CrossSection,
    axes: Axes,
    lengths: Lengths,
    A_eff: Value,
    gamma_M1: Value,
    curve: str | None = None,
    rail: Value | None = None,
) -> Strut:
    """`rail` is the height above the shear centre of a flange that is held sideways all along."""
    gross, material = section.gross, section.material
    working.heading("Elastic critical forces", 2)
    N_y = flexural_force(working, section, axes, "y", lengths.y, "N_cr_y_held" if axes.I_major else "N_cr_y")
    if axes.I_major:
        working.report(
            flexural_force(working, section, axes._replace(I_y=axes.I_major), "y", lengths.y, "N_cr_y")
        )
    N_z = flexural_force(working, section, axes, "z", lengths.z, "N_cr_z")
    twist = {
        "i_0": axes.i_0,
        "G": axes.G,
        "I_t": gross.I_t,
        "E": material.E,
        "I_w": gross.I_w,
        "l_T": lengths.T,
    }
    if rail:
        N_T = working.step(stability.twist_about_rail, I_z=gross.I_z, a=rail, **twist)
    else:
        N_T = working.step(ec3.N_cr_T, **twist)
    N_TF = _torsional_flexural(working, axes, N_y, N_z, N_T)
    working.report(
        N_y, N_z, N_T, N_TF, working.step(stability.least_force, "N_cr", N_cr_y=N_y, N_cr_z=N_z, N_cr_TF=N_TF)
    )
    working.heading("Buckling resistance", 2)
    curves, modes = material.rules.curves(working, _strut(section), curve), {}
    for mode, N_cr, words in (
        ("y", N_y, "flexural about y"),
        ("z", N_z, "flexural about z"),
        ("T", N_TF, "with twist"),
    ):
        values = {"A_eff": A_eff, "f_y": material.f_yb, "N_cr": N_cr}
        slenderness = working.step(
            ec1.lambda_bar, f"lambda_bar_{mode}", f"Relative slenderness, {words}", **values
        )
        chi = working.step(ec1.chi, f"chi_{mode}", lambda_bar=slenderness, **curves[mode])
        modes[mode] = Mode(N_cr, slenderness, chi, curves[mode])
    factors = {f"chi_{name}": mode.chi for name, mode in modes.items()}
    N_b_Rd = working.step(ec1.N_b_Rd, A_eff=A_eff, f_y=material.f_yb, gamma_M1=gamma_M1, **factors)
    working.report(*factors.values(), N_b_Rd)
    return Strut(modes, N_b_Rd)


def buckling_shares(
    working: Working, material: Material, strut: Strut, N_Ed: Value, A_eff: Value
) -> Buckling:
    modes = strut.modes
    weak = min(modes["z"], modes["T"], key=lambda mode: mode.chi)
    values = {"N_Ed": N_Ed, "A_eff": A_eff, "f_y": material.f_yb, "gamma_M1": material.key("gamma_M1")}
    n_y = working.step(ec1.n_buckling, "n_y", chi=modes["y"].chi, **values)
    n_z = working.step(ec1.n_buckling, "n_z", chi=weak.chi, **values)
    return Buckling(
        max(n_y, n_z), n_y, n_z, modes["y"].slenderness, max(weak.slenderness, modes["z"].slenderness)
    )


def _one_channel(working: Working, section: CrossSection) -> Value:
    moments = [piece.moments() for _, piece in section.profile.chains[0].parts]
    own = sum(m.length * m.y for m in moments) / sum(m.length for m in moments)
    e = working.given(
        "e_1", abs(own - section.gross.y_gc), MM, "Centroid of one channel, from that of both", "Geometry"
    )
    return working.step(stability.one_channel, "I_z_1", I_z=section.gross.I_z, A=section.gross.A_g, e=e)


def _torsional_flexural(working: Working, axes: Axes, N_y: Value, N_z: Value, N_T: Value) -> Value:
    coupled = [
        (N, offset) for N, offset in ((N_y, axes.y_0), (N_z, axes.z_0)) if abs(offset) > 1e-4 * axes.i_0
    ]
    if not coupled:
        return working.given(
            "N_cr_TF", N_T, KN, "The shear centre is at the centroid", "EN 1993-1-3 6.2.3(6) (6.34)"
        )
    if len(coupled) == 1:
        return working.step(ec3.N_cr_TF, N_cr_y=coupled[0][0], N_cr_T=N_T, y_0=coupled[0][1], i_0=axes.i_0)
    values = {"N_cr_y": N_y, "N_cr_z": N_z, "y_0": axes.y_0, "z_0": axes.z_0, "i_0": axes.i_0}
    # Below the least uncoupled force the expression only rises, so the one root there is the lowest.
    uncoupled = float(min(N_y, N_z, N_T))
    low = last_true(lambda N: stability.torsional_force_of_root._run(N=N, **values) < N_T, 0.0, uncoupled)
    root = working.given(
        "N_cr_TF", low, KN, "Lowest root of the cubic, for a section with no symmetry", "Bisection"
    )
    working.step(stability.torsional_force_of_root, "N_cr_T_back", N=root, **values)
    return root


def _strut(section: CrossSection) -> records.Strut:
    profile, gross = section.profile, section.gross

    def has_symmetry() -> bool:
        is_equal_angle = len(profile.panels) == 2 and math.isclose(gross.I_y, gross.I_z)
        return not gross.I_yz or is_equal_angle or profile.is_alike_either_way("y", gross.centroid)

    twin = profile.outline.twin
    return records.Strut(_is_lipped_channel(section), twin.joined_at if twin else None, has_symmetry)


def _is_lipped_channel(section: CrossSection) -> bool:
    lips = [s for s in section.profile.chains[0].stiffeners if not s.is_brim and not s.web.stiffeners]
    return len(lips) == 2 and math.prod(lips[0].web.plate.strip.turns) > 0

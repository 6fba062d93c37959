"""The moments along a column, and the resistance to each with lateral-torsional buckling."""

from itertools import product

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM, MM, RATIO, M
from cfs_nb._mechanics import formulae, stability
from cfs_nb._members.bending_checks import Moments
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.lateral_torsional import buckling_moment, limit_turn_of_axes
from cfs_nb._sections.resistance.members import Axes, Lengths, flexural_force
from cfs_nb._sections.resistances import Resistances
from cfs_nb._sections.stress import Loading


def moment_cases(working: Working, inputs: Inputs) -> list[Moments]:
    """Every pairing of the extreme moments about the two axes."""
    extremes = [_extremes(working, inputs, axis) for axis in "yz"]
    return [dict(zip("yz", pair, strict=True)) for pair in product(*extremes)]


def end_moment_cases(working: Working, inputs: Inputs) -> list[Moments]:
    """Every pairing of the moments that can act at an end."""
    at_ends = []
    for axis in "yz":
        moments = [moment := inputs[f"M_{axis}_Ed"]]
        if moment and axis == "y" and inputs.raw("moment_shape") != "end_moments":
            moments = [working.given("M_y_pin", 0, KNM, "The ends are pinned", "Statics")]
        elif moment and (psi := inputs.raw(f"psi_{axis}")) < 0:
            what = f"At the other end: `psi_{axis}` times `{moment.name}`"
            moments.append(working.given(f"M_{axis}_far", psi * moment, KNM, what, "Input"))
        at_ends.append(moments)
    return [dict(zip("yz", pair, strict=True)) for pair in product(*at_ends)]


def shape_of(inputs: Inputs, axis: str) -> str:
    """How the moment varies: by end moments, by a transverse load, or "mixed"."""
    if axis == "z":
        return "end_moments"
    shape = inputs.option("moment_shape") if inputs.raw("M_y_Ed") else "uniform_load"
    if not inputs.raw("w_Ed"):
        return shape if inputs.raw("M_y_Ed") else "end_moments"
    return shape if shape == "uniform_load" else "mixed"


def shape_factors(inputs: Inputs, axis: str) -> tuple[float, float]:
    """C_1 and C_2 of a whole, pin-ended member."""
    if (shape := shape_of(inputs, axis)) != "end_moments":
        return stability.LOAD_FACTORS.get(shape, (1.0, stability.LOAD_FACTORS["point_load"][1]))
    psi = inputs.option(f"psi_{axis}") if inputs.raw(f"M_{axis}_Ed") else 1
    return stability.END_MOMENT_FACTORS[min(x for x in stability.END_MOMENT_FACTORS if x >= psi)], 0.0


def _extremes(working: Working, inputs: Inputs, axis: str) -> list[Value]:
    moment, has_wind = inputs[f"M_{axis}_Ed"], axis == "y" and inputs.option("w_Ed")
    if not has_wind and not (moment and inputs.raw(f"psi_{axis}") < 0):
        return [moment]
    if has_wind:
        M_w = working.step(
            formulae.span_moment, "M_w", "Moment from the wind", q=inputs["w_Ed"], L=inputs["L"]
        )
    else:
        M_w = working.given("M_w", 0, KNM, f"No transverse load bends it about {axis}", "Input")
    values = {"M": moment, "psi": inputs[f"psi_{axis}"], "M_w": M_w}
    both = [
        working.step(stability.greatest_moment, f"M_{axis}_max", **values),
        working.step(stability.least_moment, f"M_{axis}_min", **values),
    ]
    return [extreme for extreme in both if extreme]


class BucklingMoments:
    """M_b,Rd for each axis and sign, put on the sheet where it is first needed."""

    def __init__(
        self,
        inputs: Inputs,
        section: CrossSection,
        resistances: Resistances,
        axes: Axes,
        lengths: Lengths,
        factors: dict[str, Value],
        can_buckle: bool,
    ) -> None:
        """`factors` has the non-symmetry factor for bending about each axis."""
        self._inputs, self._section, self._resistances = inputs, section, resistances
        self._axes, self._lengths, self._factors, self._can_buckle = axes, lengths, factors, can_buckle
        self._found: dict[tuple[str, bool], tuple[Value | None, Value]] = {}

    def against(self, working: Working, axis: str, moment: float) -> tuple[Value | None, Value]:
        """The critical moment, if the member can buckle, and the resistance."""
        if (axis, moment < 0) not in self._found:
            bending = self._resistances.against(axis, moment)
            loading, tag = bending.loading, f"_{axis}{bending.loading.suffix}"
            working.heading(f"Lateral-torsional buckling in {loading.description}", 3)
            M_cr = self._critical(working, loading, tag) if self._can_buckle else None
            M_b_Rd = buckling_moment(working, self._section, bending, M_cr, self._inputs["gamma_M1"], tag)
            if M_cr and self._applied(axis):
                limit_turn_of_axes(working, self._section, bending, f"effective_axes{tag}")
            self._found[axis, moment < 0] = M_cr, M_b_Rd
        return self._found[axis, moment < 0]

    def _applied(self, axis: str) -> bool:
        return bool(self._inputs.raw(f"M_{axis}_Ed") or (axis == "y" and self._inputs.raw("w_Ed")))

    def _critical(self, working: Working, loading: Loading, tag: str) -> Value:
        section, other = self._section, loading.across
        gross, lateral = section.gross, getattr(self._lengths, other)
        what = f"Length between restraints: the greater of `{lateral.name}` and `{self._lengths.T.name}`"
        L = working.given("L_LT", max(lateral, self._lengths.T), M, what, "Above")
        N_cr = flexural_force(working, section, self._axes, other, L, f"N_cr_{other}_LT")
        values = self._shape_factors(working, loading, is_whole=self._inputs["L"] == L)
        stiffness = {"G": self._axes.G, "I_t": gross.I_t, "E": section.material.E, "I_w": gross.I_w}
        return working.step(stability.M_cr, f"M_cr{tag}", N_cr=N_cr, L=L, **stiffness, **values)

    def _shape_factors(self, working: Working, loading: Loading, is_whole: bool) -> dict[str, Value]:
        inputs, axis = self._inputs, loading.axis
        shape, z_j = shape_of(inputs, axis), loading.sign * self._factors[axis]
        psi = inputs.option(f"psi_{axis}") if shape == "end_moments" and self._applied(axis) else 1
        is_uniform = shape == "end_moments" and psi == 1
        C_1, C_2 = shape_factors(inputs, axis)
        why = "Factor for the shape of the moment" + ", at the next tabulated ratio up" * (
            shape == "end_moments" and psi != 1
        )
        # The factors are for a whole, pin-ended member that is symmetrical about the axis of bending.
        if not is_whole or z_j < 0 or (z_j and psi < 0) or (inputs.raw("N_Ed") > 0 and self._shifts(axis)):
            C_1, why = 1.0, "The moment is taken as uniform"
        j = self._factors[axis].name
        what = f"`{j}`, positive towards the compressed side" + (
            "" if is_uniform else ", and ignored where it helps"
        )
        return {
            "C_1": working.given("C_1", C_1, RATIO, why, stability.THEORY),
            "C_2": working.given("C_2", C_2, RATIO, "Factor for the height of the load", stability.THEORY),
            "z_g": self._load_height(working, loading, bool(C_2)),
            "z_j": working.given(f"{j}_c", z_j if is_uniform else min(z_j, 0), MM, what, "Above"),
        }

    def _shifts(self, axis: str) -> bool:
        effective = self._resistances.compression.effective
        return bool(effective.e_N_y if axis == "y" else effective.e_N_z)

    def _load_height(self, working: Working, loading: Loading, is_loaded: bool) -> Value:
        place = self._inputs.option("load_height") if is_loaded else "shear_centre"
        if place == "tension_flange" and shape_of(self._inputs, "y") == "mixed":
            place = "shear_centre"  # the height would help only the part of the moment that the load causes
        side = {"compression_flange": 1, "tension_flange": -1}.get(place)
        height = (
            loading.sign * (self._section.extreme_fibre(loading, side) - self._section.gross.z_0)
            if side
            else 0
        )
        what = (
            f"Load at the {place.replace('_', ' ')}, from the shear centre"
            if is_loaded
            else "No transverse load"
        )
        return working.given("z_g", height, MM, what, "Geometry")

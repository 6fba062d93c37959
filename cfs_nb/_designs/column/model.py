"""The keys of the column design."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, ClassVar

from cfs_nb._actions.keys import LoadedCase
from cfs_nb._actions.listed import listed_loads, load_faults, weights_across
from cfs_nb._calc.working import Working
from cfs_nb._inputs import member_keys as keys
from cfs_nb._inputs.case import METHOD
from cfs_nb._inputs.keys import Key, choice, count, flag, number
from cfs_nb._inputs.member_keys import CLEATS, LOADS
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, MM, RATIO, M
from cfs_nb._sections.keys.member_case import MemberCase
from cfs_nb._sections.keys.metal_case import CARBON, STAINLESS
from cfs_nb.codes.bs5950_1 import TABLE_22
from cfs_nb.codes.en1993_1_3 import TORSIONAL_LENGTHS

LENGTHS = "Lengths and restraints"
_BY_MOMENT, _BY_SIDE = ("compression_flange", "tension_flange"), ("top", "bottom")
EXAMPLE = {
    "shape": "C",
    "h": 150,
    "b": 50,
    "c": 15,
    "r": 2,
    "t_nom": 1.6,
    "grade": "S350GD+Z",
    "L": 2.8,
    "N_Ed": 15,
    "M_y_Ed": 0.4,
}


def _length(label: str, otherwise: str) -> Key:
    return number(LENGTHS, label, M, 0.05, 60, otherwise=otherwise)


def _ends(axis: str) -> Key:
    help = "From BS 5950-1 Table 22. In the sway cases the other end is fixed."
    return choice(LENGTHS, f"End conditions about {axis}", list(TABLE_22), help, rare=True)


def _end_ratio(axis: str, **more: Any) -> Key:
    help = "The lesser end moment over the greater; 1 is a uniform moment."
    return number(keys.ACTIONS, f"Ratio of end moments about {axis}", RATIO, -1, 1, help, rare=True, **more)


class Column(LoadedCase, MemberCase):
    """A member under axial force and bending, to EN 1993-1-3 6.2 and 6.3."""

    _design: ClassVar[str] = "column"
    _title: ClassVar[str] = "Column, stud or tie to EN 1993-1-3"
    _sought: ClassVar[tuple[str, ...]] = ("L", "N_Ed", "M_y_Ed", "w_Ed")
    _overrides: ClassVar[tuple[str, ...]] = (*MemberCase._overrides, "M_cr")

    L: Annotated[float, number(LENGTHS, "Length", M, 0.05, 30)]
    L_cr_y: Annotated[float | None, _length("Buckling length about y", "L")] = None
    L_cr_z: Annotated[float | None, _length("Buckling length about z", "L")] = None
    L_cr_T: Annotated[float | None, _length("Buckling length for twist", "L, or 2 L if an end sways")] = None
    noggings: Annotated[
        int, count(LENGTHS, "Rows of noggings", 0, 20, "Equally spaced. They hold the member along y.")
    ] = 0
    noggings_stop_twist: Annotated[
        bool,
        flag(
            LENGTHS,
            "The noggings stop twist",
            "They do if they hold both flanges.",
            when=("noggings", tuple(range(1, 21))),
        ),
    ] = False
    restraints_at: Annotated[float | tuple[float, ...] | None, keys.restraints_at(LENGTHS)] = None
    board_fixing_spacing: Annotated[
        float | None,
        number(
            LENGTHS,
            "Spacing of board fixings",
            MM,
            50,
            1000,
            "For boards on both flanges, which hold the member along y and stop twist.",
            rare=True,
            otherwise="no boards",
        ),
    ] = None
    ends_y: Annotated[str, _ends("y")] = "pinned"
    ends_z: Annotated[str, _ends("z")] = "pinned"
    ends_T: Annotated[
        str,
        choice(
            LENGTHS,
            "Restraint of twist and warping",
            list(TORSIONAL_LENGTHS),
            "At the ends, as in 6.2.3(9).",
            rare=True,
        ),
    ] = "partial"
    fastener_spacing: Annotated[
        float | None,
        number(
            LENGTHS,
            "Spacing of fasteners between channels",
            MM,
            20,
            5000,
            when=("shape", ("back_to_back", "boxed")),
            otherwise="continuous",
        ),
    ] = None

    N_Ed: Annotated[float, keys.AXIAL_FORCE] = 0.0
    M_y_Ed: Annotated[float, keys.MOMENT_Y] = 0.0
    M_z_Ed: Annotated[float, keys.MOMENT_Z] = 0.0
    w_Ed: Annotated[
        float,
        keys.action(
            "Wind along the member",
            KN_PER_M,
            100,
            "A design load along z. Positive compresses the top; its moment adds to M_y_Ed.",
        ),
    ] = 0.0
    moment_shape: Annotated[
        str,
        choice(
            keys.ACTIONS,
            "What causes M_y_Ed",
            ["end_moments", "uniform_load", "point_load"],
            "M_y_Ed is the peak. The point load is central.",
            rare=True,
        ),
    ] = "end_moments"
    psi_y: Annotated[float, _end_ratio("y", when=("moment_shape", ("end_moments",)))] = 1.0
    psi_z: Annotated[float, _end_ratio("z")] = 1.0
    load_height: Annotated[
        str | None,
        choice(
            keys.ACTIONS,
            "Where a transverse load acts",
            ["compression_flange", "shear_centre", "tension_flange", *_BY_SIDE],
            "Listed loads act on the top, which is the side +z, on the bottom or at the shear centre.",
            rare=True,
            otherwise="compression_flange, or top with loads",
        ),
    ] = None
    load_line: Annotated[str, keys.load_line(keys.ACTIONS)] = "flange"

    spacing: Annotated[
        float | None, number(LOADS, "Loaded width", M, 0.1, 20, "Needed for loads per area.")
    ] = None
    self_weight: Annotated[
        bool, flag(LOADS, "Add the member's own weight", "To listed loads, along the member.", rare=True)
    ] = True
    deflection_limit: Annotated[float, replace(keys.DEFLECTION_LIMIT, group=LOADS)] = 250.0

    cleats: Annotated[bool, CLEATS] = False
    s_s: Annotated[float | None, keys.BEARING] = None
    s_s_load: Annotated[float, keys.LOAD_BEARING] = 50.0
    load_cleats: Annotated[bool, replace(keys.LOAD_CLEATS, help="")] = False

    interaction: Annotated[
        str,
        choice(
            METHOD,
            "Compression with bending",
            ["6.36", "annex_b"],
            "Annex B is that of EN 1993-1-1.",
            rare=True,
            **CARBON,
        ),
    ] = "6.36"
    buckling_curve: Annotated[
        str | None,
        choice(
            METHOD,
            "Buckling curve",
            ["b", "c", "d"],
            "By analogy, as 6.2.2(2) allows.",
            rare=True,
            otherwise="Table 6.3",
            **CARBON,
        ),
    ] = None
    buckling_table: Annotated[
        str | None,
        choice(
            METHOD,
            "Table of buckling curves",
            ["6.1", "6.2"],
            "6.2 is that of EN 1993-1-4, which the manual calls optimistic.",
            rare=True,
            otherwise="6.1",
            **STAINLESS,
        ),
    ] = None
    M_cr: Annotated[float | None, keys.CRITICAL_MOMENT] = None
    F_n_Rd: Annotated[float | None, keys.NET_SECTION] = None

    def _work(self, working: Working, inputs: Inputs) -> None:
        from cfs_nb._designs.column import (  # they load numpy, which a refusal can do without
            loaded,
            procedure,
        )

        (loaded if self.loads else procedure).work(working, inputs, self._is_classed)

    def _derived_defaults(self) -> dict[str, Any]:
        return super()._derived_defaults() | {"load_height": "top" if self.loads else "compression_flange"}

    def _load_conflicts(self) -> Iterator[tuple[str, str]]:
        if not self.loads:
            if self.load_height in _BY_SIDE:
                yield "load_height", f"{self.load_height} is for listed loads; give {' or '.join(_BY_MOMENT)}"
            for key in ("s_s_load", "load_cleats"):
                if self.moment_shape != "point_load" and getattr(self, key) not in (0, 50):
                    yield key, "does not apply without loads or moment_shape = point_load; leave it out"
            return
        loads = listed_loads(self.loads)
        yield from load_faults(self.loads, self.L)
        for load in weights_across(loads):
            if load.kind == "point" and (load.x[0] == 0 or math.isclose(load.x[0], self.L)):
                yield (
                    "loads",
                    f"has a point load ({load.action}) at an end, where it acts across the column and goes "
                    f"straight into the support; for a weight on the column, give axial = {load.sizes[0]:g}",
                )
        if self.spacing is None and any(load.kind == "area" for load in loads):
            yield "spacing", "is missing; give the loaded width in m, for the loads per area"
        if self.load_height in _BY_MOMENT:
            yield (
                "load_height",
                "must name a side for listed loads; give top (the side +z), bottom or shear_centre",
            )
        if self.moment_shape != "end_moments":
            yield (
                "moment_shape",
                "must be end_moments with loads; list the load that causes the moment instead",
            )
        across = {"z" if load.sideways else "y" for load in loads if load.kind != "axial"}
        across |= {axis for axis, size in (("y", self.M_y_Ed or self.w_Ed), ("z", self.M_z_Ed)) if size}
        cure = "analyse the frame, and give its design values without loads"
        for axis in sorted(across):
            if getattr(self, f"ends_{axis}") != "pinned":
                yield (
                    f"ends_{axis}",
                    f"must be pinned where loads bend the member about {axis}; or else {cure}",
                )
        for mode in "yzT" if across else "":
            key = f"L_cr_{mode}" if getattr(self, f"L_cr_{mode}") else f"ends_{mode}"
            factor = TABLE_22.get(getattr(self, f"ends_{mode}"), 1)
            if (getattr(self, f"L_cr_{mode}") or factor * self.L) > self.L:
                yield key, f"lets an end move, but loads that bend the member need both ends held; {cure}"

    def _lists_ends(self) -> bool:
        places = self.restraints_at
        return isinstance(places, tuple) and min(places) == 0 and math.isclose(max(places), self.L)

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        yield from self._load_conflicts()
        if self.enhanced_strength and self.buckling_table == "6.2":
            yield "buckling_table", "must be 6.1 with enhanced_strength; leave out one of them"
        boards, is_held = self.board_fixing_spacing, self.restraints_at is not None
        sources: dict[str, dict[str, object]] = {
            "y": {"ends_y": self.ends_y != "pinned"},
            "z": {
                "ends_z": self.ends_z != "pinned",
                "noggings": self.noggings,
                "restraints_at": is_held,
                "board_fixing_spacing": boards,
            },
            "T": {
                "ends_T": self.ends_T != "partial",
                "noggings_stop_twist": self.noggings_stop_twist,
                "restraints_at": is_held,
                "board_fixing_spacing": boards,
            },
        }
        for mode, others in sources.items():
            given = [f"L_cr_{mode}"] * bool(getattr(self, f"L_cr_{mode}")) + [
                key for key in others if others[key]
            ]
            if len(given) > 1:
                yield given[0], f"sets the same buckling length as {given[1]}; give one of them"
        yield from keys.restraint_conflicts(self.restraints_at, self.L)
        if is_held and (TABLE_22[self.ends_y] > 1 or (self.L_cr_y or 0) > self.L) and not self._lists_ends():
            yield "restraints_at", "needs both ends held, but one sways; if both are held, list 0 and L too"
        if (self.w_Ed or self.moment_shape != "end_moments") and self.ends_y != "pinned":
            yield "ends_y", "must be pinned under a transverse load; otherwise give the moments as M_y_Ed"
        if self.w_Ed and (self.L_cr_y or 0) > self.L:
            yield "w_Ed", "is for a simple span, but L_cr_y is over L; give its moment as M_y_Ed"
        if self.fastener_spacing and self.fastener_spacing > 1000 * self.L:
            yield "fastener_spacing", "is longer than the member; give less"

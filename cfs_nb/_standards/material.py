"""A metal as the procedures see it: its grade, its values, and the rules that differ between metals."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from cfs_nb._calc.items import Value, named
from cfs_nb._calc.standard import Standard
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN_PER_M3, MM, RATIO
from cfs_nb._standards.editions.carbon_steel import CARBON_STEEL
from cfs_nb._standards.records import Anchorage, Curve, InService, Strut
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5

_LEAST_STRENGTH_RATIO = 1.10
_TABLE_6_3 = "EN 1993-1-3 Table 6.3"


class Rules:
    """Where metals differ by more than a clause for a clause. These are the rules of carbon steel."""

    standard: ClassVar[Standard] = CARBON_STEEL
    strength: ClassVar[tuple[str, str]] = "f_yb", "Basic yield strength"
    section_factor: ClassVar[str] = "gamma_M0"
    joint_factor: ClassVar[str] = "gamma_M2"
    constants_source: ClassVar[str] = "EN 1993-1-1 3.2.6"
    covers_members: ClassVar[bool] = True
    has_classes: ClassVar[bool] = False
    covers_hollow_and_welded: ClassVar[bool] = False
    reduces_thickness: ClassVar[bool] = False  # in place of width, for local buckling
    yields_in_tension: ClassVar[bool] = True
    has_shear_lag: ClassVar[bool] = True
    has_own_interaction: ClassVar[bool] = False  # in place of (6.36)
    has_thin_sheet_joints: ClassVar[bool] = True  # bolts and welds by EN 1993-1-3 section 8
    pull_out_needs_tests: ClassVar[bool] = False
    anchorage: ClassVar[Anchorage] = Anchorage(0.47, 350, 5, 400)
    least_tests: ClassVar[int] = 1
    sheet_material: ClassVar[str] = ""  # of Table B.1, where the coating does not tell

    def __init__(self, grade: "Grade") -> None:
        self.grade = grade

    def usual(self) -> dict[str, Any]:
        """Keys whose defaults are not those of carbon steel."""
        standard = self.standard
        return {**standard.factors, "edition": standard.edition} if standard.factors else {}

    def is_cold_worked(self, f_y: float) -> bool:
        return False

    def needs_cold_work(self, f_y: float, f_u: float) -> bool:
        """Whether the grade reaches these strengths only by cold work, which heat can undo."""
        return False

    def limit_cold_work(self, working: Working, id: str, **strengths: float) -> None:
        """`strengths` are those that the case gives, by their keys."""

    def remark(self, working: Working, t_nom: float, is_overridden: bool) -> None:
        self.remark_if_unlisted(working)
        if self.grade.source.endswith("3.1a") and t_nom < 3 and not is_overridden:
            working.assume(
                "The steel was rolled as strip under 600 mm wide. For wider strip under 3 mm thick, "
                "Note 1 to "
                "Table 3.1a recommends 0.9 times the strengths: give them as `f_yb` and `f_u`."
            )

    def remark_if_unlisted(self, working: Working) -> None:
        grade = self.grade
        if grade.kind is not Rules or grade.source.startswith("EN 1993"):
            return
        working.note(
            f"{grade.name} is outside Tables 3.1a and 3.1b of EN 1993-1-3. "
            "Confirm that the National Annex allows it, and that it is ductile enough."
        )
        if grade.f_u and grade.f_yb and grade.f_u < _LEAST_STRENGTH_RATIO * grade.f_yb:
            working.note(
                f"{grade.name} has `f_u`/`f_yb` = {grade.f_u / grade.f_yb:.2f}, under the "
                f"{_LEAST_STRENGTH_RATIO:.2f} that {working.cite('EN 1993-1-1 3.2.2')} recommends, and "
                "3.2.1(4) calls for that ductility. Do not rely on plastic reserve or redistribution, and "
                "confirm joints by tests."
            )
        if grade.name.startswith("G550"):
            working.note(
                "G550 has the strengths of AS/NZS 4600: 495 N/mm² under 0.9 mm, and 410 under 0.6 mm."
            )
        if grade.is_base_metal:
            working.assume(
                f"The thickness of {grade.name} is that of its base metal, as AS 1397 has it. If it includes "
                "the coating, give the coating's thickness too."
            )

    def epsilon(self, working: Working, f_yb: Value, E: Value) -> Value:
        if ec1.ELASTIC_CONSTANTS["E"] == E:
            return working.step(ec5.epsilon, f_yb=f_yb)
        return working.step(ec5.epsilon_any_modulus, f_yb=f_yb, E=E)

    def core_thickness(
        self, working: Working, key: Callable[[str], Value], is_given: bool, f_yb: Value
    ) -> Value:
        """`is_given` says that the case gives the coating."""
        grade = self.grade
        what = (
            f"Metal coating of {grade.name}, both faces" if grade.t_coating else f"{grade.name} is uncoated"
        )
        if grade.is_base_metal:
            what = f"None is deducted, as {grade.name} is sold by its base metal"
        coating = (
            key("t_coating")
            if is_given
            else working.given("t_coating", grade.t_coating, MM, what, "EN 1993-1-3 3.2.4(3)")
        )
        t_cor = working.step(ec3.t_cor, t_nom=key("t_nom"), t_coating=coating)
        working.limit("core_thickness", ec3.t_cor_in_range, t_cor=t_cor, t_cor_min=key("t_cor_min"))
        return t_cor

    def limit_thickness(self, working: Working, id: str, t: Value, key: Callable[[str], Value]) -> None:
        """Of the other ply of a joint."""
        working.limit(id, ec3.ply_is_thick_enough, t=t, t_min=key("t_cor_min"))

    def limit_specimens(
        self,
        working: Working,
        material: "Material",
        strengths: Sequence[Value],
        t_obs: Value,
        t_coating: Value,
    ) -> None:
        values = {"f_yb_obs": min(strengths), "f_yb": material.f_yb, "t_nom": material.t_nom}
        working.limit("specimens", ec3.specimens_are_close, t_obs=t_obs, t_coating=t_coating, **values)

    def unit_weight(self, working: Working) -> Value:
        return working.given(
            "gamma", 78.5 * KN_PER_M3.scale, KN_PER_M3, "Unit weight of steel", "EN 1991-1-1"
        )

    def average_yield(
        self, working: Working, material: "Material", A_g: Value, bends: float, is_rolled: Callable[[], bool]
    ) -> Value:
        """`bends` is the number of tight 90° bends."""
        source, rolled = "EN 1993-1-3 3.2.2(3)", is_rolled()
        k = working.given(
            "k", 7 if rolled else 5, RATIO, "Roll forming" if rolled else "Any forming method", source
        )
        n = working.given("n", bends, RATIO, "Number of 90° bends with `r` ≤ 5`t`", source)
        return working.step(ec3.f_ya, f_yb=material.f_yb, f_u=material.f_u, k=k, n=n, t=material.t, A_g=A_g)

    def describe(self, working: Working, material: "Material") -> None:
        """What the section design adds about the metal."""

    def shear_strength(
        self, working: Working, material: "Material", slenderness: Value, cleats: bool
    ) -> Value:
        return working.step(
            ec3.f_bv_cleated if cleats else ec3.f_bv, lambda_bar_w=slenderness, f_yb=material.f_yb
        )

    def beside_fold(self, working: Working, material: "Material") -> Value:
        """The width of flat that counts with a fold of a web, in shear."""
        sigma = working.borrow(ec3.sigma_com_at_resistance, f_yb=material.f_yb, gamma_M0=material.gamma_M0)
        return working.step(
            ec3.s_eff_0, t=material.t, E=material.E, gamma_M0=material.gamma_M0, sigma_com_Ed=sigma
        )

    def end_bearing(self, working: Working, s_s: float) -> Value:
        return working.given("l_a", 10, MM, "Effective bearing length", "EN 1993-1-3 6.1.7.3(4)")

    def stiffness(self, working: Working, material: "Material", name: str, state: InService) -> Value:
        """The second moment of area that gives the deflection, with E."""
        sigma, I_eff = state.at_stress()
        if state.has_ignored_lip:
            what = "The gross section has a lip that must be ignored, so (7.1) is not used"
            return working.given(name, I_eff, I_eff.unit, what, "EN 1993-1-3 7.1(2)")
        return working.step(
            ec3.I_fic, name, I_gr=state.I_gr, I_eff=I_eff, sigma_gr=state.sigma_gr, sigma=sigma
        )

    def curves(self, working: Working, strut: Strut, chosen: str | None) -> dict[str, Curve]:
        """For buckling about y, about z and with twist."""
        if chosen:
            letters, kind = chosen * 2, "Chosen by analogy"
            working.note(
                f"Buckling curve {chosen} was chosen in place of that of Table 6.3 "
                f"({working.cite('EN 1993-1-3 6.2.2(2)')})."
            )
        elif strut.joined_at == "webs":
            letters, kind = "ab", "Channels back to back"
            working.unconfirmed.append(
                f"{working.cite('EN 1993-1-3 Table 6.3')}: that curves a and b are for channels back to "
                "back was not checked against its sketches"
            )
        elif strut.joined_at:
            letters, kind = "bb", "Closed built-up section"
        elif strut.is_lipped_channel:
            letters, kind = "bb", "Lipped channel"
        else:
            letters, kind = "cc", "Any other section"
        y, z = (
            working.given(
                f"alpha_imp_{axis}", ec1.TABLE_6_1[x], RATIO, f"{kind}: curve {x} about {axis}", _TABLE_6_3
            )
            for axis, x in zip("yz", letters, strict=True)
        )
        return {"y": {"alpha": y}, "z": {"alpha": z}, "T": {"alpha": z}}

    def plain_curve(self, working: Working, is_lipped: bool) -> Curve:
        """For flexural buckling of a lipped channel, or of any other open section."""
        letter = "b" if is_lipped else "c"
        return {
            "alpha": working.given("alpha_imp", ec1.TABLE_6_1[letter], RATIO, f"Curve {letter}", _TABLE_6_3)
        }

    def sheet_buckling(
        self, working: Working, material: "Material", L_cr: Value, I: Value, A_g: Value, A_eff: Value
    ) -> tuple[Value, Value | None]:
        """The reduction factor, and the slenderness if it is on the sheet."""
        N_cr = working.step(ec1.N_cr_flexural, E=material.E, I=I, L_cr=L_cr)
        slenderness = working.step(ec1.lambda_bar, A_eff=A_eff, f_y=material.f_yb, N_cr=N_cr)
        curve = self.plain_curve(working, False)
        return working.step(ec1.chi, lambda_bar=slenderness, **curve), slenderness

    def compression_with_bending(
        self, working: Working, name: str, n: Value, slenderness: Value | None, m_y: Value, m_z: Value
    ) -> Value:
        """From the worst mode alone."""
        return working.step(ec3.member_with_bending, name, n=n, m_y=m_y, m_z=m_z)

    def conclude(self, working: Working) -> None:
        """Add what depends on the whole sheet, once every step is worked."""


class Grade(NamedTuple):
    name: str
    f_yb: float | None  # None where the tables have no strength for it
    f_u: float | None
    source: str
    t_coating: float = 0
    t_max: float | None = None  # up to which those strengths hold
    density: float = 7850  # kg/m³
    kind: type[Rules] = Rules
    is_cold_worked: bool = False
    is_base_metal: bool = False  # it is coated, but sold by the thickness of the steel alone

    @property
    def rules(self) -> Rules:
        return self.kind(self)

    def as_supplied(self, f_yb: float | None = None, f_u: float | None = None) -> "Grade":
        """Marked as cold worked if these strengths, given in place of its own, can only come from that."""
        return self._replace(is_cold_worked=True) if self.rules.needs_cold_work(f_yb or 0, f_u or 0) else self


@dataclass(slots=True, eq=False)
class Material:
    f_yb: Value
    f_u: Value
    E: Value
    nu: Value
    epsilon: Value
    t_nom: Value
    t: Value
    gamma_M0: Value
    t_cor: Value
    rules: Rules
    key: Callable[[str], Value]  # for a factor that only some rules need
    optional_key: Callable[[str], Value | None]


def unprinted(name: str) -> Value:
    """Stands for a value that this metal's rules never use. A step that did use it would fail."""
    return named(name, math.nan, RATIO)

"""The rules that a metal supplies to the shared procedures. These are those of carbon steel."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN_PER_M3, MM, RATIO
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5

if TYPE_CHECKING:
    from cfs_nb._sections.cross_section import CrossSection
    from cfs_nb._sections.material import Grade, Material

Curve = dict[str, Value]  # the arguments of chi, other than the slenderness
_LEAST_STRENGTH_RATIO = 1.10
_TABLE_6_3 = "EN 1993-1-3 Table 6.3"


class InService(NamedTuple):
    """A section under its greatest service moment."""

    I_gr: Value
    sigma_gr: Value
    I_ultimate: Value
    M: Value
    W_ten: Value
    # Works the effective section at the service stress, and gives that stress and its second moment of area.
    at_stress: Callable[[], tuple[Value, Value]]
    has_ignored_lip: bool = False


class Buckling(NamedTuple):
    """Shares of the buckling resistances that the axial force uses, and the slendernesses."""

    n: Value  # in the worst mode
    n_y: Value
    n_z: Value  # about z or with twist, whichever is worse
    lambda_y: Value
    lambda_z: Value


class Anchorage(NamedTuple):
    """What a support gives against pull-out, in EN 1999-1-4 8.2.3.2 and 8.3.3.2."""

    rivet_factor: float
    most_yield: float
    most_thickness: float  # for a screw
    most_strength: float


class Rules:
    standard: ClassVar[str] = "EN 1993-1-3"
    metal: ClassVar[str] = "carbon steel"
    edition: ClassVar[str] = "2006"
    strength: ClassVar[tuple[str, str]] = "f_yb", "Basic yield strength"
    section_factor: ClassVar[str] = "gamma_M0"
    joint_factor: ClassVar[str] = "gamma_M2"
    constants_source: ClassVar[str] = "EN 1993-1-1 3.2.6"
    # Clauses that stand in for those of carbon steel. Each takes those arguments that it names.
    substitutes: ClassVar[Mapping[Clause, Clause]] = {}
    # Its own reference for each of EN 1993 that starts so, and what is unconfirmed of a shared clause.
    references: ClassVar[Mapping[str, str]] = {}
    doubts: ClassVar[Mapping[Clause, str]] = {}
    covers_members: ClassVar[bool] = True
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

    def __getitem__(self, rule: Clause) -> Clause:
        return self.substitutes.get(rule, rule)

    def step(self, working: Working, rule: Clause, name: str | None = None, /, **values: Value) -> Value:
        own = self.substitutes.get(rule, rule)
        if len(own._units) != len(values):
            values = {key: values[key] for key in own._units}
        return working.step(own, name, **values)

    def limit(
        self, working: Working, id: str, rule: Clause, what: str | None = None, /, **values: Value
    ) -> bool:
        own = self[rule]
        return working.limit(id, own, what, **{key: values[key] for key in own._units})

    def usual(self) -> dict[str, Any]:
        """Keys whose defaults are not those of carbon steel."""
        return {}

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
                f"{_LEAST_STRENGTH_RATIO:.2f} that EN 1993-1-1 3.2.2 recommends, and 3.2.1(4) calls for that "
                "ductility. Do not rely on plastic reserve or redistribution, and confirm joints by tests."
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
        self, working: Working, section: "CrossSection", is_rolled: Callable[[], bool]
    ) -> Value:
        material, source, rolled = section.material, "EN 1993-1-3 3.2.2(3)", is_rolled()
        k = working.given(
            "k", 7 if rolled else 5, RATIO, "Roll forming" if rolled else "Any forming method", source
        )
        n = working.given(
            "n", section.profile.tight_turns / 90, RATIO, "Number of 90° bends with `r` ≤ 5`t`", source
        )
        return working.step(
            ec3.f_ya, f_yb=material.f_yb, f_u=material.f_u, k=k, n=n, t=material.t, A_g=section.gross.A_g
        )

    def classify(self, working: Working, section: "CrossSection", axis: str | None) -> Value | None:
        """The class in bending about an axis, or in compression; None where the standard has no classes."""
        return None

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
        sigma = working.step(ec3.sigma_com_at_resistance, f_yb=material.f_yb, gamma_M0=material.gamma_M0)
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

    def curves(self, working: Working, section: "CrossSection", chosen: str | None) -> dict[str, Curve]:
        """For buckling about y, about z and with twist."""
        twin = section.profile.outline.twin
        if chosen:
            letters, kind = chosen * 2, "Chosen by analogy"
            working.note(
                f"Buckling curve {chosen} was chosen in place of that of Table 6.3 (EN 1993-1-3 6.2.2(2))."
            )
        elif twin and twin.joined_at == "webs":
            letters, kind = "ab", "Channels back to back"
            working.unconfirmed.append(
                f"{_TABLE_6_3}: that curves a and b are for channels back to back was not "
                "checked against its sketches"
            )
        elif twin or is_lipped_channel(section):
            letters, kind = "bb", "Closed built-up section" if twin else "Lipped channel"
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
        return self.step(working, ec1.chi, lambda_bar=slenderness, **curve), slenderness

    def compression_with_bending(
        self, working: Working, name: str, n: Value, slenderness: Value | None, m_y: Value, m_z: Value
    ) -> Value:
        """From the worst mode alone."""
        return self.step(working, ec3.member_with_bending, name, n=n, m_y=m_y, m_z=m_z)

    def conclude(self, working: Working) -> None:
        """Once the sheet has its references."""


def is_lipped_channel(section: "CrossSection") -> bool:
    lips = [s for s in section.profile.chains[0].stiffeners if not s.is_brim and not s.web.stiffeners]
    return len(lips) == 2 and math.prod(lips[0].web.plate.strip.turns) > 0


def unprinted(name: str) -> Value:
    """Stands for a value that this metal's rules never use. A step that did use it would fail."""
    return named(name, math.nan, RATIO)

"""A purlin that its cladding does not restrain: a free beam, which every load twists."""

from collections.abc import Sequence

from cfs_nb._actions.slope import slope_loads
from cfs_nb._analysis.cases import DOWN
from cfs_nb._calc.items import Value
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.in_plane import PurlinSurvey
from cfs_nb._designs.purlin.member import axial_forces, between_bars, interaction, longest_span
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._designs.purlin.twist import check_all_actions
from cfs_nb._measure import M
from cfs_nb._members.combined import check_sideways_shear
from cfs_nb._members.folded import Folded
from cfs_nb._members.formulae import deflection_allowed
from cfs_nb._members.lateral import Bracing
from cfs_nb._members.stability import check_buckling
from cfs_nb._members.survey import Survey
from cfs_nb._sections.resistance.members import Lengths, member_axes, strut_resistance
from cfs_nb._sections.torsion_constants import further_constants

_MOST_FREE_SPANS = 8


def check_unrestrained(roof: Roof, surveys: Sequence[PurlinSurvey]) -> Value | None:
    """The thinnest section is taken to run all the way, with no help from laps or sleeves.

    Gives the deflection down the slope, if there is one.
    """
    run, working, part = roof.run, surveys[0].working, surveys[0].part
    if len(run.spans) > _MOST_FREE_SPANS:
        reason = f"Lateral-torsional buckling is worked for up to {_MOST_FREE_SPANS} spans; give fewer"
        working.outside_scope("lateral_torsional_buckling", reason, "EN 1993-1-3 6.2.4")
        return None
    working.heading("Constants for torsion")
    part.constants = further_constants(working, part.section)
    survey = Survey(working, surveys[0].printer, run, roof.design, part)
    survey.is_whole = True
    bracing = Bracing(run.bars if run.bars and part.inputs.restraints.bars_stop_twist else ())
    if free := roof.free_bending(part):
        free.apply_to(survey)
        check_sideways_shear(survey, part, None)
    working.heading("Lateral-torsional buckling")
    buckling = check_buckling(survey, part.inputs, part, bracing, "flange")
    further = max(filter(None, (each.further for each in surveys)), default=None)
    forces = axial_forces([each for each in surveys if each.blocks])
    m_b, m_z = buckling[1:] if buckling else (None, None)
    if not (forces or further or m_z):
        return None
    if forces or further:
        m_b = check_all_actions(survey, roof, part, bracing, forces, further, m_b)
    etas = [_with_force(survey, part, bracing, N_Ed, m_b, further, m_z) for N_Ed in forces]
    etas = etas or [_with_force(survey, part, bracing, None, m_b, further, m_z)]
    working.check("buckling_bending", "Buckling under all the actions", "EN 1993-1-3 6.2.5", max(etas))
    if (slope := roof.slope.get(DOWN)) and (slope.line or slope.point):
        return _check_slope_deflection(survey, roof, part)
    return None


def _with_force(
    survey: Survey,
    part: Folded,
    bracing: Bracing,
    N_Ed: Value | None,
    m_b: Value | None,
    further: Value | None,
    m_z: Value | None,
) -> Value:
    working, run, N_Rd, slenderness = survey.working, survey.run, part.effective.N_t_Rd, None
    if N_Ed and N_Ed > 0:
        working.heading("Buckling in compression")
        L_y = L_z = longest_span(working, run)
        if bracing.bars and not run.overhang:
            L_z = between_bars(working, run, part)
        axes, lengths = member_axes(working, part.section, False), Lengths(L_y, L_z, L_z)
        strut = strut_resistance(
            working, part.section, axes, lengths, part.A_eff, part.inputs.factors.gamma_M1
        )
        N_Rd, slenderness = strut.N_b_Rd, strut.slenderness
    return interaction(
        working, part, N_Ed, N_Rd, slenderness, m_b, further, "_t" if N_Ed and N_Ed < 0 else "", m_z
    )


def _check_slope_deflection(survey: Survey, roof: Roof, part: Folded) -> Value:
    working, run, gross, analysis = survey.working, roof.run, part.section.gross, roof.analysis
    working.heading("Deflection down the slope")
    I_z = gross.I_z
    if gross.I_yz:
        I_z = working.step(formulae.free_second_moment, I_z=I_z, I_y=gross.I_y, I_yz=gross.I_yz)
    slope = slope_loads(working, analysis.loading, analysis.combinations(analysis.service), "ser_slope")
    delta = working.step(
        formulae.slope_deflection,
        q=slope.line,
        F=slope.point,
        L_a=between_bars(working, run, part),
        L_o=working.given("L_o", run.overhang, M, "The longer overhang", "Input"),
        E=part.material.E,
        I=I_z,
    )
    L = working.given("L", max(bay.length for bay in run.spans), M, "The longest span", "Input")
    allowed = working.step(
        deflection_allowed,
        L=L,
        n_lim=part.inputs.symbol(working, part.inputs.layout.deflection_limit, "n_lim"),
    )
    working.check("deflection_slope", "Deflection down the slope", "EN 1993-1-3 7.3", delta, allowed)
    return delta

"""What local and distortional buckling take from a section in one state of stress: EN 1993-1-3 5.5."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._mechanics.pieces import Piece
from cfs_nb._sections.critical import critical_stresses
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.edge_stiffeners import stiffened_flanges
from cfs_nb._sections.intermediate_stiffeners import stiffened_panel
from cfs_nb._sections.outstands import outstand
from cfs_nb._sections.plates import Loss, Plates, Slenderness
from cfs_nb._sections.profile import Chain, EdgeStiffener, Panel, Profile
from cfs_nb._sections.stress import COMPRESSION, Critical, Loading, Service


class Buckled(NamedTuple):
    losses: list[Loss]
    slenderness: list[Slenderness]


def find_losses(
    working: Working,
    section: CrossSection,
    loading: Loading,
    service: Service | None,
    neutral_axis: Callable[[list[Loss]], Value],
) -> Buckled:
    """Flanges first, with the gross stresses; then webs, with the flanges effective: 5.5.2(3)."""
    profile = section.profile
    plates = Plates(
        section.material, section.stress_field(loading), service, Critical(), section.stiffener_shapes
    )
    if kinds := _by_finite_strips(working, section, loading):
        plates.critical = critical_stresses(
            working, section, loading, kinds, _has_stiffeners(profile, plates)
        )
    # Both channels of a built-up section have the same stresses, unless it bends about z.
    chains = profile.chains if loading.axis == "z" else profile.chains[:1]
    jobs = [_Job(working, section, plates, chain) for chain in chains]

    def with_twin(losses: list[Loss]) -> list[Loss]:
        return losses if len(chains) == len(profile.chains) else losses + _mirrored(profile, losses)

    losses = with_twin([loss for job in jobs for loss in job.flanges()])
    if losses and any(job.webs for job in jobs):
        plates.shift_axis(neutral_axis(losses))
    losses += with_twin([loss for job in jobs for panel in job.webs for loss in job.panel(panel)])
    return Buckled(losses, plates.slenderness)


def _by_finite_strips(working: Working, section: CrossSection, loading: Loading) -> list[str]:
    """Gives the kinds of buckling whose critical stress is taken from finite strips.

    The spring model misses the mode in which a grooved web buckles together with its flanges, under an
    axial force.
    """
    choice = section.options.finite_strip
    has_grooved_web = loading == COMPRESSION and any(panel.stiffeners for panel in section.profile.panels)
    if has_grooved_web and choice == "none":
        working.note(
            "The spring model put the compression resistance of slender channels with grooved webs 3 to 14 % "
            "above nonlinear shell models. Set finite_strip to auto, to use the finite strip's stress."
        )
    if choice == "auto":
        return ["distortional"] if has_grooved_web else []
    return [kind for kind in ("local", "distortional") if kind in choice]


def _has_stiffeners(profile: Profile, plates: Plates) -> bool:
    return any(panel.stiffeners for panel in profile.panels) or any(
        plates.compression(s.flange.plate)[s.end] > 0 for chain in profile.chains for s in chain.stiffeners
    )


def walls(profile: Profile, losses: list[Loss], t: float) -> Iterator[tuple[Panel, Piece, float]]:
    """The whole mid-line in order, each piece with the thickness that it keeps."""
    for panel in profile.panels:
        for plate in [panel.plate] if any(loss.plate is panel.plate for loss in losses) else panel.plates:
            position, strip = 0.0, plate.strip
            for _, first, last, t_left in sorted(
                (x for x in losses if x.plate is plate), key=lambda x: x.first
            ):
                yield from ((panel, piece, t) for piece in strip.cut(position, first))
                yield from ((panel, piece, t_left) for piece in strip.cut(first, last))
                position = last
            yield from ((panel, piece, t) for piece in strip.cut(position, strip.width))


def _mirrored(profile: Profile, losses: list[Loss]) -> list[Loss]:
    half = len(profile.plates) // 2
    twins = dict(zip(profile.plates[:half], profile.plates[half:], strict=True))
    return [loss._replace(plate=twins[loss.plate]) for loss in losses]


class _Job:
    """One chain's elements, sorted by how this state of stress has them worked."""

    def __init__(self, working: Working, section: CrossSection, plates: Plates, chain: Chain) -> None:
        self._working, self._plates, self._options = working, plates, section.options
        self._iterate = section.options.iterate and plates.service is None
        self._stiffeners: list[EdgeStiffener] = []
        self._freed: dict[Panel, int] = {}
        self._ignored = [panel.plate for panel in chain.panels if panel.is_ignored]
        done = set(self._ignored)
        for stiffener in chain.stiffeners:
            if plates.compression(stiffener.flange.plate)[stiffener.end] <= 0:
                continue
            done.update(stiffener.folds)
            if stiffener.is_short:
                self._freed[stiffener.flange] = stiffener.end
                self._ignored += stiffener.folds
            else:
                self._stiffeners.append(stiffener)
                done.add(stiffener.flange.plate)
        self._flanges: list[Panel] = []
        self.webs: list[Panel] = []
        for panel in chain.panels:
            if panel.plate not in done:
                (self._flanges if plates.is_uniform(panel.plate) else self.webs).append(panel)

    def flanges(self) -> list[Loss]:
        losses = [Loss(plate, 0, plate.strip.width) for plate in self._ignored]
        if self._stiffeners:
            losses += stiffened_flanges(self._working, self._plates, self._stiffeners, self._iterate)
        return losses + [loss for panel in self._flanges for loss in self.panel(panel)]

    def panel(self, panel: Panel) -> list[Loss]:
        working, plates, plate = self._working, self._plates, panel.plate
        if not any(map(plates.is_compressed, panel.flats)):
            return []
        if panel.stiffeners:
            return stiffened_panel(working, plates, panel, self._iterate)
        working.heading(plate.name.capitalize(), 3)
        free_end = self._freed.get(panel, panel.free_end)
        if free_end is None:
            return plates.internal(working, plate).losses(working)
        return outstand(working, plates, plate, free_end, self._options.annex_d)

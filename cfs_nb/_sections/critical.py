"""Critical stresses by the finite strip method, for the signature curve and for 5.5.1(7)."""

from functools import partial

from cfs_nb._calc.items import Column, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, N_PER_MM2
from cfs_nb._mechanics.midline import Chord
from cfs_nb._mechanics.signature import LOCAL_SHARE, Member, Mode, Signature, mesh_of, signature_of
from cfs_nb._sections import drawings
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.stress import Critical, Loading

METHOD = "Finite strip method"
_FALLBACK = {"local": "the plate formulae are used", "distortional": "the spring model is used"}


def analyse(working: Working, section: CrossSection, loading: Loading) -> tuple[Member, Signature]:
    """Prints the method and the minima."""
    material, field = section.material, section.stress_field(loading)
    chains = section.profile.chains
    meshes = [mesh_of(chain.strips, material.t) for chain in chains]
    mesh = max(meshes, key=lambda mesh: max(map(field.compression, mesh.nodes)))
    peak = section.extreme_fibre(loading, 1) * loading.sign if loading.axis else 1.0
    stresses = tuple(field.compression(node) / peak for node in mesh.nodes)
    member = Member(mesh, stresses, float(material.t), float(material.E), float(material.nu))
    signature = signature_of(member)
    working.text(
        f"The mid-line is {len(mesh.nodes) - (not mesh.is_closed)} flat strips of "
        "thickness `t`, with `E` and `nu` as "
        f"above, in {loading.description}. The ends are simply supported and free to "
        "warp, and the member buckles "
        "in one half-wave. Stresses are the greatest compression on the gross mid-line."
    )
    if len(chains) > 1:
        working.assume("The finite strip model is one channel: the joints do not restrain its buckling.")
    if signature.minima:
        working.table(
            "Minima of the curve. `u_f` is the greatest movement of a fold line over the greatest of all; "
            f"up to {LOCAL_SHARE} the mode is called local.",
            METHOD,
            [
                Column("Mode", is_symbol=False),
                Column("l_cr", MM),
                Column("sigma_cr", N_PER_MM2),
                Column("u_f"),
            ],
            lambda: [(kind_of(m), m.half_wavelength, m.stress, m.fold_share) for m in signature.minima],
        )
    return member, signature


def critical_stresses(
    working: Working, section: CrossSection, loading: Loading, kinds: list[str], has_stiffeners: bool
) -> Critical:
    """Finds the critical stresses of these kinds of buckling, to be used in place of the formulae."""
    kinds = [kind for kind in kinds if kind == "local" or has_stiffeners]
    if "local" in kinds and _neglects_a_stiffener(section):
        kinds.remove("local")
        working.note(
            "The strip model would credit a lip or a groove that must be neglected, so local "
            "buckling is by the plate formulae."
        )
    if not kinds:
        return Critical()
    working.heading("Critical stresses by finite strips", 3)
    signature = analyse(working, section, loading)[1]
    working.figure("Signature curve", partial(drawings.signature_plot, signature, None))
    found: dict[str, Value] = {}
    for kind in kinds:
        # With no stiffener to thin, only the effective widths can allow for a mode that moves a fold.
        counted = (kind,) if has_stiffeners else _FALLBACK
        if stresses := [mode.stress for mode in signature.minima if kind_of(mode) in counted]:
            found[kind] = working.given(
                f"sigma_cr_{kind[0]}", min(stresses), N_PER_MM2, f"Least {kind} buckling stress", METHOD
            )
            working.note(
                f"The {kind} buckling stress is from a finite strip analysis "
                f"({working.cite('EN 1993-1-3 5.5.1(7)')})."
            )
        else:
            working.note(
                f"In {loading.description} the signature curve has no distinct {kind} "
                f"minimum, so {_FALLBACK[kind]}."
            )
    return Critical(**found)


def _neglects_a_stiffener(section: CrossSection) -> bool:
    panels, chains = section.profile.panels, section.profile.chains
    has_short_lip = any(p.is_ignored for p in panels) or any(s.is_short for c in chains for s in c.stiffeners)
    return has_short_lip or any(isinstance(p.plate.strip, Chord) and not p.stiffeners for p in panels)


def kind_of(mode: Mode) -> str:
    return "local" if mode.is_local else "distortional"

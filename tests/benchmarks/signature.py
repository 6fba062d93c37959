"""A 100-point signature curve of a lipped C, against cufsm-rs-py on the same mesh."""

import numpy as np

from cfs_nb._mechanics.finite_strip import StripModel
from cfs_nb._mechanics.midline import fold
from cfs_nb._mechanics.signature import Member, mesh_of
from tests.benchmarks.timing import medians, report
from tests.sections.strip_oracle import cufsm_curve

MESH = mesh_of(fold([(63, 179), (63, 198), (0, 198), (0, 0), (63, 0), (63, 19)], [4] * 6), 2)
LENGTHS = np.geomspace(10, 10000, 100)


def ours(member):
    model = StripModel(np.array(MESH.nodes), np.array(member.stresses), False, member.t, member.E, member.nu)
    return [model.buckle(length)[0] for length in LENGTHS]


def run():
    results = []
    for name, stress in (("compression", lambda z: 1), ("bending", lambda z: z / 99 - 1)):
        member = Member(MESH, tuple(stress(z) for _, z in MESH.nodes), 2, 210000, 0.3)
        assert np.allclose(ours(member), cufsm_curve(member, LENGTHS), rtol=1e-4)
        times = medians(lambda m=member: ours(m), lambda m=member: cufsm_curve(m, LENGTHS), 11)
        results.append(report(f"Signature curve in {name}", *times, 1))
    return all(results)

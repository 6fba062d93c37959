"""The same strip model, solved by cufsm-rs-py."""

import cufsm_rs


def cufsm_curve(member, lengths):
    (nodes, _, is_closed), stresses, t, E, nu = member
    model = cufsm_rs.Model(
        prop=[[1, E, E, nu, nu, E / (2 + 2 * nu)]],
        node=[
            [i + 1, *node, 1, 1, 1, 1, stress]
            for i, (node, stress) in enumerate(zip(nodes, stresses, strict=True))
        ],
        elem=[[i + 1, i + 1, (i + 1) % len(nodes) + 1, t, 1] for i in range(len(nodes) - (not is_closed))],
    )
    return list(cufsm_rs.signature(model, list(lengths)).load_factors[:, 0])

"""The forces in a member by brute force: every combination of EN 1990 and every pattern, solved by pycba.

It is written from the standard and docs/loads.md, and shares no code with the package. Units are kN and m.
"""

import math
from collections import defaultdict
from itertools import pairwise, product

import numpy as np
import pycba

POINTS = 1000  # in each bay
PSI_0 = {"imposed": 0.7, "roof_imposed": 0, "snow": 0.5, "wind": 0.6}
PSI_0_UK = PSI_0 | {"roof_imposed": 0.7, "wind": 0.5}
ON_PLAN = ("imposed", "roof_imposed", "snow")
_HELD = {"pinned": [-1, 0], "fixed": [-1, -1], "free": [0, 0]}


class Oracle:
    """Each effect is one vector: the moments, shears and deflections along the member, then the reactions."""

    def __init__(self, keys, q_k_is="roof_imposed", shared_by=1):
        self.keys, self.shared_by = keys, shared_by
        left, right = keys.get("overhang_left"), keys.get("overhang_right")
        self.bays = [length for length in (left, *keys["span"], right) if length]
        self.nodes = np.cumsum([0, *self.bays])
        self.ends = (
            "free" if left else keys.get("left_end", "pinned"),
            "free" if right else keys.get("right_end", "pinned"),
        )
        self.by_bay = defaultdict(lambda: [[] for _ in self.bays])
        flat = {"g_k": "dead", "g_k_services": "services", "q_k": q_k_is, "s_k": "snow", "w_down": "wind"}
        loads = [{"action": action, "area": keys[key]} for key, action in flat.items() if keys.get(key)]
        loads += [{"action": "wind", "area": -keys["w_up"]}] if keys.get("w_up") else []
        for load in [*loads, *keys["loads"]]:
            self._add(load)
        self.parts = {name: self._solve_bays(loads) for name, loads in self.by_bay.items()}

    def _add(self, load):
        action, cos = load["action"], math.cos(math.radians(self.keys.get("pitch", 0)))
        kind = next(kind for kind in ("area", "line", "point", "moment") if kind in load)
        normal = 1 if action == "wind" or kind == "moment" else cos
        plan = cos if kind == "area" and action in (*ON_PLAN, "accidental") else 1
        width = self.keys.get("spacing", 1) if kind == "area" else 1 / self.shared_by
        sizes = np.resize(load[kind], 2) * normal * plan * width
        case = load.get("case") or (action == "wind" and ("pressure" if sizes.sum() > 0 else "suction")) or ""
        rows = self.by_bay[action, case]
        if kind in ("point", "moment"):
            bay = min(np.searchsorted(self.nodes, load["x"], "right"), len(self.bays)) - 1
            code, sign = (2, 1) if kind == "point" else (4, -1)  # pycba's couples are anticlockwise
            rows[bay].append([bay + 1, code, sign * sizes[0], load["x"] - self.nodes[bay]])
            return
        x = load.get("x", [0, self.nodes[-1]])
        for bay, (left, right) in enumerate(pairwise(self.nodes)):
            start, end = max(left, x[0]), min(right, x[1])
            if end > start + 1e-9:
                rows[bay].append([bay + 1, 5, *np.interp([start, end], x, sizes), start - left, end - start])

    def _solve_bays(self, loads):
        held = [*_HELD[self.ends[0]], *_HELD["pinned"] * (len(self.bays) - 1), *_HELD[self.ends[1]]]
        is_force = [place % 2 == 0 for place, code in enumerate(held) if code]
        effects = []
        for rows in filter(None, loads):
            beam = pycba.BeamAnalysis(self.bays, 1.0, held, rows)
            beam.analyze(POINTS)
            results = beam.beam_results
            along = [getattr(bay, name)[2:-2] for name in "MVD" for bay in results.vRes]
            effects.append(np.concatenate([*along, results.R[is_force]]))
        return np.array(effects)

    def split(self, effects):
        """Gives M, V and EI times the downward deflection by bay, and the reactions."""
        size = len(self.bays) * (POINTS - 1)
        M, V, D, R = np.split(effects, [size, 2 * size, 3 * size], axis=-1)
        return M, V, -D.reshape(*D.shape[:-1], len(self.bays), -1), R

    def reactions(self, action, case=""):
        return self.split(self.parts[action, case].sum(axis=0))[3]

    def _arrangements(self, action):
        """Gives each way in which an action may be present: each case, with each pattern if it is imposed."""
        found = []
        for (kind, _), parts in self.parts.items():
            if kind == action and "imposed" in action:
                found += [np.array(on) @ parts for on in product((0, 1), repeat=len(parts)) if any(on)]
            elif kind == action:
                found.append(parts.sum(axis=0))
        return found

    def _combined(self, dead, services, factors):
        """Gives the least and greatest effects. Each variable action may be absent."""
        options = [[factor * each for factor in dead for each in self._arrangements("dead")]]
        for action, factor in [("services", services), *factors.items()]:
            options.append([0, *(factor * each for each in self._arrangements(action))])
        # The greatest of every sum is the sum of the greatest of each term, at each place.
        terms = [np.array(np.broadcast_arrays(*each)) for each in options if each]
        return [sum(term.min(axis=0) for term in terms), sum(term.max(axis=0) for term in terms)]

    def _each_leading(self, dead, services, leading, gamma):
        psi = PSI_0_UK if self.keys.get("annex") == "UK" else PSI_0
        for together in (("imposed", "snow", "wind"), ("imposed", "roof_imposed")):
            for first in together:
                factors = {each: gamma * (1 if leading and each == first else psi[each]) for each in together}
                yield from self._combined(dead, services, factors)

    def ultimate(self):
        if self.keys.get("combination") == "6.10ab":
            reduced = 1.35 * (0.925 if self.keys.get("annex") == "UK" else 0.85)
            found = [
                *self._each_leading((1, 1.35), 1.35, False, 1.5),
                *self._each_leading((1, reduced), reduced, True, 1.5),
            ]
        else:
            found = [*self._each_leading((1, 1.35), 1.35, True, 1.5)]
        for accident in self._arrangements("accidental"):
            # (6.11b), with psi_1 on the main variable action and psi_2 on others. A floor is of category C.
            for factors in ({"imposed": 0.7}, {"imposed": 0.6, "wind": 0.2}):
                found += [accident + each for each in self._combined((1,), 1, factors)]
        return self.split(np.array(found))

    def service(self):
        return self.split(np.array([*self._each_leading((1,), 1, True, 1)]))

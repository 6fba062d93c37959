"""A second program for a run of purlins: EN 1990 and EN 1993-1-3 10.1.4, with plain beam elements.

It takes only the constants of the section from a sheet. That is a sharp 202 x 70 x 20 x 2, on a flat roof at
a spacing of 1 m, so each load is in N/mm.
"""

from collections import defaultdict
from itertools import accumulate, pairwise, product
from math import pi, sqrt

import numpy as np
from scipy.linalg import eigh

from cfs_nb.codes.en1993_1_3 import TABLE_10_2A, TABLE_10_2B

E, A_FZ, STEP = 210000, 1.96 * 127, 150
FACTORS = {"gamma_G": 1.25, "gamma_G_inf": 0.9, "gamma_Q": 1.6, "gamma_M0": 1.05, "gamma_M1": 1.15}
FACTORS |= {"psi_0_snow": 0.7, "psi_0_wind": 0.55}
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_BEDDING = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
_SWAY = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
# Table 10.1 by the number of continuous ends: within the bay, then at such an end.
_TABLE = (
    ((1 / 8, -0.0225, 1.013), None),
    ((9 / 128, -0.0141, 0.416), (1 / 8, 0.0314, 0.396)),
    ((1 / 24, -0.0125, 0.198), (1 / 12, 0.0178, 0.191)),
)


class Elements:
    def __init__(self, x, EI, K, held, hinges):
        self.x, self.l = x, np.diff(x)
        self.at = 2 * np.arange(len(self.l))[:, None] + np.arange(4)
        self.size = 2 * len(x) + len(hinges)
        self.at[x.searchsorted(hinges), 1] = np.arange(2 * len(x), self.size)
        self.free = np.setdiff1d(np.arange(self.size), 2 * x.searchsorted(held))
        self.k = self.scaled(_BENDING, EI / self.l**3) + self.scaled(_BEDDING, K * self.l)

    def scaled(self, matrix, factors):
        lengths = self.l[:, None] ** np.array([0, 1, 0, 1])
        return factors[:, None, None] * matrix * lengths[:, :, None] * lengths[:, None, :]

    def whole(self, matrices):
        found = np.zeros((self.size, self.size))
        np.add.at(found, (self.at[:, :, None], self.at[:, None, :]), matrices)
        return found[np.ix_(self.free, self.free)]

    def solve(self, q, forces):
        """Gives the deflection and the reaction at each node, and the moment at both ends of each element."""
        l, total, moved = self.l, np.zeros(self.size), np.zeros(self.size)
        loads = q[:, None] * np.array([l / 2, l**2 / 12, l / 2, -(l**2) / 12]).T
        np.add.at(total, self.at, loads)
        total[: 2 * len(self.x) : 2] += forces
        moved[self.free] = np.linalg.solve(self.whole(self.k), total[self.free])
        ends = loads - np.einsum("eij,ej->ei", self.k, moved[self.at])
        reactions = np.append(ends[:, 0], 0) + np.append(0, ends[:, 2]) + forces
        return moved[: 2 * len(self.x) : 2], reactions, np.array([-ends[:, 1], ends[:, 3]])

    def critical_factor(self, compression):
        work = self.whole(self.scaled(_SWAY, compression / self.l))
        return 1 / eigh(work, self.whole(self.k), eigvals_only=True)[-1]


class Oracle:
    def __init__(self, calc, keys):
        self.calc, self.keys, self.found = calc, keys, defaultdict(float)
        self.left, right = (1e3 * keys.get(f"overhang_{side}", 0) for side in ("left", "right"))
        self.supports = np.array(list(accumulate((1e3 * x for x in keys["span"]), initial=self.left)))
        self.edges = np.unique([0, *self.supports, self.supports[-1] + right])
        cells = keys.get("sag_bars", 0) + 1
        self.held = np.unique([np.linspace(a, b, cells + 1) for a, b in pairwise(self.supports)])
        self.spans = np.clip(np.arange(len(self.edges) - 1) - bool(self.left), 0, len(self.supports) - 2)
        self.is_overhang = (self.edges[:-1] < self.left) | (self.edges[1:] > self.supports[-1])
        f = 35 - calc["y_gc"] - calc["y_0"]
        k_h0 = calc["I_yz"] / calc["I_y"] * 100 / 202
        self.k_h = {"down": k_h0 if k_h0 else -f / 202, "up": k_h0 - f / 202}
        # Each is the stiffness in a joint, its number of sections, and whether the spans only butt.
        models = {"lapped": [(2, 2, False), (0.5, 2, False)], "sleeved": [(1, 1, False), (1, 1, True)]}
        for model in models.get(keys["system"], [(1, 1, keys["system"] == "simple")]):
            for is_ultimate in (True, False):
                for case in self.cases(is_ultimate):
                    self.check(*case, *model, is_ultimate)

    def cases(self, is_ultimate):
        """Yields the way, the load on each bay, any point load, and whether it is an arrangement."""

        def load(key):
            return np.broadcast_to(self.keys.get(key, 0), len(self.supports) - 1)[self.spans]

        G, G_inf, Q = (1.25, 0.9, 1.6) if is_ultimate else (1, 1, 1)
        deads = G * (load("g_k") + load("g_k_services")), G_inf * load("g_k")
        imposed, snow, wind, suction = (Q * load(key) for key in ("q_k", "s_k", "w_down", "w_up"))
        for dead in deads:
            for q in (snow, wind, snow + 0.55 * wind, wind + 0.7 * snow):
                yield "down", dead + q, None, False
            for pattern in product((1, 0), repeat=len(dead)) if imposed.any() else ():
                yield "down", dead + imposed * pattern, None, not all(pattern)
            for q in (dead + snow - 0.55 * suction, dead + 0.7 * snow - suction) * int(snow.any()):
                yield "down" if q.max() > 0 else "up", q, None, False
            for x in self.places() if "Q_k" in self.keys else ():
                yield "down", dead, (x, Q * 1e3 * self.keys["Q_k"]), True
        if suction.any():
            yield "up", deads[1] - suction, None, False
            yield "down" if (deads[0] > suction).any() else "up", deads[0] - suction, None, False

    def places(self):
        shares = (0.15, 0.25, 0.33, 0.42, 0.5, 0.58, 0.67, 0.75, 0.85)
        inside = [round(a + share * (b - a)) for a, b in pairwise(self.supports) for share in shares]
        return inside + [x for x in self.edges[[0, -1]] if x not in self.supports]

    def keep(self, name, values):
        self.found[name] = max(self.found[name], float(np.max(values)))

    def check(self, way, loads, point, is_arranged, stiffness, count, is_butted, is_ultimate):
        calc, inner, reach = self.calc, self.supports[1:-1], 1e3 * self.keys.get("lap", 0) * (not is_butted)
        stops = np.unique([*self.edges, *self.held, *(inner - reach), *(inner + reach), *(point or ())[:1]])
        x = np.unique(
            np.concatenate([np.linspace(a, b, int((b - a) / STEP) + 2) for a, b in pairwise(stops)])
        )
        middles, hinges = (x[:-1] + x[1:]) / 2, inner[: len(inner) * is_butted]
        bays = self.edges.searchsorted(middles) - 1
        in_joint = (abs(middles[:, None] - inner) < reach).any(1)
        forces = (x == point[0]) * point[1] if point else 0 * x
        beam = Elements(x, E * calc["I_y"] * np.where(in_joint, stiffness, 1), 0, self.supports, hinges)
        moved, _, M = beam.solve(loads[bays], forces)
        if not is_ultimate:
            for i, (a, b) in enumerate(pairwise(self.edges)):
                own = moved[(x >= a) & (x <= b)]
                size = own * np.sign(loads[i]) / 2 if self.is_overhang[i] else abs(own)
                self.keep(f"deflection_{way}", size * 200 / (b - a))
            return
        counts, ways = np.where(in_joint, count, 1), np.where(loads < 0, "up", "down")
        M, axial = M / counts, 1e3 * self.keys.get("N_Ed", 0) / calc["A_eff"]
        W_com, W_ten = calc["W_eff_y_com"], calc["W_eff_y_ten"]
        top, bottom = M / np.where(M > 0, W_com, W_ten), -M / np.where(M < 0, W_com, W_ten)
        K, k_h = (np.array([get(each) for each in ways])[bays] for get in (self.spring, self.k_h.get))
        flange = Elements(x, E * calc["I_fz"] * counts, K, self.held, hinges)
        _, reactions, lateral = flange.solve(k_h * loads[bays], forces * self.k_h["down"])
        self.keep(f"on_bars_{way}", [0, *abs(reactions[np.isin(x, np.setdiff1d(self.held, self.supports))])])
        lateral, is_compressed, f_yd = abs(lateral) / counts, bottom + axial > 1e-6, 350 / 1.15
        lengths = np.zeros(len(middles))
        if is_compressed.any():
            factor = flange.critical_factor(A_FZ * counts * (bottom.mean(0) + axial))
            lengths += pi * sqrt(calc["I_fz"] / A_FZ * E / factor / (bottom + axial).max())
        if not is_arranged and not reach:
            self.raise_to_tables(x, loads, is_butted or len(inner) == 0, lateral, lengths)
        slenderness = lengths / sqrt(calc["I_fz"] / A_FZ) / (pi * sqrt(600))
        Phi = 0.5 * (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2)
        chi = np.minimum(1 / (Phi + np.sqrt(Phi**2 - 0.75 * slenderness**2)), 1)
        chi = np.minimum(chi, 1 / np.maximum(slenderness, 1) ** 2)
        sideways = lateral / calc["W_fz"] * is_compressed
        self.keep(f"bending_{way}", abs(M) / W_com / (350 / 1.05))
        self.keep(f"restrained_flange_{way}", np.maximum(abs(top), top + axial) / f_yd)
        self.keep(f"free_flange_{way}", (np.maximum(abs(bottom), bottom + axial) + sideways) / f_yd)
        self.keep(f"free_flange_buckling_{way}", ((bottom + axial) / chi + sideways) * is_compressed / f_yd)

    def spring(self, way):
        return self.calc[f"K_{way}"]

    def raise_to_tables(self, x, loads, is_pinned, lateral, lengths):
        pins, ends = self.supports if is_pinned else self.supports[[0, -1]], np.array([x[:-1], x[1:]])
        for a, b in pairwise(self.held):
            bay, own = self.edges.searchsorted((a + b) / 2) - 1, (x[:-1] >= a) & (x[1:] <= b)
            way = "up" if loads[bay] < 0 else "down"
            if is_pinned and way == "down":
                continue
            R = self.spring(way) * (b - a) ** 4 / (pi**4 * E * self.calc["I_fz"])
            kind = "simple" if is_pinned else "end" if self.spans[bay] in self.spans[[0, -1]] else "inner"
            eta = (TABLE_10_2B if way == "up" else TABLE_10_2A)[kind][self.keys.get("sag_bars", 0)]
            lengths[own] = np.maximum(lengths[own], eta[0] * (b - a) * (1 + eta[1] * R ** eta[2]) ** eta[3])
            continuous = np.setdiff1d([a, b], pins)
            places = (own & (ends > a) & (ends < b), own & np.isin(ends, continuous))
            for stations, row in zip(places, _TABLE[len(continuous)], strict=True):
                if row:
                    moment = abs(self.k_h[way] * loads[bay]) * (b - a) ** 2 * row[0]
                    lateral[stations] = np.maximum(
                        lateral[stations], moment * (1 + row[1] * R) / (1 + row[2] * R)
                    )

"""Effective sections as they are worked by hand, from EN 1993-1-3 5.5 and EN 1993-1-5 4.4.

Nothing here comes from cfs_nb. It adds up what is left, where the sheets deduct what is lost. A piece is
(start, end, thickness), with points as complex numbers y + iz. The steel is S350.
"""

import cmath
import math
from itertools import pairwise

F_YB, E = 350, 210000
PLATE = E / (12 * (1 - 0.3**2))  # the rigidity of a plate, over t³


class Flat:
    """A plane element with half of each of its corners. Positions run along its notional width."""

    def __init__(self, start, end, turns, r_m):
        self.along = (end - start) / abs(end - start)
        gaps = [r_m * (math.tan(abs(turn) / 2) - math.sin(abs(turn) / 2)) for turn in turns]
        self.edges = start + gaps[0] * self.along, end - gaps[1] * self.along
        self.start, self.turns, self.r_m, self.b_p = start, turns, r_m, abs(self.edges[1] - self.edges[0])
        self.length = abs(end - start)

    def reversed(self):
        turns = -self.turns[1], -self.turns[0]
        return Flat(self.start + self.length * self.along, self.start, turns, self.r_m)

    def part(self, first, last, t):
        """A cut must not lie in a corner."""
        near, far = (self.r_m * math.sin(abs(turn) / 2) for turn in self.turns)
        start, end = (self.edges[0] + x * self.along for x in (max(first, near), min(last, self.b_p - far)))
        pieces = [(start, end, t)]
        if first < near:
            pieces += self._half_corner(start, -self.along, -self.turns[0], t)
        if last > self.b_p - far:
            pieces += self._half_corner(end, self.along, self.turns[1], t)
        return pieces

    def whole(self, t):
        return self.part(0, self.b_p, t)

    def tail(self, width, t):
        return self.part(self.b_p - width, self.b_p, t)

    def _half_corner(self, start, heading, turn, t):
        centre = start + 1j * heading * math.copysign(self.r_m, turn)
        points = [centre + (start - centre) * cmath.exp(0.5j * turn * i / 100) for i in range(101)]
        return [(*chord, t) for chord in pairwise(points)]


def flats(points, r_m=0):
    steps = [end - start for start, end in pairwise(points)]
    turns = [0, *(cmath.phase(after / before) for before, after in pairwise(steps)), 0]
    return [Flat(*ends, turn, r_m) for ends, turn in zip(pairwise(points), pairwise(turns), strict=True)]


def area(pieces):
    return sum(abs(end - start) * t for start, end, t in pieces)


def centroid(pieces):
    return sum(abs(end - start) * t * (start + end) / 2 for start, end, t in pieces) / area(pieces)


def ordinate(point, towards):
    return (point / towards).real


def second_moment(pieces, towards):
    middle, total = centroid(pieces), 0
    for start, end, t in pieces:
        a, b = ordinate(start - middle, towards), ordinate(end - middle, towards)
        total += abs(end - start) * t * (a * a + a * b + b * b) / 3
    return total


def stresses(pieces, towards):
    """The compression at a point, to some scale. `towards` points to the compressed side; 0 is uniform."""
    middle = centroid(pieces)
    return lambda point: round(ordinate(point - middle, towards), 9) if towards else 1


def slenderness(b_p, t, k_sigma):
    return b_p / t / (28.4 * math.sqrt(235 / F_YB * k_sigma))


def rho_outstand(lambda_p):
    return 1 if lambda_p < 0.749 else (lambda_p - 0.188) / lambda_p**2


def table_4_1(flat, t, stress, share=1):
    """What is kept at the start and at the end, with any tension. `share` is the stress over yield."""
    first, second = map(stress, flat.edges)
    if second > first:
        return table_4_1(flat.reversed(), t, stress, share)[::-1]
    if first <= 0:
        return flat.b_p / 2, flat.b_p / 2
    psi = second / first
    held = max(psi, -3)
    if psi > 0:
        k_sigma = 8.2 / (1.05 + psi)
    else:
        k_sigma = 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - held) ** 2
    lambda_p = slenderness(flat.b_p, t, k_sigma) * math.sqrt(share)
    is_stocky = lambda_p <= 0.5 + math.sqrt(0.085 - 0.055 * held)
    rho = 1 if is_stocky else (lambda_p - 0.055 * (3 + held)) / lambda_p**2
    if psi >= 0:
        return 2 / (5 - psi) * rho * flat.b_p, (3 - psi) / (5 - psi) * rho * flat.b_p
    b_c = flat.b_p / (1 - psi)
    return 0.4 * rho * b_c, 0.6 * rho * b_c + flat.b_p - b_c


def internal(flat, t, stress, share=1):
    first, last = table_4_1(flat, t, stress, share)
    return flat.part(0, first, t) + flat.tail(last, t)


def outstand(flat, t, stress):
    """Table 4.2, for a flat that starts at its support."""
    root, tip = map(stress, flat.edges)
    if max(root, tip) <= 0:
        return flat.whole(t)
    psi = min(root, tip) / max(root, tip)
    b_c = flat.b_p / (1 - min(psi, 0))
    if tip >= root:
        rho = rho_outstand(slenderness(flat.b_p, t, 0.57 - 0.21 * max(psi, -3) + 0.07 * max(psi, -3) ** 2))
        return flat.part(0, flat.b_p - b_c + rho * b_c, t)
    k_sigma = 0.578 / (psi + 0.34) if psi > 0 else 1.7 - 5 * max(psi, -1) + 17.1 * max(psi, -1) ** 2
    return flat.part(0, rho_outstand(slenderness(flat.b_p, t, k_sigma)) * b_c, t) + flat.part(
        b_c, flat.b_p, t
    )


def lambda_bar_d(K, pieces, along):
    """(5.12d) and (5.15), for a stiffener of a plate that runs `along`. Flats add their own l t³/12."""
    own = sum(
        ordinate(end - start, along) ** 2 / abs(end - start) * t**3 / 12
        for start, end, t in pieces
        if abs(end - start) > 0.1  # not the chords of a corner
    )
    sigma_cr = 2 * math.sqrt(K * E * (second_moment(pieces, 1j * along) + own)) / area(pieces)
    return math.sqrt(F_YB / sigma_cr)


def chi_d(K, pieces, along):
    lambda_d = lambda_bar_d(K, pieces, along)
    return 1 if lambda_d <= 0.65 else 1.47 - 0.723 * lambda_d if lambda_d < 1.38 else 0.66 / lambda_d


def thinned(pieces, factor):
    return [(start, end, t * factor) for start, end, t in pieces]


class LippedFlange:
    """5.5.3.2. The flange starts at the web, and each fold where the one before it ends."""

    def __init__(self, flange, *folds, k_sigma=None):
        self.flange, self.folds = flange, folds
        excess = max(folds[0].b_p / flange.b_p - 0.35, 0)
        self.k_sigma = k_sigma or (0.43 if len(folds) == 2 else 0.5 + 0.83 * excess ** (2 / 3))

    def stiffener(self, t, stress, share):
        *first, last = self.folds
        c_eff = rho_outstand(slenderness(last.b_p, t, self.k_sigma) * math.sqrt(share)) * last.b_p
        pieces = self.flange.tail(table_4_1(self.flange, t, stress, share)[1], t) + last.part(0, c_eff, t)
        return pieces + [piece for fold in first for piece in internal(fold, t, lambda _: 1, share)]

    def arm(self, stiffener):
        return ordinate(centroid(stiffener) - self.flange.start, self.flange.along)


def lipped_flanges(sides, h_w, t, stress, passes, other_is_compressed=False):
    """One or two compressed flanges by Figure 5.8, each on the spring of (5.10b)."""
    factors = [1] * len(sides)
    for _ in range(passes):
        shapes = [side.stiffener(t, stress, share) for side, share in zip(sides, factors, strict=True)]
        arms = [side.arm(shape) for side, shape in zip(sides, shapes, strict=True)]
        for i, (side, shape) in enumerate(zip(sides, shapes, strict=True)):
            k_f = area(shapes[i - 1]) / area(shape) if len(sides) == 2 or other_is_compressed else 0
            K = (
                3
                * PLATE
                * t**3
                / (arms[i] ** 2 * h_w + arms[i] ** 3 + 0.5 * arms[i] * arms[i - 1] * h_w * k_f)
            )
            factors[i] = chi_d(K, shape, side.flange.along)
    pieces = []
    for side, shape, factor in zip(sides, shapes, factors, strict=True):
        pieces += side.flange.part(0, table_4_1(side.flange, t, stress)[0], t) + thinned(shape, factor)
    return pieces

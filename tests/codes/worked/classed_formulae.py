"""Constants of hollow and welded sections, by integration over their outlines or as sums of rectangles."""

from math import pi, sqrt

from scipy.integrate import quad

from cfs_nb._sections.classed import formulae
from tests.codes.worked import worked


def solid(h, b, r, power):
    """The integral of |z| to a power, over a solid rectangle with corners of radius `r`."""
    flat = h / 2 - r
    corners = quad(
        lambda z: (b - 2 * r + 2 * sqrt(r**2 - (z - flat) ** 2)) * z**power, flat, h / 2, epsrel=1e-11
    )
    return 2 * (b * flat ** (power + 1) / (power + 1) + corners[0])


def ring(power):
    """Of a tube of 159 by 4."""
    return solid(159, 159, 79.5, power) - solid(151, 151, 75.5, power)


def box(power):
    """Of a box of 120 by 70 by 5, with an inside radius of 8."""
    return solid(120, 70, 13, power) - solid(110, 60, 8, power)


def bending(*rectangles):
    """The centroid, and the second moment of area about it, of rectangles: (width, bottom, top)."""
    A, S, I = (sum(b * (top**n - bottom**n) / n for b, bottom, top in rectangles) for n in (1, 2, 3))
    return S / A, I - S**2 / A


TUBE = {"d": 159, "t": 4}
BOX = {"h": 120, "b": 70, "t": 5, "r": 8}
# The mid-line of the box is 115 by 65, with a radius of 10.5.
MID_LINE = 2 * (115 - 21) + 2 * (65 - 21) + 2 * pi * 10.5
HOLLOW = [
    worked(formulae.tube_area, "Integration", ring(0), **TUBE),
    worked(formulae.tube_plastic_modulus, "Integration", ring(1), **TUBE),
    worked(formulae.tube_second_moment, "Integration", ring(2), **TUBE),
    worked(formulae.tube_torsion, "The polar moment", pi * (79.5**4 - 75.5**4) / 2, I=ring(2)),
    worked(formulae.box_area, "Integration", box(0), **BOX),
    worked(formulae.box_plastic_modulus, "Integration", box(1), **BOX),
    worked(formulae.box_second_moment, "Integration", box(2), **BOX),
    worked(
        formulae.box_torsion,
        "Bredt's formula",
        4 * solid(115, 65, 10.5, 0) ** 2 / (MID_LINE / 5),
        **BOX,
        A=box(0),
    ),
    worked(formulae.between_bends, "An outside radius of 13 at each end", 70 - 13 - 13, b=70, t=5, r=8),
    worked(formulae.web_share, "Two flanges of 70 × 5", 1 - 700 / 1710, A=1710, b=70, t=5),
]

# A girder with flanges of 200 by 12 and a web of 500 by 6, on welds with a throat of 3.
A = 200 * 12 + 500 * 6 + 200 * 12
_, I_Y = bending((200, -262, -250), (6, -250, 250), (200, 250, 262))
_, I_Z = bending((12, -100, 100), (500, -3, 3), (12, -100, 100))
OUTSIDE = {"h": 524, "b": 200, "h_w": 500, "t_w": 6}
PLATES = {"b": 200, "t_f": 12, "h_w": 500, "t_w": 6}
GIRDER = [
    worked(formulae.clear_depth, "Between the flanges", 500, h=524, t_f=12),
    worked(formulae.plate_area, "A rectangle", 2400, b=200, t=12),
    worked(formulae.girder_area, "Three rectangles", A, **PLATES),
    worked(formulae.girder_major, "Three rectangles", I_Y, **OUTSIDE),
    worked(formulae.girder_minor, "Three rectangles", I_Z, **PLATES),
    worked(
        formulae.girder_plastic_major, "Each half about the axis", 2 * (2400 * 256 + 1500 * 125), **OUTSIDE
    ),
    worked(formulae.girder_plastic_minor, "Each half about the axis", 2 * (2400 * 50 + 1500 * 1.5), **PLATES),
    worked(
        formulae.girder_torsion,
        "Saint-Venant's narrow rectangles; the web has no free ends",
        2 * 200 * 12**3 / 3 * (1 - 0.63 * 12 / 200) + 500 * 6**3 / 3,
        **PLATES,
    ),
    worked(
        formulae.girder_warping, "Each flange, 256 from the centre", 2 * 8e6 * 256**2, h=524, b=200, t_f=12
    ),
    worked(formulae.between_welds, "A leg is the throat over cos 45°", 500 - 2 * 3 / sqrt(0.5), h_w=500, a=3),
    worked(
        formulae.beyond_weld, "A leg is the throat over cos 45°", 100 - 3.5 - 3 / sqrt(0.5), b=200, t_w=7, a=3
    ),
    worked(formulae.outer_modulus, "I over half of the depth", I_Y / 262, I=I_Y, h=524),
    worked(formulae.least_second_moment, "W times half of the depth", 14e5 * 262, W=14e5, h=524),
    worked(formulae.flange_share, "A share", 1228800 / 1603800, W_f=1228800, W_pl=1603800),
]

# The same girder, with a flat web of 490 and outstands of 93. The top flange loses 30 mm of its width.
LOWER = (200, -262, -250)
UPPER = (170, 250, 262)
FIRST_AXIS, _ = bending(LOWER, (6, -250, 250), UPPER)
# Of 260 mm of web in compression, 0.75 is effective: 78 mm from z = 245, then a gap of 65 mm.
AXIS_Y, I_EFF_Y = bending(LOWER, (6, -250, 102), (6, 167, 250), UPPER)
# About z, 0.8 of each compressed outstand is effective, so each loses 18.6 mm.
AXIS_Z, I_EFF_Z = bending((12, -100, 81.4), (500, -3, 3), (12, -100, 81.4))
LOSS = {"h": 524, "t_f": 12, "Delta_A_f": 30 * 12}
EFFECTIVE = [
    worked(formulae.area_lost, "Four tips of 18.6 × 12", 4 * 18.6 * 12, n=4, rho=0.8, c=93, t=12),
    worked(formulae.area_left, "What is left", 7800 - 360 - 390, A=7800, Delta_A_f=360, Delta_A_w=390),
    worked(
        formulae.web_stress_ratio,
        "Stress is in proportion to height above the axis",
        (-245 - FIRST_AXIS) / (245 - FIRST_AXIS),
        c=490,
        A=A,
        **LOSS,
    ),
    worked(formulae.outstand_stress_ratio, "The root is at 7 and the tip at 100", 7 / 100, b=200, c=93),
    worked(
        formulae.modulus_left,
        "The rectangles that are left; the lost flange keeps its own 30 × 12³/12",
        (I_EFF_Y + 30 * 12**3 / 12) / (262 - AXIS_Y),
        I=I_Y,
        A=A,
        **LOSS,
        Delta_A_w=65 * 6,
        c=490,
        b_c=260,
        rho=0.75,
    ),
    worked(
        formulae.modulus_without_tips,
        "The rectangles that are left, to the gross section's edge",
        I_EFF_Z / (100 - AXIS_Z),
        I=I_Z,
        A=A,
        b=200,
        Delta_A=2 * 18.6 * 12,
        c=93,
        rho=0.8,
    ),
    worked(formulae.flange_modulus, "The weaker flange, at a lever of 512", 170 * 12 * 512, A_f=2400, **LOSS),
]

FORCES = [
    worked(formulae.shear_of_webs, "Two webs", 2 * (110 * 5) * 97 / 1.1, h_w=110, t=5, f_bv=97, gamma_M0=1.1),
    worked(formulae.lesser_force, "The first", 97e3, F_1=97e3, F_2=125e3),
    worked(formulae.lesser_force, "The second", 83e3, F_1=97e3, F_2=83e3),
    worked(formulae.both_moments, "A triangle of 5, 12 and 13", 13e6, M_y=12e6, M_z=5e6),
    worked(
        formulae.stiffener_twist,
        "G I_t/i_0², for four legs of 98 × 7",
        76900 * (4 * 98 * 7**3 / 3) / (98**2 / 3),
        G=76900,
        A=4 * 98 * 7,
        b=98,
        t=7,
    ),
]

WORKED = HOLLOW + GIRDER + EFFECTIVE + FORCES

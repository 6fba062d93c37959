"""Problems on plates, stiffeners, section constants and metals. Each returns its likely slips."""

from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5
from cfs_nb.codes import stainless as ss
from cfs_nb.course import _formulae as own
from cfs_nb.course._problem import Slips, Work, hundredths, problem

E, NU = 210000, 0.3
YIELDS = (320, 350, 390, 420, 450)
ELASTIC = "Take `E` = 210000 N/mm² and `ν` = 0.3."
POISSON = "A plate is stiffer than a beam: you have left out 1 − `ν`²."
PERFECT = "1/`λ_p` is for a perfect plate. Use the standard's expression for `ρ`."


@problem(
    "A long plate, {b_p} mm wide and {t} mm thick, is held along both edges and uniformly compressed. "
    f"At what stress does it buckle? {ELASTIC}",
    b_p=range(120, 251, 2),
    t=hundredths(96, 196, 10),
)
def plate_stress(work: Work, b_p: float, t: float) -> Slips:
    stress = work(own.sigma_cr, k_sigma=4, E=E, nu=NU, t=t, b_p=b_p)
    return {
        "`k_σ` = 0.43 is for a plate with a free edge. Both of these edges are held.": stress * 0.43 / 4,
        "You have left out the buckling factor `k_σ`.": stress / 4,
        POISSON: stress * (1 - NU**2),
    }


@problem(
    "A perfect plate, {b_p} mm wide, buckles at {sigma_cr} N/mm² and yields at {f_yb} N/mm². "
    "What is its effective width by von Kármán's argument?",
    b_p=range(120, 251, 5),
    sigma_cr=range(50, 161, 5),
    f_yb=YIELDS,
)
def plate_reserve(work: Work, b_p: float, sigma_cr: float, f_yb: float) -> Slips:
    width = work(own.b_eff_perfect, b_p=b_p, sigma_cr=sigma_cr, f_yb=f_yb)
    return {
        "That gives only the load at first buckling. Take the square root of the ratio.": width**2 / b_p,
        "That is wider than the plate. The ratio of stresses is upside down.": b_p**2 / width,
    }


@problem(
    "A web has `b_p` = {b_p} mm, `t` = {t} mm and `f_yb` = {f_yb} N/mm², and is uniformly compressed. "
    "What is its whole effective width `b_eff`?",
    b_p=range(120, 201, 2),
    t=hundredths(116, 196, 10),
    f_yb=YIELDS,
)
def internal_width(work: Work, b_p: float, t: float, f_yb: float) -> Slips:
    epsilon = work(ec5.epsilon, f_yb=f_yb)
    slenderness = work(ec5.lambda_bar_p, b_p=b_p, t=t, epsilon=epsilon, k_sigma=4)
    width = work(ec5.b_eff, rho=work(ec5.rho_internal, lambda_bar_p=slenderness, psi=1), b_c=b_p)
    no_root = ec5.rho_internal(lambda_bar_p=slenderness / epsilon, psi=1)
    return {
        "That is the strip at one edge. There is one at each.": width / 2,
        "`ε` is the square root of 235/`f_yb`.": no_root * b_p,
        PERFECT: b_p / slenderness,
    }


@problem(
    "The flange of a plain channel has `b_p` = {b_p} mm, `t` = {t} mm and `f_yb` = {f_yb} N/mm², and is "
    "uniformly compressed. What is its effective width?",
    b_p=range(45, 76),
    t=hundredths(146, 196, 10),
    f_yb=YIELDS,
)
def outstand_width(work: Work, b_p: float, t: float, f_yb: float) -> Slips:
    plate = {"b_p": b_p, "t": t, "epsilon": work(ec5.epsilon, f_yb=f_yb)}
    slenderness = work(ec5.lambda_bar_p, **plate, k_sigma=0.43)
    work(ec5.b_eff, rho=work(ec5.rho_outstand, lambda_bar_p=slenderness), b_c=b_p)
    held = ec5.rho_internal(lambda_bar_p=ec5.lambda_bar_p(**plate, k_sigma=4), psi=1)
    return {
        "With no lip, one edge is free: `k_σ` is 0.43, not 4.": held * b_p,
        PERFECT: b_p / slenderness,
    }


@problem(
    "A lipped channel with equal flanges is in pure compression. It has `b_1` = `b_2` = {b_1} mm, "
    f"`h_w` = {{h_w}} mm and `t` = {{t}} mm. What is the spring stiffness `K` of a stiffener? {ELASTIC}",
    b_1=range(45, 71),
    h_w=range(120, 251, 10),
    t=hundredths(146, 246, 10),
)
def stiffener_spring(work: Work, b_1: float, h_w: float, t: float) -> Slips:
    frame = {"E": E, "t": t, "nu": NU, "b_1": b_1, "b_2": b_1, "h_w": h_w}
    K = work(ec3.K_edge, **frame, k_f=1)
    return {
        "`k_f` = 0 is for bending. Here both flanges push on the web.": ec3.K_edge(**frame, k_f=0),
        POISSON: K * (1 - NU**2),
    }


@problem(
    "An edge stiffener has `K` = {K} N/mm², `I_s` = {I_s} mm⁴, `A_s` = {A_s} mm² and `t` = 1.96 mm. "
    "With `f_yb` = 350 N/mm² and `E` = 210000 N/mm², what is its reduced thickness after one pass?",
    K=hundredths(30, 60, 2),
    I_s=range(2800, 4001, 50),
    A_s=range(85, 106),
)
def stiffener_thickness(work: Work, K: float, I_s: float, A_s: float) -> Slips:
    stress = work(ec3.sigma_cr_s_edge, K=K, E=E, I_s=I_s, A_s=A_s)
    chi_d = work(ec3.chi_d, lambda_bar_d=work(ec3.lambda_bar_d, f_yb=350, sigma_cr_s=stress))
    work(ec3.t_red, chi_d=chi_d, t=1.96)
    halved = ec3.chi_d(lambda_bar_d=ec3.lambda_bar_d(f_yb=350, sigma_cr_s=stress / 2))
    return {
        "That is `χ_d`. Multiply the thickness by it.": chi_d,
        "You have lost the 2 in the critical stress.": halved * 1.96,
    }


@problem(
    "A plain channel has `h` = {h} mm and `b` = {b} mm on its mid-line, sharp corners, and `t` = {t} mm. "
    "What is `I_y`, about its major axis?",
    h=range(100, 251, 5),
    b=range(45, 91, 5),
    t=hundredths(146, 246, 10),
)
def channel_inertia(work: Work, h: float, b: float, t: float) -> Slips:
    work(own.I_y_channel, h=h, b=b, t=t)
    web, flange = t * h**3 / 12, b * t * (h / 2) ** 2
    return {
        "That is the web alone. Add each flange's area times its distance squared.": web,
        "You have counted one flange. There are two.": web + flange,
        "A flange is `h`/2 from the axis, not `h`.": web + 8 * flange,
    }


@problem(
    "A plain channel has `h` = {h} mm and `b` = {b} mm on its mid-line, and sharp corners. "
    "How far is its shear centre from its centroid?",
    h=range(100, 251, 2),
    b=range(45, 91),
)
def shear_centre(work: Work, h: float, b: float) -> Slips:
    y_0 = work(own.y_0_channel, h=h, b=b)
    e = 3 * b**2 / (6 * b + h)
    return {
        "That is the distance from the web. The centroid is further away.": e,
        "The two points are on opposite sides of the web, so their distances add.": 2 * e - y_0,
    }


@problem(
    "A stainless web has `b_p` = {b_p} mm, `t` = {t} mm, `f_y` = {f_y} N/mm² and `E` = 200000 N/mm², and is "
    "uniformly compressed. What is its effective width?",
    b_p=range(140, 221, 2),
    t=hundredths(120, 200, 10),
    f_y=(230, 240, 280, 460),
)
def stainless_width(work: Work, b_p: float, t: float, f_y: float) -> Slips:
    epsilon = work(ss.epsilon, f_y=f_y, E=200000)
    slenderness = work(ss.lambda_bar_p, b_p=b_p, t=t, epsilon=epsilon, k_sigma=4)
    work(ec5.b_eff, rho=work(ss.rho_internal, lambda_bar_p=slenderness), b_c=b_p)
    carbon = ec5.rho_internal(lambda_bar_p=slenderness, psi=1)
    return {
        "That is the curve for carbon steel. Stainless steel has a lower one.": carbon * b_p,
        PERFECT: b_p / slenderness,
    }


@problem(
    "An austenitic flange has `f_y` = {f_y} N/mm², `E` = 200000 N/mm² and `n` = 7. "
    "What is its secant modulus at a service stress of {sigma} N/mm²?",
    f_y=(220, 230, 240),
    sigma=range(135, 181),
)
def secant_modulus(work: Work, f_y: float, sigma: float) -> Slips:
    curve = {"E": 200000, "sigma": sigma, "f_y": f_y}
    work(ss.secant_modulus, **curve, n=7)
    return {
        "That is the slope at zero stress. The curve has bent over by now.": 200000,
        "With `E`/`f_y` in front, the power is `n` − 1. With `E`/`σ`, it is `n`.": ss.secant_modulus(
            **curve, n=8
        ),
    }

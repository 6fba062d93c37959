"""Numbers as they are printed: four significant figures, or more where that is needed."""

from cfs_nb._measure import Unit

FIGURES = 4
ALL_FIGURES = 17


def rounded(number: float, figures: int = FIGURES) -> float:
    return float(f"{number:.{figures - 1}e}")


def split_number(number: float, figures: int = FIGURES, smallest: int = -3) -> tuple[str, int]:
    """The digits, and a power of ten that is a multiple of three. Only exact values lose their zeros.

    From 10**`smallest` up to a million the power is zero.
    """
    if number == 0:
        return "0", 0
    size = abs(number)
    while figures > 15 and rounded(size, figures - 1) == size:  # 1.15, not 1.1499999999999999
        figures -= 1
    text = f"{size:.{figures - 1}e}"
    mantissa, _, exponent = text.partition("e")
    digits, magnitude = mantissa.replace(".", ""), int(exponent)
    if digits[-1] == "0" and float(text) == rounded(size, max(figures, 12)):
        digits = digits.rstrip("0")
    power = 0 if smallest <= magnitude < 6 else magnitude // 3 * 3
    whole = magnitude - power + 1
    if whole <= 0:
        digits = "0." + "0" * -whole + digits
    else:
        digits = f"{digits[:whole].ljust(whole, '0')}.{digits[whole:]}".rstrip(".")
    return "-" + digits if number < 0 else digits, power


def number_latex(number: float, unit: Unit, figures: int = FIGURES, smallest: int = -3) -> str:
    """A number that is already in `unit`, with that unit."""
    digits, power = split_number(number, figures, smallest)
    if power and unit.is_angle:
        return rf"\left( {digits} \times 10^{{{power}}} \right){unit.latex}"
    return digits + (rf" \times 10^{{{power}}}" if power else "") + unit.latex


def number_text(number: float, figures: int = FIGURES) -> str:
    digits, power = split_number(number, figures)
    return f"{digits}e{power}" if power else digits


def utilisation_text(utilisation: float) -> str:
    """Three decimals, or as many as it takes to show that a failure is over 1."""
    decimals = 3
    while utilisation > 1 >= round(utilisation, decimals):
        decimals += 1
    return f"{utilisation:.{decimals}f}"

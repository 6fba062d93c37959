"""Numbers as they are printed: four significant figures, or more where that is needed."""

from decimal import Decimal

from cfs_nb._measure import Unit

FIGURES = 4
ALL_FIGURES = 17


def rounded(number: float, figures: int = FIGURES) -> float:
    return float(f"{number:.{figures - 1}e}")


def split_number(number: float, figures: int = FIGURES) -> tuple[str, int]:
    """The digits, and a power of ten that is a multiple of three. Only exact values lose their zeros."""
    if number == 0:
        return "0", 0
    decimal = Decimal(f"{number:.{figures - 1}e}")
    power = 0 if -3 <= decimal.adjusted() < 6 else decimal.adjusted() // 3 * 3
    decimal = decimal.scaleb(-power)
    if figures > 12 or rounded(number, figures) == rounded(number, 12):
        decimal = decimal.normalize()
    return f"{decimal:f}", power


def number_latex(number: float, unit: Unit, figures: int = FIGURES) -> str:
    """A number that is already in `unit`, with that unit."""
    digits, power = split_number(number, figures)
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

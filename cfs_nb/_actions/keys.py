"""The keys that every design with characteristic loads has: its list of loads, and its factors."""

from typing import Annotated

from cfs_nb._actions.listed import LOADS_KEY, Loads
from cfs_nb._inputs.case import CODE
from cfs_nb._inputs.keys import choice
from cfs_nb._sections.keys.metal_case import MetalCase, factor
from cfs_nb.codes.en1990 import FACTORS


class LoadedCase(MetalCase):
    loads: Annotated[Loads | None, LOADS_KEY] = None

    combination: Annotated[
        str,
        choice(
            CODE,
            "Expression of EN 1990",
            ["6.10", "6.10ab"],
            "6.10ab is the worse of (6.10a) and (6.10b).",
            rare=True,
        ),
    ] = "6.10"
    gamma_G: Annotated[float, factor("Partial factor for dead load")] = FACTORS["gamma_G"]
    gamma_G_inf: Annotated[float, factor("Partial factor for relieving dead load", 0, 1)] = FACTORS[
        "gamma_G_inf"
    ]
    gamma_Q: Annotated[float, factor("Partial factor for variable loads")] = FACTORS["gamma_Q"]
    xi: Annotated[float, factor("Reduction of dead load in (6.10b)", 0.8, 1)] = FACTORS["xi"]
    psi_0_imposed: Annotated[float, factor("Combination factor for imposed load on a floor", 0, 1)] = FACTORS[
        "psi_0_imposed"
    ]
    psi_0_roof: Annotated[float, factor("Combination factor for imposed load on a roof", 0, 1)] = FACTORS[
        "psi_0_roof"
    ]
    psi_0_snow: Annotated[float, factor("Combination factor for snow", 0, 1)] = FACTORS["psi_0_snow"]
    psi_0_wind: Annotated[float, factor("Combination factor for wind", 0, 1)] = FACTORS["psi_0_wind"]

"""BS 5950-1, for its nominal effective lengths, which the Eurocodes do not give."""

from types import MappingProxyType as _Table

# Buckling length over length. In the sway cases the other end is fixed.
TABLE_22 = _Table(
    {
        "pinned": 1.0,
        "one_end_fixed": 0.85,
        "partly_fixed": 0.85,
        "fixed": 0.7,
        "sway_fixed": 1.2,
        "sway_partly_fixed": 1.5,
        "cantilever": 2.0,
    }
)

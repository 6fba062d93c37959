"""EN 1991-1-1:2002, imposed loads on buildings."""

from types import MappingProxyType as _Table

# Each category's recommended (q_k in kN/m², Q_k in kN).
TABLE_6_2 = _Table(
    {
        "A": (2.0, 2.0),
        "A_stairs": (2.0, 2.0),
        "A_balconies": (2.5, 2.0),
        "B": (3.0, 4.5),
        "C1": (3.0, 4.0),
        "C2": (4.0, 4.0),
        "C3": (5.0, 4.0),
        "C4": (5.0, 7.0),
        "C5": (5.0, 4.5),
        "D1": (4.0, 4.0),
        "D2": (5.0, 7.0),
    }
)
# The same for storage, which is E1, and for a roof that is walked on only to maintain it.
TABLE_6_4 = _Table({"E": (7.5, 7.0), "E1": (7.5, 7.0)})
TABLE_6_10 = _Table({"H": (0.4, 1.0)})

"""Times one kind of work by the processor, with whichever cfs-nb is on the path."""

import json
import sys
import time

import cfs_nb as cfs

STEEL = {"r": 3, "grade": "S350GD+Z", "cleats": True}
JOIST = STEEL | {
    "size": "C202x70x20x2",
    "spacing": 0.4,
    "restraint": "top_flange",
    "g_k": 0.6,
    "category": "A",
}
ROOF = STEEL | {"spacing": 1.8, "C_D": 0.65, "g_k": 0.15, "q_k": 0.6, "w_up": 0.8}
RUN = ROOF | {"size": "Z202x65x20x2", "span": 6, "system": "lapped", "sag_bars": 1}
LAPPED = RUN | {"spans": 5, "Q_k": 0.9}


def point_loads(more):
    loads = [[0.7 + 1.15 * i, 0.5, 0.8] for i in range(20)]
    cfs.Beam(**JOIST, span=3 + more, spans=8, point_loads=loads).calculate()


def one_section(more):
    spans, loads = [4 + more + i / 4 for i in range(10)], [0.3 + i / 10 for i in range(10)]
    cfs.sweep(cfs.Purlin(**ROOF, size="Z202x65x20x2", span=6), span=spans, s_k=loads, jobs=1)


def many_sections(more):
    roof = cfs.Purlin(**ROOF, shape="Z", h=200, b=65, c=20, t_nom=2, span=6)
    cfs.sweep(roof, h=[150 + more + i for i in range(100)], jobs=1)


# Each takes a small length, which differs from round to round so that no result can be remembered.
WORK = {
    "joist": lambda more: cfs.Beam(**JOIST, span=[4.2 + more, 3.6]).calculate(),
    "lapped": lambda more: cfs.Purlin(**LAPPED | {"span": 6 + more}).calculate(),
    "twenty spans": lambda more: cfs.Purlin(**LAPPED | {"span": 6 + more, "spans": 20}).calculate(),
    "point loads": point_loads,
    "load-span table": lambda more: cfs.load_span_table(cfs.Purlin(**LAPPED), [6 + more, 7 + more], "q_k"),
    "one section": one_section,
    "many sections": many_sections,
}

if __name__ == "__main__":
    name, rounds = json.load(sys.stdin)
    WORK["joist"](-0.1), WORK["lapped"](-0.1), one_section(-0.1)  # these load the libraries
    times = []
    for i in range(rounds):
        start = time.process_time()
        WORK[name](i / 100)
        times.append(time.process_time() - start)
    json.dump(times, sys.stdout)

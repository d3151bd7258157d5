# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A trip on a street map: all trade-offs of time and length, and the quickest way within a length.

Usage: street_trip.py TIMES.gr LENGTHS.gr FROM TO LENGTH

Both files list the same arcs in the same order, as lines "a tail head weight".
"""

import sys
from pathlib import Path
from typing import Any

import numpy as np

import spprc


def read_arcs(name: str) -> Any:
    """The tails, the heads and the weights."""
    lines = Path(name).read_text().splitlines()
    return np.loadtxt([x for x in lines if x.startswith("a ")], int, usecols=(1, 2, 3), ndmin=2).T


def main() -> None:
    if len(sys.argv) != 6:
        sys.exit(__doc__)
    s, t, longest = map(int, sys.argv[3:])
    tails, heads, times = read_arcs(sys.argv[1])
    lengths = read_arcs(sys.argv[2])[2]

    streets = spprc.prepare(spprc.Edges(tails, heads, time=times, length=lengths))

    front = spprc.biobjective_shortest_paths(streets, s, t, cost="time", resource="length")
    print(len(front.paths), "trade-offs")

    found = spprc.constrained_shortest_path(streets, s, t, cost="time", limits={"length": longest})
    for path in found.paths:
        length = path.resources["length"]
        print(f"Time {path.objective}, length {length}, on {len(path.edges)} streets")
    if not found.paths:
        print("No way is that short")


if __name__ == "__main__":
    main()

# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Short trips on a map, with and without ``spprc.prepare``.

Usage: trips.py BAY5.txt
"""

import random
import statistics
import sys
from functools import partial
from typing import Any

import networkx as nx
import numpy as np
from pricing import timed

import spprc


def trip(graph: Any, source: int, target: int, limit: int) -> float:
    found = spprc.constrained_shortest_path(
        graph, source, target, cost="length", limits={"time": limit}
    )
    return found.paths[0].objective


def main() -> None:
    roads = nx.MultiDiGraph()
    for tail, head, length, time in np.loadtxt(sys.argv[1], dtype=int, skiprows=1).tolist():
        roads.add_edge(tail, head, length=length, time=time)
    prepared = spprc.prepare(roads)
    plain, quick = [], []
    for source in random.Random(1).sample(list(roads), 5):
        # The target is 20,000 units of time away, and the limit allows a fifth more.
        times = nx.single_source_dijkstra_path_length(roads, source, 20000, weight="time")
        target = max(times, key=times.__getitem__)
        query = source, target, times[target] * 6 // 5
        seconds, length = timed(partial(trip, roads, *query))
        plain.append(seconds)
        trip(prepared, *query)  # the first call reads the two columns
        seconds, same = timed(partial(trip, prepared, *query))
        quick.append(seconds)
        assert same == length
    print(f"From a MultiDiGraph {1e3 * statistics.median(plain):.0f} ms")
    print(f"Prepared {1e3 * statistics.median(quick):.3f} ms")


if __name__ == "__main__":
    main()

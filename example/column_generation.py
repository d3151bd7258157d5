# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The root bound of vehicle routing with time windows, by column generation with HiGHS.

Usage: column_generation.py [SOLOMON_FILE]
"""

import math
import random
import sys
from pathlib import Path

import highspy
import networkx as nx
import numpy as np

import spprc

# x, y, demand, opens, closes, service. The first site is the depot.
Site = tuple[float, ...]


def read_solomon(path: str) -> tuple[list[Site], float]:
    lines = [line.split() for line in Path(path).read_text().splitlines()]
    rows = [tuple(map(float, words)) for words in lines if words and words[0].isdigit()]
    return [row[1:] for row in rows[1:]], rows[0][1]


def random_sites(count: int) -> list[Site]:
    rng = random.Random(1)
    sites: list[Site] = [(50, 50, 0, 0, 600, 0)]
    for _ in range(count):
        opens = rng.randint(0, 350)
        x, y = rng.randint(0, 100), rng.randint(0, 100)
        sites.append((x, y, rng.randint(5, 30), opens, opens + 120, 10))
    return sites


def routing_graph(sites: list[Site]) -> nx.DiGraph:
    graph = nx.DiGraph()
    for u, (_, _, _, opens, closes, _) in enumerate(sites):
        graph.add_node(u, opens=opens, closes=closes)
    for u, tail in enumerate(sites):
        for v, head in enumerate(sites):
            if u != v:
                distance = math.floor(10 * math.dist(tail[:2], head[:2])) / 10
                graph.add_edge(u, v, distance=distance, time=tail[5] + distance, load=head[2])
    return graph


class Master:
    """The linear relaxation of covering every customer with routes."""

    def __init__(self, customers: int) -> None:
        self.lp = highspy.Highs()
        self.lp.setOptionValue("output_flag", False)
        for _ in range(customers):
            self.lp.addRow(1, highspy.kHighsInf, 0, [], [])
        for customer in range(1, customers + 1):
            self.add(1e4, [customer])  # stands in until a real route covers it

    def add(self, cost: float, customers: list[int]) -> None:
        rows = np.array(customers, dtype=np.int32) - 1
        self.lp.addCol(cost, 0, highspy.kHighsInf, len(rows), rows, np.ones(len(rows)))

    def solve(self) -> tuple[float, list[float]]:
        """The objective, and a dual for each vertex."""
        self.lp.run()
        return self.lp.getObjectiveValue(), [0, *self.lp.getSolution().row_dual]


def root_bound(graph: nx.DiGraph, capacity: float) -> float:
    master = Master(len(graph) - 1)
    pricer = spprc.Pricer(
        graph,
        0,
        0,
        cost="distance",
        limits={"load": capacity},
        windows={"time": ("opens", "closes")},
    )
    while True:
        bound, duals = master.solve()
        found = pricer.solve(duals, paths=50, below=-1e-6, effort="any_improvement")
        if not found.paths:
            return bound
        for route in found.paths:
            master.add(nx.path_weight(graph, route.vertices, "distance"), route.vertices[1:-1])


def main() -> None:
    sites, capacity = read_solomon(sys.argv[1]) if len(sys.argv) > 1 else (random_sites(30), 100)
    print(f"Root bound {root_bound(routing_graph(sites), capacity):.2f}")


if __name__ == "__main__":
    main()

# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""What a rule gains if Numba compiles it, on the graphs of pricing.py.

Usage: rules.py FOLDER_OF_SOLOMON_FILES
"""

import statistics
import sys
from pathlib import Path
from typing import Any

import networkx as nx
import numba
from pricing import pricing_graph, timed

import spprc

NAMES = ("R102", "RC102", "RC105", "R201", "RC201", "C201")
INSTANCES = [(name, 50) for name in NAMES] + [(name, 100) for name in ("R105", "RC101", "R201")]


def fuel(edge: int, before: Any, after: Any, attributes: Any) -> Any:
    """A leg costs more for each unit of load that is on board."""
    return after.cost + attributes.time * before.load / 1024, after.load, after.time


def seconds_to_price(graph: nx.DiGraph, rule: Any) -> tuple[float, float]:
    """The time of a call and its optimum. Making the pricer and its first call do not count."""
    numbered = nx.convert_node_labels_to_integers(graph)
    pricer = spprc.Pricer(
        numbered,
        0,
        len(graph) - 1,
        limits={"load": graph.graph["capacity"]},
        windows={"time": ("opens", "closes")},
        rule=rule,
        warm_start=False,
    )
    pricer.solve()
    return timed(lambda: pricer.solve().paths[0].objective)


def main() -> None:
    compiled = numba.njit(fuel)
    ratios = []
    for name, customers in INSTANCES:
        graph = pricing_graph(Path(sys.argv[1]) / f"{name}.txt", customers)
        slow, optimum = seconds_to_price(graph, fuel)
        fast, same = seconds_to_price(graph, compiled)
        assert same == optimum
        print(f"{name}, {customers}: {1e3 * slow:.1f} ms, compiled {1e3 * fast:.1f} ms", flush=True)
        ratios.append(slow / fast)
    print(f"A compiled rule is {statistics.geometric_mean(ratios):.1f} times as fast")


if __name__ == "__main__":
    main()

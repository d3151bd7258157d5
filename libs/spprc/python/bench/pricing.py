# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Elementary pricing on Solomon's instances from Python, conversion from NetworkX included.

Usage: pricing.py FOLDER_OF_SOLOMON_FILES [MODULE]

MODULE is one with cspy's interface, to compare with. Each of its runs is cut at 10 s.
"""

import importlib
import math
import random
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np

import spprc
from spprc.compat import cspy as stand_in

CUT = 10
INSTANCES = [
    *[(name, 25) for name in ("R101", "R102", "R105", "C101", "RC101", "R201")],
    *[(name, 50) for name in ("R101", "R102", "RC105", "R201", "C201")],
    *[(name, 100) for name in ("R101", "R105", "C101", "RC101")],
]


def pricing_graph(path: Path, customers: int) -> nx.DiGraph:
    """Each customer's dual is a random share of its distance from the depot. Numbers are tenths."""
    lines = [line.split() for line in path.read_text().splitlines()]
    fleet, *rows = [[int(x) for x in words] for words in lines if words and words[0].isdigit()]
    names: list[Any] = ["Source", *range(1, customers + 1), "Sink"]
    sites = dict(zip(names, [*rows[: customers + 1], rows[0]], strict=True))
    rng = random.Random(1)
    graph = nx.DiGraph(n_res=3, capacity=fleet[1])
    for v, row in sites.items():
        dual = int(10 * math.dist(row[1:3], rows[0][1:3]) * rng.uniform(0.3, 1.2))
        graph.add_node(v, opens=10 * row[4], closes=10 * row[5], dual=dual)
    for u, tail in list(sites.items())[:-1]:
        for v, head in list(sites.items())[1:]:
            distance = int(10 * math.dist(tail[1:3], head[1:3]))
            travel = 10 * tail[6] + distance
            if u != v and 10 * tail[4] + travel <= 10 * head[5]:
                graph.add_edge(
                    u,
                    v,
                    weight=distance - graph.nodes[v]["dual"],
                    time=travel,
                    load=head[3],
                    res_cost=np.array([1.0, head[3], travel]),
                )
    return graph


def timed(work: Callable[[], float]) -> tuple[float, float]:
    """The least time of the runs that fit in a fifth of a second, and the answer."""
    times: list[float] = []
    while sum(times) < 0.2:
        began = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - began)
    return min(times), answer


def by_interface_of_cspy(module: Any, graph: nx.DiGraph) -> float:
    """That interface needs a callback for windows."""

    def extend(
        self: Any, used: Sequence[float], tail: int, head: int, edge: Sequence[float], *_: Any
    ) -> list[float]:
        opens, closes = self.windows[head]
        now = max(used[2] + edge[2], opens)
        return [used[0] + 1, used[1] + edge[1], now if now <= closes else 1e9]

    callback = type("Windows", (module.REFCallback,), {"REF_fwd": extend})()
    most = [len(graph), graph.graph["capacity"], graph.nodes["Sink"]["closes"]]
    algorithm = module.BiDirectional(
        graph,
        most,
        [0, 0, 0],
        elementary=True,
        time_limit=CUT,
        REF_callback=callback,
        direction="forward",
    )
    callback.windows = [(row["opens"], row["closes"]) for _, row in algorithm.G.nodes(data=True)]
    algorithm.run()
    return float(algorithm.total_cost or 0)


def compare(name: str, graph: nx.DiGraph, peer: Any, ratios: dict[str, list[float]]) -> None:
    given: dict[str, Any] = {
        "limits": {"load": graph.graph["capacity"]},
        "windows": {"time": ("opens", "closes")},
    }
    own, optimum = timed(
        lambda: spprc.elementary_shortest_paths(graph, "Source", "Sink", **given).paths[0].objective
    )
    callback, same = timed(lambda: by_interface_of_cspy(stand_in, graph))
    assert same == optimum
    pricer, duals = (
        spprc.Pricer(graph, "Source", "Sink", warm_start=False, **given),
        np.zeros(len(graph)),
    )
    prepared, _ = timed(lambda: pricer.solve(duals).paths[0].objective)
    native, _ = timed(lambda: len(pricer._network.elementary(pricer._usual_query).paths))
    line = f"{name}: {1e3 * own:.1f} ms, with a callback {1e3 * callback:.1f} ms"
    line += (
        f", a Pricer {1e3 * prepared:.2f} ms, of which Python {1e3 * (prepared - native):.2f} ms"
    )
    if peer is not None:
        theirs, answer = timed(lambda: by_interface_of_cspy(peer, graph))
        line += f"; peer {theirs:.2f} s" + (
            f", and {answer} for {optimum}" if answer != optimum else ""
        )
        if theirs < CUT:
            ratios.setdefault("elementary_shortest_paths", []).append(theirs / own)
            ratios.setdefault("the stand-in with a callback", []).append(theirs / callback)
    print(line, flush=True)


def main() -> None:
    peer = importlib.import_module(sys.argv[2]) if len(sys.argv) > 2 else None
    ratios: dict[str, list[float]] = {}
    for name, customers in INSTANCES:
        compare(
            f"{name}, {customers}",
            pricing_graph(Path(sys.argv[1]) / f"{name}.txt", customers),
            peer,
            ratios,
        )
    for name, values in ratios.items():
        print(f"{name}: {statistics.geometric_mean(values):.0f} times as fast, on {len(values)}")


if __name__ == "__main__":
    main()

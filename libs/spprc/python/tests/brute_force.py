# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Seeded random graphs, and all their paths."""

import random

import networkx as nx

KINDS = [nx.DiGraph, nx.MultiDiGraph, nx.Graph, nx.MultiGraph]


def random_graph(seed, least_cost=0):
    rng = random.Random(seed)
    graph = KINDS[seed % 4]()
    names = ["s", "t", *[(v, "x") if v % 2 else v for v in range(rng.randint(1, 5))]]
    for v in names:
        opens = 0 if v in ("s", "t") else rng.randint(0, 6)
        graph.add_node(v, opens=opens, closes=opens + rng.randint(6, 20), score=rng.randint(0, 9))
    for _ in range(3 * len(names)):
        graph.add_edge(
            *rng.sample(names, 2),
            weight=rng.randint(least_cost, 9),
            load=rng.randint(0, 5),
            time=rng.randint(2, 10) / 2,
        )
    return rng, graph


def simple_paths(graph, source, target):
    """Each as its edges. If the ends are the same, the round trips."""

    def extend(path, at, seen):
        for edge in graph.edges(at, keys=True) if graph.is_multigraph() else graph.edges(at):
            if edge[1] == target:
                yield [*path, edge]
            elif edge[1] not in seen:
                yield from extend([*path, edge], edge[1], seen | {edge[1]})

    return list(extend([], source, {source}))


def total(graph, path, name):
    return sum(graph.edges[edge][name] for edge in path)


def keeps_windows(graph, path):
    now = 0
    for edge in path:
        head = graph.nodes[edge[1]]
        now = max(now + graph.edges[edge]["time"], head["opens"])
        if now > head["closes"]:
            return False
    return True

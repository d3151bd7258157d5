# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The stand-in for cspy, against enumeration."""

import random

import networkx as nx
import numpy as np
import pytest

from spprc.compat.cspy import BiDirectional, REFCallback


def random_problem(seed):
    rng = random.Random(seed)
    graph = nx.DiGraph(n_res=2)
    inner = list("abcde")
    graph.add_nodes_from(rng.sample(["Source", "Sink", *inner], 7))
    least = rng.choice([0, 0, -2])
    for u in ["Source", *inner]:
        for v in [*inner, "Sink"]:
            if rng.random() < 0.55 or (u, v) == ("Source", "Sink"):
                graph.add_edge(
                    u, v, weight=rng.randint(-9, 6), res_cost=np.array([1, rng.randint(least, 4)])
                )
    return rng, graph, [5, rng.randint(4, 12)], [rng.choice([0, 0, 1]), rng.choice([0, 0, 3, -1])]


def cheapest(graph, most, least, allows, step=lambda used, path: used):
    def extend(path, cost, used):
        if path[-1] == "Sink":
            yield from [cost] * all(used >= least)
        for v, row in graph[path[-1]].items():
            after = step(used + row["res_cost"], [*path, v])
            if (
                v != path[-1]
                and allows(path, v)
                and all(after <= most)
                and (least[1] > 0 or after[1] >= least[1])
            ):
                yield from extend([*path, v], cost + row["weight"], after)

    return min(extend(["Source"], 0, np.zeros(2)), default=None)


@pytest.mark.parametrize(
    ("arguments", "allows"),
    [
        ({}, lambda path, v: True),
        ({"elementary": True}, lambda path, v: v not in path),
        ({"two_cycle_elimination": True}, lambda path, v: path[-2:-1] != [v]),
    ],
)
def test_limits_mean_what_they_do_in_cspy(arguments, allows):
    for seed in range(200):
        _, graph, most, least = random_problem(seed)
        algorithm = BiDirectional(graph, most, least, **arguments)
        algorithm.run()
        assert algorithm.total_cost == cheapest(graph, most, least, allows), seed
        if algorithm.path is not None:
            assert nx.path_weight(graph, algorithm.path, "weight") == algorithm.total_cost
            assert algorithm.consumed_resources == list(
                nx.path_weight(graph, algorithm.path, "res_cost")
            )


@pytest.mark.parametrize("reads_the_path", [False, True])
def test_a_callback_gets_the_integer_vertices_of_g(reads_the_path):
    class Surcharge(REFCallback):
        def REF_fwd(self, used, tail, head, edge, path, cost):
            name = self.G.nodes[head]["original_label"]
            after_a = reads_the_path and any(self.G.nodes[v]["original_label"] == "a" for v in path)
            return [used[0] + 1, used[1] + abs(edge[1]) + 2 * (name == "b") + after_a]

    for seed in range(200):
        _, graph, most, _ = random_problem(seed)
        callback = Surcharge()
        algorithm = BiDirectional(graph, most, [0, 0], elementary=True, REF_callback=callback)
        callback.G = algorithm.G
        assert algorithm.G.nodes[algorithm._sink_id]["original_label"] == "Sink"
        algorithm.run()
        for _, _, row in graph.edges(data=True):
            row["res_cost"] = abs(row["res_cost"])

        def step(used, path):
            return used + [0, 2 * (path[-1] == "b") + (reads_the_path and "a" in path[:-1])]

        assert algorithm.total_cost == cheapest(
            graph, most, [0, 0], lambda path, v: v not in path, step
        ), seed


def test_backward_callbacks_and_thresholds():
    for seed in range(100):
        _, graph, most, _ = random_problem(seed)
        for _, _, row in graph.edges(data=True):
            row["res_cost"] = abs(row["res_cost"])
        best = cheapest(graph, most, [0, 0], lambda path, v: v not in path)
        backward = BiDirectional(
            graph, most, [0, 0], direction="backward", elementary=True, REF_callback=REFCallback()
        )
        backward.run()
        assert backward.total_cost == best == nx.path_weight(graph, backward.path, "weight")
        assert backward.consumed_resources == list(nx.path_weight(graph, backward.path, "res_cost"))
        early = BiDirectional(graph, most, [0, 0], elementary=True, threshold=-3)
        early.run()
        assert best <= early.total_cost <= max(best, -3)


def test_a_heuristic_class_says_what_to_call():
    with pytest.raises(ImportError, match="Tabu is left out.*BiDirectional"):
        from spprc.compat.cspy import Tabu  # noqa: F401

# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Every problem against enumeration."""

import networkx as nx
import numpy as np
import pytest
from brute_force import keeps_windows, random_graph, simple_paths, total

import spprc

SEEDS = range(200)
WINDOWS = {"time": ("opens", "closes")}


@pytest.mark.parametrize(
    "solve", [spprc.constrained_shortest_path, spprc.elementary_shortest_paths]
)
def test_the_k_cheapest_paths(solve):
    is_elementary = solve is spprc.elementary_shortest_paths
    for seed in SEEDS:
        rng, graph = random_graph(seed, -9 if is_elementary else 0)
        target = "s" if is_elementary and seed % 3 == 0 else "t"
        lower, upper = rng.choice([0, 0, 4]), rng.randint(4, 15)
        count, below = rng.choice([1, 3, 100]), rng.choice([9, 99])
        feasible = [
            path
            for path in simple_paths(graph, "s", target)
            if lower <= total(graph, path, "load") <= upper and keeps_windows(graph, path)
        ]
        costs = sorted(total(graph, path, "weight") for path in feasible)
        found = solve(
            graph,
            "s",
            target,
            limits={"load": (lower, upper)},
            windows=WINDOWS,
            paths=count,
            below=below,
            threads=1 + seed % 2,
        )
        assert found.proved
        assert [p.objective for p in found.paths] == [c for c in costs if c < below][:count], seed
        for path in found.paths:
            assert path.edges in feasible
            assert path.vertices == ["s", *(edge[1] for edge in path.edges)]
            assert path.resources["load"] == total(graph, path.edges, "load")
            assert type(path.objective) is int


def test_fronts_scenarios_and_scores():
    for seed in SEEDS:
        _, graph = random_graph(seed)
        paths = simple_paths(graph, "s", "t")
        points = {(total(graph, p, "weight"), total(graph, p, "load")) for p in paths}
        front = sorted(
            p for p in points if not any(q != p and q[0] <= p[0] and q[1] <= p[1] for q in points)
        )
        found = spprc.biobjective_shortest_paths(graph, "s", "t", resource="load")
        assert [(p.objective, p.resources["load"]) for p in found.paths] == front
        rough = spprc.pareto_shortest_paths(
            graph, "s", "t", objectives=["weight", "load"], epsilon=0.5
        )
        assert rough.guarantee == "approximation"
        for cost, load in front:
            assert any(
                p.objective <= 1.5 * cost and p.resources["load"] <= 1.5 * load for p in rough.paths
            )

        counts = [sum(x <= 6 for x in point) for point in points if max(point) <= 12]
        found = spprc.robust_shortest_path(
            graph, "s", "t", scenarios=["weight", "load"], goal=6, limit=12
        )
        assert [p.objective for p in found.paths] == sorted(counts)[-1:]

        scores = [
            sum(graph.nodes[v]["score"] for v in ["s", *(e[1] for e in p)])
            for p in paths
            if keeps_windows(graph, p)
        ]
        found = spprc.orienteering_path(
            graph, "s", "t", score="score", travel="time", windows=WINDOWS["time"]
        )
        assert [p.objective for p in found.paths] == sorted(scores)[-1:]


def test_replenishment_on_arrays():
    edges = spprc.Edges(
        [0, 1, 1], [1, 2, 2], weight=[1, 1, 5], fuel=[4, 4, 4], fills=[False, False, True]
    )
    found = spprc.replenishment_shortest_path(
        edges, 0, 2, resource="fuel", limit=5, replenishes="fills"
    )
    assert (found.paths[0].objective, found.paths[0].edges) == (6, [0, 2])


def test_arrays_take_any_vertices_and_both_directions():
    for a, b, c in [(0, 1, 2), (10**12, -4, 7), ("a", (1, 2), 3)]:
        edges = spprc.Edges([a, c], [b, b], directed=False, km=np.array([1.5, 2]))
        for cost in ("km", [1.5, 2], lambda u, v, row: row["km"]):
            path = spprc.constrained_shortest_path(edges, a, c, cost=cost).paths[0]
            assert (path.objective, path.vertices, path.edges) == (3.5, [a, b, c], [0, 1])


def test_a_pricer_with_duals_branching_cuts_and_a_rule():
    for seed in SEEDS:
        rng, graph = random_graph(seed)
        target = "s" if seed % 3 == 0 else "t"
        has_rule = seed % 5 < 3

        def toll(edge, before, after):
            stops = before.stops + 1
            return stops <= 4 and after._replace(cost=after.cost + before.load, stops=stops)

        rules = {"rule": toll, "state": {"stops": 0}} if has_rule else {}
        pricer = spprc.Pricer(graph, "s", target, limits={"load": 12}, windows=WINDOWS, **rules)
        inner = [v for v in graph if v not in ("s", target)]
        for _ in range(3):
            duals = {v: rng.randint(0, 12) for v in graph}
            forbidden = rng.sample(list(pricer.edges), rng.randint(0, 1))
            barred = forbidden + [
                (e[1], e[0], *e[2:]) for e in forbidden if not graph.is_directed()
            ]
            cut = spprc.SubsetRowCut(inner[:3], rng.randint(0, 5))
            apart = [tuple(rng.sample(inner, 2))] if len(inner) > 1 else []
            costs = {}
            for path in simple_paths(graph, "s", target):
                heads = [edge[1] for edge in path]
                if (
                    total(graph, path, "load") <= 12
                    and keeps_windows(graph, path)
                    and not any(edge in barred for edge in path)
                    and not any(a in heads and b in heads for a, b in apart)
                    and not (has_rule and len(path) > 4)
                ):
                    tolls = sum(total(graph, path[:i], "load") for i in range(len(path)))
                    costs[tuple(path)] = (
                        total(graph, path, "weight")
                        - sum(duals[v] for v in heads)
                        + cut.penalty * cut.coefficient(heads[:-1])
                        + has_rule * tolls
                    )
            given = duals if seed % 2 else np.array([duals[v] for v in pricer.vertices])
            parts = {"forbidden": forbidden, "cuts": [cut], "apart": apart}
            found = pricer.solve(given, paths=4, **parts)
            assert [p.objective for p in found.paths] == sorted(costs.values())[:4], seed
            some = pricer.solve(given, paths=4, below=0, effort="any_improvement", **parts)
            assert bool(some.paths) == any(c < 0 for c in costs.values())
            assert len(some.paths) <= 4
            assert all(costs[tuple(p.edges)] == p.objective < 0 for p in some.paths)
            needed = {edge for path, c in costs.items() if c <= 0 for edge in path}
            assert not needed & set(pricer.fixable_edges(0, given, **parts))


def test_no_argument_of_a_call_lasts():
    graph = nx.MultiDiGraph([("s", "t", {"weight": 1}), ("s", "t", {"weight": 2})])
    pricer = spprc.Pricer(graph, "s", "t")
    assert pricer.solve(costs=[9, 3.5]).paths[0].edges == [("s", "t", 1)]
    assert pricer.solve(forbidden=np.array([True, False])).paths[0].objective == 2
    assert pricer.solve(forbidden=[("s", "t")]).paths == []
    assert pricer.solve().paths[0].objective == 1
    assert spprc.fixable_edges(graph, "s", "t", gap=1.5) == [("s", "t", 1)]

# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Each kind of graph and of column is read rightly, or refused."""

import importlib.metadata
import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from brute_force import random_graph, simple_paths

import spprc
from spprc.compat import cspy


def costs(*arguments, **keywords):
    return [p.objective for p in spprc.constrained_shortest_path(*arguments, **keywords).paths]


def test_a_function_is_asked_about_each_direction_and_can_hide_an_edge():
    for seed in range(2, 200, 4):
        _, graph = random_graph(seed)

        def climb(u, v, row, graph=graph):
            rise = graph.nodes[v]["score"] - graph.nodes[u]["score"]
            return None if rise > 6 else row["weight"] + max(rise, 0)

        lengths = nx.single_source_dijkstra_path_length(graph, "s", weight=climb)
        found = spprc.constrained_shortest_paths_from(graph, "s", graph, cost=climb)
        assert {v: f.paths[0].objective for v, f in found.items() if f.paths} == lengths


def test_limits_on_the_vertices_and_on_the_number_of_edges():
    for seed in range(100):
        rng, graph = random_graph(seed)
        target, most, hops = rng.choice("tts"), rng.randint(5, 25), rng.randint(1, 4)
        wanted = sorted(
            sum(graph.edges[edge]["weight"] for edge in path)
            for path in simple_paths(graph, "s", target)
            if len(path) <= hops
            and sum(graph.nodes[v]["score"] for v in {"s", *(e[1] for e in path)}) <= most
        )
        for rule in (None, lambda *_: True):
            found = spprc.elementary_shortest_paths(
                spprc.prepare(graph),
                "s",
                target,
                limits={"score": most, "edges": hops},
                paths=3,
                rule=rule,
            )
            assert [path.objective for path in found.paths] == wanted[:3]
            for path in found.paths:
                assert path.along["edges"] == list(range(len(path.vertices)))
                assert path.resources["score"] == sum(
                    graph.nodes[v]["score"] for v in {*path.vertices}
                )


def test_a_series_is_read_by_its_index():
    graph = nx.DiGraph([(0, 1), (1, 2), (0, 2)])
    by_edge = {(0, 1): 1, (1, 2): 1, (0, 2): 5}
    assert costs(graph, 0, 2, cost=pd.Series(by_edge)) == costs(graph, 0, 2, cost=by_edge) == [2]
    with pytest.raises(ValueError, match=r"no value for edge \(0, 2\)"):
        costs(graph, 0, 2, cost=pd.Series(by_edge).iloc[:2])
    frame = pd.DataFrame({"u": [0, 1, 0], "v": [1, 2, 2], "km": [1, 1, 5]}, index=[9, 4, 7])
    shuffled = frame.km.sort_index()
    assert (
        costs(frame, 0, 2, cost=shuffled)
        == costs(frame.set_index(["u", "v"]), 0, 2, cost="km")
        == [2]
    )
    assert costs(spprc.Edges(frame.u, frame.v, weight=shuffled), 0, 2) == [2]
    pricer = spprc.Pricer(frame, 0, 2, cost="km")
    assert pricer.solve(forbidden=shuffled > 1).paths[0].objective == 2


def test_a_sparse_matrix_is_a_graph():
    matrix = scipy.sparse.coo_array(([1, 2, 0, 9], ([0, 0, 1, 0], [1, 1, 2, 2])), shape=(4, 4))
    path = spprc.constrained_shortest_path(matrix, 0, 2).paths[0]
    assert (path.objective, path.edges, costs(matrix, 0, 3)) == (3, [(0, 1), (1, 2)], [])


@pytest.mark.parametrize(
    ("tails", "weights", "words"),
    [
        ([0, None], [1, 1], "tail of edge 1 is missing"),
        (pd.array([0, None]), [1, 1], "tail of edge 1 is missing"),
        (np.ma.array([0, 1], mask=[0, 1]), [1, 1], "tail of edge 1 is missing"),
        (np.array([0, 2.0**60]), [1, 1], "cannot tell identifiers"),
        ([0, 1], np.ma.array([1, 1], mask=[0, 1]), "of edge 1 is None"),
        ([0, 1], pd.array([1, None]), "of edge 1 is"),
        ([0, 1], [0.5, 2**53 + 1], "beyond 2\\*\\*53"),
        ([0, 1], [2**52 + 1, 2**52 + 2], "reaches 2\\*\\*53"),
    ],
)
def test_what_cannot_be_read_is_named(tails, weights, words):
    with pytest.raises((TypeError, ValueError), match=words):
        costs(spprc.Edges(tails, [1, 2], weight=weights), 0, 2)


def test_large_identifiers_stay_apart_and_a_mask_of_numbers_is_refused():
    assert costs(spprc.Edges([5, 2**63 + 2], [2**63 + 1, 7], weight=[1, 1]), 5, 7) == []
    pricer = spprc.Pricer(spprc.Edges([0, 1, 0], [1, 2, 2], weight=[1, 1, 4]), 0, 2)
    with pytest.raises(ValueError, match="give a mask as bools"):
        pricer.solve(forbidden=[0, 0, 1])
    assert pricer.solve(forbidden=[0, 1]).paths[0].objective == 4


@pytest.mark.parametrize("kind", [float, np.float32])
def test_decimals_have_the_tolerance_of_their_type(kind):
    time = np.array([0.1, 0.2, 0.3], dtype=kind)
    roads = spprc.Edges([0, 1, 0], [1, 2, 2], weight=[1, 1, 9], time=time)
    for given in ({}, {"rule": lambda *_: True}):
        assert costs(roads, 0, 2, limits={"time": 0.3}, **given) == [2]
        assert costs(roads, 0, 2, windows={"time": (0, 0.3)}, **given) == [2]
    for objectives in (["time", "weight"], ["weight", "time"]):
        assert len(spprc.pareto_shortest_paths(roads, 0, 2, objectives=objectives).paths) == 1
    graph = nx.DiGraph(n_res=1)
    graph.add_edge("Source", "a", weight=1, res_cost=time[:1])
    graph.add_edge("a", "Sink", weight=1, res_cost=time[1:2])
    algorithm = cspy.BiDirectional(graph, [0.3], [0], two_cycle_elimination=True)
    algorithm.run()
    assert algorithm.total_cost == 2


def test_a_prepared_graph_is_a_copy_that_is_read_once(monkeypatch):
    graph = nx.DiGraph([(0, 1, {"weight": 1, "time": 2}), (1, 2, {"weight": 1, "time": 2})])
    prepared = spprc.prepare(graph)
    graph.edges[0, 1]["weight"] = 9
    copied = pickle.loads(pickle.dumps(prepared))
    path = spprc.constrained_shortest_path(copied, 0, 2, windows={"time": ({1: 5}, 9)}).paths[0]
    assert (path.objective, path.along) == (2, {"time": [0, 5, 7]})
    monkeypatch.setattr(spprc._core, "Network", None)
    assert costs(copied, 1, 2, limits={"time": 2}) == [1]


def test_the_version_is_that_of_the_library():
    assert spprc.__version__ == importlib.metadata.version("spprc")

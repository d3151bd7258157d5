# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Errors, interrupts and printing."""

import math
import random
import re
import signal
import threading

import networkx as nx
import pytest

import spprc


def line(**second):
    return nx.DiGraph(
        [("a", "b", {"weight": 1, "time": 1}), ("b", "c", {"weight": 1, "time": 1, **second})]
    )


def hard_pricer():
    rng = random.Random(1)
    graph = nx.complete_graph(150, nx.DiGraph)
    for _, _, row in graph.edges(data=True):
        row.update(weight=-rng.random(), time=rng.random())
    return spprc.Pricer(graph, 0, 0, limits={"time": 30})


@pytest.mark.parametrize(
    ("graph", "arguments", "kind", "words"),
    [
        (line(weight=math.nan), {}, ValueError, "'weight' of edge ('b', 'c') is nan"),
        (line(weight="x"), {}, TypeError, "of edge ('b', 'c') is 'x'"),
        (line(weight=[1, 2]), {}, TypeError, "of edge ('b', 'c') is [1, 2]"),
        (line(weight=2**70), {}, ValueError, "of edge ('b', 'c') is beyond 2**53"),
        (line(time=-1), {"limits": {"time": 5}}, ValueError, "edge ('b', 'c') is negative"),
        (line(), {"limits": {"load": 5}}, ValueError, "edge ('a', 'b') has no attribute 'load'"),
        (line(), {"limits": {"time": "x"}}, TypeError, "limits['time']"),
        (line(), {"limits": [5]}, TypeError, "limits must be a dict"),
        (line(), {"windows": {"time": ("opens", 9)}}, ValueError, "attribute 'opens'"),
        (line(), {"paths": 0}, ValueError, "paths must be at least 1"),
        (line(), {"below": math.nan}, ValueError, "below"),
        (line(), {"time_limit": -1}, ValueError, "time_limit"),
        (line(), {"effort": "some"}, ValueError, "effort"),
        (line(), {"rule": lambda *_: (1, 2, 3)}, TypeError, "on edge ('a', 'b')"),
        (line(), {"rule": lambda *_: (math.nan,)}, ValueError, "NaN"),
        (line(), {"rule": lambda *_: (-5,)}, ValueError, "from vertex 'a' into vertex 'b'"),
        (nx.path_graph(2), {}, ValueError, "the source 'a' is not a vertex"),
        ([("a", "c")], {}, TypeError, "NetworkX graph or spprc.Edges"),
    ],
)
def test_bad_input_is_named(graph, arguments, kind, words):
    with pytest.raises(kind, match=re.escape(words)):
        spprc.elementary_shortest_paths(graph, "a", "c", **arguments)


def test_a_negative_cycle_names_a_vertex():
    graph = line()
    graph.add_edge("b", "a", weight=-5)
    with pytest.raises(ValueError, match="vertex '[ab]' is on a cycle of negative cost"):
        spprc.constrained_shortest_path(graph, "a", "c")


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("error", [KeyError("own"), ValueError("the vertex with index 0")])
def test_the_exceptions_of_a_rule_come_through(error, threads):
    def rule(*_):
        raise error

    with pytest.raises(type(error)) as caught:
        spprc.elementary_shortest_paths(line(), "a", "c", rule=rule, threads=threads)
    assert caught.value is error


@pytest.mark.parametrize("threads", [1, 2])
def test_another_thread_runs_during_a_search_and_ctrl_c_ends_it(threads):
    pricer = hard_pricer()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        pricer.solve(threads=threads)
    assert pricer.solve(time_limit=0).status == "time limit"
    assert pricer.solve(memory_limit=1000).status == "memory limit"


def test_results_print_well():
    found = spprc.constrained_shortest_path(line(), "a", "c", limits={"time": 2})
    assert repr(found) == "Solution: 1 path, proved\n  Path('a' -> 'b' -> 'c': objective=2, time=2)"
    assert "<th>time</th>" in found._repr_html_()

# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Rules, states and their declarations, against brute force."""

import math
import pickle
import subprocess
import sys
import warnings
from collections import namedtuple

import networkx as nx
import numba
import numpy as np
import pytest
from brute_force import random_graph, simple_paths

import spprc

Values = namedtuple("Values", "cost load credit parity seen stamps")
NAMES = ["s", "t", 0, (1, "x"), 2, (3, "x"), 4]
HUGE = 2**60


def all_walks(graph, source, target, step, start):
    """The costs of the walks that end on reaching the target. `step` must make them finite."""
    costs, waiting = [], [(source, start)]
    while waiting:
        at, values = waiting.pop()
        for edge in graph.edges(at, keys=True) if graph.is_multigraph() else graph.edges(at):
            if (after := step(edge, values)) is None:
                continue
            if edge[1] == target:
                costs.append(after[0])
            else:
                waiting.append((edge[1], after))
    return sorted(costs)


def follow(path, step, values):
    for edge in path:
        if (values := step(edge, values)) is None:
            break
    return values


def every_order(edge, before, after, attributes):
    """Each value is of use in the direction that it is declared in, and in no other."""
    group = NAMES.index(edge[1]) % 3
    credit = before.credit + attributes.load - 2
    if credit < HUGE - 3 or (edge[1] == "t" and before.parity == ("odd",)):
        return None
    toll = 7 * (group in before.seen) + 5 * (not before.stamps >> 70 * group & 1)
    parity = ("odd",) if (before.parity == ("odd",)) != (attributes["time"] > 4) else None
    stamps = before.stamps | 1 << 70 * (attributes.load % 3)
    return after.cost + toll, after.load, credit, parity, before.seen | {group}, stamps


STATE = {
    "credit": spprc.more(HUGE),
    "parity": spprc.equal(None),
    "seen": spprc.subset(set()),
    "stamps": spprc.superset(0),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("is_elementary", [True, False])
def test_values_of_every_order(is_elementary):
    solved = 0
    for seed in range(120):
        rng, graph = random_graph(seed, -9)
        for *_, row in graph.edges(data=True):
            row["load"] += 1
        target, most, count = rng.choice("tts"), rng.randint(6, 12), rng.choice([1, 1, 4])

        def step(edge, before, graph=graph, most=most):
            row = spprc._state.Attributes(graph.edges[edge])
            after = before._replace(cost=before.cost + row.weight, load=before.load + row.load)
            reply = every_order(edge, before, after, row) if after.load <= most else None
            return reply and Values(*reply)

        start = Values(0, 0, HUGE, None, frozenset(), 0)
        if is_elementary:
            ends = [follow(path, step, start) for path in simple_paths(graph, "s", target)]
            costs = sorted(end.cost for end in ends if end)
        else:
            costs = all_walks(graph, "s", target, step, start)
        solve = (
            spprc.elementary_shortest_paths if is_elementary else spprc.constrained_shortest_path
        )
        found = solve(
            graph, "s", target, limits={"load": most}, rule=every_order, state=STATE, paths=count
        )
        assert found.proved and [path.objective for path in found.paths] == costs[:count], seed
        for path in found.paths:
            assert (path.objective, *path.resources.values()) == follow(path.edges, step, start)
            solved += 1
    assert solved > 50


@pytest.mark.parametrize("is_elementary", [True, False])
@pytest.mark.parametrize("has_rule", [True, False])
def test_finite_states_and_two_limits(is_elementary, has_rule):
    solved = 0
    for seed in range(120):
        rng, graph = random_graph(seed, -9)
        target, least, count = rng.choice("tts"), rng.randint(0, 6), rng.choice([1, 1, 4])
        table = {(s, x): rng.choice([0, 1, 2, 0, 1, None]) for s in range(3) for x in range(6)}
        asked = []

        def after(mode, edge, attributes, table=table, asked=asked):
            asked.append((mode, edge))
            return table[mode, attributes.load]

        def step(edge, before, graph=graph, table=table, least=least, target=target):
            row, (cost, time, mode) = graph.edges[edge], before
            time, new = time + row["time"], table[mode, row["load"]]
            if new is None or time > least + 3 or (edge[1] == target and time < least):
                return None
            return cost + row["weight"] + has_rule * (mode + 2 * new), time, new

        pricer = spprc.Pricer(
            graph,
            "s",
            target,
            limits={"time": (0, 1)},
            state={"mode": spprc.finite_state(0, after)},
            rule=(lambda _, b, a: a._replace(cost=a.cost + b.mode + 2 * a.mode))
            if has_rule
            else None,
            elementary=is_elementary,
        )
        if is_elementary:
            ends = [follow(path, step, (0, 0, 0)) for path in simple_paths(graph, "s", target)]
            costs = sorted(end[0] for end in ends if end)
        else:
            costs = all_walks(graph, "s", target, step, (0, 0, 0))
        pricer.solve()
        found = pricer.solve(limits={"time": (least, least + 3)}, paths=count)
        assert found.proved and [path.objective for path in found.paths] == costs[:count], seed
        assert len(asked) == len(set(asked))
        for path in found.paths:
            assert (path.objective, *path.resources.values()) == follow(path.edges, step, (0, 0, 0))
            solved += 1
    assert solved > 50


def test_a_rule_that_lowers_is_refused_until_it_is_declared():
    def rebate(_, before, after, attributes):
        return after.cost - 4 * (attributes.load == 5), after.load * (attributes.time < 4.5)

    refused = 0
    for seed in range(60):
        _, graph = random_graph(seed)

        def step(edge, before, graph=graph):
            row = spprc._state.Attributes(graph.edges[edge])
            after = namedtuple("After", "cost load")(before[0] + row.weight, before[1] + row.load)
            return rebate(edge, before, after, row) if after.load <= 8 else None

        ends = [follow(path, step, (0, 0)) for path in simple_paths(graph, "s", "t")]
        costs = sorted(end[0] for end in ends if end)
        given = {"limits": {"load": 8}, "rule": rebate, "paths": 1 + seed % 3}
        found = spprc.elementary_shortest_paths(graph, "s", "t", lowers=["cost", "load"], **given)
        assert [path.objective for path in found.paths] == costs[: given["paths"]], seed
        try:
            found = spprc.elementary_shortest_paths(graph, "s", "t", **given)
            assert [path.objective for path in found.paths] == costs[: given["paths"]], seed
        except ValueError as error:
            assert "pass lowers=" in str(error) and graph.has_edge(*error.edge)
            refused += 1
    assert refused > 30


def test_a_broken_order_draws_a_warning():
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([("s", "m", 0), ("s", "p", 1), ("p", "m", 1), ("m", "t", 0)])

    def needs_a_pickup(edge, before, after):
        if edge[1] == "t" and not before.on_board:
            return None
        return after._replace(on_board=before.on_board or int(edge[1] == "p"))

    with pytest.warns(UserWarning, match="declare 'on_board' with spprc.more"):
        spprc.elementary_shortest_paths(graph, "s", "t", rule=needs_a_pickup, state={"on_board": 0})


def fuel(edge, before, after, attributes):
    if before.left < attributes.km / 4:
        return None
    cost = after.cost + attributes.km * before.load / 64 + after.odd
    left, zones = before.left - attributes.km / 4, before.zones | 1 << edge % 5
    return cost + (before.zones >> edge % 3 & 1), after.load, left, zones


def test_a_compiled_rule_gives_the_same_without_the_interpreter():
    rng = np.random.default_rng(1)
    tails, heads = np.nonzero(~np.eye(9, dtype=bool))
    km = rng.integers(1, 30, len(tails))
    roads = spprc.Edges(tails, heads, km=km, load=rng.integers(1, 5, len(tails)))
    state = {
        "left": spprc.more(20.0),
        "odd": spprc.finite_state(0, lambda odd, edge: (odd + edge) % 2),
        "zones": spprc.subset(0),
    }
    compiled = numba.njit(fuel)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        pricers = [
            spprc.Pricer(roads, 0, 0, cost="km", limits={"load": 12}, rule=rule, state=state)
            for rule in (fuel, compiled)
        ]
    assert pricers[1]._rule.parts.compiled != 0
    pricers[1]._rule.parts.function = lambda *_: pytest.fail("the interpreter was called")
    for duals in rng.integers(0, 40, (5, 9)):
        plain, fast = (pricer.solve(duals, paths=3).paths for pricer in pricers)
        assert len(plain) == 3 and [p.objective for p in plain] == [p.objective for p in fast]


def test_the_faults_of_a_compiled_rule_come_through():
    line = spprc.Edges([0], [1], weight=[1])
    with pytest.raises(ZeroDivisionError):
        spprc.elementary_shortest_paths(line, 0, 1, rule=numba.njit(lambda e, b, a: (1 / b.cost,)))
    with pytest.raises(ValueError, match="NaN"):
        spprc.elementary_shortest_paths(line, 0, 1, rule=numba.njit(lambda e, b, a: (math.nan,)))


def test_a_rule_keeps_the_tolerance_and_gets_usable_names():
    line = spprc.Edges([0, 1], [1, 2], weight=[1, 1], **{"travel time": [0.1, 0.2]})
    found = spprc.elementary_shortest_paths(
        line, 0, 2, limits={"travel time": 0.3}, rule=lambda e, b, a: a.travel_time == a._1
    )
    assert found.paths[0].along == {"travel time": [0, 0.1, 0.1 + 0.2]}
    with pytest.raises(TypeError, match="on edge 0"):
        spprc.elementary_shortest_paths(line, 0, 2, rule=lambda e, b, a: np.maximum(a.cost, 50))


def test_too_many_states_are_an_error():
    loop = spprc.Edges([0, 1, 1], [1, 1, 2], weight=[1, 1, 1])
    with pytest.raises(ValueError, match="'n' has too many states"):
        spprc.constrained_shortest_path(
            loop, 0, 2, state={"n": spprc.finite_state(0, lambda n, _: n + 1)}
        )


def test_a_pricer_with_a_rule_can_be_pickled():
    _, graph = random_graph(3)
    state = STATE | {"mode": spprc.finite_state(0, lambda mode, _: 1 - mode)}
    pricer = spprc.Pricer(
        spprc.prepare(graph), "s", "t", limits={"load": 20}, rule=every_order, state=state
    )
    found = pricer.solve({"t": 5}, paths=5)
    assert (
        found.paths
        and pickle.loads(pickle.dumps(pricer)).solve({"t": 5}, paths=5).paths == found.paths
    )
    assert pickle.loads(pickle.dumps(found)).paths[0].along == found.paths[0].along


def test_a_program_can_end_while_a_daemon_thread_runs_a_rule():
    code = """
import threading, numpy as np, spprc
random, (tails, heads) = np.random.default_rng(1), np.nonzero(~np.eye(99, dtype=bool))
roads = spprc.Edges(tails, heads, weight=-random.random(len(tails)), a=random.random(len(tails)))
running = threading.Event()
rule = lambda *_: running.set() or True
def work():
    while True:
        spprc.elementary_shortest_paths(roads, 0, 0, limits={"a": 20}, rule=rule)
threading.Thread(target=work, daemon=True).start()
running.wait()
"""
    done = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, timeout=60, check=False
    )
    assert (done.returncode, done.stderr) == (0, b"")

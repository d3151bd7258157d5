# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The ready-made problems, but for the elementary one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from spprc._graph import EdgeValues, VertexValues
from spprc._model import Limits, Model, Windows, limit_range, mapping, real, set_run_limits, whole
from spprc._solution import Solution


def _set_goal(model: Model, paths: int, below: float | None) -> None:
    model.query.paths = whole(paths, "paths", 1)
    model.query.below = real(below, "below", default=math.inf)


def _within_goal(model: Model, found: Solution) -> Solution:
    found.paths[:] = [path for path in found.paths if path.objective < model.query.below]
    return found


def _add_columns(
    model: Model, given: Sequence[EdgeValues], role: str, first_may_be_negative: bool = False
) -> None:
    if isinstance(given, str) or not hasattr(given, "__len__") or len(given) == 0:
        raise TypeError(f"{role} must be a list of edge attributes or arrays, not {given!r}")
    for i, column in enumerate(given):
        model.add_column(column, f"{role}[{i}]", first_may_be_negative and i == 0)


def constrained_shortest_path(
    graph: Any,
    source: Any,
    target: Any,
    *,
    cost: EdgeValues = "weight",
    limits: Limits | None = None,
    windows: Windows | None = None,
    paths: int = 1,
    below: float | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """The cheapest path that keeps every resource within its limits.

    ``graph`` is a NetworkX graph of any kind, or :class:`Edges`. ``limits`` has, for each edge
    attribute that is a resource, its upper limit or ``(lower, upper)``. ``windows`` makes a
    resource a clock that waits at each vertex until it opens, and must not pass its close.
    ``paths`` asks for that many cheapest distinct paths, and ``below`` only for those that cost
    less.

    ``time_limit`` is in seconds and ``memory_limit`` in bytes. A search that they stop returns the
    best that it has found. ``threads=0`` uses one for each core.

    Costs may be negative. If a cycle's cost is, this raises ValueError: use
    :func:`elementary_shortest_paths`.
    """
    model = Model(graph, source, target)
    model.add_column(cost, "cost", may_be_negative=True)
    model.add_resources(limits, windows, may_be_negative=True)
    _set_goal(model, paths, below)
    set_run_limits(model.query, time_limit, memory_limit, threads)
    return _within_goal(model, model.solve(model.network().constrained, model.query))


def replenishment_shortest_path(
    graph: Any,
    source: Any,
    target: Any,
    *,
    cost: EdgeValues = "weight",
    resource: EdgeValues,
    limit: float,
    replenishes: EdgeValues,
    paths: int = 1,
    below: float | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """The cheapest walk on which ``resource`` never exceeds ``limit``.

    An edge on which ``replenishes`` is true resets the resource just before it is travelled. A
    path reports the most that it ever carries. See :func:`constrained_shortest_path` for the rest.
    """
    model = Model(graph, source, target)
    model.add_column(cost, "cost")
    model.add_column(resource, "resource")
    model.add_column(replenishes, "replenishes")
    model.query.ranges = [limit_range(real(limit, "limit"), "limit")]
    _set_goal(model, paths, below)
    set_run_limits(model.query, time_limit, memory_limit, threads)
    return _within_goal(model, model.solve(model.network().replenishment, model.query))


def pareto_shortest_paths(
    graph: Any,
    source: Any,
    target: Any,
    *,
    objectives: Sequence[EdgeValues],
    limits: Limits | None = None,
    epsilon: float = 0,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """One path for each Pareto-optimal trade-off between the objectives, by rising first one.

    A path's ``objective`` is the first, and its ``resources`` are the others. ``limits`` has upper
    limits on objectives. With ``epsilon``, a smaller front comes back that is within a factor of
    ``1 + epsilon`` of every point of the exact one.
    """
    model = Model(graph, source, target)
    model.query.epsilon = real(epsilon, "epsilon", 0)
    _add_columns(model, objectives, "objectives", first_may_be_negative=epsilon == 0)
    names = [name for name, _ in model.fields]
    given = mapping(limits, "limits")
    for name in given:
        if name not in names:
            raise ValueError(f"limits names {name!r}, which is not among the objectives {names}")
    model.query.ranges = [
        limit_range(real(given.get(name), f"limits[{name!r}]", default=math.inf), name)
        for name in names
    ]
    set_run_limits(model.query, time_limit, memory_limit, threads)
    return model.solve(model.network().pareto, model.query)


def biobjective_shortest_paths(
    graph: Any,
    source: Any,
    target: Any,
    *,
    cost: EdgeValues = "weight",
    resource: EdgeValues,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """:func:`pareto_shortest_paths` for the two objectives ``cost`` and ``resource``."""
    return pareto_shortest_paths(
        graph,
        source,
        target,
        objectives=[cost, resource],
        time_limit=time_limit,
        memory_limit=memory_limit,
        threads=threads,
    )


def robust_shortest_path(
    graph: Any,
    source: Any,
    target: Any,
    *,
    scenarios: Sequence[EdgeValues],
    goal: float,
    limit: float,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """The path that costs at most ``limit`` in all scenarios, and at most ``goal`` in the most.

    Its ``objective`` is the number of those, and its ``resources`` are its costs by scenario.
    """
    model = Model(graph, source, target)
    _add_columns(model, scenarios, "scenarios")
    model.fields.insert(0, ("scenarios", True))
    model.query.goal = real(goal, "goal")
    model.query.ranges = [limit_range(real(limit, "limit"), "limit")]
    set_run_limits(model.query, time_limit, memory_limit, threads)
    return model.solve(model.network().robust, model.query)


def orienteering_path(
    graph: Any,
    source: Any,
    target: Any,
    *,
    score: VertexValues,
    travel: EdgeValues = "weight",
    limit: float | tuple[float | None, float | None] | None = None,
    windows: tuple[VertexValues, VertexValues] | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """The path with the highest sum of its vertices' scores, which visits none twice.

    Its ``travel`` time keeps within ``limit`` and the ``(opens, closes)`` of ``windows``. If the
    source is the target, it is a round trip, which may be empty.
    """
    model = Model(graph, source, target)
    scores, is_whole = model.graph.vertex_values(score, "score", 0)
    model.query.scores = scores.tolist()
    model.fields.append(("score", is_whole))
    model.add_column(travel, "travel")
    clock = limit_range(limit, "limit")
    if windows is not None:
        model.set_windows(clock, windows, "windows")
    model.query.ranges = [clock]
    set_run_limits(model.query, time_limit, memory_limit, threads)
    return model.solve(model.network().orienteering, model.query)

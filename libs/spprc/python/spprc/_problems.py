# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The ready-made problems, but for the elementary one."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from spprc import _core
from spprc._graph import EdgeValues, VertexValues
from spprc._model import Limits, Model, Windows, set_run_limits
from spprc._prepared import prepare
from spprc._pricing import Pricer
from spprc._rule import Rule
from spprc._solution import Solution
from spprc._state import State
from spprc._values import MOST_EXACT, mapping, real, tolerance_of, whole


def _set_goal(query: _core.Query, paths: int, below: float | None) -> None:
    query.paths = whole(paths, "paths", 1)
    query.below = real(below, "below", default=math.inf)


def _within_goal(query: _core.Query, found: Solution) -> Solution:
    found.paths[:] = [path for path in found.paths if path.objective < query.below]
    return found


def _upper_limit(given: Any, role: str) -> Any:
    """Checked, and still of its own type."""
    real(given, role)
    return given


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
    rule: Rule | None = None,
    state: State | None = None,
    lowers: Collection[str] = (),
    check: bool = True,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """The cheapest path that keeps every resource within its limits.

    ``graph`` is a NetworkX graph of any kind, :class:`Edges`, a DataFrame, a sparse matrix, or the
    result of :func:`prepare`. ``limits`` has each resource's upper limit, or ``(lower, upper)``. A
    resource is an attribute of the edges or of the vertices, or ``"edges"`` for their number.
    ``windows`` makes a resource a clock that waits at each vertex until it opens, and must not pass
    its close. ``paths`` asks for that many cheapest distinct paths, and ``below`` only for those
    that cost less.

    ``rule``, ``state``, ``lowers`` and ``check`` are as in :func:`elementary_shortest_paths`. With
    a rule or a state, a path may come back to a vertex. It has at least one edge, and ends when it
    first reaches the target.

    ``time_limit`` is in seconds and ``memory_limit`` in bytes. A search that they stop returns the
    best that it has found. ``threads=0`` uses one for each core.

    Costs may be negative. If a cycle's cost is, this raises ValueError: use
    :func:`elementary_shortest_paths`.
    """
    if rule is not None or state is not None or lowers:
        pricer = Pricer(
            graph,
            source,
            target,
            cost=cost,
            limits=limits,
            windows=windows,
            rule=rule,
            state=state,
            lowers=lowers,
            check=check,
            elementary=False,
            warm_start=False,
        )
        return pricer.solve(
            paths=paths,
            below=below,
            time_limit=time_limit,
            memory_limit=memory_limit,
            threads=threads,
        )
    model = Model(graph, source, target)
    model.add_column(cost, "cost", may_be_negative=True)
    model.add_resources(limits, windows, may_be_negative=True)
    query = model.query()
    _set_goal(query, paths, below)
    set_run_limits(query, time_limit, memory_limit, threads)
    return _within_goal(query, model.solve(model.network().constrained, query))


def constrained_shortest_paths_from(
    graph: Any, source: Any, targets: Iterable[Any], **arguments: Any
) -> dict[Any, Solution]:
    """:func:`constrained_shortest_path` to each of the targets. The graph is read once."""
    prepared = prepare(graph)
    return {t: constrained_shortest_path(prepared, source, t, **arguments) for t in targets}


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
    carried = model.add_column(resource, "resource")
    carried.set_limits(_upper_limit(limit, "limit"), "limit")
    carried.replenishes = True
    model.add_column(replenishes, "replenishes")
    query = model.query()
    _set_goal(query, paths, below)
    set_run_limits(query, time_limit, memory_limit, threads)
    return _within_goal(query, model.solve(model.network().replenishment, query))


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
    epsilon = real(epsilon, "epsilon", 0)
    _add_columns(model, objectives, "objectives", first_may_be_negative=epsilon == 0)
    names = [field.name for field in model.fields]
    for name, given in mapping(limits, "limits").items():
        if name not in names:
            raise ValueError(f"limits names {name!r}, which is not among the objectives {names}")
        for field in model.fields:
            if field.name == name and given is not None:
                field.set_limits(_upper_limit(given, f"limits[{name!r}]"), name)
    for field in model.fields:
        # The library tells the points of a front apart by the tolerance of doubles, so a short
        # float becomes the decimal that it stands for.
        if field.column.tolerance == tolerance_of(np.float32):
            decimals = field.column.values.astype(np.float32).astype(str).astype(np.float64)
            field.column = replace(field.column, values=decimals)
            field.key = field.key and ("decimal", field.key)
    query = model.query(first_limited=0)
    query.epsilon = epsilon
    set_run_limits(query, time_limit, memory_limit, threads)
    return model.solve(model.network().pareto, query)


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
    model.has_whole_objective = True
    worst = model.fields[0]
    worst.set_limits(_upper_limit(limit, "limit"), "limit")
    worst.tolerance = max(worst.tolerance, *(field.column.tolerance for field in model.fields))
    query = model.query(first_limited=0)
    query.goal = real(goal, "goal")
    set_run_limits(query, time_limit, memory_limit, threads)
    return model.solve(model.network().robust, query)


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
    scores = model.graph.vertex_values(score, "score", 0)
    model.has_whole_objective = scores.is_whole
    clock = model.add_column(travel, "travel")
    clock.set_limits(limit, "limit")
    if windows is not None:
        clock.set_windows(model.graph, windows, "windows")
    query = model.query(first_limited=0)
    query.scores = scores.values.tolist()
    set_run_limits(query, time_limit, memory_limit, threads)
    found = model.solve(model.network().orienteering, query)
    if scores.can_lose_digits and any(abs(path.objective) >= MOST_EXACT for path in found.paths):
        raise ValueError("the score reaches 2**53, beyond which integers are not exact")
    return found

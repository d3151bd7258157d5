# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A stand-in for ``BiDirectional`` and ``REFCallback`` of cspy 1.0.3: change only the import."""

from __future__ import annotations

import logging
import math
import time
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

import networkx as nx
import numpy as np

from spprc import _core
from spprc._graph import Graph
from spprc._values import is_number, real, tolerance_of

__all__ = ["BiDirectional", "REFCallback"]


def __getattr__(name: str) -> NoReturn:
    if name in ("Tabu", "GreedyElim", "GRASP", "PSOLGENT"):
        raise ImportError(
            f"cspy's heuristic {name} is left out. BiDirectional(..., elementary=True) finds the "
            'optimum, and spprc.elementary_shortest_paths(..., effort="heuristic") a good path.'
        )
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


class REFCallback:
    """Override ``REF_fwd`` to change how an edge changes the resources. By default it adds to them.

    ``tail``, ``head`` and ``partial_path`` hold the integer vertices of ``BiDirectional.G``.
    """

    def REF_fwd(
        self,
        cumulative_resource: Sequence[float],
        tail: int,
        head: int,
        edge_resource_consumption: Sequence[float],
        partial_path: Sequence[int],
        accummulated_cost: float,
    ) -> Sequence[float]:
        """The resources at the head, from those at the tail."""
        return [x + y for x, y in zip(cumulative_resource, edge_resource_consumption, strict=True)]

    def REF_bwd(
        self,
        cumulative_resource: Sequence[float],
        tail: int,
        head: int,
        edge_resource_consumption: Sequence[float],
        partial_path: Sequence[int],
        accummulated_cost: float,
    ) -> Sequence[float]:
        """The resources at the tail, from those at the head. The first one counts down.

        It is called only with ``direction="backward"``.
        """
        first, *rest = zip(cumulative_resource, edge_resource_consumption, strict=True)
        return [first[0] - (first[1] if first[1] > 0 else 1), *(x + y for x, y in rest)]

    def REF_join(
        self,
        fwd_resource: Sequence[float],
        bwd_resource: Sequence[float],
        tail: int,
        head: int,
        edge_resource_consumption: Sequence[float],
    ) -> Sequence[float]:
        """It is never called, since paths are evaluated from one end."""
        return self.REF_fwd(fwd_resource, tail, head, edge_resource_consumption, (), 0.0)


class _PathIsRead(BaseException):
    """A callback has looked at its partial path."""


class _UnreadPath:
    """Stands for the partial path until a callback looks at it. One that does may depend on the
    visits, so the search then starts again, and compares labels by their whole visited sets."""

    def _refuse(self, *_: Any) -> NoReturn:
        raise _PathIsRead

    __getattr__ = __getitem__ = __len__ = __iter__ = __contains__ = __reversed__ = _refuse
    __add__ = __radd__ = __eq__ = __ne__ = __hash__ = __repr__ = __array__ = _refuse


class BiDirectional:
    """The cheapest path from ``"Source"`` to ``"Sink"`` within the resource limits.

    Each edge of ``G`` has a ``weight`` and a ``res_cost``, and ``G.graph["n_res"]`` is the number
    of resources. A resource may never pass ``max_res``. A positive ``min_res`` holds on the
    complete path; any other, and that of the critical resource, after every edge. The search may
    end at the first path that costs at most ``threshold``.

    ``preprocess``, ``method``, ``bounds_pruning`` and ``find_critical_res`` only tune cspy's
    search, and have no effect here.
    """

    def __init__(
        self,
        G: Any,
        max_res: Sequence[float],
        min_res: Sequence[float],
        preprocess: bool | None = False,
        direction: str | None = "both",
        method: str | None = "unprocessed",
        time_limit: float | None = None,
        threshold: float | None = None,
        elementary: bool | None = False,
        bounds_pruning: bool | None = False,
        find_critical_res: bool | None = False,
        critical_res: int | None = None,
        REF_callback: REFCallback | None = None,
        two_cycle_elimination: bool | None = False,
    ) -> None:
        _check_arguments(G, max_res, min_res, direction)
        self._upper = [real(x, "each of max_res") for x in max_res]
        self._lower = [real(x, "each of min_res") for x in min_res]
        self._critical = critical_res or 0
        if not 0 <= self._critical < len(max_res):
            raise ValueError(f"critical_res must be below {len(max_res)}, not {critical_res!r}")
        self._given, self._graph = G, Graph(G)
        self._source_id = self._graph.number("Source", "the source")
        self._sink_id = self._graph.number("Sink", "the target")
        self._weights = np.column_stack(
            [
                self._graph.arc_values("weight", "").values,
                self._graph.edge_rows("res_cost", len(max_res)),
            ]
        )
        kinds = {type(x) for x in (*max_res, *min_res)}
        kinds |= {row.dtype.type for *_, row in G.edges(data="res_cost") if hasattr(row, "dtype")}
        self._tolerance = max(map(tolerance_of, kinds))
        if not nx.has_path(G, "Source", "Sink"):
            raise ValueError("no path leads from 'Source' to 'Sink'")
        self._time_limit = max(real(time_limit, "time_limit", default=math.inf), 0)
        self._threshold = None if threshold is None else real(threshold, "threshold")
        self._is_elementary = bool(elementary)
        self._forbids_two_cycles = bool(two_cycle_elimination) and not elementary
        self._callback = REF_callback
        self._is_backward = direction == "backward" and REF_callback is not None
        self._numbered: Any = None
        #: After ``run()``: the vertices, the cost and the resources of the path, or None.
        self.path: list[Any] | None = None
        self.total_cost: float | None = None
        self.consumed_resources: list[float] | None = None

    @property
    def G(self) -> Any:
        """A copy of the graph with integer vertices. Each has its name in ``original_label``."""
        if self._numbered is None:
            self._numbered = nx.convert_node_labels_to_integers(
                self._given, label_attribute="original_label"
            )
        return self._numbered

    @G.setter
    def G(self, graph: Any) -> None:
        self._numbered = graph

    def run(self) -> None:
        """Solves the problem."""
        graph = self._graph
        is_additive = self._callback is None and not self._forbids_two_cycles
        if is_additive and (self._weights[:, 1:] >= 0).all() and self._lower[self._critical] <= 0:
            paths = self._solve_ready_made()
        elif self._callback is None:
            paths = self._solve(self._weights, None, self._query())
        else:
            paths = self._solve_with_callback(self._callback)
        self.path = self.total_cost = self.consumed_resources = None
        if paths:
            self.total_cost, resources, arcs = paths[0]
            if self._is_backward:
                resources[self._critical] += self._upper[self._critical]
                arcs.reverse()
            self.consumed_resources = resources
            self.path = ["Source", *(graph.vertices[v] for v in graph.heads[arcs].tolist())]

    def run_parallel(self) -> NoReturn:
        """As in cspy, there is none."""
        raise NotImplementedError("call run()")

    def check_critical_res(self) -> None:
        """Logs a warning if another resource ends nearer to its limit than the critical one."""
        left = [
            most - x for most, x in zip(self._upper, self.consumed_resources or (), strict=False)
        ]
        if left and left[self._critical] > min(left):
            logging.getLogger(__name__).warning(
                "resource %d is tighter than the critical one", left.index(min(left))
            )

    def _query(self) -> _core.Query:
        query = _core.Query()
        query.source, query.target = self._source_id, self._sink_id
        query.time_limit = self._time_limit
        query.forbids_two_cycles = self._forbids_two_cycles
        if not self._is_elementary:
            query.items = [-1] * len(self._graph.vertices)
        ranges = []
        for k, (lower, upper) in enumerate(zip(self._lower, self._upper, strict=True)):
            made = _core.Range()
            made.lower, made.upper, made.tolerance = lower, upper, self._tolerance
            if lower <= 0 or k == self._critical:
                made.floor = lower
            if self._callback is None and (self._weights[:, k + 1] < 0).any():
                made.equal_below = math.inf  # less may fall through the floor later
            elif lower > 0:
                made.equal_below = lower
            ranges.append(made)
        query.ranges = ranges
        return query

    def _network(self, weights: Any) -> _core.Network:
        graph = self._graph
        tails, heads = (
            (graph.heads, graph.tails) if self._is_backward else (graph.tails, graph.heads)
        )
        return _core.Network(len(graph.vertices), tails, heads, np.ascontiguousarray(weights))

    def _without_loops(self, weights: Any) -> Any:
        weights = weights.copy()
        weights[self._graph.tails == self._graph.heads, 0] = math.inf
        return weights

    def _solve_ready_made(self) -> list[tuple[float, list[float], list[int]]]:
        network, query = self._network(self._without_loops(self._weights)), self._query()
        if self._threshold is not None:
            early = _core.Query(query)
            early.below = math.nextafter(self._threshold, math.inf)
            early.set_effort(1, 0)
            began = time.monotonic()
            if paths := network.elementary(early).paths:
                return paths
            query.time_limit = max(query.time_limit - (time.monotonic() - began), 0)
        return network.elementary(query).paths

    def _solve(
        self, weights: Any, step: Callable[..., Any] | None, query: _core.Query
    ) -> list[tuple[float, list[float], list[int]]]:
        graph = self._graph
        edges = list(
            zip(
                graph.tails.tolist(),
                graph.heads.tolist(),
                map(tuple, self._weights[:, 1:].tolist()),
                strict=True,
            )
        )
        parts = _core.RuleParts()
        parts.function, parts.edges = step, edges
        answer, _ = self._network(self._without_loops(weights)).any_routes(query, parts, False)
        return answer.paths

    def _solve_with_callback(
        self, callback: REFCallback
    ) -> list[tuple[float, list[float], list[int]]]:
        query, critical, unread = self._query(), self._critical, _UnreadPath()
        extend: Callable[..., Sequence[float]] = callback.REF_fwd

        def forward(edge: Any, before: Any, after: Any, path: Any = unread) -> Any:
            return after[0], *extend(before[1:], *edge, path, before[0])

        # Backward, more of the critical resource is better, so labels carry its negative.
        def backward(edge: Any, before: Any, after: Any, path: Any = unread) -> Any:
            resources = list(before[1:])
            resources[critical] *= -1
            resources = list(callback.REF_bwd(tuple(resources), *edge, path, before[0]))  # type: ignore[call-arg]
            resources[critical] *= -1
            return after[0], *resources

        if self._is_backward:
            query.source, query.target = query.target, query.source
            ranges = [_core.Range(each) for each in query.ranges]
            turned = ranges[critical] = _core.Range()
            turned.start = turned.floor = turned.lower = -self._upper[critical]
            turned.upper = -self._lower[critical]
            query.ranges = ranges
        step = backward if self._is_backward else forward
        try:
            return self._solve(self._weights[:, :1], step, query)
        except _PathIsRead:
            query.shows_paths = True
        return self._solve(self._weights[:, :1], step, query)


def _check_arguments(G: Any, max_res: Any, min_res: Any, direction: Any) -> None:
    if not isinstance(G, nx.DiGraph):
        raise TypeError(f"G must be a networkx.DiGraph, not {type(G).__name__}")
    for name, given in (("max_res", max_res), ("min_res", min_res)):
        if not isinstance(given, (list, tuple, np.ndarray)) or not all(map(is_number, given)):
            raise TypeError(f"{name} must be a list of numbers, not {given!r}")
    if "n_res" not in G.graph:
        raise ValueError("G.graph has no 'n_res'")
    if not 0 < G.graph["n_res"] == len(max_res) == len(min_res):
        raise ValueError(f"max_res and min_res must each have n_res = {G.graph['n_res']} numbers")
    if direction not in ("both", "forward", "backward", None):
        raise ValueError(f"direction must be 'both', 'forward' or 'backward', not {direction!r}")

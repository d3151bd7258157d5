# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Elementary paths: the pricing problem of column generation."""

from __future__ import annotations

import math
import threading
from collections import namedtuple
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from spprc import _core
from spprc._graph import EdgeValues, VertexValues
from spprc._model import (
    Limits,
    Model,
    Windows,
    limit_range,
    mapping,
    pair,
    real,
    set_run_limits,
    whole,
)
from spprc._solution import Solution

#: ``rule(edge, before, after)`` returns the values after the edge, or None or False to forbid it.
Rule = Callable[[Any, Any, Any], Sequence[float] | bool | None]

Effort = Literal["optimum", "any_improvement", "heuristic"]
_EFFORTS = ("optimum", "any_improvement", "heuristic")


@dataclass(frozen=True)
class SubsetRowCut:
    """A rank-1 cut of the master problem, as a path pays for it.

    Each member that a path visits adds its numerator, which is 1 by default, to a sum. Whenever the
    sum reaches the denominator, the path pays ``penalty``, minus the cut's dual value, and the sum
    falls by the denominator. With a ``memory``, any vertex outside it resets the sum.
    """

    members: Sequence[Any]
    penalty: float = 0
    memory: Collection[Any] | None = None
    numerators: Sequence[int] = ()
    denominator: int = 2

    def coefficient(self, vertices: Iterable[Any]) -> int:
        """How often a path pays, given the vertices between its ends."""
        added = dict(
            zip(self.members, list(self.numerators) or [1] * len(self.members), strict=True)
        )
        paid = total = 0
        for v in vertices:
            if v in added:
                more, total = divmod(total + added[v], self.denominator)
                paid += more
            elif self.memory is not None and v not in self.memory:
                total = 0
        return paid


class Pricer:
    """An elementary path problem that is built once, and solved for one set of duals after another.

    The arguments are those of :func:`elementary_shortest_paths`. With ``warm_start``, each search
    starts from what the last ones have learnt, which changes no optimum. The pricer has its own
    copy of the weights. Calls from several threads take turns.
    """

    def __init__(
        self,
        graph: Any,
        source: Any,
        target: Any,
        *,
        cost: EdgeValues = "weight",
        limits: Limits | None = None,
        windows: Windows | None = None,
        rule: Rule | None = None,
        state: Mapping[str, float] | None = None,
        warm_start: bool = True,
    ) -> None:
        model = self._model = Model(graph, source, target)
        model.add_column(cost, "cost", may_be_negative=True)
        model.add_resources(limits, windows)
        model.query.is_warm = bool(warm_start)
        self._costs = model.columns[0].copy()
        self._has_whole_costs = model.fields[0][1]
        self._has_other_costs = self._is_busy = False
        self._heads = model.graph.heads.astype(np.intp)
        self._rule = rule
        self._lock = threading.RLock()
        self._rows: dict[Any, list[int]] = {}
        if rule is not None:
            self._prepare_rule(mapping(state, "state"))
        elif state is not None:
            raise ValueError("state needs a rule")
        self._network = model.network()

    @property
    def vertices(self) -> Sequence[Any]:
        """In the order of an array of duals."""
        return self._model.graph.vertices

    @property
    def edges(self) -> Sequence[Any]:
        """In the order of an array of costs."""
        return self._model.graph.edges

    def solve(
        self,
        duals: VertexValues | None = None,
        *,
        costs: EdgeValues | None = None,
        paths: int = 1,
        below: float | None = None,
        effort: Effort = "optimum",
        forbidden: Iterable[Any] | None = None,
        cuts: Iterable[SubsetRowCut] = (),
        together: Iterable[tuple[Any, Any]] = (),
        apart: Iterable[tuple[Any, Any]] = (),
        start_paths: Iterable[Sequence[Any]] = (),
        time_limit: float | None = None,
        memory_limit: float | None = None,
        threads: int = 1,
    ) -> Solution:
        """The cheapest paths, where each edge costs its cost less the dual of its head.

        No argument lasts beyond this call. ``costs`` stands in for the graph's costs. ``forbidden``
        lists edges, or is an array with a bool for each. A path pays for ``cuts``, has both or
        neither of each pair in ``together``, and at most one of each in ``apart``. ``start_paths``
        are lists of vertices from which the search for good paths starts.
        """
        cuts = list(cuts)
        query = self._query(forbidden, cuts, together, apart)
        set_run_limits(query, time_limit, memory_limit, threads)
        if not isinstance(effort, str) or effort not in _EFFORTS:
            raise ValueError(f"effort must be one of {_EFFORTS}, not {effort!r}")
        count = whole(paths, "paths", 1)
        query.paths = count if effort == "optimum" else 1
        query.set_effort(_EFFORTS.index(effort), count - query.paths)
        query.below = real(below, "below", default=math.inf)
        for path in start_paths:
            vertices = [self._model.graph.number(v, "in start_paths,") for v in path]
            if query.target == len(self.vertices) and vertices[-1:] == [query.source]:
                vertices[-1] = query.target
            query.add_start_path(vertices)
        with self._lock:
            self._set_costs(duals, costs)
            if self._rule is None:
                return self._model.solve(self._network.elementary, query)
            found = self._solve_with_rule(query)
        # A rule's own cost has no penalties.
        for i, each in enumerate(found.paths):
            paid = sum(cut.penalty * cut.coefficient(each.vertices[1:-1]) for cut in cuts)
            found.paths[i] = replace(each, objective=each.objective + paid)
        return found

    def fixable_edges(
        self,
        gap: float,
        duals: VertexValues | None = None,
        *,
        costs: EdgeValues | None = None,
        forbidden: Iterable[Any] | None = None,
        cuts: Iterable[SubsetRowCut] = (),
        together: Iterable[tuple[Any, Any]] = (),
        apart: Iterable[tuple[Any, Any]] = (),
        time_limit: float | None = None,
        memory_limit: float | None = None,
        threads: int = 1,
    ) -> list[Any]:
        """Edges that lie on no path that costs at most ``gap``. Some such edges may be missing."""
        query = self._query(forbidden, cuts, together, apart)
        set_run_limits(query, time_limit, memory_limit, threads)
        query.gap = real(gap, "gap")
        query.ranges = query.ranges[: len(self._model.columns) - 1]
        with self._lock:
            self._set_costs(duals, costs)
            try:
                arcs = set(self._network.fixable(query).paths[0][2])
            except OverflowError as error:
                raise ValueError(str(error)) from None
        other_way = 0 if self._model.graph.is_directed else len(self.edges)
        return [edge for i, edge in enumerate(self.edges) if i in arcs and i + other_way in arcs]

    def _set_costs(self, duals: VertexValues | None, costs: EdgeValues | None) -> None:
        if self._is_busy:
            raise ValueError("a rule must not call the pricer that is running it")
        graph, values, is_whole = self._model.graph, self._costs, self._has_whole_costs
        if costs is not None:
            values, is_whole = graph.edge_values(costs, "costs")
            values = graph.by_arc(values)
        if duals is not None:
            prices, has_whole_prices = graph.vertex_values(duals, "the dual", 0)
            if prices.max() == math.inf:
                raise ValueError(
                    f"the dual of vertex {self.vertices[int(prices.argmax())]!r} is inf"
                )
            values, is_whole = values - prices.take(self._heads), is_whole and has_whole_prices
        if values is not self._costs or self._has_other_costs:
            self._has_other_costs = values is not self._costs
            self._network.set_costs(np.ascontiguousarray(values))
        self._model.fields[0] = ("cost", is_whole)

    def _query(
        self,
        forbidden: Iterable[Any] | None,
        cuts: Iterable[SubsetRowCut],
        together: Iterable[Any],
        apart: Iterable[Any],
    ) -> _core.Query:
        graph, query = self._model.graph, _core.Query(self._model.query)
        if forbidden is not None:
            query.forbid(graph.by_arc(self._mask(forbidden)))
        for cut in cuts:
            if not isinstance(cut, SubsetRowCut):
                raise TypeError(f"cuts must hold SubsetRowCut objects, not {cut!r}")
            query.add_cut(
                [graph.number(v, "in a cut,") for v in cut.members],
                real(cut.penalty, "a cut's penalty", 0),
                None if cut.memory is None else [graph.number(v, "in a cut,") for v in cut.memory],
                [whole(x, "a cut's numerator", 0, 64) for x in cut.numerators],
                whole(cut.denominator, "a cut's denominator", 2, 65),
            )
        for role, pairs in (("together", together), ("apart", apart)):
            for given in pairs:
                a, b = (graph.number(v, f"in {role},") for v in pair(given, f"each of {role}"))
                if a == b:
                    raise ValueError(f"{role} pairs vertex {self.vertices[a]!r} with itself")
                query.add_pair(role == "together", a, b)
        return query

    def _mask(self, forbidden: Iterable[Any]) -> NDArray[np.uint8]:
        given = forbidden if isinstance(forbidden, np.ndarray) else list(forbidden)
        if len(given) and isinstance(given[0], (bool, np.bool_)):
            if np.shape(given) != (len(self.edges),):
                raise ValueError(
                    f"forbidden must have a bool for each of the {len(self.edges)} edges"
                )
            return np.asarray(given, dtype=np.uint8)
        if not self._rows:
            rows: dict[Any, list[int]] = {}
            for arc in range(len(self._heads)):
                edge = self._model.graph.edge(arc)
                # Two ends without a key stand for all edges between them.
                for name in {edge, edge[:2] if isinstance(edge, tuple) else edge}:
                    rows.setdefault(name, []).append(arc % len(self.edges))
            self._rows = rows
        mask = np.zeros(len(self.edges), dtype=np.uint8)
        for edge in given:
            key = tuple(edge) if isinstance(edge, (list, np.ndarray)) else edge
            if key not in self._rows:
                raise ValueError(f"in forbidden, {edge!r} is not an edge of the graph")
            mask[self._rows[key]] = 1
        return mask

    def _prepare_rule(self, state: Mapping[str, float]) -> None:
        if not callable(self._rule):
            raise TypeError(f"rule must be a function, not {self._rule!r}")
        model = self._model
        ranges = [_core.Range(each) for each in model.query.ranges]
        for each in ranges:
            each.equal_below = each.lower
        for name, start in state.items():
            if name == "cost" or name in [known for known, _ in model.fields[1:]]:
                raise ValueError(f"state has {name!r}, which is already the cost or a resource")
            ranges.append(limit_range((-math.inf, None), name))
            ranges[-1].start = real(start, f"state[{name!r}]")
            model.fields.append((name, isinstance(start, int)))
        model.query.ranges = ranges
        names = ["cost", *(name for name, _ in model.fields[1:])]
        label = namedtuple("label", names, rename=True)  # type: ignore[misc]
        self._label: Any = label
        self._rule_edges = [model.graph.edge(arc) for arc in range(len(self._heads))]
        if model.query.source == model.query.target:
            model.split_source()

    def _solve_with_rule(self, query: _core.Query) -> Solution:
        def is_own(error: BaseException) -> bool:
            """The library's errors have no frame below the call."""
            return error.__traceback__ is not None and error.__traceback__.tb_next is not None

        self._is_busy = True
        try:
            return self._model.solve(
                self._network.with_rule,
                query,
                True,
                self._rule,
                self._rule_edges,
                self._label,
                is_own=is_own,
            )
        finally:
            self._is_busy = False


def elementary_shortest_paths(
    graph: Any,
    source: Any,
    target: Any,
    *,
    cost: EdgeValues = "weight",
    limits: Limits | None = None,
    windows: Windows | None = None,
    paths: int = 1,
    below: float | None = None,
    effort: Effort = "optimum",
    rule: Rule | None = None,
    state: Mapping[str, float] | None = None,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """The cheapest paths that visit no vertex twice. Negative cycles do no harm.

    If the source is the target, they are round trips. ``effort="any_improvement"`` returns the
    first paths found below ``below``, and proves only that there are none. ``"heuristic"`` proves
    nothing.

    ``rule(edge, before, after)`` adds a rule of your own. It gets named tuples with ``cost``, the
    resources, and the further values of ``state``, which says where each of those starts. It
    returns ``after``, or a sequence with other values, or None to forbid the step. It may raise the
    cost and the resources but not lower them, and less of any value must never be worse.

    See :func:`constrained_shortest_path` for the rest, and :class:`Pricer` for repeated calls.
    """
    pricer = Pricer(
        graph,
        source,
        target,
        cost=cost,
        limits=limits,
        windows=windows,
        rule=rule,
        state=state,
        warm_start=False,
    )
    return pricer.solve(
        paths=paths,
        below=below,
        effort=effort,
        time_limit=time_limit,
        memory_limit=memory_limit,
        threads=threads,
    )


def fixable_edges(
    graph: Any,
    source: Any,
    target: Any,
    *,
    cost: EdgeValues = "weight",
    limits: Limits | None = None,
    windows: Windows | None = None,
    gap: float,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> list[Any]:
    """Edges that lie on no elementary path that costs at most ``gap``. Some may be missing."""
    pricer = Pricer(graph, source, target, cost=cost, limits=limits, windows=windows)
    return pricer.fixable_edges(
        gap, time_limit=time_limit, memory_limit=memory_limit, threads=threads
    )

# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The arguments that the problems share, checked and put in the library's terms."""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from spprc import _core, _layout
from spprc._graph import EdgeValues, Graph, VertexValues
from spprc._prepared import PreparedGraph
from spprc._solution import Path, Solution, Sums
from spprc._values import MOST_EXACT, Column, Floats, mapping, pair, real, tolerance_of, whole

#: For each resource its upper limit, or ``(lower, upper)``. ``None`` is no limit.
Limits = Mapping[str, float | tuple[float | None, float | None] | None]

#: For each clock, when it ``(opens, closes)`` at the vertices.
Windows = Mapping[str, tuple[VertexValues, VertexValues]]

_GUARANTEES = ("exact", "relaxation", "heuristic", "approximation")


@dataclass
class Field:
    """A column of weights, with its name and its limits."""

    name: Any
    column: Column
    #: Where it came from, if a prepared graph can know it by that.
    key: Any = None
    lower: float = -math.inf
    upper: float = math.inf
    opens: Floats | None = None
    closes: Floats | None = None
    tolerance: float = 0
    #: What the source adds, for an attribute of the vertices.
    start: float = 0
    #: Whether a nonzero value of the next column resets it.
    replenishes: bool = False

    def set_limits(self, given: Any, role: str) -> None:
        lower, upper = pair(given, role) if isinstance(given, (tuple, list)) else (None, given)
        self.lower = real(lower, role, default=-math.inf)
        self.upper = real(upper, role, default=math.inf)
        self.tolerance = max(self.tolerance, tolerance_of(type(lower)), tolerance_of(type(upper)))

    def set_windows(self, graph: Graph, given: Any, role: str) -> None:
        if self.start != 0:
            raise ValueError(f"{role} needs an attribute of the edges")
        first, last = pair(given, role)
        opens = graph.vertex_values(first, role, -math.inf)
        closes = graph.vertex_values(last, role, math.inf)
        self.opens, self.closes = np.maximum(opens.values, 0), closes.values
        self.tolerance = max(self.tolerance, opens.tolerance, closes.tolerance)

    def range(self, layout: _layout.Layout, starts_at_zero: bool = True) -> _core.Range:
        made, shift = _core.Range(), self.start if starts_at_zero else 0
        made.lower, made.upper = self.lower - shift, self.upper - shift
        if not starts_at_zero:
            made.start, made.equal_below = self.start, self.lower
        made.tolerance = max(self.tolerance, self.column.tolerance)
        if shift % 1 != 0 and math.isfinite(self.upper):
            made.upper += min(max(made.tolerance, 1e-12) * abs(shift), 0.25)
        if self.opens is not None and self.closes is not None:
            at = slice(None) if layout.vertices is None else layout.vertices
            made.opens, made.closes = self.opens[at].tolist(), self.closes[at].tolist()
        return made


def set_run_limits(query: _core.Query, time_limit: Any, memory_limit: Any, threads: Any) -> None:
    if time_limit is not None:
        query.time_limit = real(time_limit, "time_limit", 0)
    if memory_limit is not None:
        query.memory_limit = int(min(real(memory_limit, "memory_limit", 0), 2**62))
    query.threads = whole(threads, "threads", 0, 256)


class Model:
    """A graph with its ends, its columns of weights, and their limits."""

    def __init__(self, graph: Any, source: Any, target: Any) -> None:
        self.prepared = graph if isinstance(graph, PreparedGraph) else None
        self.graph = Graph(graph) if self.prepared is None else self.prepared.graph
        self.source = self.graph.number(source, "the source")
        self.target = self.graph.number(target, "the target")
        self.layout = _layout.unchanged(self.graph, self.source, self.target)
        self.fields: list[Field] = []
        #: Whether a path's objective is an integer, if it is not the sum of the first field.
        self.has_whole_objective: bool | None = None

    def with_limits(self, limits: Limits | None, windows: Windows | None) -> Model:
        """A copy in which these replace those of the same names."""
        if limits is None and windows is None:
            return self
        changed = copy.copy(self)
        changed.fields = [replace(field) for field in self.fields]
        by_name = {field.name: field for field in changed.fields[1:]}
        for role, given in (("limits", limits), ("windows", windows)):
            for name, value in mapping(given, role).items():
                if name not in by_name:
                    raise ValueError(f"{role} names {name!r}, but the resources are {[*by_name]}")
                if role == "limits":
                    by_name[name].set_limits(value, f"limits[{name!r}]")
                else:
                    by_name[name].set_windows(self.graph, value, f"windows[{name!r}]")
        return changed

    def _kept(self, key: Any, make: Callable[[], Any]) -> Any:
        return make() if self.prepared is None or key is None else self.prepared.kept(key, make)

    def add_column(self, given: EdgeValues, role: str, may_be_negative: bool = False) -> Field:
        key = given if isinstance(given, str) else None
        column = self._kept(key, lambda: self.graph.arc_values(given, role))
        return self._add(Field(key or role, column, key), may_be_negative)

    def _add(self, field: Field, may_be_negative: bool) -> Field:
        if not may_be_negative and field.column.is_negative_somewhere:
            arc = int(np.argmax(field.column.values < 0))
            raise ValueError(
                f"{field.name!r} of edge {self.graph.edge(arc)!r} is negative: "
                f"{field.column.values[arc]:g}"
            )
        self.fields.append(field)
        return field

    def add_resources(
        self,
        limits: Limits | None,
        windows: Windows | None,
        may_be_negative: bool = False,
        returns_to_source: bool = False,
    ) -> None:
        limits, windows = mapping(limits, "limits"), mapping(windows, "windows")
        for name in {**limits, **windows}:
            if not isinstance(name, str):
                raise TypeError(f"a resource must be named by an edge attribute, not by {name!r}")
            key = ("resource", name)
            column, by_vertex = self._kept(key, lambda: self._read_resource(name))  # noqa: B023
            field = self._add(Field(name, column, key), may_be_negative)
            if by_vertex is not None and not returns_to_source:
                field.start = float(by_vertex[self.source])
            field.set_limits(limits.get(name), f"limits[{name!r}]")
            if name in windows:
                field.set_windows(self.graph, windows[name], f"windows[{name!r}]")

    def _read_resource(self, name: str) -> tuple[Column, Floats | None]:
        """An attribute of the edges, else one of the vertices, else the count of the edges."""
        graph = self.graph
        if not graph.has_edge_attribute(name):
            if graph.has_vertex_attribute(name):
                by_vertex = graph.vertex_values(name, name, 0)
                return by_vertex.at(graph.heads.astype(np.intp)), by_vertex.values
            if name == "edges":
                return Column(np.ones(len(graph.heads)), True), None
        return graph.arc_values(name, name), None

    def query(self, first_limited: int = 1) -> _core.Query:
        query = _core.Query()
        query.source, query.target = self.layout.source, self.layout.target
        query.ranges = [field.range(self.layout) for field in self.fields[first_limited:]]
        return query

    def new_network(self) -> _core.Network:
        layout = self.layout
        weights = np.column_stack([field.column.at(layout.arcs).values for field in self.fields])
        return _core.Network(layout.count, layout.tails, layout.heads, weights)

    def network(self) -> _core.Network:
        """It may be shared with other calls."""
        keys = tuple([field.key for field in self.fields])
        network: _core.Network = self._kept(
            None if None in keys else ("network", keys), self.new_network
        )
        return network

    @contextmanager
    def in_callers_words(self) -> Iterator[None]:
        try:
            yield
        except _core.Fault as fault:
            raise self._error_for(*fault.args) from None

    def _error_for(self, what: str, where: int, position: int = 0, *values: float) -> ValueError:
        """It has the `vertex` or the `edge`."""
        graph, name = self.graph, "cost" if position == 0 else self.fields[position].name
        if what == "lowered":
            arc = self.layout.own_arcs([where])[0]
            tail, head = graph.vertices[graph.tails[arc]], graph.vertices[graph.heads[arc]]
            error: Any = ValueError(
                f"the rule lowers a value on an edge from vertex {tail!r} into vertex {head!r}: "
                f"it makes {name!r} {values[0]:.15g}, where the edge alone gives "
                f"{values[1]:.15g}. If that is meant, pass lowers=[{name!r}]"
            )
            error.edge = graph.edge(arc)
            return error  # type: ignore[no-any-return]
        vertex = graph.vertices[self.layout.own_vertex(where)]
        error = ValueError(
            f"vertex {vertex!r} is on a cycle that lowers {name!r}"
            if what == "resource cycle"
            else f"vertex {vertex!r} is on a cycle of negative cost; use "
            "spprc.elementary_shortest_paths, which visits no vertex twice"
        )
        error.vertex = vertex
        return error  # type: ignore[no-any-return]

    def solve(self, search: Callable[[_core.Query], _core.Answer], query: _core.Query) -> Solution:
        try:
            answer = search(query)
        except _core.Fault as fault:
            raise self._error_for(*fault.args) from None
        return solution_of(answer, [self.path(*path) for path in answer.paths])

    def path(
        self, objective: float, sums: list[float], found: list[int], has_start: bool = False
    ) -> Path:
        """For a path on which each resource is the sum of its weights."""
        arcs, fields = self.layout.own_arcs(found), self.fields
        is_whole = self.has_whole_objective
        resources = fields[1:] if is_whole is None else fields
        for field in fields:
            if (
                field.column.can_lose_digits
                and np.abs(field.column.values[arcs]).sum() >= MOST_EXACT
            ):
                raise ValueError(
                    f"the sum of {field.name!r} along a path reaches 2**53, "
                    "beyond which integers are not exact; scale it down"
                )
        totals, along = {}, {}
        for i, (field, x) in enumerate(zip(resources, sums, strict=False)):
            totals[field.name] = as_given(
                x if has_start else x + field.start, field.column.is_whole
            )
            along[field.name] = Sums(
                field.start,
                field.column.values.take(arcs),
                None if field.opens is None else field.opens.take(self._vertices(arcs)),
                resources[i + 1].column.values.take(arcs) if field.replenishes else None,
                field.column.is_whole,
            )
        is_whole = fields[0].column.is_whole if is_whole is None else is_whole
        vertices, edges = self.names(arcs)
        return Path(as_given(objective, is_whole), totals, vertices, edges, along)

    def _vertices(self, arcs: list[int]) -> list[int]:
        heads = self.graph.head_list
        return [self.source, *[heads[a] for a in arcs]]

    def names(self, arcs: list[int]) -> tuple[list[Any], list[Any]]:
        """A path's vertices and edges."""
        graph = self.graph
        names, edges = graph.vertices, graph.edges
        return (
            [names[v] for v in self._vertices(arcs)],
            [edges[a] for a in arcs] if graph.is_directed else [graph.edge(a) for a in arcs],
        )


def as_given(x: float, is_whole: bool) -> float:
    return int(x) if is_whole and x % 1 == 0 else x


def solution_of(answer: _core.Answer, paths: list[Path]) -> Solution:
    status, guarantee, bound, factor, method, unused, labels = answer.report
    return Solution(paths, status, _GUARANTEES[guarantee], bound, factor, method, unused, labels)

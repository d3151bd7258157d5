# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The arguments that the problems share, checked and put in the library's terms."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from spprc import _core
from spprc._graph import EdgeValues, Floats, Graph, VertexValues, is_number
from spprc._solution import Path, Solution

#: For each resource its upper limit, or ``(lower, upper)``. ``None`` is no limit.
Limits = Mapping[str, float | tuple[float | None, float | None] | None]

#: For each clock, when it ``(opens, closes)`` at the vertices.
Windows = Mapping[str, tuple[VertexValues, VertexValues]]

_GUARANTEES = ("exact", "relaxation", "heuristic", "approximation")


def real(x: Any, role: str, least: float = -math.inf, default: float | None = None) -> float:
    if x is None and default is not None:
        return default
    if not is_number(x):
        raise TypeError(f"{role} must be a number, not {x!r}")
    if not x >= least:
        raise ValueError(
            f"{role} must be {'a number' if x != x else f'at least {least:g}'}, not {x!r}"
        )
    return float(x) if abs(x) <= 1e308 else math.inf if x > 0 else -math.inf


def whole(x: Any, role: str, least: int, most: int = 2**62) -> int:
    if not isinstance(x, numbers.Integral):
        raise TypeError(f"{role} must be an integer, not {x!r}")
    if int(x) < least:
        raise ValueError(f"{role} must be at least {least}, not {x!r}")
    return min(int(x), most)


def mapping(given: Any, role: str) -> Mapping[Any, Any]:
    if given is not None and not isinstance(given, Mapping):
        raise TypeError(f"{role} must be a dict by the names of resources, not {given!r}")
    return given or {}


def pair(given: Any, role: str) -> Sequence[Any]:
    if not isinstance(given, (tuple, list)) or len(given) != 2:
        raise TypeError(f"{role} must be a pair, not {given!r}")
    return given


def limit_range(given: Any, role: str) -> _core.Range:
    lower, upper = pair(given, role) if isinstance(given, (tuple, list)) else (None, given)
    made = _core.Range()
    made.lower = real(lower, role, default=0)
    made.upper = real(upper, role, default=math.inf)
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
        self.graph = Graph(graph)
        self.query = _core.Query()
        self.query.source = self.graph.number(source, "the source")
        self.query.target = self.graph.number(target, "the target")
        self.columns: list[Floats] = []
        #: The name of each number of a path, the objective first, and whether it is an integer.
        self.fields: list[tuple[Any, bool]] = []
        self._heads: list[int] | None = None

    def add_column(self, given: EdgeValues, role: str, may_be_negative: bool = False) -> None:
        values, is_whole = self.graph.edge_values(given, role)
        name = given if isinstance(given, str) else role
        if not may_be_negative and (values < 0).any():
            i = int(np.argmax(values < 0))
            raise ValueError(f"{name!r} of edge {self.graph.edges[i]!r} is negative: {values[i]:g}")
        self.columns.append(self.graph.by_arc(values))
        self.fields.append((name, is_whole))

    def add_resources(
        self, limits: Limits | None, windows: Windows | None, may_be_negative: bool = False
    ) -> None:
        limits, windows = mapping(limits, "limits"), mapping(windows, "windows")
        ranges = []
        for name in {**limits, **windows}:
            if not isinstance(name, str):
                raise TypeError(f"a resource must be named by an edge attribute, not by {name!r}")
            self.add_column(name, name, may_be_negative)
            ranges.append(limit_range(limits.get(name), f"limits[{name!r}]"))
            if name in windows:
                self.set_windows(ranges[-1], windows[name], f"windows[{name!r}]")
        self.query.ranges = ranges

    def set_windows(self, clock: _core.Range, given: Any, role: str) -> None:
        opens, closes = pair(given, role)
        opens, _ = self.graph.vertex_values(opens, role, -math.inf)
        closes, _ = self.graph.vertex_values(closes, role, math.inf)
        clock.opens, clock.closes = np.maximum(opens, 0).tolist(), closes.tolist()

    def split_source(self) -> None:
        """Makes a copy of the source the target, so that the empty path is no round trip."""
        graph, source = self.graph, self.query.source
        self.query.target = len(graph.vertices)
        ranges = [_core.Range(each) for each in self.query.ranges]
        for each in ranges:
            if each.opens:
                each.opens = [*each.opens, each.opens[source]]
                each.closes = [*each.closes, each.closes[source]]
        self.query.ranges = ranges

    def network(self) -> _core.Network:
        graph, source, target = self.graph, self.query.source, self.query.target
        heads = graph.heads
        if target == len(graph.vertices):
            heads = np.where((heads == source) & (graph.tails != source), np.uint32(target), heads)
        count = max(len(graph.vertices), target + 1)
        return _core.Network(count, graph.tails, heads, np.column_stack(self.columns))

    def solve(
        self,
        search: Callable[..., _core.Answer],
        *arguments: Any,
        is_own: Callable[[BaseException], bool] = lambda _: False,
    ) -> Solution:
        """`is_own` tells the exceptions of a caller's rule, which come through as they are."""
        try:
            answer = search(*arguments)
        except (ValueError, OverflowError) as error:
            if is_own(error):
                raise
            raise ValueError(self._in_callers_words(str(error))) from None
        status, guarantee, bound, factor, method, unused, labels = answer.report
        paths = [self._path(*path) for path in answer.paths]
        return Solution(
            paths, status, _GUARANTEES[guarantee], bound, factor, method, unused, labels
        )

    def _in_callers_words(self, message: str) -> str:
        names = [*self.graph.vertices, self.graph.vertices[self.query.source]]
        message = re.sub(
            r"the vertex with index (\d+)", lambda m: f"vertex {names[int(m[1])]!r}", message
        )
        message = re.sub(r"resource (\d+)$", lambda m: repr(self.fields[int(m[1])][0]), message)
        message = re.sub(r"resource \d+:", "a resource:", message)
        message = message.replace("the extension breaks its description", "the rule lowers a value")
        return message.replace("the description says", "the edge has").replace("spprc::", "spprc.")

    def _path(self, objective: float, resources: list[float], arcs: list[int]) -> Path:
        graph = self.graph
        if self._heads is None:
            self._heads = graph.heads.tolist()
        heads, names, edges = self._heads, graph.vertices, graph.edges
        return Path(
            int(objective) if self.fields[0][1] and objective % 1 == 0 else objective,
            {
                name: int(x) if is_whole and x % 1 == 0 else x
                for (name, is_whole), x in zip(self.fields[1:], resources, strict=False)
            },
            [names[self.query.source], *[names[heads[a]] for a in arcs]],
            [edges[a] for a in arcs] if graph.is_directed else [graph.edge(a) for a in arcs],
        )

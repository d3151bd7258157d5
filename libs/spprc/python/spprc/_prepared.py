# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A graph that has been read once."""

from __future__ import annotations

import threading
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from spprc._graph import Graph

T = TypeVar("T")


class PreparedGraph:
    """The result of :func:`prepare`."""

    # Columns and their combinations. The one that was used longest ago makes room.
    _MOST_KEPT = 32

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self._kept: dict[Hashable, Any] = {}
        self._lock = threading.RLock()

    def __reduce__(self) -> tuple[Any, ...]:
        return PreparedGraph, (self.graph,)

    def __repr__(self) -> str:
        return (
            f"<PreparedGraph: {len(self.graph.vertices)} vertices, {len(self.graph.edges)} edges>"
        )

    def kept(self, key: Hashable, make: Callable[[], T]) -> T:
        with self._lock:
            value: T = self._kept.pop(key) if key in self._kept else make()
            self._kept[key] = value
            if len(self._kept) > self._MOST_KEPT:
                del self._kept[next(iter(self._kept))]
            return value


def prepare(graph: Any) -> PreparedGraph:
    """Reads a graph once, for many calls. Every function takes the result in the graph's place.

    It is a copy, which later changes to the graph do not reach. The first call that names some
    attributes builds a compact graph of them, and later calls with the same names reuse it. Any
    number of threads may share it.
    """
    if isinstance(graph, PreparedGraph):
        return graph
    read = Graph(graph)
    read.detach()
    return PreparedGraph(read)

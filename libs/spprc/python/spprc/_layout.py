# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The graph that the library searches, where that is not the caller's own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from spprc._graph import Graph
from spprc._state import Attributes, FiniteState, required_arguments

# As in C++.
_MOST_STATES, _MOST_ARCS = 2**16, 2**23


@dataclass(frozen=True)
class Layout:
    """Its vertices and arcs stand for the caller's, and several may stand for one."""

    tails: NDArray[np.uint32]
    heads: NDArray[np.uint32]
    count: int
    source: int
    target: int
    #: The caller's arc for each arc, and vertex for each vertex. None if they are the same.
    arcs: NDArray[np.intp] | None = None
    vertices: NDArray[np.intp] | None = None
    #: For each arc, the finite states before and after it.
    states: list[tuple[tuple[Any, ...], tuple[Any, ...]]] | None = None

    def own_arcs(self, arcs: list[int]) -> list[int]:
        return arcs if self.arcs is None else self.arcs[arcs].tolist()

    def own_vertex(self, v: int) -> int:
        return v if self.vertices is None else int(self.vertices[v])


def unchanged(graph: Graph, source: int, target: int) -> Layout:
    return Layout(graph.tails, graph.heads, len(graph.vertices), source, target)


def round_trips(graph: Graph, depot: int) -> Layout:
    """A copy of the depot is the target, so that the empty path is no round trip."""
    count = len(graph.vertices)
    heads = np.where((graph.heads == depot) & (graph.tails != depot), np.uint32(count), graph.heads)
    return Layout(graph.tails, heads, count + 1, depot, count, None, np.r_[:count, depot])


def walks(graph: Graph, source: int, target: int) -> Layout:
    """They start at a copy of the source, so that they can come back to it."""
    count = len(graph.vertices)
    first, later = np.flatnonzero(graph.tails == source), np.flatnonzero(graph.tails != target)
    arcs = np.r_[first, later]
    tails = np.r_[np.full(len(first), count), graph.tails[later]].astype(np.uint32)
    return Layout(tails, graph.heads[arcs], count + 1, count, target, arcs, np.r_[:count, source])


def with_states(
    graph: Graph, source: int, target: int, rules: Mapping[str, FiniteState], is_elementary: bool
) -> Layout:
    """The pairs of vertex and state that the source can reach. 0 is the source and 1 the target."""
    step = _joined(graph, rules)
    out_arcs: list[list[int]] = [[] for _ in graph.vertices]
    for arc, (u, v) in enumerate(zip(graph.tails.tolist(), graph.head_list, strict=True)):
        if not is_elementary or (u != v and (v != source or v == target)):
            out_arcs[u].append(arc)
    pairs = [(source, tuple(rule.start for rule in rules.values())), (target, ())]
    numbers: list[dict[Any, int]] = [{} for _ in graph.vertices]
    tails, heads, states = [], [], []
    arcs: list[int] = []
    for tail, (u, before) in enumerate(pairs):
        for arc in out_arcs[u] if tail != 1 else ():
            if (after := step(before, arc)) is None:
                continue
            v = graph.head_list[arc]
            head = 1 if v == target else numbers[v].setdefault(after, len(pairs))
            if head == len(pairs):
                pairs.append((v, after))
            if len(numbers[v]) > _MOST_STATES or len(arcs) > _MOST_ARCS + 16 * len(graph.heads):
                raise ValueError(
                    f"{', '.join(map(repr, rules))} has too many states, {len(numbers[v])} of them "
                    f"at vertex {graph.vertices[v]!r}; state a total as a resource"
                )
            tails.append(tail)
            heads.append(head)
            arcs.append(arc)
            states.append((before, after))
    return Layout(
        np.array(tails, dtype=np.uint32),
        np.array(heads, dtype=np.uint32),
        len(pairs),
        0,
        1,
        np.array(arcs, dtype=np.intp),
        np.array([v for v, _ in pairs], dtype=np.intp),
        states,
    )


def _joined(
    graph: Graph, rules: Mapping[str, FiniteState]
) -> Callable[[tuple[Any, ...], int], tuple[Any, ...] | None]:
    """The states after an arc, from those before it. No rule is asked the same thing twice."""
    reads = [required_arguments(rule.next) >= 3 for rule in rules.values()]
    rows = [Attributes(row) for row in graph.attributes()] if any(reads) else []
    known: list[dict[tuple[Any, int], Any]] = [{} for _ in rules]

    def step(before: tuple[Any, ...], arc: int) -> tuple[Any, ...] | None:
        after = []
        for (name, rule), state, asked, is_read in zip(
            rules.items(), before, known, reads, strict=True
        ):
            if (state, arc) not in asked:
                more = (rows[arc % len(rows)],) if is_read else ()
                reply = asked[state, arc] = rule.next(state, graph.edge(arc), *more)
                try:
                    hash(reply)
                except TypeError:
                    raise TypeError(
                        f"state[{name!r}] became {reply!r} on edge {graph.edge(arc)!r}, "
                        "which has no hash"
                    ) from None
            if asked[state, arc] is None:
                return None
            after.append(asked[state, arc])
        return tuple(after)

    return step

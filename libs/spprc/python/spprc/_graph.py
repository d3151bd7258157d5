# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A caller's graph in numbers."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from spprc._edges import Edges, from_frame, from_sparse
from spprc._values import Column, Floats, is_number, is_series, read_numbers

#: An attribute's name, a function ``(tail, head, attributes)``, a mapping from edges, or an array
#: with a number an edge.
EdgeValues = (
    str | Callable[[Any, Any, Mapping[str, Any]], float | None] | Mapping[Any, float] | ArrayLike
)

#: An attribute's name, a mapping from vertices, an array in their order, or one number for all.
VertexValues = str | Mapping[Any, float] | ArrayLike


class Graph:
    """Numbers the vertices and edges. An undirected graph has arc ``i + len(edges)`` beside arc
    ``i``, for the other direction."""

    def __init__(self, given: Any) -> None:
        self.vertices: Sequence[Any]
        self.edges: Sequence[Any]
        self._numbers: dict[Hashable, int] | None = None
        self._table: Edges | None = None
        self._attributes: list[Mapping[str, Any]] = []
        self._vertex_attributes: dict[Any, Mapping[str, Any]] = {}
        if all(hasattr(given, name) for name in ("is_directed", "is_multigraph", "adjacency")):
            self.is_directed = given.is_directed()
            tails, heads = self._read_networkx(given)
        elif hasattr(given, "tocoo"):
            table = self._table = from_sparse(given)
            self.is_directed, tails, heads = True, table.tails, table.heads
            self.vertices = range(given.shape[0])
            self.edges = list(zip(table.tails.tolist(), table.heads.tolist(), strict=True))
        elif isinstance(given, Edges) or hasattr(given, "iterrows"):
            table = self._table = given if isinstance(given, Edges) else from_frame(given)
            self.is_directed = table.directed
            tails, heads = self._read_arrays(table)
        else:
            raise TypeError(
                "the graph must be a NetworkX graph or spprc.Edges, a DataFrame or a sparse "
                f"matrix, not {type(given).__name__}"
            )
        self.tails = np.array(tails if self.is_directed else np.r_[tails, heads], dtype=np.uint32)
        self.heads = np.array(heads if self.is_directed else np.r_[heads, tails], dtype=np.uint32)

    def _read_arrays(self, given: Edges) -> tuple[ArrayLike, ArrayLike]:
        self.edges = range(len(given))
        if len(given) and given.tails.dtype.kind in "iu" and given.heads.dtype.kind in "iu":
            count = max(int(given.tails.max()), int(given.heads.max())) + 1
            # Identifiers such as those of OpenStreetMap are names, not positions.
            if min(given.tails.min(), given.heads.min()) >= 0 and count <= 16 * len(given) + 2**20:
                self.vertices = range(count)
                return given.tails, given.heads
        known: dict[Hashable, int] = {}
        tails = [known.setdefault(v, len(known)) for v in given.tails.tolist()]
        heads = [known.setdefault(v, len(known)) for v in given.heads.tolist()]
        self.vertices, self._numbers = list(known), known
        return tails, heads

    def _read_networkx(self, given: Any) -> tuple[ArrayLike, ArrayLike]:
        self._vertex_attributes = dict(given.nodes(data=True))
        self.vertices = list(given)
        known = self._numbers = {v: i for i, v in enumerate(self.vertices)}
        if given.is_multigraph() or not self.is_directed:
            rows = list(
                given.edges(data=True, keys=True)
                if given.is_multigraph()
                else given.edges(data=True)
            )
            self.edges = [row[:-1] for row in rows]
            self._attributes = [row[-1] for row in rows]
            return [known[row[0]] for row in rows], [known[row[1]] for row in rows]
        # The commonest kind has a faster way.
        rows = list(given.adjacency())
        self.edges = [(u, v) for u, out in rows for v in out]
        self._attributes = [attributes for _, out in rows for attributes in out.values()]
        tails: Any = (
            np.repeat([known[u] for u, _ in rows], [len(out) for _, out in rows]) if rows else []
        )
        return tails, [known[v] for _, out in rows for v in out]

    def detach(self) -> None:
        """Takes copies of all that the caller could still change."""
        self._attributes = [dict(row) for row in self._attributes]
        self._vertex_attributes = {v: dict(row) for v, row in self._vertex_attributes.items()}
        if (table := self._table) is not None:
            self._table = Edges(table.tails, table.heads)
            self._table.index = table.index
            self._table.columns = {name: values.copy() for name, values in table.columns.items()}

    def number(self, vertex: Any, role: str) -> int:
        try:
            if self._numbers is not None:
                return self._numbers[vertex]
            if is_number(vertex) and 0 <= vertex < len(self.vertices) and vertex == int(vertex):
                return int(vertex)
        except (KeyError, TypeError):
            pass
        raise ValueError(f"{role} {vertex!r} is not a vertex of the graph")

    def edge(self, arc: int) -> Any:
        """In the direction of travel."""
        if arc < len(self.edges):
            return self.edges[arc]
        edge = self.edges[arc - len(self.edges)]
        return (edge[1], edge[0], *edge[2:]) if isinstance(edge, tuple) else edge

    @cached_property
    def head_list(self) -> list[int]:
        return self.heads.tolist()  # type: ignore[no-any-return]

    @cached_property
    def _rows_by_name(self) -> dict[Any, list[int]]:
        rows: dict[Any, list[int]] = {}
        for arc, ends in enumerate(zip(self.tails.tolist(), self.head_list, strict=True)):
            # Two ends without a key stand for all edges between them.
            for name in {self.edge(arc), (self.vertices[ends[0]], self.vertices[ends[1]])}:
                rows.setdefault(name, []).append(arc % len(self.edges))
        return rows

    def rows_of(self, edge: Any, role: str) -> list[int]:
        key = tuple(edge) if isinstance(edge, (list, np.ndarray)) else edge
        if not isinstance(key, Hashable) or key not in self._rows_by_name:
            raise ValueError(f"in {role}, {edge!r} is not an edge of the graph")
        return self._rows_by_name[key]

    def by_arc(self, by_edge: NDArray[Any]) -> NDArray[Any]:
        return by_edge if self.is_directed else np.concatenate([by_edge, by_edge])

    def attributes(self) -> Sequence[Mapping[str, Any]]:
        """By edge."""
        if self._table is None:
            return self._attributes
        columns = {name: column.tolist() for name, column in self._table.columns.items()}
        return [{name: c[i] for name, c in columns.items()} for i in range(len(self.edges))]

    def has_edge_attribute(self, name: str) -> bool:
        if self._table is not None:
            return name in self._table.columns
        return any(name in row for row in self._attributes)

    def has_vertex_attribute(self, name: str) -> bool:
        return any(name in row for row in self._vertex_attributes.values())

    def arc_values(self, given: EdgeValues, role: str) -> Column:
        if callable(given):
            return self._call_on_arcs(given, role)
        if isinstance(given, str):
            column = read_numbers(self._column(given), repr(given), "edge", self.edges)
        else:
            column = read_numbers(self.in_edge_order(given, role), role, "edge", self.edges)
        return column if self.is_directed else replace(column, values=self.by_arc(column.values))

    def _call_on_arcs(self, function: Callable[..., Any], role: str) -> Column:
        """As in NetworkX, it is asked about each direction, and None hides the edge."""
        names, rows = self.vertices, [*self.attributes()] * (1 if self.is_directed else 2)
        values = [
            function(names[u], names[v], row)
            for u, v, row in zip(self.tails.tolist(), self.head_list, rows, strict=True)
        ]
        edges = self.edges if self.is_directed else [self.edge(a) for a in range(len(rows))]
        column = read_numbers([0 if x is None else x for x in values], role, "edge", edges)
        column.values[[x is None for x in values]] = math.inf
        return column

    def in_edge_order(self, given: Any, role: str) -> Any:
        """A mapping, or a Series whose index says which edge is which, as a list."""
        if is_series(given):
            if self._table is not None and self._table.index is not None:
                if given.index.nlevels == self._table.index.nlevels:
                    return self._table.in_row_order(given, role)
            elif given.index.dtype.kind in "iu" and given.index.is_monotonic_increasing:
                return given
        elif not isinstance(given, Mapping):
            return given
        values: dict[int, Any] = {}
        for edge, value in given.items():
            for row in set(self.rows_of(edge, role)):
                if row in values and values[row] != value:
                    raise ValueError(f"{role} has two values for edge {self.edges[row]!r}")
                values[row] = value
        for row, edge in enumerate(self.edges):
            if row not in values:
                raise ValueError(f"{role} has no value for edge {edge!r}")
        return [values[row] for row in range(len(self.edges))]

    def edge_mask(self, given: Iterable[Any], role: str) -> NDArray[np.uint8]:
        """By arc, from a list of edges or from a bool for each."""
        values: Any = given.values() if isinstance(given, Mapping) else given
        entries = values if isinstance(values, np.ndarray) else list(values)
        mask = np.zeros(len(self.edges), dtype=np.uint8)
        if len(entries) and isinstance(entries[0], (bool, np.bool_)):
            if isinstance(given, Mapping):
                return self.edge_mask([edge for edge in given if given[edge]], role)
            entries = self.in_edge_order(given, role) if is_series(given) else entries
            if np.shape(entries) != mask.shape:
                raise ValueError(f"{role} must have a bool for each of the {len(mask)} edges")
            mask[read_numbers(entries, role, "edge", self.edges).values != 0] = 1
            return self.by_arc(mask)
        entries = list(given) if isinstance(given, Mapping) else entries
        if (
            len(entries) == len(mask) > 1
            and all(is_number(x) and x in (0, 1) for x in entries)
            and len(set(entries)) < len(mask)
        ):
            raise ValueError(
                f"{role} has a 0 or 1 for each edge, which could be a mask or a list of rows; "
                "give a mask as bools"
            )
        for edge in entries:
            mask[self.rows_of(edge, role)] = 1
        return self.by_arc(mask)

    def edge_rows(self, name: str, length: int) -> Floats:
        """An attribute that has this many numbers on each edge."""
        rows = self._column(name)
        try:
            array = np.array(rows, dtype=np.float64).reshape(len(rows), length)
            if (array > -np.inf).all():
                return array
        except (TypeError, ValueError):
            pass
        for edge, row in zip(self.edges, rows, strict=True):
            if np.shape(row) != (length,) or not all(is_number(x) and x > -np.inf for x in row):
                raise ValueError(
                    f"{name!r} of edge {edge!r} is {row!r}, but must be {length} numbers"
                )
        return np.array(rows, dtype=np.float64)

    def _column(self, name: str) -> Any:
        if self._table is not None:
            if name not in self._table.columns:
                raise ValueError(f"there is no column {name!r}, only {list(self._table.columns)}")
            return self._table.columns[name]
        try:
            return [attributes[name] for attributes in self._attributes]
        except KeyError:
            edge = next(
                e for e, row in zip(self.edges, self._attributes, strict=True) if name not in row
            )
            raise ValueError(f"edge {edge!r} has no attribute {name!r}") from None

    def vertex_values(self, given: VertexValues, role: str, default: float) -> Column:
        """A number for each vertex. One that is left out has the default."""
        values: Any = given
        if isinstance(given, str):
            rows = self._vertex_attributes.items()
            role, values = repr(given), {v: row[given] for v, row in rows if given in row}
            if not values:
                raise ValueError(f"no vertex has the attribute {role}")
        if hasattr(values, "items"):  # which a pandas Series has too
            if is_series(values) and not values.index.is_unique:
                raise ValueError(f"{role} is a Series that names a vertex twice")
            # A Series would hand out its float32 as Python floats.
            items = (
                zip(values.index, values.to_numpy(), strict=True)
                if is_series(values)
                else values.items()
            )
            values = [default] * len(self.vertices)
            for vertex, value in items:
                values[self.number(vertex, f"in {role},")] = value
        elif is_number(values):
            values = [values] * len(self.vertices)
        return read_numbers(values, role, "vertex", self.vertices, default != 0)

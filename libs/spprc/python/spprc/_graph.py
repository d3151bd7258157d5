# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A caller's graph in numbers."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]

#: An attribute's name, a function ``(tail, head, attributes)``, or an array with a number an edge.
EdgeValues = str | Callable[[Any, Any, Mapping[str, Any]], float] | ArrayLike

#: An attribute's name, a mapping from vertices, an array in their order, or one number for all.
VertexValues = str | Mapping[Any, float] | ArrayLike


class Edges:
    """A graph as arrays: edge ``i`` leads from ``tails[i]`` to ``heads[i]``.

    Each keyword is a column with a number for every edge. Integer ends that are not negative
    stand for the vertices from 0 to the largest. Other vertices are in the order in which they
    first occur among the tails and then the heads. Paths name their edges by row number.
    """

    def __init__(
        self, tails: ArrayLike, heads: ArrayLike, /, *, directed: bool = True, **columns: ArrayLike
    ) -> None:
        self.tails, self.heads = _ends(tails), _ends(heads)
        if self.tails.ndim != 1 or self.tails.shape != self.heads.shape:
            raise ValueError("tails and heads must be one-dimensional and of the same length")
        self.directed = directed
        self.columns = {name: np.asarray(values) for name, values in columns.items()}
        for name, values in self.columns.items():
            if values.shape != self.tails.shape:
                raise ValueError(
                    f"column {name!r} must have a value for each of the {len(self)} edges"
                )

    def __len__(self) -> int:
        return len(self.tails)

    def __repr__(self) -> str:
        return f"<Edges: {len(self)} edges with the columns {list(self.columns)}>"


def _ends(given: Any) -> NDArray[Any]:
    """NumPy would turn a list of tuples into a matrix, and mixed names into strings."""
    if isinstance(given, (list, tuple)) and not all(isinstance(v, numbers.Integral) for v in given):
        return np.fromiter(given, dtype=object, count=len(given))
    return np.asarray(given)


def is_number(x: object) -> bool:
    return isinstance(x, (numbers.Real, np.bool_))


class Graph:
    """Numbers the vertices and edges. An undirected graph has arc ``i + len(edges)`` beside arc
    ``i``, for the other direction."""

    def __init__(self, given: Any) -> None:
        self.given = given
        self.vertices: Sequence[Any]
        self.edges: Sequence[Any]
        self._numbers: dict[Hashable, int] | None = None
        self._attributes: list[Mapping[str, Any]] = []
        if isinstance(given, Edges):
            self.is_directed = given.directed
            tails, heads = self._read_arrays(given)
        elif all(hasattr(given, name) for name in ("is_directed", "is_multigraph", "adjacency")):
            self.is_directed = given.is_directed()
            tails, heads = self._read_networkx(given)
        else:
            raise TypeError(
                f"the graph must be a NetworkX graph or spprc.Edges, not {type(given).__name__}"
            )
        self.tails = np.array(tails if self.is_directed else np.r_[tails, heads], dtype=np.uint32)
        self.heads = np.array(heads if self.is_directed else np.r_[heads, tails], dtype=np.uint32)

    def _read_arrays(self, given: Edges) -> tuple[ArrayLike, ArrayLike]:
        self.edges = range(len(given))
        if len(given) and given.tails.dtype.kind in "iu" and given.heads.dtype.kind in "iu":
            count = int(max(given.tails.max(), given.heads.max())) + 1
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

    def by_arc(self, by_edge: NDArray[Any]) -> NDArray[Any]:
        return by_edge if self.is_directed else np.concatenate([by_edge, by_edge])

    def edge_values(self, given: EdgeValues, role: str) -> tuple[Floats, bool]:
        """A number for each edge, and whether all of them were integers."""
        values: Any = given
        if isinstance(given, str):
            role, values = repr(given), self._column(given)
        elif callable(given):
            rows = self._attributes
            if isinstance(self.given, Edges):
                columns = {name: column.tolist() for name, column in self.given.columns.items()}
                rows = [{name: column[i] for name, column in columns.items()} for i in self.edges]
            ends = zip(self.tails.tolist(), self.heads.tolist(), rows, strict=False)
            values = [given(self.vertices[u], self.vertices[v], row) for u, v, row in ends]
        return _checked(values, role, "edge", self.edges)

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
        if isinstance(self.given, Edges):
            if name not in self.given.columns:
                raise ValueError(f"there is no column {name!r}, only {list(self.given.columns)}")
            return self.given.columns[name]
        try:
            return [attributes[name] for attributes in self._attributes]
        except KeyError:
            edge = next(
                e for e, row in zip(self.edges, self._attributes, strict=True) if name not in row
            )
            raise ValueError(f"edge {edge!r} has no attribute {name!r}") from None

    def vertex_values(self, given: VertexValues, role: str, default: float) -> tuple[Floats, bool]:
        """A number for each vertex. One that is left out has the default."""
        values: Any = given
        if isinstance(given, str):
            nodes = {} if isinstance(self.given, Edges) else self.given.nodes
            role, given = repr(given), {v: row[given] for v, row in nodes.items() if given in row}
            if not given:
                raise ValueError(f"no vertex has the attribute {role}")
        if hasattr(given, "items"):  # which a pandas Series has too
            values = [default] * len(self.vertices)
            for vertex, value in given.items():
                values[self.number(vertex, f"in {role},")] = value
        elif is_number(given):
            values = [given] * len(self.vertices)
        return _checked(values, role, "vertex", self.vertices, allows_minus_infinity=default != 0)


def _checked(
    values: Any, role: str, kind: str, names: Sequence[Any], allows_minus_infinity: bool = False
) -> tuple[Floats, bool]:
    try:
        array = np.asarray(values)
    except ValueError:  # of uneven shape
        array = np.fromiter(values, dtype=object)
    if array.ndim == 0 or len(array) != len(names):
        raise ValueError(
            f"{role} must have a number for each {kind}, of which there are {len(names)}"
        )
    if array.ndim != 1 or array.dtype.kind not in "iufb":
        for name, x in zip(names, values, strict=True):
            if not is_number(x):
                raise TypeError(f"{role} of {kind} {name!r} is {x!r}, which is not a real number")
    is_whole = array.dtype.kind in "iub"
    if is_whole or array.dtype.kind == "O":
        for i in np.flatnonzero((array > 2**53) | (array < -(2**53))).tolist():
            if isinstance(array[i], numbers.Integral):
                raise ValueError(
                    f"{role} of {kind} {names[i]!r} is beyond 2**53; for no limit, use math.inf"
                )
    floats = np.asarray(array, dtype=np.float64)
    is_fine = ~np.isnan(floats) if allows_minus_infinity else floats > -np.inf
    if not is_fine.all():
        i = int(np.argmin(is_fine))
        raise ValueError(f"{role} of {kind} {names[i]!r} is {floats[i]}")
    return floats, is_whole

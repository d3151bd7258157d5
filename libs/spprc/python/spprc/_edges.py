# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A graph as arrays, and the tables that are read as one."""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike

from spprc._values import as_array, is_series, read_ends

_NAMES_OF_ENDS = [("source", "target"), ("tail", "head"), ("from", "to"), ("u", "v")]


class Edges:
    """A graph as arrays: edge ``i`` leads from ``tails[i]`` to ``heads[i]``.

    Each keyword is a column with a number for every edge. Integer ends that are not negative
    stand for the vertices from 0 to the largest. Other vertices are in the order in which they
    first occur among the tails and then the heads. Paths name their edges by row number.
    """

    def __init__(
        self, tails: ArrayLike, heads: ArrayLike, /, *, directed: bool = True, **columns: ArrayLike
    ) -> None:
        #: The labels of the rows, if they came from pandas.
        self.index: Any = getattr(tails, "index", None) if is_series(tails) else None
        self.tails = read_ends(tails, "tail")
        self.heads = read_ends(self.in_row_order(heads, "heads"), "head")
        if self.tails.ndim != 1 or self.tails.shape != self.heads.shape:
            raise ValueError("tails and heads must be one-dimensional and of the same length")
        self.directed = directed
        self.columns = {
            name: as_array(self.in_row_order(values, f"column {name!r}"))
            for name, values in columns.items()
        }
        for name, values in self.columns.items():
            if values.shape != self.tails.shape:
                raise ValueError(
                    f"column {name!r} must have a value for each of the {len(self)} edges"
                )

    def __len__(self) -> int:
        return len(self.tails)

    def __repr__(self) -> str:
        return f"<Edges: {len(self)} edges with the columns {list(self.columns)}>"

    def in_row_order(self, values: Any, role: str) -> Any:
        """A Series that has the rows' labels in another order is read by those, as pandas does."""
        if not is_series(values) or self.index is None or values.index.equals(self.index):
            return values
        if values.index.is_unique and self.index.is_unique:
            rows = values.index.get_indexer(self.index)
            if len(rows) == len(values) and (rows >= 0).all():
                return values.iloc[rows]
        if list(values.index) != list(range(len(values))):
            raise ValueError(f"{role} is a Series whose index is not that of the edges")
        return values


def from_frame(frame: Any) -> Edges:
    """Its ends are two columns, or two levels of its index, with a usual pair of names."""
    known = [*frame.columns, *frame.index.names]
    pairs = [(a, b) for a, b in _NAMES_OF_ENDS if a in known and b in known]
    if len(pairs) != 1:
        wanted = " or ".join(f"{a!r} and {b!r}" for a, b in pairs or _NAMES_OF_ENDS)
        raise ValueError(
            f"the ends of the DataFrame's edges must be just one of {wanted}; "
            "otherwise say which they are with spprc.Edges"
        )
    if not frame.columns.is_unique:
        raise ValueError("two columns of the DataFrame have the same name")
    tails, heads = (
        frame[name].to_numpy() if name in frame.columns else frame.index.get_level_values(name)
        for name in pairs[0]
    )
    edges = Edges(tails, heads)
    edges.index = frame.index
    edges.columns = {name: as_array(frame[name]) for name in frame.columns}
    return edges


def from_sparse(matrix: Any) -> Edges:
    """Each stored entry is an edge with a ``weight``. Repeated entries add up, as in SciPy."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"a matrix must be square to be a graph, not of shape {matrix.shape}")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    return Edges(entries.row, entries.col, weight=entries.data)

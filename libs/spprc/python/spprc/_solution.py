# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""What a search returns."""

from __future__ import annotations

import html
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Sums(NamedTuple):
    """What a resource's values along a path are made of. The arrays are by edge or by vertex."""

    start: float
    uses: Any
    opens: Any
    resets: Any
    is_whole: bool

    def values(self) -> list[float]:
        values, now = [], self.start
        for i, use in enumerate([0, *self.uses.tolist()]):
            now = use + (0 if i > 0 and self.resets is not None and self.resets[i - 1] else now)
            now = now if self.opens is None else max(now, float(self.opens[i]))
            values.append(int(now) if self.is_whole and now % 1 == 0 else now)
        return values


@dataclass(frozen=True, slots=True)
class Path:
    """One path, from the source to the target."""

    #: The cost; for orienteering the score, and for a robust path the scenarios within the goal.
    objective: float
    #: What the path uses of each resource, by name.
    resources: dict[Any, Any]
    vertices: list[Any]
    #: ``(tail, head)``, with the key in a multigraph; or row numbers, for :class:`Edges`.
    edges: list[Any]
    _along: dict[Any, Any] = field(default_factory=dict, compare=False)

    @property
    def along(self) -> dict[Any, list[Any]]:
        """Each resource's value at each of the ``vertices``, after any wait for a window."""
        return {
            name: each.values() if isinstance(each, Sums) else each
            for name, each in self._along.items()
        }

    def __repr__(self) -> str:
        used = "".join(f", {name}={_shown(value)}" for name, value in self.resources.items())
        return f"Path({_route(self)}: objective={self.objective:.10g}{used})"


def _shown(value: Any) -> str:
    is_short = isinstance(value, float) or (isinstance(value, int) and abs(value) < 1e10)
    return f"{value:.10g}" if is_short else repr(value)


def _route(path: Path) -> str:
    names = [repr(v) for v in path.vertices]
    return " -> ".join(names if len(names) <= 14 else [*names[:8], "...", *names[-4:]])


@dataclass(frozen=True, slots=True)
class Solution:
    """The paths, best first, and what has been proved about them."""

    paths: list[Path]
    #: ``"complete"``, ``"time limit"`` or ``"memory limit"``.
    status: str
    #: ``"exact"``, unless a ``"heuristic"`` or an ``"approximation"`` was asked for.
    guarantee: str
    #: No feasible path costs less. It is minus infinity where the search has no bounds.
    lower_bound: float
    #: Above 1 only for an approximation.
    factor: float
    #: The search loop and the bounds that ran.
    method: str
    #: The settings that had no effect.
    unused: list[str]
    labels_created: int

    @property
    def complete(self) -> bool:
        """No limit stopped the search."""
        return self.status == "complete"

    @property
    def proved(self) -> bool:
        """The paths are optimal. If there are none, there is no such path."""
        return self.complete and self.guarantee == "exact"

    def _summary(self) -> str:
        count = {0: "no path", 1: "1 path"}.get(len(self.paths), f"{len(self.paths)} paths")
        if not self.complete:
            return f"{count}, stopped by the {self.status}"
        return f"{count}, {'proved' if self.proved else self.guarantee}"

    def __repr__(self) -> str:
        lines = [f"Solution: {self._summary()}", *(f"  {path!r}" for path in self.paths[:10])]
        return "\n".join(lines + ["  ..."] * (len(self.paths) > 10))

    def _repr_html_(self) -> str:
        def row(tag: str, cells: list[Any]) -> str:
            return (
                "<tr>" + "".join(f"<{tag}>{html.escape(str(c))}</{tag}>" for c in cells) + "</tr>"
            )

        rows = [row("th", ["objective", *path.resources, "vertices"]) for path in self.paths[:1]]
        for path in self.paths[:20]:
            numbers = [_shown(x) for x in (path.objective, *path.resources.values())]
            rows.append(row("td", [*numbers, _route(path)]))
        return f"<table><caption>{self._summary()}</caption>{''.join(rows)}</table>"

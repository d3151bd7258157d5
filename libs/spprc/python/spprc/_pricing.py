# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The pricing problem of column generation."""

from __future__ import annotations

import copy
import math
import threading
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from spprc import _core, _layout
from spprc._graph import EdgeValues, VertexValues
from spprc._model import Limits, Model, Windows, set_run_limits, solution_of
from spprc._rule import BoundRule, Rule
from spprc._solution import Path, Solution
from spprc._state import FiniteState, State
from spprc._values import Column, mapping, pair, real, whole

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
    """A path problem that is built once, and solved for one set of duals after another.

    The arguments are those of :func:`elementary_shortest_paths`. Unless it is ``elementary``, a
    path may come back to a vertex, and ends when it first reaches the target. That is the faster
    choice on an acyclic graph. With ``warm_start``, each search starts from what the last ones have
    learnt, which changes no optimum.

    The pricer has its own copy of the weights. Calls from several threads take turns. It can be
    pickled if its rule can, for another process that has the same version of this package.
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
        state: State | None = None,
        lowers: Collection[str] = (),
        check: bool = True,
        elementary: bool = True,
        warm_start: bool = True,
    ) -> None:
        model = self._model = Model(graph, source, target)
        is_round_trip = model.source == model.target
        model.add_column(cost, "cost", may_be_negative=True)
        model.add_resources(limits, windows, not elementary, is_round_trip)
        for field in model.fields:
            field.column = replace(field.column, values=field.column.values.copy())
        self._is_elementary, self._is_warm, self._checks = elementary, bool(warm_start), check
        self._function = rule
        self._lowers = [lowers] if isinstance(lowers, str) else list(lowers)
        self._state = dict(mapping(state, "state"))
        finite = {name: v for name, v in self._state.items() if isinstance(v, FiniteState)}
        self._check_rule(len(finite))
        self._finite_starts = {name: value.start for name, value in finite.items()}
        if finite:
            model.layout = _layout.with_states(
                model.graph, model.source, model.target, finite, elementary
            )
            # Their functions have done their work, and need not be pickled.
            self._state |= {name: FiniteState(v.start, id) for name, v in finite.items()}
        elif not elementary:
            model.layout = _layout.walks(model.graph, model.source, model.target)
        elif rule is not None and is_round_trip:
            model.layout = _layout.round_trips(model.graph, model.source)
        self._build()

    def _check_rule(self, finite_states: int) -> None:
        names = ["cost", *(field.name for field in self._model.fields[1:])]
        if self._function is None and (len(self._state) > finite_states or self._lowers):
            raise ValueError(f"{'lowers' if self._lowers else 'state'} needs a rule")
        if self._function is not None and not callable(self._function):
            raise TypeError(f"rule must be a function, not {self._function!r}")
        for name in self._state:
            if name in names:
                raise ValueError(f"state has {name!r}, which is already the cost or a resource")
        for name in self._lowers:
            if name not in names and name not in self._state:
                raise ValueError(f"lowers names {name!r}, which is not among {names}")

    def _build(self) -> None:
        """Makes what a pickle leaves out."""
        model = self._model
        self._network = model.new_network()
        self._heads = model.graph.heads.astype(np.intp)
        self._has_other_costs = self._is_busy = False
        self._lock = threading.RLock()
        self._rule = None
        if self._function is not None:
            self._rule = BoundRule(model, self._function, self._state, self._lowers)
        self._usual_query = self._new_query(model)

    def __getstate__(self) -> dict[str, Any]:
        left_out = ("_network", "_lock", "_rule", "_usual_query")
        return {name: value for name, value in vars(self).items() if name not in left_out}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._build()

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
        limits: Limits | None = None,
        windows: Windows | None = None,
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

        No argument lasts beyond this call. ``costs`` stands in for the graph's costs, and
        ``limits`` and ``windows`` for the pricer's own of the same names. ``forbidden`` lists
        edges, or is an array with a bool for each. A path pays for ``cuts``, has both or neither of
        each pair in ``together``, and at most one of each in ``apart``. ``start_paths`` are lists
        of vertices from which the search for good paths starts.
        """
        cuts, together, apart = list(cuts), list(together), list(apart)
        if (cuts or together or apart) and (not self._is_elementary or "cost" in self._lowers):
            raise ValueError(
                "cuts and pairs need elementary paths, and no rule that lowers the cost"
            )
        model = self._model.with_limits(limits, windows)
        query = self._query(model, forbidden, cuts, together, apart)
        set_run_limits(query, time_limit, memory_limit, threads)
        if not isinstance(effort, str) or effort not in _EFFORTS:
            raise ValueError(f"effort must be one of {_EFFORTS}, not {effort!r}")
        count = whole(paths, "paths", 1)
        query.paths = count if effort == "optimum" or "cost" in self._lowers else 1
        query.set_effort(_EFFORTS.index(effort), count - query.paths)
        query.below = real(below, "below", default=math.inf)
        starts = [[model.graph.number(v, "in start_paths,") for v in path] for path in start_paths]
        takes_starts = model.layout.arcs is None and "cost" not in self._lowers
        for vertices in starts if takes_starts else ():
            if vertices[-1:] == [model.target]:
                vertices[-1] = query.target
            query.add_start_path(vertices)
        with self._lock:
            found = self._search(self._with_costs(model, duals, costs), query, count)
        if starts and not takes_starts:
            found.unused.append("start_paths")
        # A rule's own cost has no penalties.
        for i, each in enumerate(found.paths if self._rule is not None and cuts else ()):
            paid = sum(cut.penalty * cut.coefficient(each.vertices[1:-1]) for cut in cuts)
            found.paths[i] = replace(each, objective=each.objective + paid)
        return found

    def fixable_edges(
        self,
        gap: float,
        duals: VertexValues | None = None,
        *,
        costs: EdgeValues | None = None,
        limits: Limits | None = None,
        windows: Windows | None = None,
        forbidden: Iterable[Any] | None = None,
        cuts: Iterable[SubsetRowCut] = (),
        together: Iterable[tuple[Any, Any]] = (),
        apart: Iterable[tuple[Any, Any]] = (),
        time_limit: float | None = None,
        memory_limit: float | None = None,
        threads: int = 1,
    ) -> list[Any]:
        """Edges that lie on no path that costs at most ``gap``. Some such edges may be missing."""
        if self._lowers:
            raise ValueError("edges cannot be fixed under a rule that lowers a value")
        model = self._model.with_limits(limits, windows)
        query = self._query(model, forbidden, cuts, together, apart)
        set_run_limits(query, time_limit, memory_limit, threads)
        query.gap = real(gap, "gap")
        query.ranges = model.query().ranges
        with self._lock:
            self._with_costs(model, duals, costs)
            fixable = self._network.fixable(query).paths[0][2]
        is_useful = np.ones(len(model.layout.heads), dtype=bool)
        is_useful[fixable] = False
        useful = {
            a % len(self.edges) for a in model.layout.own_arcs(np.flatnonzero(is_useful).tolist())
        }
        return [edge for i, edge in enumerate(self.edges) if i not in useful]

    def _search(self, model: Model, query: _core.Query, count: int) -> Solution:
        network, rule = self._network, self._rule
        traces: list[Any]
        if rule is None and self._is_elementary:
            answer, traces = network.elementary(query), []
        else:
            is_described = "cost" not in self._lowers
            search = network.described_routes if is_described else network.any_routes
            if is_described and count == 1 and not self._is_elementary:
                search = network.described_walk
            self._is_busy = True
            try:
                with model.in_callers_words():
                    if rule is not None and self._checks and not rule.is_checked:
                        rule.check(network, query)
                    answer, traces = search(
                        query, _core.RuleParts() if rule is None else rule.parts, is_described
                    )
            finally:
                self._is_busy = False
        paths = []
        for i, (objective, sums, arcs) in enumerate(answer.paths):
            path = (
                model.path(objective, sums, arcs, has_start=not self._is_elementary)
                if rule is None
                else rule.path(model, arcs, traces[i])
            )
            paths.append(self._with_finite_states(path, arcs))
        return solution_of(answer, paths)

    def _with_finite_states(self, path: Path, arcs: list[int]) -> Path:
        states = self._model.layout.states or []
        for i, (name, start) in enumerate(self._finite_starts.items()):
            path._along[name] = [start, *[states[arc][1][i] for arc in arcs]]
            path.resources[name] = path._along[name][-1]
        return path

    def _with_costs(
        self, model: Model, duals: VertexValues | None, costs: EdgeValues | None
    ) -> Model:
        """Gives the network this call's costs, and returns the model that has them."""
        if self._is_busy:
            raise ValueError("a rule must not call the pricer that is running it")
        graph, own = model.graph, model.fields[0].column
        column = own if costs is None else graph.arc_values(costs, "costs")
        if duals is not None:
            prices = graph.vertex_values(duals, "the dual", 0)
            if prices.values.max() == math.inf:
                vertex = self.vertices[int(prices.values.argmax())]
                raise ValueError(f"the dual of vertex {vertex!r} is inf")
            values = column.values - prices.values.take(self._heads)
            column = Column(values, column.is_whole and prices.is_whole)
        if column is not own or self._has_other_costs:
            self._has_other_costs = column is not own
            self._network.set_costs(np.ascontiguousarray(column.at(model.layout.arcs).values))
        model = copy.copy(model)
        model.fields = [replace(model.fields[0], column=column), *model.fields[1:]]
        return model

    def _new_query(self, model: Model) -> _core.Query:
        query, layout = model.query(), model.layout
        query.is_warm = self._is_warm
        if not self._is_elementary:
            query.items = [-1] * layout.count
        elif layout.states is not None and layout.vertices is not None:
            query.items = layout.vertices.tolist()
        if self._rule is not None:
            query.ranges = self._rule.ranges(model)
        elif not self._is_elementary:
            query.ranges = [field.range(layout, starts_at_zero=False) for field in model.fields[1:]]
        return query

    def _query(
        self,
        model: Model,
        forbidden: Iterable[Any] | None,
        cuts: Iterable[SubsetRowCut],
        together: Iterable[Any],
        apart: Iterable[Any],
    ) -> _core.Query:
        graph, arcs = model.graph, model.layout.arcs
        query = _core.Query(self._usual_query) if model is self._model else self._new_query(model)
        if forbidden is not None:
            mask = graph.edge_mask(forbidden, "forbidden")
            query.forbid(mask if arcs is None else mask[arcs])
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
    state: State | None = None,
    lowers: Collection[str] = (),
    check: bool = True,
    time_limit: float | None = None,
    memory_limit: float | None = None,
    threads: int = 1,
) -> Solution:
    """The cheapest paths that visit no vertex twice. Negative cycles do no harm.

    If the source is the target, they are round trips. ``effort="any_improvement"`` returns the
    first paths found below ``below``, and proves only that there are none. ``"heuristic"`` proves
    nothing.

    ``rule(edge, before, after)`` adds a rule of your own. It gets named tuples with ``cost``, the
    resources, and the further values of ``state``. If it takes a fourth argument, that has the
    edge's attributes. It returns ``after``, or a sequence with other values, or None to forbid the
    step. A rule that ``numba.njit`` has compiled runs without the interpreter.

    ``state`` says where each further value starts and how it is compared: a bare number if less is
    better, or :func:`more`, :func:`equal`, :func:`subset`, :func:`superset` or
    :func:`finite_state`. The rule may raise the cost and the resources, and lower those that
    ``lowers`` names. With ``check``, both promises are first tried on a small sample of walks.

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
        lowers=lowers,
        check=check,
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

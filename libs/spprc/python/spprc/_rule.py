# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""A caller's rule and its state, as the library's general algorithms take them."""

from __future__ import annotations

import keyword
import numbers
import re
import warnings
from collections import namedtuple
from collections.abc import Callable, Collection, Sequence
from operator import itemgetter
from typing import Any

from spprc import _compiled, _core
from spprc._model import Model, as_given
from spprc._solution import Path
from spprc._state import Attributes, Compared, FiniteState, State, required_arguments
from spprc._values import MOST_EXACT, real

#: ``rule(edge, before, after)`` returns the values after the edge, or None or False to forbid it.
#: If it takes a fourth argument, that has the edge's attributes.
Rule = Callable[..., Sequence[Any] | bool | None]

_ADVICE = {
    "less": "spprc.more, spprc.equal, spprc.subset or spprc.superset",
    "more": "spprc.equal",
    "subset": "spprc.superset or spprc.equal",
    "superset": "spprc.subset or spprc.equal",
}


class BoundRule:
    """A rule on one model. Its tuples have the cost, the resources, and the values of `state` with
    the finite states last."""

    def __init__(self, model: Model, function: Rule, state: State, lowers: Collection[str]) -> None:
        self._model, self._lowers = model, lowers
        self._further = {
            name: value if isinstance(value, Compared) else Compared("less", value)
            for name, value in state.items()
            if not isinstance(value, FiniteState)
        }
        self._resources = [field.name for field in model.fields[1:]]
        self._names = ["cost", *self._resources, *self._further]
        finite = [name for name in state if name not in self._further]
        self._starts = [self._start_of(name, value) for name, value in self._further.items()]

        graph, layout = model.graph, model.layout
        arcs = layout.own_arcs(list(range(len(layout.heads))))
        parts = self.parts = _core.RuleParts()
        parts.function = function
        parts.edges = [graph.edge(arc) for arc in arcs]
        parts.tuple_type = _tuple_type([*self._names, *finite])
        parts.start = (0, *[field.start for field in model.fields[1:]], *self._starts)
        parts.members = _Members(
            self._names[1:], [None] * len(self._resources) + self._starts, self._further
        )
        if layout.states is not None:
            parts.finite_states = layout.states
        if required_arguments(function) >= 4:
            rows = [Attributes(row) for row in graph.attributes()]
            parts.attributes = [rows[arc % len(rows)] for arc in arcs]
        is_real = [True] * len(model.fields) + [isinstance(x, float) for x in self._starts]
        self._compiled = _compiled.compile_rule(parts, is_real, self._orders())
        self.is_checked = False

    @staticmethod
    def _start_of(name: str, value: Compared) -> Any:
        """A float if the value is kept as one."""
        start = value.start
        if value.order == "more" and isinstance(start, numbers.Integral):
            if not -(2**63) <= int(start) < 2**63:
                raise ValueError(f"state[{name!r}] does not fit in 64 bits")
            return int(start)
        if value.order in ("less", "more"):
            if isinstance(start, int) and abs(start) > MOST_EXACT:
                raise ValueError(f"state[{name!r}] is beyond 2**53, and would be rounded")
            return real(start, f"state[{name!r}]")
        return frozenset(start) if isinstance(start, set) else start

    def ranges(self, model: Model) -> list[_core.Range]:
        """`model` may have other limits than the one that this was made for."""
        ranges = [field.range(model.layout, starts_at_zero=False) for field in model.fields[1:]]
        for name, each in zip(self._resources, ranges, strict=True):
            each.may_be_lowered = name in self._lowers
        for value, start in zip(self._further.values(), self._starts, strict=True):
            each = _core.Range()
            each.better = _core.Order[value.order]
            if not isinstance(start, float):
                is_inline = self._compiled is not None or value.order == "more"
                each.kept = _core.Storage.whole if is_inline else _core.Storage.object
            ranges.append(each)
        return ranges

    def path(self, model: Model, found: list[int], trace: list[Any]) -> Path:
        if len(trace) != len(found) + 1:
            raise ValueError("the rule has forbidden a step that it allowed before")
        is_whole = [field.column.is_whole for field in model.fields]
        is_whole += [v.order == "less" and isinstance(v.start, int) for v in self._further.values()]
        along = {
            name: [as_given(x, True) for x in values] if is_whole_one else list(values)
            for name, is_whole_one, values in zip(
                self._names, is_whole, zip(*trace, strict=True), strict=True
            )
        }
        for name, is_whole_one in zip(self._names, is_whole, strict=True):
            if is_whole_one and any(
                isinstance(x, int) and abs(x) >= MOST_EXACT for x in along[name]
            ):
                raise ValueError(
                    f"{name!r} reaches 2**53 along a path, beyond which a plain number is not "
                    "exact; scale it down, or declare it with spprc.more, equal or subset"
                )
        objective = as_given(trace[-1][0], is_whole[0])
        if "cost" not in self._resources:
            del along["cost"]
        vertices, edges = model.names(model.layout.own_arcs(found))
        totals = {name: values[-1] for name, values in along.items()}
        return Path(objective, totals, vertices, edges, along)

    def check(self, network: _core.Network, query: _core.Query) -> None:
        """Tries the promises on a sample of walks. A rule that fails on one may be sound on all
        that the search meets, so such a failure is left to the search."""
        sample = _core.Query(query)
        sample.paths = min(100 + 2 * len(self._model.graph.vertices), 1000)
        try:
            answer, traces = network.check_order(sample, self.parts, "cost" not in self._lowers)
        except _core.Fault:
            raise
        except Exception:
            traces = []
        self.is_checked = True
        if len(traces) == 2 and len(traces[1]) == len(answer.paths[1][2]) + 1:
            self._warn(answer.paths[0][2], *traces)

    def _warn(self, arcs: list[int], better: list[Any], worse: list[Any]) -> None:
        a, b = better[len(arcs) - 1], worse[-2]
        if len(better) > len(arcs) and all(
            map(_is_nearly_no_worse, better[-1], worse[-1], self._orders())
        ):
            return
        suspects = [
            f"{name!r} with {_ADVICE[value.order]}"
            for (name, value), x, y in zip(
                self._further.items(),
                a[1 + len(self._resources) :],
                b[1 + len(self._resources) :],
                strict=True,
            )
            if x != y
        ]
        advice = (
            f"In state, declare {'; or '.join(suspects)}"
            if suspects
            else "Keep what makes the difference in state, declared with spprc.equal or spprc.more"
        )
        fate = "worse" if len(better) > len(arcs) else "infeasible"
        warnings.warn(
            f"the rule breaks the order of its values, so the search can miss the best path: "
            f"{dict(zip(self._names, a, strict=True))} counts as no worse than "
            f"{dict(zip(self._names, b, strict=True))}, but after edge "
            f"{self.parts.edges[arcs[-1]]!r} it is {fate}. {advice}",
            stacklevel=5,
        )

    def _orders(self) -> list[str]:
        return ["less"] * (1 + len(self._resources)) + [v.order for v in self._further.values()]


def _is_nearly_no_worse(a: Any, b: Any, order: str) -> bool:
    if a == b or order == "equal":
        return bool(a == b)
    if order in ("subset", "superset"):
        return bool((a | b) == (b if order == "subset" else a))
    return bool((a - b if order == "less" else b - a) <= 1e-9 * (abs(a) + abs(b)))


class _Members:
    """Checks a value that is kept as an object, and numbers the members of a set."""

    def __init__(self, names: list[str], starts: list[Any], further: dict[str, Compared]) -> None:
        self._names, self._starts, self._further = names, starts, further
        self._numbers: dict[Any, int] = {}

    def __call__(self, k: int, value: Any) -> list[int]:
        name = self._names[k]
        if self._further[name].order == "equal":
            try:
                hash(value)
            except TypeError:
                raise TypeError(f"the rule made {name!r} {value!r}, which has no hash") from None
            return []
        if isinstance(self._starts[k], frozenset) and isinstance(value, frozenset):
            return [self._numbers.setdefault(member, len(self._numbers)) for member in value]
        if (
            isinstance(self._starts[k], int)
            and isinstance(value, numbers.Integral)
            and int(value) >= 0
        ):
            return [i for i, bit in enumerate(reversed(bin(int(value)))) if bit == "1"]
        kind = "a set" if isinstance(self._starts[k], frozenset) else "the bits of an integer"
        raise TypeError(f"the rule made {name!r} {value!r}, but it must stay {kind}")


def _tuple_type(names: list[str]) -> Any:
    """`travel time` becomes `travel_time`. Such a value is also named `_` and its position."""
    usable = []
    for name in names:
        word = re.sub(r"\W+", "_", str(name)).strip("_")
        word = f"n{word}" if word[:1].isdigit() else f"{word}_" if keyword.iskeyword(word) else word
        is_kept = str(name).isidentifier() and not keyword.iskeyword(name) and name[0] != "_"
        usable.append(name if is_kept or word in names else word)
    label = namedtuple("label", usable, rename=True)  # type: ignore[misc]
    made: Any = label
    renamed = {f"_{i}": new for i, new in enumerate(made._fields) if new not in (names[i], f"_{i}")}
    for old in renamed:
        setattr(made, old, property(itemgetter(int(old[1:]))))
    if renamed:
        plain = made._replace
        made._replace = lambda self, **new: plain(
            self, **{renamed.get(name, name): x for name, x in new.items()}
        )
    return made

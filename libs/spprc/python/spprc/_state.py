# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The further values that a rule keeps, and how they are compared."""

from __future__ import annotations

import inspect
import numbers
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

from spprc._values import is_number


@dataclass(frozen=True)
class Compared:
    """The result of :func:`more`, :func:`equal`, :func:`subset` or :func:`superset`."""

    order: str
    start: Any


@dataclass(frozen=True)
class FiniteState:
    """The result of :func:`finite_state`."""

    start: Hashable
    next: Callable[..., Any]


#: For each further value where it starts. A bare number is a float of which less is better.
State = Mapping[str, float | Compared | FiniteState]


def more(start: float) -> Compared:
    """A value of ``state`` of which more is better. An integer stays one, and exact."""
    if not is_number(start):
        raise TypeError(f"more() takes a number, not {start!r}")
    return Compared("more", start)


def equal(start: Hashable) -> Compared:
    """A value of ``state`` in which two paths must agree before either can dominate the other."""
    return Compared("equal", start)


def subset(start: Any) -> Compared:
    """A set in ``state``, or the bits of an integer, of which fewer members are better."""
    return Compared("subset", _as_set(start, "subset"))


def superset(start: Any) -> Compared:
    """A set in ``state``, or the bits of an integer, of which more members are better."""
    return Compared("superset", _as_set(start, "superset"))


def finite_state(start: Hashable, next: Callable[..., Any]) -> FiniteState:
    """A value of ``state`` for a rule about sequences, with few possible values.

    ``next(state, edge)`` gives the state after the edge, or None to forbid the edge. If it takes a
    third argument, that has the edge's attributes. It is called once for each state and edge that
    the source can reach, and the search's bounds then know the rule.
    """
    if not callable(next):
        raise TypeError(f"finite_state() takes a function, not {next!r}")
    return FiniteState(start, next)


def _as_set(start: Any, name: str) -> int | frozenset[Any]:
    if isinstance(start, numbers.Integral) and int(start) >= 0:
        return int(start)
    if isinstance(start, (set, frozenset, list, tuple, range)):
        return frozenset(start)
    raise TypeError(f"{name}() takes a set, or an integer that is not negative, not {start!r}")


class Attributes(dict[str, Any]):
    """An edge's attributes, as items and as members."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"the edge has no attribute {name!r}") from None


def required_arguments(function: Callable[..., Any]) -> int:
    try:
        parameters = inspect.signature(getattr(function, "py_func", function)).parameters.values()
    except (TypeError, ValueError):  # of a built-in function
        return 0
    return sum(
        p.default is p.empty and p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)
        for p in parameters
    )

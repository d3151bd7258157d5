# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Where a caller's numbers and names become arrays. Each input is read rightly, or refused."""

from __future__ import annotations

import math
import numbers
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from spprc import _core

Floats = NDArray[np.float64]

#: Floats hold the integers up to this.
MOST_EXACT = 2**53


@dataclass(frozen=True)
class Column:
    """A number for each arc or vertex."""

    values: Floats
    #: Whether all of them were integers.
    is_whole: bool = False
    #: That of their type, if it is coarser than a Python float.
    tolerance: float = 0

    @cached_property
    def is_negative_somewhere(self) -> bool:
        return bool((self.values < 0).any())

    @cached_property
    def can_lose_digits(self) -> bool:
        """Whether a sum of these integers could be one that no float holds."""
        finite = self.values[self.values < math.inf] if self.is_whole else self.values[:0]
        return bool(np.abs(finite).sum() >= MOST_EXACT)

    def at(self, positions: NDArray[np.intp] | None) -> Column:
        if positions is None:
            return self
        return Column(self.values[positions], self.is_whole, self.tolerance)


def is_number(x: object) -> bool:
    return isinstance(x, (float, int, numbers.Real, np.bool_))


def real(x: Any, role: str, least: float = -math.inf, default: float | None = None) -> float:
    if x is None and default is not None:
        return default
    if not is_number(x):
        raise TypeError(f"{role} must be a number, not {x!r}")
    if not x >= least:
        raise ValueError(
            f"{role} must be {'a number' if x != x else f'at least {least:g}'}, not {x!r}"
        )
    try:
        return float(x)
    except OverflowError:
        return math.inf if x > 0 else -math.inf


def whole(x: Any, role: str, least: int, most: int = 2**62) -> int:
    if not isinstance(x, (int, numbers.Integral)):
        raise TypeError(f"{role} must be an integer, not {x!r}")
    if int(x) < least:
        raise ValueError(f"{role} must be at least {least}, not {x!r}")
    return min(int(x), most)


def mapping(given: Any, role: str) -> Mapping[Any, Any]:
    if given is not None and not isinstance(given, (dict, Mapping)):
        raise TypeError(f"{role} must be a dict by the names of resources, not {given!r}")
    return given or {}


def pair(given: Any, role: str) -> Sequence[Any]:
    if not isinstance(given, (tuple, list)) or len(given) != 2:
        raise TypeError(f"{role} must be a pair, not {given!r}")
    return given


def tolerance_of(kind: Any) -> float:
    """Of a type of number."""
    if kind is np.float32 or kind is np.float16:
        return _core.FLOAT_TOLERANCE * float(np.finfo(kind).eps / np.finfo(np.float32).eps)
    return 0


def is_series(given: Any) -> bool:
    return hasattr(given, "iloc") and getattr(given, "ndim", 0) == 1


def as_array(given: Any) -> NDArray[Any]:
    """A masked entry becomes None. A list whose numbers NumPy would change keeps its objects."""
    if np.ma.is_masked(given):
        return np.array(given.tolist(), dtype=object)
    try:
        array = np.asarray(given)
    except ValueError:  # of uneven shape
        return np.fromiter(given, dtype=object)
    if isinstance(given, (list, tuple)) and array.ndim == 1 and array.dtype.kind in "fUS":
        types = set(map(type, given))
        if len(types) > 1 and (array.dtype.kind != "f" or not types <= {float, np.float64, int}):
            return np.fromiter(given, dtype=object, count=len(given))
        if array.dtype.kind == "f" and int in types and (np.abs(array) >= MOST_EXACT).any():
            return np.fromiter(given, dtype=object, count=len(given))
    return array


def read_ends(given: Any, role: str) -> NDArray[Any]:
    """NumPy would turn a list of tuples into a matrix, and large integers into floats."""
    array: NDArray[Any]
    if isinstance(given, (list, tuple)) and not all(isinstance(v, numbers.Integral) for v in given):
        array = np.fromiter(given, dtype=object, count=len(given))
    else:
        array = as_array(given)
    if array.ndim == 1 and array.dtype.kind in "fOmM":
        for row, name in enumerate(array.tolist()):
            if name is None or type(name).__name__ == "NAType" or name != name:
                raise ValueError(f"the {role} of edge {row} is missing")
            if isinstance(name, float) and MOST_EXACT <= abs(name) < math.inf:
                raise ValueError(
                    f"the {role} of edge {row} is the float {name!r}, which cannot tell "
                    "identifiers of that size apart; read them as integers or as text"
                )
    return array


def read_numbers(
    values: Any, role: str, kind: str, names: Sequence[Any], allows_minus_infinity: bool = False
) -> Column:
    """One for each of the `names`, which are of this `kind`."""
    array = as_array(values)
    if array.ndim == 0 or len(array) != len(names):
        raise ValueError(
            f"{role} must have a number for each {kind}, of which there are {len(names)}"
        )
    is_whole, tolerance = array.dtype.kind in "iub", tolerance_of(array.dtype.type)
    if array.dtype.kind == "m" and np.isnat(array).any():
        raise ValueError(f"{role} of {kind} {names[int(np.isnat(array).argmax())]!r} is missing")
    if array.ndim != 1 or array.dtype.kind not in "iufb":
        for name, x in zip(names, array.tolist() if array.ndim != 1 else array, strict=True):
            if not is_number(x):
                shown = x.item() if isinstance(x, np.str_) else x
                raise TypeError(
                    f"{role} of {kind} {name!r} is {shown!r}, which is not a real number"
                )
        tolerance = max(map(tolerance_of, set(map(type, array))), default=0)
    if is_whole or array.dtype.kind == "O":
        for i in np.flatnonzero((array > MOST_EXACT) | (array < -MOST_EXACT)).tolist():
            if isinstance(array[i], numbers.Integral):
                raise ValueError(
                    f"{role} of {kind} {names[i]!r} is beyond 2**53; for no limit, use math.inf"
                )
    floats = np.asarray(array, dtype=np.float64)
    is_fine = ~np.isnan(floats) if allows_minus_infinity else floats > -np.inf
    if not is_fine.all():
        i = int(np.argmin(is_fine))
        raise ValueError(f"{role} of {kind} {names[i]!r} is {floats[i]}")
    return Column(floats, is_whole, tolerance)

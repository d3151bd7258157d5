# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

from collections.abc import Callable, Sequence
from enum import Enum
from typing import Any

import numpy as np
from numpy.typing import NDArray

FLOAT_TOLERANCE: float
VERSION: int

class Fault(Exception): ...

class Order(Enum):
    less = ...
    more = ...
    equal = ...
    subset = ...
    superset = ...

class Storage(Enum):
    real = ...
    whole = ...
    object = ...

def end_searches() -> None: ...
def forget_searches() -> None: ...

class RuleParts:
    function: Any
    edges: list[Any]
    attributes: Any
    tuple_type: Any
    start: Any
    finite_states: Any
    members: Callable[[int, Any], list[int]] | None
    compiled: int

class Range:
    tolerance: float
    may_be_lowered: bool
    better: Order
    kept: Storage
    lower: float
    upper: float
    opens: Sequence[float]
    closes: Sequence[float]
    start: float
    floor: float
    equal_below: float
    def __init__(self, other: Range = ..., /) -> None: ...

class Query:
    source: int
    target: int
    ranges: list[Range]
    paths: int
    below: float
    epsilon: float
    goal: float
    gap: float
    scores: Sequence[float]
    items: Sequence[int]
    is_warm: bool
    shows_paths: bool
    forbids_two_cycles: bool
    time_limit: float
    memory_limit: int
    threads: int
    def __init__(self, other: Query = ..., /) -> None: ...
    def forbid(self, mask: NDArray[np.uint8], /) -> None: ...
    def add_cut(
        self,
        members: Sequence[int],
        penalty: float,
        memory: Sequence[int] | None,
        numerators: Sequence[int],
        denominator: int,
        /,
    ) -> None: ...
    def add_pair(self, together: bool, a: int, b: int, /) -> None: ...
    def add_start_path(self, vertices: Sequence[int], /) -> None: ...
    def set_effort(self, effort: int, extra_paths: int, /) -> None: ...

class Answer:
    @property
    def paths(self) -> list[tuple[float, list[float], list[int]]]: ...
    @property
    def report(self) -> tuple[str, int, float, float, str, list[str], int]: ...

class Network:
    def __init__(
        self,
        vertices: int,
        tails: NDArray[np.uint32],
        heads: NDArray[np.uint32],
        weights: NDArray[np.float64],
        /,
    ) -> None: ...
    def set_costs(self, costs: NDArray[np.float64], /) -> None: ...
    def constrained(self, query: Query, /) -> Answer: ...
    def replenishment(self, query: Query, /) -> Answer: ...
    def pareto(self, query: Query, /) -> Answer: ...
    def robust(self, query: Query, /) -> Answer: ...
    def elementary(self, query: Query, /) -> Answer: ...
    def orienteering(self, query: Query, /) -> Answer: ...
    def fixable(self, query: Query, /) -> Answer: ...
    def described_routes(
        self, query: Query, parts: RuleParts, is_described: bool, /
    ) -> tuple[Answer, list[Any]]: ...
    def described_walk(
        self, query: Query, parts: RuleParts, is_described: bool, /
    ) -> tuple[Answer, list[Any]]: ...
    def any_routes(
        self, query: Query, parts: RuleParts, is_described: bool, /
    ) -> tuple[Answer, list[Any]]: ...
    def check_order(
        self, query: Query, parts: RuleParts, is_described: bool, /
    ) -> tuple[Answer, list[Any]]: ...

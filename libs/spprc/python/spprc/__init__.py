# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Exact shortest paths with resource constraints, on NetworkX graphs and NumPy arrays."""

import atexit
import os

from spprc import _core
from spprc._edges import Edges
from spprc._prepared import PreparedGraph, prepare
from spprc._pricing import (
    Pricer,
    SubsetRowCut,
    elementary_shortest_paths,
    fixable_edges,
)
from spprc._problems import (
    biobjective_shortest_paths,
    constrained_shortest_path,
    constrained_shortest_paths_from,
    orienteering_path,
    pareto_shortest_paths,
    replenishment_shortest_path,
    robust_shortest_path,
)
from spprc._solution import Path, Solution
from spprc._state import equal, finite_state, more, subset, superset

__version__ = f"{_core.VERSION // 100000}.{_core.VERSION // 100 % 1000}.{_core.VERSION % 100}"

atexit.register(_core.end_searches)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_core.forget_searches)

__all__ = [
    "Edges",
    "Path",
    "PreparedGraph",
    "Pricer",
    "Solution",
    "SubsetRowCut",
    "biobjective_shortest_paths",
    "constrained_shortest_path",
    "constrained_shortest_paths_from",
    "elementary_shortest_paths",
    "equal",
    "finite_state",
    "fixable_edges",
    "more",
    "orienteering_path",
    "pareto_shortest_paths",
    "prepare",
    "replenishment_shortest_path",
    "robust_shortest_path",
    "subset",
    "superset",
]

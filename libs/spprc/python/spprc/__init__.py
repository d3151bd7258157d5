# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Exact shortest paths with resource constraints, on NetworkX graphs and NumPy arrays."""

from spprc._graph import Edges
from spprc._pricing import (
    Pricer,
    SubsetRowCut,
    elementary_shortest_paths,
    fixable_edges,
)
from spprc._problems import (
    biobjective_shortest_paths,
    constrained_shortest_path,
    orienteering_path,
    pareto_shortest_paths,
    replenishment_shortest_path,
    robust_shortest_path,
)
from spprc._solution import Path, Solution

__all__ = [
    "Edges",
    "Path",
    "Pricer",
    "Solution",
    "SubsetRowCut",
    "biobjective_shortest_paths",
    "constrained_shortest_path",
    "elementary_shortest_paths",
    "fixable_edges",
    "orienteering_path",
    "pareto_shortest_paths",
    "replenishment_shortest_path",
    "robust_shortest_path",
]

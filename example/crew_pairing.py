# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The root bound of crew pairing, by column generation with HiGHS. The model is crew_pairing.cpp's.

Usage: crew_pairing.py FOLDER DAYS

FOLDER holds a schedule as day_1.csv, day_2.csv and so on.
"""

import sys
from pathlib import Path
from typing import NamedTuple

import highspy
import numpy as np

import spprc

BASE = "BASE1"
DAY, BRIEFING = 1440, 60  # in minutes, as are all times
CALL_OUT = 600  # a pairing costs this, and its idle minutes on duty
UNCOVERED = 1000  # the price of a flight that another base must crew


class Flight(NamedTuple):
    departs: int
    flying: int
    origin: str
    destination: str


def minutes(clock: str) -> int:
    return 60 * int(clock[:-3]) + int(clock[-2:])


def read_flights(folder: str, days: int) -> list[Flight]:
    flights = []
    for day in range(days):
        for line in (Path(folder) / f"day_{day + 1}.csv").read_text().splitlines():
            if line and not line.startswith("#"):
                _, origin, _, leaves, destination, _, lands = map(str.strip, line.split(","))
                flying = (minutes(lands) - minutes(leaves)) % DAY
                flights.append(Flight(day * DAY + minutes(leaves), flying, origin, destination))
    return flights


def connections(flights: list[Flight]) -> list[tuple[int, int, int, int, int]]:
    """Each has its tail, head, cost, flying time and time on duty. Vertex i is flight i, and the
    source and the sink come after the flights."""
    source, sink = len(flights), len(flights) + 1
    rows = []
    for j, flight in enumerate(flights):
        if flight.origin == BASE:
            rows.append((source, j, CALL_OUT + BRIEFING, flight.flying, flight.flying + BRIEFING))
        if flight.destination == BASE:
            rows.append((j, sink, 0, 0, 0))
        for i, before in enumerate(flights):
            gap = flight.departs - before.departs - before.flying
            is_sit, is_rest = 40 <= gap <= 240, 600 <= gap <= 900
            if before.destination == flight.origin and (is_sit or is_rest):
                idle = gap if is_sit else BRIEFING
                rows.append((i, j, idle, flight.flying, flight.flying + idle))
    return rows


def root_bound(flights: list[Flight], days: int) -> float:
    master = highspy.Highs()
    master.setOptionValue("output_flag", False)
    for row in range(len(flights)):
        master.addRow(1, highspy.kHighsInf, 0, [], [])
        master.addCol(UNCOVERED, 0, highspy.kHighsInf, 1, [row], [1])

    tails, heads, costs, flying, duty = np.array(connections(flights)).T
    pricer = spprc.Pricer(
        spprc.Edges(tails, heads, weight=costs, flying=flying, duty=duty),
        len(flights),
        len(flights) + 1,
        limits={"flying": 480 * days, "duty": 720 * days},
        elementary=False,
    )
    while True:
        master.run()
        duals = np.array([*master.getSolution().row_dual, 0, 0])
        found = pricer.solve(costs=costs - duals[heads], paths=30, below=-1e-4)
        if not found.paths:
            return float(master.getObjectiveValue())
        for path in found.paths:
            rows = path.vertices[1:-1]
            cost = costs[path.edges].sum()
            master.addCol(cost, 0, highspy.kHighsInf, len(rows), rows, [1] * len(rows))


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    days = int(sys.argv[2])
    print(f"Root bound {root_bound(read_flights(sys.argv[1], days), days):.3f}")


if __name__ == "__main__":
    main()

# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""Staff rostering by column generation with HiGHS: the root bound, and a roster by a dive.

Usage: rostering.py [FILE]

FILE is in the format of Curtois and Qu (2014). Without one, a small ward is planned.
"""

import sys
import time
from collections import defaultdict
from pathlib import Path
from typing import Any

import highspy
import numpy as np

import spprc

# A shift's number for each day, where 0 is a day off.
Line = list[int]

SMALL_WARD = "\n".join(
    [
        "SECTION_HORIZON\n14\nSECTION_SHIFTS\nE,480,\nL,480,E\nSECTION_STAFF",
        *(f"{name},E=14|L=5,4320,3360,5,2,2,1" for name in "ABCDEF"),
        "SECTION_DAYS_OFF\nA,3\nD,8,9\nSECTION_SHIFT_ON_REQUESTS\nB,0,L,3\nC,6,E,2\nSECTION_COVER",
        *(f"{d},E,2,100,1\n{d},L,{2 if d % 7 < 5 else 1},100,1" for d in range(14)),
    ]
)


class Ward:
    def __init__(self, text: str) -> None:
        self.rows: dict[str, list[list[str]]] = defaultdict(list)
        section = ""
        for line in map(str.strip, text.splitlines()):
            if line.startswith("SECTION_"):
                section = line.removeprefix("SECTION_")
            elif line and not line.startswith("#"):
                self.rows[section].append(line.split(","))
        self.days = int(self.rows["HORIZON"][0][0])
        self.shifts = [".", *(row[0] for row in self.rows["SHIFTS"])]
        self.minutes = np.array([0, *(int(row[1]) for row in self.rows["SHIFTS"])])
        self.bars = [set(), *(set(row[2].split("|")) for row in self.rows["SHIFTS"])]

    def displeasure(self, name: str) -> Any:
        """By day and shift, from an employee's requests."""
        table = np.zeros((self.days, len(self.shifts)))
        for section, is_wanted in (("SHIFT_ON_REQUESTS", True), ("SHIFT_OFF_REQUESTS", False)):
            for _, day, shift, weight in (row for row in self.rows[section] if row[0] == name):
                table[int(day)] += int(weight) * ((np.array(self.shifts) == shift) != is_wanted)
        return table


class Employee:
    """An edge is a shift on a day. Each morning has a vertex for those who worked yesterday and one
    for those who did not, so that an edge knows whether it begins a working weekend."""

    def __init__(self, ward: Ward, row: list[str]) -> None:
        self.name, self.displeasure = row[0], ward.displeasure(row[0])
        caps = {ward.shifts.index(x.split("=")[0]): int(x.split("=")[1]) for x in row[1].split("|")}
        most, least, longest, shortest, shortest_rest, weekends = map(int, row[2:8])
        leave = {int(d) for r in ward.rows["DAYS_OFF"] if r[0] == self.name for d in r[1:]}
        duties = [
            (day, worked, shift)
            for day in range(ward.days)
            for worked in range(2 if day else 1)
            for shift in range(len(ward.shifts))
            if shift == 0 or (caps.get(shift) != 0 and day not in leave)
        ]
        day, worked, shift = np.array(duties).T
        self.day, self.shift = day, shift

        def after(stretch: tuple[int, int], edge: int) -> tuple[int, int] | None:
            """The last shift, and the days that the present work or rest has lasted."""
            (last, length), (today, _, new) = stretch, duties[edge]
            if new == 0 and last == 0:
                return 0, min(length + 1, shortest_rest)
            if new == 0:
                return (0, 1) if length >= shortest or length == today else None
            # Shifts that bar the same shifts are one state.
            kind = ward.bars.index(ward.bars[new], 1)
            if last == 0:
                return (kind, 1) if length >= shortest_rest else None
            is_allowed = length < longest and ward.shifts[new] not in ward.bars[last]
            return (kind, length + 1) if is_allowed else None

        limits: dict[str, Any] = {"minutes": (least, most), "weekends": weekends}
        columns = {
            "weight": self.displeasure[day, shift],
            "minutes": ward.minutes[shift],
            "weekends": (shift != 0) & ((day % 7 == 5) | ((day % 7 == 6) & (worked == 0))),
        }
        for s, cap in caps.items():
            if cap != 0 and (cap + 1) * ward.minutes[s] <= most:
                limits[f"shift {s}"], columns[f"shift {s}"] = cap, shift == s
        heads = np.where(day + 1 == ward.days, 1, 2 * (day + 1) + (shift != 0))
        self.pricer = spprc.Pricer(
            spprc.Edges(2 * day + worked, heads, directed=True, **columns),
            0,
            1,
            limits=limits,
            state={"stretch": spprc.finite_state((0, shortest_rest), after)},
            elementary=False,
        )

    def best_line(self, rewards: Any, below: float | None) -> Line | None:
        """`rewards` has the dual value of each day and shift."""
        costs = (self.displeasure - rewards)[self.day, self.shift]
        found = self.pricer.solve(costs=costs, below=below)
        return self.shift[found.paths[0].edges].tolist() if found.paths else None


class Planner:
    """The master problem has a row for each day and shift, and then one for each employee."""

    def __init__(self, ward: Ward) -> None:
        self.staff = [Employee(ward, row) for row in ward.rows["STAFF"]]
        self.shape = (ward.days, len(ward.shifts))
        self.cells = ward.days * len(ward.shifts)
        self.lines: dict[int, tuple[int, Line]] = {}  # by column
        self.roster: dict[int, Line] = {}
        self.calls, self.seconds = 0, 0.0
        self.lp = highspy.Highs()
        self.lp.setOptionValue("output_flag", False)
        for row in range(self.cells + len(self.staff)):
            is_free = row < self.cells
            self.lp.addRow(
                -highspy.kHighsInf if is_free else 1, highspy.kHighsInf if is_free else 1, 0, [], []
            )
        for day, shift, wanted, lack, excess in ward.rows["COVER"]:
            row = int(day) * len(ward.shifts) + ward.shifts.index(shift)
            self.lp.changeRowBounds(row, int(wanted), int(wanted))
            self.lp.addCol(int(lack), 0, highspy.kHighsInf, 1, [row], [1])
            self.lp.addCol(int(excess), 0, highspy.kHighsInf, 1, [row], [-1])
        for who, employee in enumerate(self.staff):
            if not self.price(who, np.zeros(self.shape), None):
                raise ValueError(f"no line of work keeps all the rules of {employee.name}")

    def price(self, who: int, rewards: Any, below: float | None) -> bool:
        began = time.perf_counter()
        line = self.staff[who].best_line(rewards, below)
        self.calls, self.seconds = self.calls + 1, self.seconds + time.perf_counter() - began
        if line is not None:
            rows = [day * self.shape[1] + s for day, s in enumerate(line) if s] + [self.cells + who]
            cost = self.staff[who].displeasure[range(len(line)), line].sum()
            self.lines[self.lp.getNumCol()] = who, line
            self.lp.addCol(cost, 0, highspy.kHighsInf, len(rows), rows, [1] * len(rows))
        return line is not None

    def relax(self) -> float:
        """Solves the linear relaxation for those who have no line yet."""
        while True:
            self.lp.run()
            duals = np.array(self.lp.getSolution().row_dual)
            rewards = duals[: self.cells].reshape(self.shape)
            open_staff = [who for who in range(len(self.staff)) if who not in self.roster]
            added = [self.price(who, rewards, duals[self.cells + who] - 1e-6) for who in open_staff]
            if not any(added):
                return float(self.lp.getInfo().objective_function_value)

    def dive(self) -> float:
        """Gives one employee after another the line of which the relaxation is surest."""
        cost = self.relax()
        while len(self.roster) < len(self.staff):
            shares = self.lp.getSolution().col_value
            columns = [c for c, (who, _) in self.lines.items() if who not in self.roster]
            surest = max(columns, key=shares.__getitem__)
            who, self.roster[who] = self.lines[surest]
            self.lp.changeColBounds(surest, 1, 1)
            cost = self.relax()
        return cost


def main() -> None:
    ward = Ward(Path(sys.argv[1]).read_text() if len(sys.argv) > 1 else SMALL_WARD)
    planner = Planner(ward)
    bound = planner.relax()
    each = 1e3 * planner.seconds / planner.calls
    print(f"Root bound {bound:.2f}, after {planner.calls} pricing calls of {each:.2f} ms")
    print(f"Roster of cost {planner.dive():.0f}\n")
    width = max(map(len, ward.shifts))
    for who, employee in enumerate(planner.staff):
        print(f"{employee.name:4}", *(f"{ward.shifts[s]:>{width}}" for s in planner.roster[who]))


if __name__ == "__main__":
    main()

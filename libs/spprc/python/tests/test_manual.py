# Copyright 2026 the boost_graph_spprc contributors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

"""The manual's listings, and the examples."""

import os
import re
import runpy
import sys
from pathlib import Path

import pytest

import spprc

ROOT = Path(__file__).parents[4]


@pytest.fixture
def run(capsys, monkeypatch):
    def printed_by(example, *arguments):
        monkeypatch.setattr(sys, "argv", [example, *map(str, arguments)])
        runpy.run_path(str(ROOT / "example" / example), run_name="__main__")
        return capsys.readouterr().out

    return printed_by


@pytest.fixture
def data():
    folder = os.environ.get("SPPRC_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("SPPRC_DATA names no folder of public instances")
    return Path(folder)


@pytest.mark.parametrize("page", ["README.md", "doc/python.md"])
def test_the_listings_print_what_the_manual_says(page, capsys):
    text = (ROOT / page).read_text(encoding="utf-8")
    listings = re.findall(r"```python\n(.*?)```\n(?:\nIt prints\n\n```text\n(.*?)```)?", text, re.S)
    assert listings
    names = {}
    for code, output in listings:
        exec(code, names)
        assert capsys.readouterr().out == output


def test_the_column_generation_example(capsys, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["column_generation.py"])
    example = runpy.run_path(str(ROOT / "example/column_generation.py"))
    graph = example["routing_graph"](example["random_sites"](8))
    # The same bound from a master that has every route from the start.
    routes = spprc.elementary_shortest_paths(
        graph,
        0,
        0,
        cost="distance",
        limits={"load": 100},
        windows={"time": ("opens", "closes")},
        paths=10**6,
    )
    master = example["Master"](8)
    for route in routes.paths:
        master.add(route.objective, route.vertices[1:-1])
    assert example["root_bound"](graph, 100) == pytest.approx(master.solve()[0])
    example["main"]()
    assert "Root bound" in capsys.readouterr().out


def test_the_rostering_example(run):
    assert "Root bound 200.00" in run("rostering.py")  # as example/rostering.cpp finds


def test_the_crew_example(run, tmp_path):
    # One pairing flies both: the call-out, the briefing, and an hour between them.
    (tmp_path / "day_1.csv").write_text(
        "1, BASE1, d, 08:00, AIR1, d, 09:00\n2, AIR1, d, 10:00, BASE1, d, 11:00\n"
    )
    assert run("crew_pairing.py", tmp_path, 1) == "Root bound 720.000\n"


def test_the_street_example(run, tmp_path):
    (tmp_path / "times").write_text("a 1 2 1\na 2 3 1\na 1 3 5\n")
    (tmp_path / "lengths").write_text("a 1 2 4\na 2 3 4\na 1 3 6\n")
    printed = run("street_trip.py", tmp_path / "times", tmp_path / "lengths", 1, 3, 7)
    assert printed == "2 trade-offs\nTime 5, length 6, on 1 streets\n"


def test_the_examples_give_the_manuals_results_on_public_files(run, data):
    assert "Root bound 1140.58" in run("rostering.py", data / "rostering/Instance5.txt")
    assert "Root bound 71287.000" in run("crew_pairing.py", data / "flights/instance1", 7)
    assert "Root bound 1631.15" in run("column_generation.py", data / "solomon/R101.txt")
    maps = (data / f"roads/bremen_{weight}.gr" for weight in ("time", "dist"))
    assert "Time 728293, length 8754" in run("street_trip.py", *maps, 100, 20000, 8800)

"""The programs in examples/ give the right answers. test_typecheck.py checks their types."""

import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given

import fgraph as fg
from examples.flow_by_transforms import maximum_flow
from fgraph.testing import flow_networks

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"


@pytest.fixture
def run(capsys, monkeypatch):
    def lines(name, *arguments):
        monkeypatch.setattr(sys, "argv", [name, *map(str, arguments)])
        runpy.run_path(str(EXAMPLES / f"{name}.py"), run_name="__main__")
        return capsys.readouterr().out.splitlines()

    return lines


def test_the_demo_changes_from_the_express_to_the_shuttle(run):
    assert run("demo")[2:] == [
        "  08:20-08:45  Alder to Cedar, by Express 7",
        "  08:50-09:10  Cedar to Elm, by Express 7",
        "  09:15-09:30  Elm to Dunes, by Shuttle",
        "The busiest station beyond Alder: Cedar",
    ]


def test_the_build_planner_gives_stages_or_the_cycle(run):
    assert run("build_planner") == [
        "<Success: ['docs, core', 'parser, store', 'app']>",
        "<Failure: app is needed by core is needed by parser is needed by app>",
    ]


def test_the_journey_planner_runs_past_midnight(run):
    assert run("journey_planner") == [
        "22:30 Harbour -> 23:15 Kelp Bay (Inner to Kelp Bay)",
        "23:40 Kelp Bay -> 00:20 Lighthouse (Outer to Lighthouse)",
    ]


def test_the_journey_planner_says_why_a_feed_cannot_be_used(run):
    with pytest.raises(SystemExit, match="no service on 2026-06-06"):
        run("journey_planner", EXAMPLES / "data/ferries", "2026-06-06", "HAR", "LIG", "9:00")


def test_the_detour_is_the_direct_road_less_the_way_round(run):
    assert run("own_algorithm") == ["(<Some: 0>, <Some: 0>, <Some: 7>, <Nothing>)"]


def test_the_flow_example_fills_the_pipes_from_the_source(run):
    assert run("flow_by_transforms") == ["5.0"]


@given(flow_networks())
def test_flow_by_transforms_agrees_with_dinic(network):
    graph, source, sink = network
    assert maximum_flow(graph.map(str), str(source), str(sink)) == fg.dinic(*network).value


@pytest.mark.slow
def test_the_readme_quotes_what_mypy_says_of_the_wrong_handle():
    root = EXAMPLES.parent
    command = [sys.executable, "-m", "mypy", "examples/rejected/wrong_handle.py"]
    said = subprocess.run(command, cwd=root, capture_output=True, text=True, check=False).stdout
    (quoted,) = re.findall(r"^error: .*", (root / "README.md").read_text("utf-8"), re.MULTILINE)
    assert quoted in said

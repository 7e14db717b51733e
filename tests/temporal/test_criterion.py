"""A user's criterion, and the faces that run inside a program."""

import math
import operator
import subprocess
import sys
from functools import reduce
from pathlib import Path

import pytest
from hypothesis import given
from returns.maybe import Nothing, Some

import fgraph as fg
from fgraph import temporal as tg
from fgraph.testing import check_journey
from tests.temporal.oracle import SEARCHES, rides
from tests.temporal.questions import among, questions

ROOT = Path(__file__).resolve().parents[2]
LINE = tg.TemporalGraph.from_edges([("a", "b", 1, 0), ("b", "c", 4, 1)], vertices="z")
FARES = {None: 0, "x": 3, "y": 1}
CRITERIA = {
    "fare": (lambda time: 0, lambda paid, edge: paid + FARES[edge.label], None),
    "dearer later": (lambda time: 2 * time, lambda paid, edge: paid + FARES[edge.label], None),
    "widest": (lambda time: math.inf, lambda room, edge: min(room, edge.target), operator.gt),
    "pairs": (lambda time: (0, 0), lambda v, edge: (v[0] + edge.duration, v[1] + 1), operator.lt),
}


@pytest.mark.parametrize("name", CRITERIA)
@given(question=questions())
def test_a_users_criterion_gives_the_best_of_all_journeys(name, question):
    graph, roots, options = question
    start, extend, compare = CRITERIA[name]
    best = max if compare is operator.gt else min

    def value(ride):
        return reduce(extend, ride.edges, start(ride.departure))

    opens = graph.span[0] if options["window"][0] is None else options["window"][0]
    expected = dict.fromkeys(roots, start(opens))
    for ride in rides(graph, **options):
        if ride.edges[0].source in roots and (vertex := ride.edges[-1].target) not in roots:
            expected[vertex] = best(value(ride), expected.get(vertex, value(ride)))
    answer = tg.sweep(graph, among(roots), tg.Criterion(start, extend, compare), **options)
    assert answer.to_dict() == expected
    assert answer.value(fg.where(lambda vertex: True)) == Some(best(expected.values()))
    for vertex in expected:
        journey = answer.journey(vertex).unwrap()
        check_journey(graph, journey, **options)
        assert value(journey) == expected[vertex]


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ((0, max), "`start` must be a function"),
        ((int, lambda value, edge: value - 1), "takes no time and makes a journey better"),
        ((int, lambda value, edge: math.nan), "NaN"),
        ((int, lambda value, edge: value, operator.le), "better than itself"),
        ((int, lambda value, edge: value, operator.sub), "must give True or False"),
    ],
)
def test_a_criterion_that_breaks_the_rules_is_refused(parts, words):
    with pytest.raises(fg.GraphError, match=words):
        tg.sweep(LINE, "a", tg.Criterion(*parts))


def test_a_function_is_not_taken_for_a_criterion():
    with pytest.raises(fg.GraphTypeError, match="Expected a Criterion"):
        tg.sweep(LINE, "a", tg.fastest)


@pytest.mark.parametrize("search", SEARCHES)
def test_a_program_gets_what_the_plain_call_gives(search):
    async def program(g):
        reach = await getattr(tg, f"{search.__name__}_in")(g, await g.select("b"), window=(0, 9))
        found = []
        for vertex in await g.vertices():
            edges = (await reach.journey(vertex)).value_or(())
            found.append((await reach.get(vertex), [await g.label(edge) for edge in edges]))
        return await g.relabel_vertices(await reach.to_array()), found

    answer = search(LINE, "b", window=(0, 9))
    expected = [
        (answer.value(v), answer.journey(v).map(lambda j: [e[2:] for e in j.edges]).value_or([]))
        for v in LINE.vertices
    ]
    assert fg.execute(LINE.graph, program) == (answer.graph, expected)


async def timings_to_c(g):
    reach = await tg.earliest_arrival_in(g, await g.select("a"))
    edges = await reach.journey(await g.vertex("c"))
    return edges.map(list) == Nothing or [await g.label(edge) for edge in edges.unwrap()]


def test_a_program_runs_on_any_graph_of_timings():
    late, early = tg.Timing(5, 1, None), tg.Timing(1, 1, None)
    unsorted = fg.Graph.from_edges([("b", "c", late), ("a", "b", early)])
    assert fg.execute(unsorted, timings_to_c) == [early, late]
    assert fg.execute(LINE.graph.transpose(), timings_to_c) is True
    assert fg.execute(fg.isolated("ac"), timings_to_c) is True
    with pytest.raises(fg.GraphTypeError, match=r"Edge 0 \('a' -> 'c'\): .* is not a Timing"):
        fg.execute(fg.path("ac"), timings_to_c)


def test_a_handle_of_another_run_is_refused():
    stale = fg.execute(LINE.graph, lambda g: g.vertex("a"))

    async def ask(g, question):
        reach = await tg.fastest_in(g, await g.select("a"))
        return await getattr(reach, question)(stale)

    for program in (
        lambda g: tg.fastest_in(g, [stale]),
        lambda g: ask(g, "get"),
        lambda g: ask(g, "journey"),
    ):
        with pytest.raises(fg.ForeignHandleError):
            fg.execute(LINE.graph, program)


@pytest.mark.slow
def test_the_example_finds_the_cheapest_fare():
    command = [sys.executable, "-m", "examples.cheapest_fare"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.splitlines() == [
        "earliest: 890 kr by express, arriving at 14:45",
        "cheapest: 510 kr by local, coach, arriving at 17:30",
    ]

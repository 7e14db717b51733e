"""The five journeys beside TGLib, and how time and memory grow."""

import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np
import pytglib

from fgraph import temporal as tg

HORIZON = 1_000_000
LONGEST = 1_000
# Each search, TGLib's function for it, and the highest ratio that is on target.
RACES = (
    (tg.earliest_arrival, pytglib.earliest_arrival_times, 1.2),
    (tg.fastest, pytglib.minimum_durations, 0.7),
    (tg.shortest, pytglib.minimum_transition_times, 0.7),
    (tg.fewest_hops, pytglib.minimum_hops, 0.7),
)
SEARCHES = (tg.earliest_arrival, tg.latest_departure, tg.fastest, tg.shortest, tg.fewest_hops)


def random_columns(vertices, edges):
    """Positive durations, as TGLib misses chains within one instant."""
    random = np.random.default_rng(0)
    ends = random.integers(0, vertices, (2, edges), np.int32)
    return *ends, random.integers(1, HORIZON, edges), random.integers(1, LONGEST, edges)


def one_instant(edges):
    """A chain of edges that take no time, listed from its last edge to its first."""
    sources = np.arange(edges)[::-1]
    return tg.TemporalGraph.from_arrays(sources, sources + 1, np.zeros(edges, np.int64))


def in_tglib(columns):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.tg")
        np.savetxt(path, np.column_stack(columns), "%d")
        return pytglib.load_ordered_edge_list(str(path))


def race(report, case, operation, calls, peer, limit):
    """Time two calls in turn, so that a busy spell of the machine slows both."""
    rounds = [[report.seconds(call, repeats=2) for call in calls] for _ in range(4)]
    ours, theirs = map(min, zip(*rounds, strict=True))
    report.row(case, operation, ours, {peer: theirs}, {peer: limit})


def beside_tglib(report, vertices, edges):
    case, columns = f"{edges:,} random", random_columns(vertices, edges)
    if not any(report.wants(case, search.__name__) for search in SEARCHES):
        return
    graph, peer = tg.TemporalGraph.from_arrays(*columns), in_tglib(columns)
    source, numbers = graph.edges[0].source, peer.getNodeMap()
    window = (0, HORIZON + LONGEST)
    for search, theirs, limit in RACES:
        ours = search(graph, source).to_dict()
        del ours[source]
        expected = list(theirs(peer, numbers[source], window))
        assert ours == {
            vertex: expected[number]
            for vertex, number in numbers.items()
            if expected[number] <= window[1] and vertex != source
        }
        calls = partial(search, graph, source), partial(theirs, peer, numbers[source], window)
        race(report, case, search.__name__, calls, "TGLib", limit)

    target = graph.edges[-1].target
    calls = partial(tg.latest_departure, graph, target), partial(tg.earliest_arrival, graph, source)
    race(report, case, "latest_departure", calls, "earliest_arrival", 1.5)

    def fresh():
        return tg.TemporalGraph.from_arrays(*columns)

    report.row(case, "from_arrays", report.seconds(fresh), {})
    for search in tg.earliest_arrival, tg.latest_departure, tg.fastest:
        seconds = report.seconds(lambda new, search=search: search(new, source), fresh, 2)
        report.row(case, f"{search.__name__}, first call on a graph", seconds, {})
    seconds = report.seconds(lambda: tg.earliest_arrival(graph, source).journey(target))
    report.row(case, "earliest_arrival with a journey", seconds, {})


def costs(report, make):
    """The seconds of each search on a graph, and the most bytes held while all five first ran."""
    tracemalloc.start()
    graph = make()
    ends = graph.edges[0].source, graph.edges[-1].target
    if graph.span[0] == graph.span[1]:
        ends = 0, graph.vertex_count - 1
    calls = [lambda s=s: s(graph, ends[s is tg.latest_departure]) for s in SEARCHES]
    for call in calls:
        call()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return [report.seconds(call, repeats=3) for call in calls], peak


def growth(report, name, edges, make):
    """Linear growth is a ratio of 1 to ten times the cost of a tenth of the edges."""
    case = f"{edges:,} {name}"
    if not report.wants(case, "growth"):
        return
    tenths, small_peak = costs(report, lambda: make(edges // 10))
    wholes, peak = costs(report, lambda: make(edges))
    for search, whole, tenth in zip(SEARCHES, wholes, tenths, strict=True):
        report.row(case, f"{search.__name__}, growth", whole, {"10 × a tenth": 10 * tenth})
    report.figure(f"Peak memory, {edges // 10:,} {name}", 10 * small_peak / edges, "bytes an edge")
    report.figure(f"Peak memory, {case}", peak / edges, "bytes an edge")


def run(report, scale):
    vertices, edges = int(100_000 * scale), int(2_000_000 * scale)

    def random_graph(count):
        return tg.TemporalGraph.from_arrays(*random_columns(vertices, count))

    beside_tglib(report, vertices, edges)
    growth(report, "edges", 10 * edges, random_graph)
    growth(report, "in one instant", edges // 2, one_instant)

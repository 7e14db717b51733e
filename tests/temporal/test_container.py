"""Temporal graphs and their answers as values; windows and snapshots."""

import copy
import pickle
from collections import Counter
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from returns.maybe import Nothing, Some
from returns.result import Success

import fgraph as fg
from fgraph import temporal as tg
from tests.temporal.oracle import SEARCHES
from tests.temporal.questions import among, questions

graph = tg.TemporalGraph.from_edges
LINE = graph([("Oslo", "Hamar", 1, 2, "x"), ("Hamar", "Dombås", 4, 1)], vertices=["Bodø"])
TIMES = st.integers(0, 3) | st.integers(-(2**60), 2**60)


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3), TIMES, st.integers(0, 2))))
def test_edges_stand_by_departure_with_those_that_take_no_time_first(rows):
    numbered = [(*row, position) for position, row in enumerate(rows)]
    expected = sorted(numbered, key=lambda row: (row[2], row[3] > 0))
    made = graph(iter(numbered), vertices=range(4))
    assert made.edges == expected
    assert made.graph.edges == [(u, v, tuple(timing)) for u, v, *timing in expected]
    columns = np.array(numbered, np.int64).reshape(-1, 5).T
    assert tg.TemporalGraph.from_arrays(*columns, vertices=range(4)).edges == expected


def test_the_edges_read_as_a_sequence():
    assert (LINE.vertex_count, LINE.edge_count, LINE.span) == (4, 2, (1, 5))
    assert LINE.edges[-1] == LINE.edges[1:][0] == ("Hamar", "Dombås", 4, 1, None)
    assert pickle.loads(pickle.dumps(LINE.edges)) == LINE.edges != 5
    assert hash(LINE.edges) == hash(tuple(LINE.edges))
    with pytest.raises(IndexError):
        LINE.edges[2]


@pytest.mark.parametrize(("row", "error"), [((1, 2, 3), ValueError), ("abcd", TypeError)])
def test_a_malformed_edge_is_named(row, error):
    with pytest.raises(error, match=r"Edge 1 is .*\(source, target, departure, duration\)"):
        graph([(1, 2, 3, 4), row])


@pytest.mark.parametrize(
    "times",
    [(1, 2), (0.5, 2), (2**70, 2), (datetime(2024, 1, 1, tzinfo=UTC), timedelta(2))],
    ids=str,
)
def test_graphs_and_answers_survive_pickle_and_copy(times):
    made = graph([("a", "b", *times, "x"), ("b", "c", times[0] + times[1], times[1], "x")])
    hops = tg.Criterion(lambda time: 0, lambda count, edge: count + 1, lambda a, b: a < b)
    answers = [search(made, "b", min_transfer=times[1]) for search in SEARCHES]
    answers += [tg.fastest(made, "a"), tg.sweep(made, "a", hops)]
    for value in made, made.graph, *answers, answers[-1].journey("c").unwrap():
        for twin in pickle.loads(pickle.dumps(value)), copy.copy(value), copy.deepcopy(value):
            assert twin == value
            assert hash(twin) == hash(value)
    for answer in answers:
        twin = pickle.loads(pickle.dumps(answer))
        assert list(map(twin.journey, "abc")) == list(map(answer.journey, "abc"))
    assert len(set(answers)) == len(answers)


def test_graphs_that_differ_in_any_part_are_unequal():
    epoch, zero = datetime(1970, 1, 1), timedelta()
    rows = [(0, 1, 0, 0), (1, 0, 0, 0), (0, 1, 1, 0), (0, 1, 0, 1), (0, 1, 0, 0, "x")]
    rows += [(0, 1, epoch, zero), (0, 1, epoch.replace(tzinfo=UTC), zero)]
    graphs = [graph([row], vertices=[0, 1]) for row in rows]
    assert [graphs.count(each) for each in graphs] == [1] * len(rows)


def test_reprs_are_short():
    answer = tg.fastest(LINE, "Oslo")
    assert repr(LINE) == "<TemporalGraph of 4 vertices and 2 edges>"
    assert repr(answer) == "<Journeys to 3 of 4 vertices>"
    assert repr(tg.latest_departure(LINE, "Hamar")) == "<Journeys from 2 of 4 vertices>"
    assert (
        repr(answer.journey("Hamar"))
        == "<Some: Journey(['Oslo', 'Hamar'], departure=1, arrival=3)>"
    )


def test_an_answer_relabels_the_graph():
    answer = tg.fewest_hops(LINE, "Oslo")
    assert answer.graph.vertices == (Nothing, Some(0), Some(1), Some(2))
    assert answer.graph is answer.graph


def test_labels_need_be_neither_unique_nor_hashable():
    twins = tg.TemporalGraph.from_arrays([0, 0], [1, 2], [1, 1], [5, 2], vertices="abb")
    assert tg.earliest_arrival(twins, "a").to_dict() == {"a": 1, "b": 3}
    assert tg.earliest_arrival(graph([([1], [2], 1, 1)]), [1]).value([2]) == Some(2)


def test_a_wrong_vertex_or_graph_is_named():
    with pytest.raises(fg.UnknownVertexError, match="Did you mean 'Oslo'"):
        tg.fastest(LINE, "Olso")
    with pytest.raises(fg.UnknownVertexError):
        tg.fastest(LINE, "Oslo").journey("Paris")
    with pytest.raises(fg.GraphTypeError, match=r"Expected a TemporalGraph.*unwrap"):
        tg.fastest(Success(LINE), "Oslo")


@given(questions())
def test_a_window_keeps_the_edges_inside_it_and_a_snapshot_counts_them(question):
    whole, roots, options = question
    start, end = window = options["window"]
    inside = [
        edge
        for edge in whole.edges
        if (start is None or edge.departure >= start) and (end is None or edge.arrival <= end)
    ]
    part, snapshot = whole.window(*window), whole.snapshot(*window)
    assert part.edges == inside
    assert part.vertices == snapshot.vertices == whole.vertices
    counts = Counter(edge[:2] for edge in inside)
    assert snapshot.edges == sorted((*ends, count) for ends, count in counts.items())
    assert whole.window(None, None) == whole
    limited = tg.fastest(whole, among(roots), window=window)
    assert tg.fastest(part, among(roots)).to_dict() == limited.to_dict()

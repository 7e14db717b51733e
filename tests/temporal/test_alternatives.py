"""Profiles, the list of all journeys, and the graph of events."""

from datetime import datetime, timedelta
from itertools import islice

from hypothesis import given
from hypothesis import strategies as st

import fgraph as fg
from fgraph import temporal as tg
from fgraph.testing import check_journey
from tests.temporal.oracle import rides
from tests.temporal.questions import among, questions

TARGETS = st.sets(st.integers(0, 2), min_size=1)


def between(graph, sources, targets, options):
    found = rides(graph, **options)
    return [r for r in found if r.edges[0].source in sources and r.edges[-1].target in targets]


@given(questions() | questions(lambda time: time * 0.1), TARGETS)
def test_a_profile_is_the_pairs_that_no_other_beats(question, targets):
    graph, roots, options = question
    pairs = {(r.departure, r.arrival) for r in between(graph, roots, targets - roots, options)}
    unbeaten = [
        p for p in pairs if not any(q != p and q[0] >= p[0] and q[1] <= p[1] for q in pairs)
    ]
    assert tg.profile(graph, among(roots), among(targets), **options) == tuple(sorted(unbeaten))
    for pair in unbeaten:
        answer = tg.earliest_arrival(graph, among(roots), **options | {"window": pair})
        journey = answer.journey(among(targets - roots)).unwrap()
        assert (journey.departure, journey.arrival) == pair


@given(questions(), TARGETS)
def test_all_journeys_are_those_of_enumeration_in_order_of_departure(question, targets):
    graph, roots, options = question
    expected = [ride.positions for ride in between(graph, roots, targets, options)]
    expected = sorted(expected + [()] * len(roots & targets))[:200]
    found = list(islice(tg.all_journeys(graph, among(roots), among(targets), **options), 200))
    assert [journey.edge_positions for journey in found] == expected
    for journey in found:
        check_journey(graph, journey, **options)


def test_the_first_of_very_many_journeys_comes_without_a_look_at_the_dead_ends():
    ladder = [(step, step + 1, step, 1) for step in range(2000) for _ in "ab"]
    graph = tg.TemporalGraph.from_edges([*ladder, (0, "aside", 1, 1)])
    assert len(next(tg.all_journeys(graph, 0, 2000)).edges) == 2000
    assert [journey.vertices for journey in tg.all_journeys(graph, 0, "aside")] == [(0, "aside")]


@given(questions())
def test_paths_between_events_are_journeys(question):
    graph, _, _ = question
    events, source = tg.time_expanded(graph), graph.edges[0].source
    assert len(set(events.vertices)) == events.vertex_count <= 2 * graph.edge_count
    assert events.edge_count <= 3 * graph.edge_count
    assert [move.edge for *_, move in events.edges[: graph.edge_count]] == graph.edges
    for before, after, move in events.edges:
        assert after.time - before.time == move.duration
        assert (before.vertex, after.vertex) == (move.edge or (before.vertex,) * 2)[:2]
    starts = fg.where(lambda event: event.vertex == source)
    for search, weight in (
        (tg.fastest, lambda move: move.duration),
        (tg.shortest, lambda move: move.duration if move.edge else 0),
        (tg.fewest_hops, lambda move: int(move.edge is not None)),
    ):
        least = {}
        for event, distance in fg.dijkstra(events, starts, weight).to_dict().items():
            least[event.vertex] = min(distance, least.get(event.vertex, distance))
        assert least == search(graph, source).to_dict()


def test_events_and_profiles_keep_the_kind_of_time():
    noon, hour = datetime(2024, 3, 1, 12), timedelta(hours=1)
    graph = tg.TemporalGraph.from_edges([("a", "b", noon, hour), ("b", "c", noon + 3 * hour, hour)])
    assert tg.profile(graph, "a", "c") == ((noon, noon + 4 * hour),)
    assert tg.time_expanded(graph).edges[2] == (
        ("b", noon + hour, "arrival"),
        ("b", noon + 3 * hour, "departure"),
        (2 * hour, None),
    )
    assert tg.time_expanded(graph.window(noon, noon)).vertex_count == 0

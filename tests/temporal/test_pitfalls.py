"""Small inputs that other libraries get wrong, and inputs whose size must not matter."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from itertools import permutations
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from returns.maybe import Nothing, Some

from fgraph import temporal as tg
from tests.temporal.oracle import SEARCHES

graph = tg.TemporalGraph.from_edges


@pytest.mark.parametrize("rows", list(permutations([(1, 2, 5, 0), (0, 1, 5, 0)])))
def test_a_chain_within_one_instant_counts_in_either_order(rows):
    assert tg.earliest_arrival(graph(rows), 0).value(2) == Some(5)
    assert tg.latest_departure(graph(rows), 2).value(0) == Some(5)


def test_an_edge_that_arrives_after_the_window_is_not_taken():
    assert tg.earliest_arrival(graph([(0, 1, 1, 50)]), 0, window=(0, 10)).value(1) == Nothing


def test_both_ends_of_a_window_are_inside_it():
    assert tg.earliest_arrival(graph([("a", "b", 0, 0)]), "a", window=(0, 0)).value("b") == Some(0)


def test_edges_elsewhere_reach_nothing():
    apart = graph([("a", "b", 1, 1), ("c", "d", 1, 1)])
    assert list(tg.earliest_arrival(apart, "a").to_dict()) == ["a", "b"]


def test_an_edge_that_leaves_later_can_arrive_sooner():
    overtaken = graph([("a", "b", 1, 10), ("a", "b", 2, 1)])
    assert tg.earliest_arrival(overtaken, "a").value("b") == Some(3)


def test_of_equal_arrivals_the_last_to_leave_is_taken():
    both = graph([("a", "b", 1, 9), ("a", "b", 8, 2)])
    journey = tg.earliest_arrival(both, "a").journey("b").unwrap()
    assert (journey.departure, journey.arrival, journey.elapsed) == (8, 10, 2)


def test_the_shortest_journey_need_not_have_the_fewest_hops():
    both = graph([("a", "b", 1, 1), ("b", "c", 2, 1), ("a", "c", 1, 9)])
    assert tg.shortest(both, "a").value("c") == Some(2)
    assert tg.fewest_hops(both, "a").value("c") == Some(1)


@pytest.mark.parametrize(
    ("trips", "reached"),
    [
        (("x", "x"), True),
        (("x", "y"), False),
        ((None, None), False),
        (([1], [1]), True),
        ((7, 7), True),
        ((7, 8), False),
    ],
)
def test_only_staying_on_a_trip_needs_no_time_to_change(trips, reached):
    line = graph([("a", "b", 0, 5, trips[0]), ("b", "c", 6, 1, trips[1])])
    assert ("c" in tg.earliest_arrival(line, "a", min_transfer=2).to_dict()) is reached
    assert ("a" in tg.latest_departure(line, "c", min_transfer=2).to_dict()) is reached
    assert "c" in tg.earliest_arrival(line, "a", min_transfer=1).to_dict()


def test_a_later_arrival_on_the_right_trip_is_not_dominated():
    rows = [("a", "b", 0, 4, "bus"), ("a", "b", 0, 5, "train"), ("b", "c", 5, 1, "train")]
    journey = tg.earliest_arrival(graph(rows), "a", min_transfer=3).journey("c").unwrap()
    assert [edge.label for edge in journey.edges] == ["train", "train"]


@pytest.mark.slow
def test_a_hub_with_many_edges_in_and_out_joins_no_pairs():
    spokes = 10_000
    rows = [("in", "hub", t, 1) for t in range(spokes)]
    hub = graph(rows + [("hub", t, spokes + t, 1) for t in range(spokes)])
    assert tg.fastest(hub, "in").to_dict() == {"in": 0, "hub": 1} | {
        t: t + 2 for t in range(spokes)
    }
    assert tg.time_expanded(hub).edge_count <= 3 * hub.edge_count


@pytest.mark.slow
@pytest.mark.parametrize("search", SEARCHES)
def test_a_long_chain_in_one_instant_is_followed_from_its_last_row_to_its_first(search):
    length = 30_000
    sources = np.arange(length)[::-1]
    chain = tg.TemporalGraph.from_arrays(sources, sources + 1, np.full(length, 7))
    near, far = (length, 0) if search is tg.latest_departure else (0, length)
    assert search(chain, near).journey(far).unwrap().vertices == tuple(range(length + 1))


@pytest.mark.parametrize("zone", ["America/New_York", "Asia/Tokyo"])
def test_a_window_may_span_all_dates_in_any_zone(zone):
    leaves, hour = datetime(2024, 1, 1, tzinfo=ZoneInfo(zone)), timedelta(hours=1)
    window = datetime.min.replace(tzinfo=UTC), datetime.max.replace(tzinfo=UTC)
    trips = graph([(0, 1, leaves, hour)])
    assert tg.earliest_arrival(trips, 0, window=window).to_dict() == {
        0: window[0],
        1: leaves + hour,
    }
    assert tg.latest_departure(trips, 1, window=window).to_dict() == {0: leaves, 1: window[1]}


@pytest.mark.parametrize(("wait", "reached"), [(Fraction(1, 3), 3), (Fraction(2, 3), 2)])
def test_a_fraction_is_a_time_to_change_between_decimal_times(wait, reached):
    trips = graph([(0, 1, Decimal(0), Decimal(1)), (1, 2, Decimal("1.5"), Decimal(1))])
    assert len(tg.earliest_arrival(trips, 0, min_transfer=wait).to_dict()) == reached

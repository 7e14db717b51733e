"""Kinds of time: each stays exact and comes back as it went in, and none is mixed with another."""

import math
from datetime import UTC, date, datetime, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from returns.maybe import Some

import fgraph as fg
from fgraph import temporal as tg
from fgraph.testing import check_journey
from tests.temporal.oracle import SEARCHES
from tests.temporal.questions import among, questions

graph, from_arrays = tg.TemporalGraph.from_edges, tg.TemporalGraph.from_arrays
OSLO = ZoneInfo("Europe/Oslo")
NOON, HOUR, STEP = datetime(2024, 3, 1, 12), timedelta(hours=1), timedelta(minutes=20)
# Oslo's clocks go forward, and back, one hour after these.
CHANGES = datetime(2024, 3, 31, tzinfo=UTC), datetime(2024, 10, 27, tzinfo=UTC)


@given(questions(), st.sampled_from(CHANGES), st.sampled_from([OSLO, None]))
def test_dates_give_the_answers_of_integers_across_a_clock_change(question, origin, zone):
    numbered, roots, options = question

    def dated(time):
        moment = origin + time * STEP
        return moment.astimezone(zone) if zone else moment.replace(tzinfo=None)

    rows = [(u, v, dated(t), d * STEP, trip) for u, v, t, d, trip in numbered.edges]
    timetable = graph(rows, vertices=numbered.vertices)
    window = tuple(None if time is None else dated(time) for time in options["window"])
    limits = {"window": window, "min_transfer": (options["min_transfer"] or 0) * STEP}
    for search, convert in zip(
        SEARCHES, [dated, dated, STEP.__mul__, STEP.__mul__, int], strict=True
    ):
        expected = search(numbered, among(roots), **options).to_dict()
        answer = search(timetable, among(roots), **limits)
        # Text shows the offset, which == between times of one zone ignores.
        assert str(answer.to_dict()) == str({v: convert(value) for v, value in expected.items()})
        for vertex in expected:
            check_journey(timetable, answer.journey(vertex).unwrap(), **limits)


def test_the_two_half_past_twos_of_a_night_are_different_times():
    first = datetime(2024, 10, 27, 2, 30, tzinfo=OSLO)
    night = graph([("a", "b", first, HOUR)])
    assert night.edges[0].arrival.isoformat() == "2024-10-27T02:30:00+01:00"
    assert night.graph.edges[0][2].arrival.fold == 1
    assert night != graph([("a", "b", first.replace(fold=1), HOUR)])


def test_each_edge_keeps_its_zone_and_values_are_in_that_of_the_first_departure():
    tokyo = timezone(9 * HOUR)
    rows = [
        ("b", "c", NOON.replace(tzinfo=OSLO), HOUR),
        ("a", "b", NOON.replace(tzinfo=tokyo), HOUR),
    ]
    flights = graph(rows)
    assert [edge.departure.tzinfo for edge in flights.edges] == [tokyo, OSLO]
    assert str(tg.earliest_arrival(flights, "a").value("c").unwrap()) == "2024-03-01 21:00:00+09:00"
    assert flights.window(rows[0][2], None).edges[0].departure.tzinfo is OSLO


@pytest.mark.parametrize("base", [2**53, 2**61 - 3, 2**61 - 2, 2**63 - 2, -(2**63), 10**30])
def test_integers_of_any_size_are_exact(base):
    far = graph([("a", "b", base, 1), ("b", "c", base + 1, 1), ("z", "a", -base, 0)])
    assert tg.earliest_arrival(far, "a").value("c") == Some(base + 2)
    assert tg.latest_departure(far, "c").value("b") == Some(base + 1)
    assert base < 0 or tg.fastest(far, "z").value("c") == Some(2 * base + 2)


@pytest.mark.parametrize("half", [0.5, Fraction(1, 2), Decimal("0.5")])
def test_integers_beside_other_numbers_become_those(half):
    mixed = graph([("a", "b", 1, half), ("b", "c", 2, 1)])
    values = tg.shortest(mixed, "a", window=(0.5, 3), min_transfer=0.5).to_dict()
    assert values == {"a": 0, "b": half, "c": 1 + half}
    assert set(map(type, values.values())) == {type(half)}


@pytest.mark.parametrize("kind", [int, float])
def test_a_window_or_a_transfer_may_be_any_number(kind):
    line = graph([("a", "b", kind(1), 1), ("b", "c", 3, 1)])

    def reached(**options):
        return "".join(tg.earliest_arrival(line, "a", **options).to_dict())

    assert reached(window=(0.5, 3.5)) == reached(min_transfer=1.5) == "ab"
    assert reached(min_transfer=10**400) == reached(min_transfer=math.inf) == "ab"
    assert reached(window=(-math.inf, 10**400), min_transfer=0.5) == "abc"
    assert reached(window=(1.5, None)) == reached(window=(99, None)) == "a"
    assert reached(window=(1.2, 1.8)) == reached(window=(None, -99)) == "a"
    assert tg.earliest_arrival(line, "a", window=(0.5, None)).value("a") == Some(0.5)


@pytest.mark.parametrize(
    ("departures", "durations", "expected"),
    [
        (np.array([250], np.uint8), np.array([250], np.uint8), (250, 250)),
        (np.array([2**64 - 1], np.uint64), None, (2**64 - 1, 0)),
        (np.array([0.5], np.float32), np.array([2]), (0.5, 2.0)),
        (np.array([3], object), [np.int16(2)], (3, 2)),
        (np.array([NOON], "M8[ns]"), np.array([60], "m8[m]"), (NOON, HOUR)),
        (np.array(["2024-03-01"], "M8[D]"), None, (datetime(2024, 3, 1), 0 * HOUR)),
        ([np.datetime64(NOON)], [np.timedelta64(1, "h")], (NOON, HOUR)),
        (pd.Series([4]), pd.Series([1.5]), (4.0, 1.5)),
        (
            pd.Series([NOON]).dt.tz_localize(OSLO),
            pd.Series([HOUR]),
            (NOON.replace(tzinfo=OSLO), HOUR),
        ),
    ],
)
def test_columns_become_python_times(departures, durations, expected):
    assert repr(from_arrays([0], [1], departures, durations).edges[0][2:4]) == repr(expected)


@pytest.mark.parametrize(
    ("good", "bad", "error", "words"),
    [
        ((1, 1), (1, -1), ValueError, "duration -1 is negative"),
        ((NOON, HOUR), (NOON, -HOUR), ValueError, "is negative"),
        ((NOON, HOUR), (NOON.replace(tzinfo=UTC), HOUR), TypeError, "no time zone, as the first"),
        ((1, 1), (NOON, 1), TypeError, "is not a number, as the first departure is"),
        ((1, 1), ("08:00", 1), TypeError, "'08:00' is not a number, a datetime"),
        ((1, 1), (1, None), TypeError, "duration None is not"),
        ((1, 1), (True, 1), TypeError, "departure True is not"),
        ((NOON, HOUR), (date(2024, 3, 1), HOUR), TypeError, "is not a number, a datetime"),
        ((1.0, 1.0), (math.nan, 1.0), ValueError, "nan is not a finite number"),
        ((1, 1), (Decimal("nan"), 1), ValueError, "is not a number"),
        ((1, 1), (1, math.inf), ValueError, "inf is not a finite number"),
        ((1.0, 1.0), (1e308, 1e308), ValueError, "past the largest float"),
        ((1, 0.5), (2**53 + 1, 1), TypeError, "cannot be held exactly"),
        ((1, 0.5), (-(2**63) + 1, 1), TypeError, "cannot be held exactly"),
        ((1, 0.5), (10**400, 1), TypeError, "cannot be held exactly"),
        ((0.5, 1), (Decimal(1), 1), TypeError, "cannot be held exactly"),
        ((NOON, HOUR), (datetime.max, HOUR), ValueError, "past the year 9999"),
        ((NOON, HOUR), (NOON, timedelta.max), ValueError, "past the year 9999"),
        ((NOON, HOUR), (pd.NaT, HOUR), ValueError, "is missing"),
        ((NOON, HOUR), (pd.Timestamp(1), HOUR), ValueError, "whole number of microseconds"),
        ((NOON, HOUR), (NOON, np.timedelta64(1, "M")), TypeError, "no fixed length"),
    ],
)
def test_a_bad_time_is_refused_by_the_name_of_its_edge(good, bad, error, words):
    with pytest.raises(error, match=rf"^Edge 1 \('b' -> 'c'\): .*{words}") as caught:
        graph([("a", "b", *good), ("b", "c", *bad)])
    assert isinstance(caught.value, fg.GraphError)


@pytest.mark.parametrize(
    ("departures", "durations", "words"),
    [
        (np.array([0, "NaT"], "M8[s]"), None, "Edge 1 .* is missing"),
        (np.array([0, 1], "M8[ns]"), None, "Edge 1 .* whole number of microseconds"),
        (np.array([0, 10**12], "M8[s]"), None, "Edge 1 .* outside the years 1 to 9999"),
        (np.array([0, 10**17], "M8[s]"), None, "Edge 1 .* outside the years 1 to 9999"),
        ([NOON, NOON], [1, 1], "must be a timedelta, as the departure is a datetime"),
        ([1, 1], [HOUR, HOUR], "must be a number"),
        ([HOUR, HOUR], [HOUR, HOUR], "is not a number or a datetime"),
        ([1], None, "`departures` has 1 items, but `sources` has 2"),
        (np.array(["8:00", "9:00"]), None, "Edge 0 .* is not a number"),
    ],
)
def test_a_bad_column_is_refused(departures, durations, words):
    with pytest.raises(fg.GraphError, match=words):
        from_arrays([0, 0], [1, 1], departures, durations)


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        (
            {"window": (NOON, NOON - HOUR)},
            ValueError,
            "ends at 2024-03-01 11:00:00, before it starts",
        ),
        ({"window": (0, None)}, TypeError, "start 0 is a number. It must be a datetime"),
        ({"window": (None, NOON.replace(tzinfo=UTC))}, TypeError, "is a datetime with a time zone"),
        ({"window": ("noon", None)}, TypeError, "start 'noon' is not a number"),
        ({"window": NOON}, TypeError, r"A window is \(start, end\)"),
        ({"min_transfer": 300}, TypeError, "min_transfer 300 is a number. It must be a timedelta"),
        ({"min_transfer": -HOUR}, ValueError, "is negative"),
    ],
)
def test_a_bad_option_is_refused(options, error, words):
    with pytest.raises(error, match=words) as caught:
        tg.fastest(graph([("a", "b", NOON, HOUR)]), "a", **options)
    assert isinstance(caught.value, fg.GraphError)


def test_a_graph_with_no_edges_takes_the_times_of_the_window():
    alone = graph([], vertices="ab")
    assert alone.span is None
    assert tg.earliest_arrival(alone, "a").to_dict() == {"a": 0}
    assert tg.latest_departure(alone, "a", window=(NOON, NOON + HOUR)).to_dict() == {
        "a": NOON + HOUR
    }
    emptied = graph([("a", "b", NOON, HOUR)]).window(NOON, NOON)
    assert tg.fastest(emptied, "a", min_transfer=HOUR).to_dict() == {"a": 0 * HOUR}
    assert tg.fastest(from_arrays([], [], np.array([], "M8[s]"), vertices="a"), "a").value(
        "a"
    ) == Some(0 * HOUR)

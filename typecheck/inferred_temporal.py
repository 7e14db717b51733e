"""Columns, journeys and many-source answers have the graph's own types."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from datetime import datetime, timedelta
from typing import assert_type

import numpy as np
from returns.maybe import Maybe

import fgraph as fg
from fgraph import temporal as tg
from fgraph.testing import check_journey, temporal_graphs

now, hour = datetime(2024, 3, 1), timedelta(hours=1)
whole = tg.TemporalGraph.from_edges([("a", "b", 1, 2)])
real = tg.TemporalGraph.from_edges([("a", "b", 1.5, 2, "bus")])
dated = tg.TemporalGraph.from_edges([("a", "b", now, hour, 4.5)])
assert_type(whole, tg.TemporalGraph[str, int, int, None])
assert_type(real, tg.TemporalGraph[str, float, float, str])
assert_type(dated, tg.TemporalGraph[str, datetime, timedelta, float])

ends, moments = np.zeros(2, np.int64), np.zeros(2, np.datetime64)
assert_type(tg.TemporalGraph.from_arrays(ends, ends, ends), tg.TemporalGraph[int, int, int, None])
assert_type(
    tg.TemporalGraph.from_arrays(ends, ends, np.zeros(2), ends, ["x", "y"], vertices="a"),
    tg.TemporalGraph[str, float, float, str],
)
assert_type(
    tg.TemporalGraph.from_arrays(ends, ends, moments),
    tg.TemporalGraph[int, datetime, timedelta, None],
)
assert_type(
    tg.TemporalGraph.from_arrays(ends, ends, ends, ends, ends), tg.TemporalGraph[int, int, int, int]
)

assert_type(tg.earliest_arrival(whole, "a", window=(0, None)).value("b"), Maybe[int])
assert_type(tg.latest_departure(dated, "a", window=(None, now)).to_dict(), dict[str, datetime])
assert_type(
    tg.fastest(dated, fg.where(str.islower), min_transfer=hour).value("b"), Maybe[timedelta]
)
assert_type(tg.shortest(real, "a", window=(0, 9), min_transfer=1).value("b"), Maybe[float])
assert_type(tg.fewest_hops(dated, "a").value("b"), Maybe[int])
journey = tg.fastest(dated, "a").journey("b").unwrap()
assert_type(journey.edges[0].label, float)
assert_type((journey.edges[0].arrival, journey.elapsed), tuple[datetime, timedelta])
check_journey(dated, journey, window=(now, None), min_transfer=hour)
assert_type(temporal_graphs().example(), tg.TemporalGraph[int, int, int, None])

assert_type(tg.profile(dated, "a", "b"), Sequence[tuple[datetime, datetime]])
assert_type(tg.time_expanded(dated).vertices[0].time, datetime)
assert_type(dated.snapshot(now, None), fg.Graph[str, int])
assert_type(tg.all_pairs(dated, tg.fastest), Iterator[tuple[str, dict[str, timedelta]]])
assert_type(tg.all_pairs(dated, tg.latest_departure), Iterator[tuple[str, dict[str, datetime]]])
assert_type(tg.closeness(dated, tg.fewest_hops), Iterator[tuple[str, float]])
assert_type(tg.closeness(dated, tg.shortest, at_least=hour), Iterator[tuple[str, float]])
assert_type(tg.reach_counts(whole, executor=ProcessPoolExecutor()), Iterator[tuple[str, int]])
assert_type(
    tg.all_pairs(dated, tg.Criterion[str, datetime, timedelta, float, bool](bool, lambda a, _: a)),
    Iterator[tuple[str, dict[str, bool]]],
)

"""What `fgraph.formats` reads goes straight into the algorithms, with no cast."""

import io
from datetime import datetime
from pathlib import Path
from typing import assert_type

from returns.maybe import Maybe
from returns.result import Result

import fgraph as fg
from fgraph import formats
from fgraph import temporal as tg

read = formats.read_edges("roads.csv")
assert_type(read, Result[fg.Graph[str, float], formats.ReadError])
assert_type(read.map(lambda g: fg.dijkstra(g, "a").to_dict()).unwrap(), dict[str, float])
assert_type(read.failure().line, int | None)
assert_type(formats.read_edges(Path("a.csv"), weight_type=int).unwrap(), fg.Graph[str, int])
assert_type(formats.read_edges(io.BytesIO(), label="kind").unwrap(), fg.Graph[str, str])

trips = formats.read_temporal("trips.csv").unwrap()
assert_type(tg.earliest_arrival(trips, "a", window=(0, 9)).value("b"), Maybe[float | datetime])
whole = formats.read_temporal("trips.csv", times=int).unwrap()
assert_type(tg.fastest(whole, "a").to_dict(), dict[str, int])
day = formats.read_gtfs("feed.zip", "2024-01-01").unwrap()
assert_type(tg.earliest_arrival(day, day.stop("Oslo")).value("b"), Maybe[int])

roads = formats.narrow(formats.read_graphml("a.graphml", weight="km").unwrap(), str, float)
assert_type(roads, fg.Graph[str, float])
route = fg.dijkstra(roads, "a").path("b").unwrap()
journey = tg.earliest_arrival(day, "a").journey("b").unwrap()
assert_type(formats.to_dot(roads, highlight=route), str)
assert_type(formats.to_dot(day, highlight=journey), str)
formats.write_json(roads, io.StringIO())
formats.write_csv(roads, "roads.csv")
formats.write_csv(trips, Path("trips.csv"))
formats.write_graphml(day, "day.graphml")

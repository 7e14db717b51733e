"""Exchanged graphs go into the algorithms, and answers into drawings, with no cast."""

import io
from typing import assert_type

import fgraph as fg
from fgraph import formats
from fgraph import temporal as tg

day = formats.read_gtfs("feed.zip", "2024-01-01").unwrap()
roads = formats.narrow(formats.read_graphml("a.graphml", weight="km").unwrap(), str, float)
assert_type(roads, fg.Graph[str, float])
route = fg.dijkstra(roads, "a").path("b").unwrap()
journey = tg.earliest_arrival(day, "a").journey("b").unwrap()
assert_type(formats.to_dot(roads, highlight=route), str)
assert_type(formats.to_dot(day, highlight=journey), str)
formats.write_json(roads, io.StringIO())
formats.write_graphml(day, "day.graphml")

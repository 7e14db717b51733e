"""The readers give exact types with no cast, and their graphs go straight into algorithms."""

from datetime import datetime, timedelta
from typing import assert_type

import fgraph as fg
from fgraph import temporal as tg
from fgraph.formats import Timetable, read_edges, read_gtfs, read_temporal, write_csv

roads = read_edges("roads.csv", delimiter=";").unwrap()
assert_type(roads, fg.Graph[str, float])
assert_type(fg.dijkstra(roads, "a").to_dict(), dict[str, float])
assert_type(read_edges("roads.csv", weight_type=int).unwrap(), fg.Graph[str, int])
assert_type(read_edges("roads.csv", weight_type=float).unwrap(), fg.Graph[str, float])
assert_type(read_edges("roads.csv", label="name").unwrap(), fg.Graph[str, str])

found = tg.earliest_arrival(read_temporal("trains.csv").unwrap(), "1", window=(0, None))
assert_type(found.to_dict(), dict[str, float | datetime])

whole = read_temporal("trains.csv", times=int).unwrap()
assert_type(whole, tg.TemporalGraph[str, int, int, str | None])
floats = read_temporal("trains.csv", times=float).unwrap()
assert_type(floats, tg.TemporalGraph[str, float, float, str | None])
dated = read_temporal("trains.csv", times=datetime, day_first=True).unwrap()
assert_type(tg.fastest(dated, "1").to_dict(), dict[str, timedelta])

timetable = read_gtfs("feed.zip", "2024-03-04").unwrap()
assert_type(timetable, Timetable)
assert_type(tg.earliest_arrival(timetable, timetable.stop("Oslo")).to_dict(), dict[str, int])

write_csv(roads, "out.csv")
write_csv(dated, "out.csv")
write_csv(timetable, "out.csv")
write_csv(read_edges("roads.csv"), "out.csv")  # error: mypy=arg-type pyright=reportArgumentType

"""A GTFS feed, as the `Timetable` of one day."""

from datetime import date

import numpy as np
from returns.result import Result

from fgraph.formats._gtfs.feed import Feed, service_date
from fgraph.formats._gtfs.frequencies import with_runs
from fgraph.formats._gtfs.stop_times import read_rides
from fgraph.formats._gtfs.stops import merged_by_name, read_stops
from fgraph.formats._gtfs.timetable import Timetable
from fgraph.formats._gtfs.trips import read_trips
from fgraph.formats._gtfs.unmodelled import note_unread_files
from fgraph.formats._opening import Input, attempt, name_of
from fgraph.formats._tables.options import check_options
from fgraph.formats.errors import ReadError, ReadWarning, Remedy, quote, warn
from fgraph.graph.errors import GraphTypeError
from fgraph.temporal.container import TemporalGraph


def read_gtfs(
    path: Input,
    day: date | str,
    *,
    merge_stops: bool | None = None,
    encoding: str | None = None,
    max_bytes: int | None = None,
) -> Result[Timetable, ReadError]:
    """Read one service day of a GTFS feed: a folder, or a zip archive. O(r log r) for r rows.

    An edge is a ride from one stop of a trip to the next. Platforms are folded into their
    station, blank times are interpolated, and each run of a repeating trip is a trip of its own.
    What the feed uses and a temporal graph cannot say, such as transfers.txt, gets one
    `ReadWarning`. `encoding` and `max_bytes` are as in `TableOptions`.

    Some feeds put the platforms of a station in no parent, so that no journey can change between
    them. `merge_stops=True` makes the stops of one name one vertex. Left out, they stay apart and
    the warning says so; `False` keeps them apart in silence.

    >>> read_gtfs("absent.zip", "2024-03-04")
    <Failure: absent.zip: No such file.>
    """
    options = {"encoding": encoding, "max_bytes": max_bytes}
    check_options(options, frozenset(options))
    if not isinstance(day, date | str):
        raise GraphTypeError(f'The day is a date, or text such as "2024-03-04", not {day!r}.', day)
    if not isinstance(merge_stops, bool | None):
        raise GraphTypeError(f"merge_stops is True or False, not {merge_stops!r}.", merge_stops)
    return attempt(path, lambda: _read(path, _date(day), merge_stops, encoding, max_bytes))


def _date(day: date | str) -> date:
    if isinstance(day, date):
        return date(day.year, day.month, day.day)
    if found := service_date(day.strip()):
        return found
    remedy = Remedy("For example", "day", "2024-03-04")
    raise ReadError(f"{quote(day)} is not a date with the year first.", day, remedies=[remedy])


def _read(
    path: Input, day: date, merge_stops: bool | None, encoding: str | None, max_bytes: int | None
) -> Timetable:
    feed = Feed(path, encoding, max_bytes)
    stops, trips = read_stops(feed), read_trips(feed, day)
    merged, remedies = merged_by_name(stops), []
    if merge_stops:
        stops = merged
    elif merge_stops is None and (apart := [s for s in stops.names if s not in merged.names]):
        feed.unmodelled.append(
            f"stops of one name in no common station, such as {quote(stops.names[apart[0]])} "
            "(no journey changes between them)"
        )
        remedies.append(Remedy("If each name is one place", "merge_stops", True))
    positions = {stop: position for position, stop in enumerate(stops.names)}
    vertices = {stop: positions[station] for stop, station in stops.stations.items()}
    rides, runs = with_runs(feed, trips, read_rides(feed, trips, vertices))
    note_unread_files(feed)
    if feed.unmodelled:
        features = "; ".join(dict.fromkeys(feed.unmodelled))
        reason = f"The feed uses what is not modelled: {features}."
        warn(ReadWarning(reason, file=name_of(path), remedies=remedies))
    labels = [runs[trip][0] for trip in rides.trips.tolist()]
    graph = TemporalGraph.from_arrays(
        rides.sources, rides.targets, rides.departures, rides.durations, labels, vertices=positions
    )
    return Timetable(
        tuple(positions),
        graph._schedule,
        day,
        tuple(stops.names.items()),
        tuple(stops.stations.items()),
        tuple(runs[trip] for trip in np.unique(rides.trips).tolist()),
    )

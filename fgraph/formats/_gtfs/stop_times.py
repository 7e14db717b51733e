"""The rides from each stop of a trip to the next."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fgraph.formats._gtfs.feed import Feed, references, seconds, whole_numbers
from fgraph.formats._gtfs.trips import Trips
from fgraph.formats._gtfs.unmodelled import CONTINUOUS, note_continuous_stopping
from fgraph.formats._tables.cells import Column, Integers
from fgraph.formats._tables.numbers import number
from fgraph.formats.errors import ReadError

_BLANK = -1
_NOT_SERVED = 1
_ON_DEMAND = ("location_group_id", "location_id", "start_pickup_drop_off_window")
_REQUIRED = ("trip_id", "stop_sequence", "stop_id", "arrival_time", "departure_time")
_OPTIONAL = ("pickup_type", "drop_off_type", "shape_dist_traveled", *_ON_DEMAND, *CONTINUOUS)


@dataclass(frozen=True)
class Rides:
    """Edges in the order of `trips`, and along each. `starts` is when each ride's trip leaves."""

    trips: Integers
    starts: Integers
    sources: Integers
    targets: Integers
    departures: Integers
    durations: Integers


def read_rides(feed: Feed, trips: Trips, vertices: dict[str, int]) -> Rides:
    """The rides of the trips that run. `vertices` gives the position of each stop id."""
    with feed.table("stop_times.txt", _REQUIRED, _OPTIONAL) as table:
        trip = references(table["trip_id"], trips.numbers, "trips.txt")
        running = trips.running[trip]
        if not running.any():
            raise ReadError("No row is of a trip that runs on this day.")
        if idle := np.count_nonzero(trips.running) - len(np.unique(trip[running])):
            feed.unmodelled.append(f"trips with no row in stop_times.txt ({idle} on this day)")
        on_demand = running & ~np.logical_and.reduce([table[name].empty() for name in _ON_DEMAND])
        if on_demand.any():
            feed.unmodelled.append("on-demand trips (they are left out)")
            running &= ~np.isin(trip, trip[on_demand])
        rows = np.flatnonzero(running)
        sequence = whole_numbers(table["stop_sequence"].take(rows))
        order = np.lexsort((sequence, trip[rows]))
        calls = {name: column.take(rows[order]) for name, column in table.items()}
        trip = trip[rows[order]]
        first = np.diff(trip, prepend=-1) != 0
        last = np.diff(trip, append=-1) != 0
        repeated = ~first & (np.diff(sequence[order], prepend=-1) == 0)
        calls["stop_sequence"].refuse(repeated, "occurs twice in this trip.")
        stops = references(calls["stop_id"], vertices, "stops.txt as a stop or a station")
        arrivals, departures = _times(calls, first, last)
        served = np.flatnonzero(_served(feed, calls, first, last))
    starts = departures[first][np.cumsum(first) - 1]
    same_trip = trip[served[:-1]] == trip[served[1:]]
    here, there = served[:-1][same_trip], served[1:][same_trip]
    durations = arrivals[there] - departures[here]
    return Rides(trip[here], starts[here], stops[here], stops[there], departures[here], durations)


def _times(
    calls: dict[str, Column], first: NDArray[np.bool_], last: NDArray[np.bool_]
) -> tuple[Integers, Integers]:
    """Arrivals and departures, with the blank ones filled in."""
    arrival, departure = calls["arrival_time"], calls["departure_time"]
    arrivals, departures = seconds(arrival, empty=_BLANK), seconds(departure, empty=_BLANK)
    arrivals = np.where(arrivals == _BLANK, departures, arrivals)
    departures = np.where(departures == _BLANK, arrivals, departures)
    blank = arrivals == _BLANK
    calls["trip_id"].refuse(blank & (first | last), "has no time at its first or last stop.")
    departure.refuse(departures < arrivals, "is before the arrival at this stop.")
    rows = np.arange(len(blank))
    timed, gaps = rows[~blank], rows[blank]
    backwards = np.zeros(len(rows), np.bool_)
    backwards[timed[1:]] = arrivals[timed[1:]] < departures[timed[:-1]]
    reason = "has this stop before the one it follows. Write a time after midnight as 24:10:00."
    calls["trip_id"].refuse(backwards & ~first, reason)
    following = np.searchsorted(timed, gaps)
    before, after = timed[following - 1], timed[following]
    share = _shares(calls["shape_dist_traveled"], before, gaps, after)
    between = departures[before] + np.rint(share * (arrivals[after] - departures[before]))
    arrivals[gaps] = departures[gaps] = between
    return arrivals, departures


def _shares(
    column: Column, before: Integers, gaps: Integers, after: Integers
) -> NDArray[np.float64]:
    """How far along its stretch each gap lies: by distance where that is known, else evenly."""
    evenly = (gaps - before) / (after - before)
    if not len(gaps):
        return evenly

    def parse(text: str) -> float | None:
        value = number(text, ".") if text else np.nan
        return None if value is None or abs(value) > 1e18 else value

    distance = np.array(column.parse(parse, "is not a distance."), np.float64)[column.codes]
    faults = np.cumsum(~(np.diff(distance, prepend=np.nan) >= 0))
    usable = (faults[after] == faults[before]) & (distance[after] > distance[before])
    length = distance[after] - distance[before]
    shares: NDArray[np.float64] = np.divide(
        distance[gaps] - distance[before], length, out=evenly, where=usable
    )
    return shares


def _served(
    feed: Feed, calls: dict[str, Column], first: NDArray[np.bool_], last: NDArray[np.bool_]
) -> NDArray[np.bool_]:
    """Which calls let anyone on or off. The vehicle only passes the others."""
    pickup = whole_numbers(calls["pickup_type"], most=3, empty=0)
    drop_off = whole_numbers(calls["drop_off_type"], most=3, empty=0)
    served: NDArray[np.bool_] = (pickup != _NOT_SERVED) | (drop_off != _NOT_SERVED)
    if (served & (((pickup != 0) & ~last) | ((drop_off != 0) & ~first))).any():
        feed.unmodelled.append(
            "pickup_type and drop_off_type (where riders can get on or off, they can do both)"
        )
    note_continuous_stopping(feed, calls)
    return served

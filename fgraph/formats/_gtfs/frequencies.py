"""Trips that repeat at a headway, written out run by run."""

import numpy as np

from fgraph.formats._gtfs.feed import Feed, references, seconds, whole_numbers
from fgraph.formats._gtfs.stop_times import Rides
from fgraph.formats._gtfs.trips import Trips
from fgraph.formats._opening import check_size
from fgraph.formats._tables.cells import Integers
from fgraph.formats._tables.spellings import clock_text

# What a ride counts for against the limit on size: about its row in stop_times.txt.
_BYTES_A_RIDE = 100


def with_runs(feed: Feed, trips: Trips, rides: Rides) -> tuple[Rides, list[tuple[str, str]]]:
    """`rides` with each repeating trip replaced by its runs; each trip number's label and name."""
    columns = ("trip_id", "start_time", "end_time", "headway_secs")
    with feed.table("frequencies.txt", columns, ["exact_times"], needed=False) as table:
        trip = references(table["trip_id"], trips.numbers, "trips.txt")
        starts, ends = seconds(table["start_time"]), seconds(table["end_time"])
        headways = whole_numbers(table["headway_secs"], least=1)
        running = trips.running[trip]
        table["end_time"].refuse(running & (ends < starts), "is before the start_time.")
        order = np.lexsort((ends, starts, trip))
        overlaps = np.zeros(len(trip), np.bool_)
        earlier, later = order[:-1], order[1:]
        overlaps[later] = (trip[later] == trip[earlier]) & (starts[later] < ends[earlier])
        table["start_time"].refuse(running & overlaps, "lies within another period of this trip.")
        if (running & (whole_numbers(table["exact_times"], most=1, empty=0) == 0)).any():
            feed.unmodelled.append("headways without exact_times (runs leave exactly on them)")
        # The end of a period is no departure.
        runs = np.where(running, -((starts - ends) // headways), 0)
        first = np.searchsorted(rides.trips, trip)
        lengths = np.searchsorted(rides.trips, trip, side="right") - first
        check_size(_BYTES_A_RIDE * int((runs * (lengths + 1.0)).sum()), feed.limit)

    period, count = _each(runs)
    leaves = starts[period] + count * headways[period]
    run, step = _each(lengths[period])
    copied = first[period][run] + step
    once = np.flatnonzero(~np.isin(rides.trips, trip))
    rows = np.concatenate([once, copied])
    begins = np.concatenate([rides.starts[once], leaves[run]])
    ids = list(trips.numbers)
    labels = [
        (f"{ids[number]}@{clock_text(time)}", trips.names[number])
        for number, time in zip(trip[period].tolist(), leaves.tolist(), strict=True)
    ]
    return Rides(
        trips=np.concatenate([rides.trips[once], len(ids) + run]),
        starts=begins,
        sources=rides.sources[rows],
        targets=rides.targets[rows],
        departures=rides.departures[rows] - rides.starts[rows] + begins,
        durations=rides.durations[rows],
    ), [*zip(ids, trips.names, strict=True), *labels]


def _each(counts: Integers) -> tuple[Integers, Integers]:
    """Every pair `(i, k)` with `k < counts[i]`, in order, as two arrays."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]

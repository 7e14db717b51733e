"""The trips of a feed, and which of them run on a day."""

from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray

from fgraph.formats._gtfs.calendar import no_service, read_services
from fgraph.formats._gtfs.feed import Feed, references, unique


@dataclass(frozen=True)
class Trips:
    """Each trip's number by its id, and for each number whether the trip runs."""

    numbers: dict[str, int]
    running: NDArray[np.bool_]


def read_trips(feed: Feed, day: date) -> Trips:
    by_name = read_services(feed)
    services = list(by_name.values())
    with feed.table("trips.txt", ["trip_id", "service_id"], ["block_id"]) as table:
        ids = unique(table["trip_id"])
        known = {name: number for number, name in enumerate(by_name)}
        service_of = references(table["service_id"], known, "calendar.txt or calendar_dates.txt")
    running = np.array([service.runs(day.toordinal()) for service in services], np.bool_)[
        service_of
    ]
    if not running.any():
        raise no_service(day, [services[number] for number in np.unique(service_of)])
    blocks = table["block_id"].take(np.flatnonzero(running))
    sizes = np.bincount(blocks.codes)
    if any(block and size > 1 for block, size in zip(blocks.texts, sizes, strict=True)):
        feed.unmodelled.append("block_id (staying aboard into the next trip counts as a transfer)")
    return Trips({trip: number for number, trip in enumerate(ids)}, running)

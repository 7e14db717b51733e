"""The trips of a feed, and which of them run on a day."""

from dataclasses import dataclass
from datetime import date

import numpy as np
from numpy.typing import NDArray

from fgraph.formats._gtfs.calendar import no_service, read_services
from fgraph.formats._gtfs.feed import Feed, references, unique
from fgraph.formats._gtfs.unmodelled import CONTINUOUS, note_continuous_stopping


@dataclass(frozen=True)
class Trips:
    """Each trip's number by its id, and for each number its name and whether the trip runs."""

    numbers: dict[str, int]
    names: list[str]
    running: NDArray[np.bool_]


def read_trips(feed: Feed, day: date) -> Trips:
    by_name = read_services(feed)
    services = list(by_name.values())
    optional = ("route_id", "trip_short_name", "trip_headsign", "block_id")
    with feed.table("trips.txt", ["trip_id", "service_id"], optional) as table:
        ids = unique(table["trip_id"])
        known = {name: number for number, name in enumerate(by_name)}
        service_of = references(table["service_id"], known, "calendar.txt or calendar_dates.txt")
    in_service = np.array([service.runs(day.toordinal()) for service in services], np.bool_)
    running = in_service[service_of]
    if not running.any():
        raise no_service(day, [services[number] for number in np.unique(service_of)])
    blocks = table["block_id"].take(np.flatnonzero(running))
    sizes = np.bincount(blocks.codes)
    if any(block and size > 1 for block, size in zip(blocks.texts, sizes, strict=True)):
        feed.unmodelled.append("block_id (staying aboard into the next trip counts as a transfer)")
    routes = _route_names(feed)
    names = [
        _trip_name(routes.get(route, ""), short_name, headsign) or trip
        for trip, route, short_name, headsign in zip(
            ids, *(table[name].cells() for name in optional[:3]), strict=True
        )
    ]
    return Trips({trip: number for number, trip in enumerate(ids)}, names, running)


def _route_names(feed: Feed) -> dict[str, str]:
    optional = ("route_short_name", "route_long_name", *CONTINUOUS)
    with feed.table("routes.txt", ["route_id"], optional, needed=False) as table:
        note_continuous_stopping(feed, table)
        columns = (table[name].cells() for name in ("route_id", *optional[:2]))
        return {route: short or long for route, short, long in zip(*columns, strict=True)}


def _trip_name(route: str, short_name: str, headsign: str) -> str:
    return " ".join(filter(None, (route, short_name, headsign and f"to {headsign}")))

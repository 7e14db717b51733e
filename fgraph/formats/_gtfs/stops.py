"""The stops of a feed, with each platform folded into its station."""

from dataclasses import dataclass

from fgraph.formats._gtfs.feed import Feed, unique, whole_numbers
from fgraph.formats.errors import quote

_STATION = 1
# A boarding area lies on a platform, which lies in a station.
_DEEPEST = 2


@dataclass(frozen=True)
class Stops:
    """`names` has the vertices in order, and `stations` the vertex of every id in the file."""

    names: dict[str, str]
    stations: dict[str, str]


def merged_by_name(stops: Stops) -> Stops:
    """The stops of each name as one vertex, which has the id of the first."""
    first: dict[str, str] = {}
    kept = {stop: first.setdefault(name.casefold(), stop) for stop, name in stops.names.items()}
    return Stops(
        {stop: stops.names[stop] for stop in first.values()},
        {stop: kept[station] for stop, station in stops.stations.items()},
    )


def read_stops(feed: Feed) -> Stops:
    optional = ("stop_name", "location_type", "parent_station")
    with feed.table("stops.txt", ["stop_id"], optional) as table:
        ids = unique(table["stop_id"])
        kinds = whole_numbers(table["location_type"], most=4, empty=0)
        name, parent = table["stop_name"], table["parent_station"]
        parents = dict(zip(ids, parent.cells(), strict=True))
        if missing := [text for text in parent.texts if text and text not in parents]:
            feed.unmodelled.append(
                f"parent stations that stops.txt lacks, such as {quote(missing[0])} "
                "(their platforms stay apart)"
            )
        stations: dict[str, str] = {}
        names: dict[str, str] = {}
        for row, stop in enumerate(ids):
            station = stop
            for _ in range(_DEEPEST):
                station = parents[station] if parents[station] in parents else station
            if parents[station] in parents:
                raise parent.error(row, "leads to no station: its own parents never end.")
            stations[stop] = station
            if station == stop and kinds[row] <= _STATION:
                names[stop] = name.text(row) or stop
    return Stops(names, {stop: station for stop, station in stations.items() if station in names})

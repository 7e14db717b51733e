"""Every journey of a small graph, by trying every edge after every other."""

from typing import NamedTuple

from fgraph import temporal as tg


class Ride(NamedTuple):
    positions: tuple
    edges: tuple

    @property
    def departure(self):
        return self.edges[0].departure

    @property
    def arrival(self):
        return self.edges[-1].departure + self.edges[-1].duration


def rides(graph, window=None, min_transfer=None):
    """Each chain of one or more edges that uses none twice."""
    start, end = window or (None, None)
    usable = [
        (position, edge)
        for position, edge in enumerate(graph.edges)
        if (start is None or edge.departure >= start)
        and (end is None or edge.departure + edge.duration <= end)
    ]
    found = [Ride((position,), (edge,)) for position, edge in usable]
    for ride in found:
        last = ride.edges[-1]
        for position, edge in usable:
            stays_on = edge.label is not None and edge.label == last.label
            ready = ride.arrival if stays_on or not min_transfer else ride.arrival + min_transfer
            follows = edge.source == last.target and edge.departure >= ready
            if follows and position not in ride.positions:
                found.append(Ride((*ride.positions, position), (*ride.edges, edge)))
    return found


def total(ride):
    duration = ride.edges[0].duration
    for edge in ride.edges[1:]:
        duration += edge.duration
    return duration


# The value of a ride, and what breaks ties after it. Lower is better in each place but the value
# of the latest departure. Times are compared through their distance from `origin`.
RULES = {
    tg.earliest_arrival: lambda r, origin: (r.arrival, origin - r.departure, len(r.edges)),
    tg.latest_departure: lambda r, origin: (origin - r.departure, r.arrival, len(r.edges)),
    tg.fastest: lambda r, origin: (r.arrival - r.departure, len(r.edges), r.arrival),
    tg.shortest: lambda r, origin: (total(r), len(r.edges), r.arrival, origin - r.departure),
    tg.fewest_hops: lambda r, origin: (len(r.edges), r.arrival, origin - r.departure),
}
SEARCHES = list(RULES)


def value_of(search, ride):
    return ride.departure if search is tg.latest_departure else RULES[search](ride, ride.arrival)[0]


def best_rides(search, graph, roots, every_ride):
    """A best ride for each vertex that is no root and has one."""
    by_vertex = {}
    for ride in every_ride:
        near, far = ride.edges[0].source, ride.edges[-1].target
        if search is tg.latest_departure:
            near, far = far, near
        if near in roots and far not in roots:
            by_vertex.setdefault(far, []).append(ride)
    return {
        vertex: min(found, key=lambda ride: RULES[search](ride, graph.span[0]))
        for vertex, found in by_vertex.items()
    }

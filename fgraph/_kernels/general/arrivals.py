"""Earliest arrivals where changing takes no time: then a vertex needs only its first."""

from librt.vecs import vec
from mypy_extensions import i32, i64

from ..search import ROOT, UNREACHED
from . import Number


def chains_in_order(
    count: i64, ends: tuple[vec[i32], vec[i32]], times: tuple[vec[Number], vec[Number]]
) -> bool:
    """Whether every edge stands after those that lead to it. Within an instant it may not."""
    sources, targets = ends
    departures, arrivals = times
    last_out = vec[i32]([-1] * count)
    for edge in range(len(sources)):
        if arrivals[edge] == departures[edge]:
            onward = i64(last_out[i64(targets[edge])])
            if onward >= 0 and departures[onward] == departures[edge]:
                return False
            last_out[i64(sources[edge])] = i32(edge)
    return True


def first_arrivals(
    ends: tuple[vec[i32], vec[i32]],
    times: tuple[vec[Number], vec[Number]],
    sizes: tuple[i64, i64, i64],
    roots: vec[i32],
    start: Number,
    never: Number,
) -> tuple[vec[i32], vec[Number]]:
    """Marks and arrivals by vertex, over edges whose chains are in order.

    `never` is the least time past the window. A mark is `ROOT`, `UNREACHED` or zero.
    """
    sources, targets = ends
    departures, arrivals = times
    count, low, high = sizes
    best = vec[Number]([never] * count)
    for root in roots:
        best[i64(root)] = start
    for edge in range(low, high):
        target = i64(targets[edge])
        arrival = arrivals[edge]
        if arrival < best[target] and best[i64(sources[edge])] <= departures[edge]:
            best[target] = arrival
    marks = vec[i32]([0] * count)
    for vertex in range(count):
        if best[vertex] == never:
            marks[vertex] = UNREACHED
    for root in roots:
        marks[i64(root)] = ROOT
    return marks, best

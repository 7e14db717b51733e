"""The scores of `sweep` in its common case, as tight loops.

The case: a built-in rule, no time to change, and no edge before one that leads to it. Each gives
a mark (`ROOT`, `UNREACHED` or zero) and a score for every vertex.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from ..interrupts import poll
from ..search import ROOT, UNREACHED
from . import Number
from .sweep import DURATIONS, ELAPSED

_BLOCK: Final = 1024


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
    """A vertex needs only its first arrival. `never` is the least time past the window."""
    sources, targets = ends
    departures, arrivals = times
    count, low, high = sizes
    best = vec[Number]([never] * count)
    reached = vec[u8]([0] * count)
    for root in roots:
        best[i64(root)] = start
        reached[i64(root)] = 1
    # While few vertices are reached, most edges can be ruled out by their source alone.
    found: i64 = len(roots)
    while 4 * found < count and low < high:
        edge = next_from(sources, reached, low, high - 1)
        target = i64(targets[edge])
        if best[i64(sources[edge])] <= departures[edge] and arrivals[edge] < best[target]:
            best[target] = arrivals[edge]
            found += 1 - i64(reached[target])
            reached[target] = 1
        low = edge + 1
    # After that, most are ruled out by their target. Arrivals only fall, so that can be done ahead.
    picked = vec[i64]([0] * _BLOCK)
    while low < high:
        stop = low + _BLOCK if low + _BLOCK < high else high
        for place in range(sift(targets, arrivals, best, picked, low, stop)):
            edge = picked[place]
            target = i64(targets[edge])
            if best[i64(sources[edge])] <= departures[edge] and arrivals[edge] < best[target]:
                best[target] = arrivals[edge]
        low = stop
    return marks(best, never, roots), best


def next_from(sources: vec[i32], reached: vec[u8], low: i64, last: i64) -> i64:
    """The first edge from `low` on that leaves a reached vertex, or else `last`."""
    for edge in range(low, last):
        if reached[i64(sources[edge])]:
            return edge
    return last


def sift(
    targets: vec[i32],
    arrivals: vec[Number],
    best: vec[Number],
    picked: vec[i64],
    low: i64,
    high: i64,
) -> i64:
    """Pick the edges that would arrive sooner, and count them. It has no branch to mispredict."""
    count: i64 = 0
    for edge in range(low, high):
        picked[count] = edge
        count += i64(arrivals[edge] < best[i64(targets[edge])])
    return count


def least_scores(
    ends: tuple[vec[i32], vec[i32]],
    times: tuple[vec[Number], vec[Number], vec[Number]],
    sizes: tuple[i64, i64, i64],
    roots: vec[i32],
    arriving: tuple[vec[i32], i64],
    rule: i64,
    bounds: tuple[Number, Number, Number],
) -> tuple[vec[i32], vec[Number]]:
    """The other rules. `bounds` are zero, the end of the window, and a value above all others."""
    sources, targets = ends
    departures, arrivals, durations = times
    count, low, high = sizes
    order, cursor = arriving
    zero, end, never = bounds
    values = vec[Number]([never] * (high - low))
    best = vec[Number]([never] * count)
    scores = vec[Number]([never] * count)
    for root in roots:
        best[i64(root)] = -never if rule == ELAPSED else zero
        scores[i64(root)] = zero
    # The last round takes no edge: it lets in what arrives by the end of the window.
    for edge in range(low, high + 1):
        if edge & 0xFFFFF == 0:
            poll()
        now = departures[edge] if edge < high else end
        while cursor < len(order):
            earlier = i64(order[cursor])
            if earlier >= edge or arrivals[earlier] > now:
                break
            cursor += 1
            if earlier >= low and values[earlier - low] < never:
                value, target = values[earlier - low], i64(targets[earlier])
                if value < best[target]:
                    best[target] = value
                    score = arrivals[earlier] + value if rule == ELAPSED else value
                    known = scores[target]
                    scores[target] = score if score < known else known
        if edge < high and best[i64(sources[edge])] < never:
            value = best[i64(sources[edge])]
            if rule == ELAPSED:
                values[edge - low] = -now if value == -never else value
            else:
                values[edge - low] = value + durations[edge] if rule == DURATIONS else value + 1
    return marks(scores, never, roots), scores


def marks(scores: vec[Number], never: Number, roots: vec[i32]) -> vec[i32]:
    found = vec[i32]([0] * len(scores))
    for vertex in range(len(scores)):
        if scores[vertex] == never:
            found[vertex] = UNREACHED
    for root in roots:
        found[i64(root)] = ROOT
    return found

"""The scores of `sweep` in its common case, as loops with no call in them.

The case: a built-in rule, no time to change, and no edge before one that leads to it. Each gives
a mark (`ROOT`, `UNREACHED` or zero) and a score for every vertex.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from ..search import ROOT, UNREACHED
from . import Number
from .sweep import DURATIONS, ELAPSED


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
    for root in roots:
        best[i64(root)] = start
    for edge in range(low, high):
        if best[i64(sources[edge])] <= departures[edge]:
            target = i64(targets[edge])
            arrival, known = arrivals[edge], best[target]
            best[target] = arrival if arrival < known else known
    return marks(best, never, roots), best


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

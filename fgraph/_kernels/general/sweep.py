"""One pass over edges in order of departure, which finds the best journey that ends in each.

A traveller waits at a place: a vertex, or a seat, which is one trip at one vertex. A second
cursor follows the edges in order of arrival, so each place keeps one entry, the best that has
arrived so far: it dominates the others. That makes the pass linear.
"""

from collections.abc import Callable
from typing import Final, final

from librt.vecs import vec
from mypy_extensions import i32, i64

from ..interrupts import poll
from ..search import ROOT, UNREACHED
from . import Number

# How a journey's value starts and is extended. A lower value is better.
ARRIVAL: Final = 0  # minus its departure; scored by its arrival
ELAPSED: Final = 1  # minus its departure; scored by that plus its arrival
DURATIONS: Final = 2
HOPS: Final = 3
CUSTOM: Final = 4  # by the two functions given

_HOP: Final = 1 << 32  # a rank is edges × this, plus less for a later first edge
_OUTSIDE: Final = -1  # slots of edges that are not in the heap
_SETTLED: Final = -2


@final
class Sweep:
    """The edges `low:high` of a stream. Arrays that it makes for edges start at `low`.

    A change between trips needs `arrival + lag <= departure - lead`. Only a `traced` sweep
    breaks ties, and only its `parents` spell out journeys.
    """

    def __init__(
        self,
        ends: tuple[vec[i32], vec[i32]],
        seats: tuple[vec[i32], vec[i32]],
        times: tuple[vec[Number], vec[Number], vec[Number]],
        sizes: tuple[i64, i64, i64, i64],
        limits: tuple[Number, Number, Number],
        rule: tuple[i64, Number, Callable[[int], Number], Callable[[Number, int], Number]],
        traced: bool,
    ) -> None:
        vertices, places, low, high = sizes
        self.sources: Final = ends[0]
        self.targets: Final = ends[1]
        self.boards: Final = seats[0]
        self.alights: Final = seats[1]
        self.seated: Final = len(seats[0]) > 0
        self.departures: Final = times[0]
        self.arrivals: Final = times[1]
        self.durations: Final = times[2]
        self.low: Final = low
        self.high: Final = high
        self.end: Final = limits[0]
        self.lag: Final = limits[1]
        self.lead: Final = limits[2]
        self.rule: Final = rule[0]
        self.zero: Final = rule[1]
        self.custom_start: Final = rule[2]
        self.custom_extend: Final = rule[3]
        self.traced: Final = traced
        zero = rule[1]
        self.values: Final = vec[Number]([zero] * (high - low))
        self.parents: Final = vec[i32]([UNREACHED] * (high - low))
        self.ranks: Final = vec[i64]([0] * (high - low)) if traced else vec[i64]()
        self.holders: Final = vec[i32]([UNREACHED] * places)
        self.best: Final = vec[Number]([zero] * places)
        self.lasts: Final = vec[i32]([UNREACHED] * vertices)
        self.scores: Final = vec[Number]([zero] * vertices)

    def start(self, edge: i64) -> Number:
        if self.rule <= ELAPSED:
            return -self.departures[edge]
        return self.custom_start(edge) if self.rule == CUSTOM else self.zero

    def extend(self, value: Number, edge: i64) -> Number:
        if self.rule <= ELAPSED:
            return value
        if self.rule == DURATIONS:
            return value + self.durations[edge]
        return value + 1 if self.rule == HOPS else self.custom_extend(value, edge)

    def rank(self, parent: i64, edge: i64) -> i64:
        """The rank of the journey that goes on from `parent` by `edge`."""
        return _HOP + (_HOP - 1 - edge if parent == ROOT else self.ranks[parent - self.low])

    def beats(self, value: Number, edge: i64, other_value: Number, other: i64) -> bool:
        """Whether one journey is better to go on from than another, given their last edges."""
        if value < other_value:
            return True
        if not self.traced or other_value < value:
            return False
        return other != ROOT and self.ranks[edge - self.low] < self.ranks[other - self.low]

    def board(self, edge: i64) -> bool:
        """Extend the best journey that can take this edge. Tells whether that is news."""
        source = i64(self.sources[edge])
        parent = i64(self.holders[source])
        value = self.best[source]
        if self.lasts[source] == ROOT:
            fresh = self.start(edge)
            if parent == UNREACHED or not value < fresh:
                parent, value = ROOT, fresh
        if self.seated and self.boards[edge] >= 0:
            seat = i64(self.boards[edge])
            rider = i64(self.holders[seat])
            if rider != UNREACHED and (
                parent == UNREACHED or self.beats(self.best[seat], rider, value, parent)
            ):
                parent, value = rider, self.best[seat]
        if parent == UNREACHED or self.arrivals[edge] > self.end:
            return False
        slot = edge - self.low
        value = self.extend(value, edge)
        if self.parents[slot] != UNREACHED and not value < self.values[slot]:  # noqa: SIM102
            if not self.traced or self.rank(parent, edge) >= self.ranks[slot]:
                return False
        self.values[slot] = value
        self.parents[slot] = i32(parent)
        if self.traced:
            self.ranks[slot] = self.rank(parent, edge)
        return True

    def alight(self, edge: i64, place: i64) -> bool:
        """Offer a place the journey that ends in this edge. Tells whether it is its best now."""
        value = self.values[edge - self.low]
        holder = i64(self.holders[place])
        if holder != UNREACHED and not self.beats(value, edge, self.best[place], holder):
            return False
        self.holders[place] = i32(edge)
        self.best[place] = value
        return True

    def deliver(
        self, order: vec[i32], cursor: i64, places: vec[i32], lag: Number, now: Number, unseen: i64
    ) -> i64:
        """Move a cursor over the edges that have arrived `lag` before now, and let them alight."""
        while cursor < len(order):
            edge = i64(order[cursor])
            if edge >= unseen or self.arrivals[edge] + lag > now:
                break
            if edge >= self.low and self.parents[edge - self.low] != UNREACHED:
                place = i64(places[edge])
                if place >= 0:
                    self.alight(edge, place)
            cursor += 1
        return cursor

    def run(self, roots: vec[i32], by_arrival: vec[i32], cursor: i64, nought: Number) -> None:
        """Fill in `values` and `parents`. Nothing before `cursor` arrives within the window."""
        for root in roots:
            self.lasts[i64(root)] = ROOT
        instants = Instants(self)
        seat_cursor = cursor
        edge = self.low
        while edge < self.high:
            now = self.departures[edge]
            cursor = self.deliver(by_arrival, cursor, self.targets, self.lag, now - self.lead, edge)
            if self.seated:
                seat_cursor = self.deliver(by_arrival, seat_cursor, self.alights, nought, now, edge)
            stop = edge
            while stop < self.high and self.arrivals[stop] == now:
                stop += 1
            if stop > edge + 1:
                instants.close(edge, stop, now + self.lag <= now - self.lead)
            else:
                self.board(edge)
                stop = edge + 1
            if stop >> 16 != edge >> 16:
                poll()
            edge = stop

    def score(self) -> None:
        """Fill in the best score at each vertex, and the last edge of its journey."""
        for edge in range(self.low, self.high):
            if self.parents[edge - self.low] == UNREACHED:
                continue
            score = self.values[edge - self.low]
            if self.rule <= ELAPSED:
                score = self.arrivals[edge] if self.rule == ARRIVAL else self.arrivals[edge] + score
            target = i64(self.targets[edge])
            last = i64(self.lasts[target])
            if last != UNREACHED and not score < self.scores[target]:  # noqa: SIM102
                if not self.traced or self.scores[target] < score or not self.preferred(edge, last):
                    continue
            if last != ROOT:
                self.lasts[target] = i32(edge)
                self.scores[target] = score

    def preferred(self, edge: i64, other: i64) -> bool:
        """Which of two journeys with one score a traveller would take."""
        if other == ROOT:
            return False
        if self.rule == ARRIVAL:
            return self.precedes(edge, other)
        rank, other_rank = self.ranks[edge - self.low], self.ranks[other - self.low]
        if rank // _HOP == other_rank // _HOP and self.arrivals[edge] != self.arrivals[other]:
            return self.arrivals[edge] < self.arrivals[other]
        return rank < other_rank

    def precedes(self, edge: i64, other: i64) -> bool:
        return self.beats(self.values[edge - self.low], edge, self.values[other - self.low], other)


@final
class Instants:
    """Dijkstra's search among the edges that leave and arrive in one instant.

    They may chain in any order, so each place lists its edges, which board again when the place
    gets a better entry. That happens once, as the heap gives the best journeys first.
    """

    def __init__(self, sweep: Sweep) -> None:
        self.sweep: Final = sweep
        self.first: i64 = 0
        self.size: i64 = 0
        self.heads = vec[i32]()
        self.links = vec[i32]()
        self.seat_links = vec[i32]()
        self.heap = vec[i32]()
        self.slots = vec[i32]()

    def close(self, first: i64, stop: i64, can_change: bool) -> None:
        sweep = self.sweep
        self.make_room(stop - first)
        self.first = first
        for edge in range(first, stop):
            self.link(edge, i64(sweep.sources[edge]), self.links)
            if sweep.seated and sweep.boards[edge] >= 0:
                self.link(edge, i64(sweep.boards[edge]), self.seat_links)
            self.slots[edge - first] = _OUTSIDE
            self.offer(edge)
        while self.size > 0:
            edge = self.pop()
            if can_change:
                self.spread(edge, i64(sweep.targets[edge]), self.links)
            if sweep.seated and sweep.alights[edge] >= 0:
                self.spread(edge, i64(sweep.alights[edge]), self.seat_links)
            if edge & 0xFFFF == 0:
                poll()

    def make_room(self, count: i64) -> None:
        if len(self.heads) == 0:
            self.heads = vec[i32]([-1] * len(self.sweep.holders))
        if count > len(self.heap):
            self.links = vec[i32]([0] * count)
            self.seat_links = vec[i32]([0] * count)
            self.heap = vec[i32]([0] * count)
            self.slots = vec[i32]([0] * count)

    def link(self, edge: i64, place: i64, links: vec[i32]) -> None:
        links[edge - self.first] = self.heads[place]
        self.heads[place] = i32(edge)

    def spread(self, edge: i64, place: i64, links: vec[i32]) -> None:
        if self.sweep.alight(edge, place):
            onward = i64(self.heads[place])
            # An edge before `first` is left over from an earlier instant, and ends the list.
            while onward >= self.first:
                self.offer(onward)
                onward = i64(links[onward - self.first])

    def offer(self, edge: i64) -> None:
        slot = i64(self.slots[edge - self.first])
        if slot == _SETTLED or not self.sweep.board(edge):
            return
        if slot == _OUTSIDE:
            slot = self.size
            self.size += 1
        while slot > 0 and self.sweep.precedes(edge, i64(self.heap[(slot - 1) >> 1])):
            self.put(slot, i64(self.heap[(slot - 1) >> 1]))
            slot = (slot - 1) >> 1
        self.put(slot, edge)

    def pop(self) -> i64:
        best = i64(self.heap[0])
        self.size -= 1
        edge = i64(self.heap[self.size])
        slot: i64 = 0
        child: i64 = 1
        while child < self.size:
            if child + 1 < self.size and self.sweep.precedes(
                i64(self.heap[child + 1]), i64(self.heap[child])
            ):
                child += 1
            if not self.sweep.precedes(i64(self.heap[child]), edge):
                break
            self.put(slot, i64(self.heap[child]))
            slot = child
            child = 2 * slot + 1
        self.put(slot, edge)
        self.slots[best - self.first] = _SETTLED
        return best

    def put(self, slot: i64, edge: i64) -> None:
        self.heap[slot] = i32(edge)
        self.slots[edge - self.first] = i32(slot)

"""Answers in the words and pieces that the templates show."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from fgraph._queries.answer import Answer
from fgraph._queries.itinerary import Itinerary
from fgraph._queries.network import Hop, Network
from fgraph._queries.notation import seconds
from fgraph.web._diagram import Diagram, draw

_ROWS_A_PAGE = 200


class Line(NamedTuple):
    """A vertex's row. `percent` is the length of its bar, and `journey` the query of its link."""

    vertex: str
    name: str
    value: str | None = None
    percent: float = 0
    journey: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Table:
    heading: str
    summary: str
    cautions: Sequence[str]
    column: str
    lines: Sequence[Line]
    page: int
    pages: int


def table(answer: Answer, query: Mapping[str, str], page: int) -> Table:
    """One page of every vertex's value. `query` asks for a journey but for the far end."""
    values, question = answer.values, answer.question
    vertices = [*values, *answer.unreached()]
    pages = math.ceil(len(vertices) / _ROWS_A_PAGE)
    page = min(max(page, 1), pages)
    best, worst = values[vertices[0]], values[vertices[len(values) - 1]]
    far_end = "from" if answer.criterion.backwards else "to"

    def line(vertex: str) -> Line:
        name = answer.network.name(vertex)
        if vertex not in values:
            return Line(vertex, name)
        journey = None if vertex in question.given else {**query, far_end: vertex}
        value = values[vertex]
        return Line(vertex, name, answer.brief(value), _percent(value, best, worst), journey)

    lines = list(map(line, vertices[(page - 1) * _ROWS_A_PAGE : page * _ROWS_A_PAGE]))
    column = answer.criterion.heading
    return Table(answer.heading(), answer.reach(), question.cautions, column, lines, page, pages)


def _percent(value: Any, best: Any, worst: Any) -> float:
    part, whole = seconds(value - best), seconds(worst - best)
    return round(100 * (part / whole), 1) if 0 < abs(whole) < math.inf else 0


class Call(NamedTuple):
    time: str
    stop: str


class Leg(NamedTuple):
    """`wait` says what happens before it, and is empty for the first."""

    wait: str
    trip: str
    duration: str
    calls: Sequence[Call]


@dataclass(frozen=True)
class Trip:
    """A journey, or with no `legs` the reason that there is none to show."""

    heading: str
    cautions: Sequence[str]
    why_not: str = ""
    facts: Mapping[str, str] = field(default_factory=dict)
    legs: Sequence[Leg] = ()
    diagram: Diagram | None = None


def trip(answer: Answer) -> Trip:
    heading, cautions, itinerary = answer.heading(), answer.question.cautions, answer.itinerary()
    if itinerary is None:
        return Trip(heading, cautions, answer.why_not())
    if not itinerary.hops:
        return Trip(heading, cautions, "The journey ends where it starts, so it takes no edge.")
    legs = [
        _leg(answer.network, before[-1] if before else None, leg)
        for before, leg in pairwise([[], *itinerary.legs])
    ]
    return Trip(heading, cautions, "", _facts(itinerary), legs, draw(itinerary))


def _facts(itinerary: Itinerary) -> dict[str, str]:
    notation, hops = itinerary.network.notation, itinerary.hops
    departure, arrival = hops[0].departure, hops[-1].arrival
    moving = sum((hop.duration for hop in hops[1:]), hops[0].duration)
    return {
        "Departure": notation.brief_time(departure),
        "Arrival": notation.brief_time(arrival),
        "Elapsed": notation.brief_duration(arrival - departure),
        "Moving": notation.brief_duration(moving),
        "Changes": f"{len(itinerary.legs) - 1:,}",
        "Hops": f"{len(hops):,}",
    }


def _leg(network: Network, before: Hop | None, hops: Sequence[Hop]) -> Leg:
    time, length = network.notation.brief_time, network.notation.brief_duration
    first, last = hops[0], hops[-1]
    wait = ""
    if before is not None:
        pause = first.departure - before.arrival
        wait = f"Wait {length(pause)}" if pause else "Go on at once"
    calls = [Call(time(first.departure), network.name(first.source))]
    calls += [Call(time(hop.arrival), network.name(hop.target)) for hop in hops]
    return Leg(wait, network.trip(first), f"takes {length(last.arrival - first.departure)}", calls)

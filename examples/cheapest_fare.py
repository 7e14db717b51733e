"""A criterion of your own: the cheapest fare, through the sweep that finds the earliest arrival."""

from datetime import datetime, timedelta
from typing import NamedTuple

from fgraph import temporal as tg


class Ticket(NamedTuple):
    service: str
    fare: int


def pay(paid: int, edge: tg.TemporalEdge[str, datetime, timedelta, Ticket]) -> int:
    return paid + edge.label.fare


cheapest_fare = tg.Criterion(start=lambda departure: 0, extend=pay)

eight, hour = datetime(2024, 5, 17, 8), timedelta(hours=1)
timetable = tg.TemporalGraph.from_edges(
    [
        ("Oslo", "Bergen", eight, 6.75 * hour, Ticket("express", 890)),
        ("Oslo", "Geilo", eight, 4 * hour, Ticket("local", 290)),
        ("Geilo", "Bergen", eight + 4 * hour, 5 * hour, Ticket("minibus", 150)),
        ("Geilo", "Bergen", eight + 5 * hour, 4.5 * hour, Ticket("coach", 220)),
    ]
)

# The minibus is cheaper still, but it leaves no time to change.
earliest = tg.earliest_arrival(timetable, "Oslo", min_transfer=hour / 6)
cheapest = tg.sweep(timetable, "Oslo", cheapest_fare, min_transfer=hour / 6)

for name, found in (
    ("earliest", earliest.journey("Bergen")),
    ("cheapest", cheapest.journey("Bergen")),
):
    journey = found.unwrap()
    fare = sum(edge.label.fare for edge in journey.edges)
    services = ", ".join(edge.label.service for edge in journey.edges)
    print(f"{name}: {fare} kr by {services}, arriving at {journey.arrival:%H:%M}")

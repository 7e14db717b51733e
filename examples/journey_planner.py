"""Plan a journey on a GTFS feed: `journey_planner.py [FEED DAY FROM TO HH:MM]`."""

import sys
from itertools import groupby
from pathlib import Path

from fgraph import temporal as tg
from fgraph.formats import Timetable, read_gtfs

FERRIES = str(Path(__file__).parent / "data/ferries")


def clock(seconds: int) -> str:
    return f"{seconds // 3600 % 24:02}:{seconds // 60 % 60:02}"


def itinerary(timetable: Timetable, origin: str, destination: str, start: int) -> list[str]:
    """One line for each vehicle, with five minutes to change."""
    best = tg.earliest_arrival(
        timetable, timetable.stop(origin), window=(start, None), min_transfer=300
    )
    rides = best.journey(timetable.stop(destination)).map(lambda journey: journey.edges)
    names, lines = timetable.stop_names, []
    for trip, aboard in groupby(rides.value_or(()), lambda ride: ride.label):
        stops = list(aboard)
        board = f"{clock(stops[0].departure)} {names[stops[0].source]}"
        alight = f"{clock(stops[-1].arrival)} {names[stops[-1].target]}"
        lines.append(f"{board} -> {alight} ({timetable.trip_names[trip]})")
    return lines or ["No journey."]


if __name__ == "__main__":
    arguments = sys.argv[1:] or [FERRIES, "2026-06-01", "Harbour", "Lighthouse", "09:00"]
    feed, day, origin, destination, time = arguments
    hours, minutes = map(int, time.split(":"))
    planned = read_gtfs(feed, day).map(
        lambda timetable: itinerary(timetable, origin, destination, 3600 * hours + 60 * minutes)
    )
    print("\n".join(planned.alt(str).alt(sys.exit).unwrap()))

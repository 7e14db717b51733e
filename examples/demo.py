"""Read a timetable, find a journey, and compose it with a program of our own."""

from pathlib import Path

import fgraph as fg
from fgraph import S
from fgraph import temporal as tg
from fgraph.formats import read_temporal

trains = read_temporal(Path(__file__).parent / "data/trains.csv", times=int).unwrap()


def clock(seconds: int) -> str:
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}"


async def busiest_station(g: fg.Scope[S, str, tg.Timing[int, int, str | None]]) -> str:
    """Of the stations that can be reached from Alder, the one with the most departures."""
    reached = await fg.reachable_in(g, await g.select("Alder"))
    departures = {station: await g.degree(station) for station in reached[1:]}
    return await g.value(max(departures, key=lambda station: departures[station]))


if __name__ == "__main__":
    print(f"Kernels compiled: {fg.compiled}")
    print("The earliest way from Alder to Dunes:")
    for ride in tg.earliest_arrival(trains, "Alder").journey("Dunes").unwrap().edges:
        times = f"{clock(ride.departure)}-{clock(ride.arrival)}"
        print(f"  {times}  {ride.source} to {ride.target}, by {ride.label}")
    print(f"The busiest station beyond Alder: {fg.execute(trains.graph, busiest_station)}")

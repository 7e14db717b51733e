"""A lambda's scope does not take the handle of the program around it."""

import fgraph as fg
from fgraph import S

roads: fg.Graph[str, float] = fg.empty()


async def mixes(road: fg.Scope[S, str, float]) -> None:
    oslo = await road.vertex("Oslo")
    fg.execute(roads, lambda rail: rail.value(oslo))  # error: mypy=arg-type

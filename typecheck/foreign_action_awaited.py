"""`await` cannot compare brands, so only the run-time check stops a foreign action."""

from typing import TypeVar

import fgraph as fg
from fgraph import S

T = TypeVar("T")
roads = fg.Graph.from_edges([("Oslo", "Bergen", 463.0)])


async def outer(road: fg.Scope[S, str, float]) -> int:
    total = await road.ref(0)

    async def inner(rail: fg.Scope[T, str, float]) -> int:
        return await total.get()

    return fg.execute(roads, inner)


fg.execute(roads, outer)

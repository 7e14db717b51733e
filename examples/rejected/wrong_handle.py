"""Oslo on the road map is not a vertex of the rail map, and mypy knows it."""

from typing import TypeVar

import fgraph as fg
from fgraph import S

T = TypeVar("T")
roads = fg.Graph.from_edges([("Oslo", "Bergen", 463)])
rails = fg.Graph.from_edges([("Trondheim", "Oslo", 553)])


async def on_roads(road: fg.Scope[S, str, int]) -> int:
    oslo = await road.vertex("Oslo")

    async def on_rails(rail: fg.Scope[T, str, int]) -> int:
        return await rail.degree(oslo)  # error: mypy=arg-type pyright=reportArgumentType

    return fg.execute(rails, on_rails)


fg.execute(roads, on_roads)

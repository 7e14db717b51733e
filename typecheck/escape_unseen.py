"""Where a type no longer shows the brand, only the run-time check is left."""

from collections.abc import Iterator

import fgraph as fg
from fgraph import S

roads = fg.Graph.from_edges([("Oslo", "Bergen", 463.0)])


async def as_object(g: fg.Scope[S, str, float]) -> object:
    return await g.vertex("Oslo")


def lazily(g: fg.Direct[S, str, float]) -> Iterator[str]:
    return (g.value(vertex) for vertex in g.vertices())


fg.execute(roads, as_object)
list(fg.execute(roads, lambda g: g.lift(lazily)))

"""A function that gives or takes a handle, or gives an action, may not leave."""

from collections.abc import Callable

import fgraph as fg
from fgraph import S

roads: fg.Graph[str, float] = fg.empty()


async def gives(g: fg.Scope[S, str, float]) -> Callable[[], fg.Vertex[S]]:
    oslo = await g.vertex("Oslo")
    return lambda: oslo


async def takes(g: fg.Scope[S, str, float]) -> Callable[[fg.Vertex[S]], bool]:
    oslo = await g.vertex("Oslo")
    return lambda vertex: vertex == oslo


async def acts(g: fg.Scope[S, str, float]) -> Callable[[], fg.Accessor[int, S]]:
    return (await g.ref(0)).get


fg.execute(roads, gives)  # error: plugin=brand-escape
fg.execute(roads, takes)  # error: plugin=brand-escape
fg.execute(roads, acts)  # error: plugin=brand-escape

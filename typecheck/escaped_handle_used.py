"""A handle that did escape fits no later program."""

import fgraph as fg
from fgraph import S

roads: fg.Graph[str, float] = fg.empty()


async def leaks(g: fg.Scope[S, str, float]) -> fg.Vertex[S]:
    return await g.vertex("Oslo")


async def uses(g: fg.Scope[S, str, float]) -> str:
    stale = fg.execute(roads, leaks)  # error: plugin=brand-escape
    return await g.value(stale)  # error: mypy=arg-type pyright=reportArgumentType

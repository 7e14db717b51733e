"""Labels have the types of their graph."""

import fgraph as fg
from fgraph import S

roads: fg.Graph[str, float] = fg.empty()


async def draws(g: fg.Draft[S, str, float]) -> None:
    oslo = await g.vertex(1)  # error: mypy=arg-type pyright=reportArgumentType
    await g.edge(oslo, oslo, "far")  # error: mypy=arg-type pyright=reportArgumentType


async def reads(g: fg.Scope[S, str, float]) -> None:
    await g.vertex(1)  # error: mypy=arg-type pyright=reportArgumentType


async def numbered(g: fg.Scope[S, int, float]) -> None: ...


fg.execute(roads, numbered)  # error: mypy=arg-type pyright=reportArgumentType
fg.bfs(roads, 1)  # error: mypy=misc pyright=reportArgumentType
fg.bfs(roads, "Oslo").distance(1)  # error: mypy=arg-type pyright=reportArgumentType

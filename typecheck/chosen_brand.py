"""A program must work for every brand: it cannot pick one, or share that of another run."""

import fgraph as fg
from fgraph import S

roads: fg.Graph[str, float] = fg.empty()


async def picks(g: fg.Scope[int, str, float]) -> None: ...


async def outer(road: fg.Scope[S, str, float]) -> None:
    async def shares(rail: fg.Scope[S, str, float]) -> None: ...

    fg.execute(roads, shares)  # error: mypy=arg-type pyright=reportArgumentType


fg.execute(roads, picks)  # error: mypy=arg-type pyright=reportArgumentType

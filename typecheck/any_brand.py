"""No brand may be Any."""

from typing import Any

import fgraph as fg

roads: fg.Graph[str, float] = fg.empty()
stash: list[fg.Vertex[Any]] = []  # error: plugin=brand-any
total: fg.Ref[int, Any]  # error: plugin=brand-any


async def reads(g: fg.Scope[Any, str, float]) -> None:  # error: plugin=brand-any
    stash.append(await g.vertex("Oslo"))


async def draws(g: fg.Draft[Any, str, float]) -> None:  # error: plugin=brand-any
    await g.edge(stash[0], stash[0], 1.0)


async def untyped(g: Any) -> None: ...


fg.execute(roads, reads)  # error: plugin=brand-any
fg.build(draws)  # error: plugin=brand-any
fg.execute(roads, untyped)  # error: plugin=brand-any

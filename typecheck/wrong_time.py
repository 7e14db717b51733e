"""A time of another kind, and a handle of another graph, are rejected in temporal calls."""

from datetime import datetime, timedelta
from typing import TypeVar

import fgraph as fg
from fgraph import S
from fgraph import temporal as tg

Other = TypeVar("Other")
dated = tg.TemporalGraph.from_edges([("a", "b", datetime(2024, 3, 1), timedelta(hours=1))])

tg.fastest(dated, "a", min_transfer=300)  # error: mypy=misc pyright=reportArgumentType
tg.fastest(dated, "a", window=(0, 9))  # error: mypy=misc pyright=reportArgumentType
tg.fastest(dated, "a").value(1)  # error: mypy=arg-type pyright=reportArgumentType


async def mix(g: fg.Scope[S, str, tg.Timing[int, int, None]], foreign: fg.Vertex[Other]) -> None:
    reach = await tg.fastest_in(g, await g.select("a"))
    await reach.get(foreign)  # error: mypy=arg-type pyright=reportArgumentType
    await tg.fastest_in(g, [foreign])  # error: mypy=misc pyright=reportArgumentType

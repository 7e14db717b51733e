"""A handle of a draft does not fit a scope, and the two monads do not chain."""

from typing import TypeVar

import fgraph as fg
from fgraph import S

T = TypeVar("T")
roads: fg.Graph[str, float] = fg.empty()


async def mixes(draft: fg.Draft[S, str, float]) -> None:
    oslo = await draft.vertex("Oslo")

    async def inner(g: fg.Scope[T, str, float]) -> str:
        return await g.value(oslo)  # error: mypy=arg-type pyright=reportArgumentType

    fg.execute(roads, inner)


def chains(draft: fg.Draft[S, str, float], g: fg.Scope[S, str, float]) -> None:
    draft.vertex("Oslo").bind(g.value)  # error: mypy=arg-type pyright=reportArgumentType

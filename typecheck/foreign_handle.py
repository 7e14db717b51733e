"""A handle of one graph does not fit the scope of another."""

from typing import TypeVar

import fgraph as fg
from fgraph import S

T = TypeVar("T")
rails: fg.Graph[str, float] = fg.empty()


async def mixes(road: fg.Scope[S, str, float]) -> str:
    oslo = await road.vertex("Oslo")

    async def inner(rail: fg.Scope[T, str, float]) -> str:
        return await rail.value(oslo)  # error: mypy=arg-type pyright=reportArgumentType

    return fg.execute(rails, inner)

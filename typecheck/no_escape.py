"""Right programs raise no alarm, however their types mention a brand."""

from functools import partial
from typing import Any, TypeVar, assert_type

import fgraph as fg
from fgraph import S

T = TypeVar("T")
V = TypeVar("V")
roads: fg.Graph[str, float] = fg.empty()


async def labels(g: fg.Scope[S, V, Any], limit: int = 9) -> list[V]:
    return [await g.value(vertex) for vertex in (await g.vertices())[:limit]]


async def passes_through(road: fg.Scope[S, str, float]) -> str:
    oslo = await road.vertex("Oslo")

    async def inner(rail: fg.Scope[T, str, float]) -> fg.Vertex[S]:
        return oslo

    async def draws(draft: fg.Draft[T, fg.Vertex[S], None]) -> fg.Vertex[T]:
        return await draft.vertex(oslo)

    await road.value(fg.build(draws).vertices[0])
    await road.value(fg.execute(roads, lambda rail: rail.vertices().map(lambda _: oslo)))
    return await road.value(fg.execute(roads, inner))


async def recurses(g: fg.Scope[S, str, float]) -> int:
    return 1 + fg.execute(roads, recurses)


def degree_of(label: str) -> fg.Program[str, float, int]:
    async def program(g: fg.Scope[S, str, float]) -> int:
        return await g.degree(await g.vertex(label))

    return program


assert_type(fg.execute(roads, labels), list[str])
assert_type(fg.execute(roads, passes_through), str)
assert_type(fg.execute(roads, degree_of("Oslo")), int)
assert_type(fg.execute(roads, partial(passes_through)), str)
kept: fg.Program[str, float, str] = passes_through
assert_type(fg.execute(roads, kept), str)

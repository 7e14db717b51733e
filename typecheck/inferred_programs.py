"""Actions, local state and `lift` give exact types, and so do lambdas given to `execute`."""

from collections.abc import Sequence
from typing import assert_type

import fgraph as fg
from fgraph import Accessor, Graph, S, Vertex

roads = Graph.from_edges([("Oslo", "Bergen", 463.0)])


def widest(g: fg.Direct[S, str, float]) -> Vertex[S]:
    return max(g.vertices(), key=g.degree)


async def reads(g: fg.Scope[S, str, float]) -> Graph[int, float]:
    oslo = await g.vertex(fg.where(lambda name: name.startswith("O")))
    assert_type(g.successors(oslo).map(len), Accessor[int, S])
    assert_type(g.vertex("Oslo").bind(g.value), Accessor[str, S])
    assert_type(await g.label((await g.outgoing(oslo))[0]), float)
    assert_type(sorted(await g.vertices()), list[Vertex[S]])
    assert_type(await g.weights(), fg.EdgeArray[float, S])
    assert_type(await g.weights(lambda km: round(km)), fg.EdgeArray[int, S])

    count = await g.ref(0)
    assert_type(await count.increment(), int)
    seen = await g.vertex_array(False)
    await seen.set(oslo, True)
    frontier = await g.priority_queue([(1.5, oslo)], key=lambda item: item[0])
    assert_type(await frontier.pop(), tuple[float, Vertex[S]])
    queue = await g.queue([oslo])
    visited = await queue.drain(lambda v: g.degree(v).bind(count.increment))
    assert_type(visited, Sequence[Vertex[S]])

    assert_type(await g.lift(widest), Vertex[S])
    assert_type(await g.lift(lambda d: [d.value(v) for v in d.vertices()]), list[str])
    assert_type(await g.lift(lambda d: d.cells(seen)[oslo]), bool)
    assert_type(g.call(reads, g), Accessor[Graph[int, float], S])
    return await g.relabel_vertices(await g.build_vertex_array(g.degree))


async def draws(g: fg.Draft[S, str, float]) -> None:
    assert_type(g.vertex("a").bind(lambda a: g.edge(a, a, 1)), fg.Builder[fg.Edge[S], S])


assert_type(fg.build(draws), Graph[str, float])
assert_type(fg.execute(roads, reads), Graph[int, float])
assert_type(fg.execute(fg.build(draws), lambda g: g.vertices().map(len)), int)
assert_type(fg.execute(roads, lambda g: g.lift(widest).bind(lambda v: g.value(v))), str)
loop: Graph[str, float] = fg.build(lambda g: g.vertex("a").bind(lambda a: g.edge(a, a, 1)))

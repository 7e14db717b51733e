"""A program may not return a handle, local state or its scope."""

from functools import partial

import fgraph as fg
from fgraph import S

roads: fg.Graph[str, float] = fg.empty()


async def vertex(g: fg.Scope[S, str, float], label: str = "Oslo") -> fg.Vertex[S]:
    return await g.vertex(label)


def array(g: fg.Scope[S, str, float]) -> fg.Accessor[fg.VertexArray[int, S], S]:
    return g.vertex_array(0)


async def scope(g: fg.Scope[S, str, float]) -> fg.Scope[S, str, float]:
    return g


class Search:
    async def __call__(self, g: fg.Scope[S, str, float]) -> fg.Distances[int, S]:
        return await fg.bfs_in(g, await g.select("Oslo"))


fg.execute(roads, vertex)  # error: plugin=brand-escape
fg.execute(program=array, graph=roads)  # error: plugin=brand-escape
print(fg.execute(roads, scope))  # error: plugin=brand-escape
fg.execute(roads, Search())  # error: plugin=brand-escape
fg.execute(roads, partial(vertex, label="Bergen"))  # error: plugin=brand-escape
fg.execute(roads, lambda g: g.ref(0))  # error: plugin=brand-escape
fg.execute(roads, lambda g: g.lift(lambda direct: direct))  # error: plugin=brand-escape

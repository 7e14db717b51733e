"""A handle may not leave as a label of the graph that is built or relabelled."""

import fgraph as fg
from fgraph import S

roads: fg.Graph[str, float] = fg.empty()


async def labels(g: fg.Draft[S, str, fg.Vertex[S]]) -> None:
    oslo = await g.vertex("Oslo")
    await g.edge(oslo, oslo, oslo)


async def relabels(g: fg.Scope[S, str, float]) -> fg.Graph[fg.Vertex[S], float]:
    return await g.relabel_vertices(await g.vertex_array(await g.vertex("Oslo")))


fg.build(labels)  # error: plugin=brand-escape
fg.execute(roads, relabels)  # error: plugin=brand-escape

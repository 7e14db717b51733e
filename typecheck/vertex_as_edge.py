"""A vertex is not an edge, an edge is not a vertex, and a label is neither."""

import fgraph as fg
from fgraph import S


async def confuses(g: fg.Scope[S, str, float], vertex: fg.Vertex[S], edge: fg.Edge[S]) -> None:
    await g.label(vertex)  # error: mypy=arg-type pyright=reportArgumentType
    await g.value(edge)  # error: mypy=arg-type pyright=reportArgumentType
    await g.successors("Oslo")  # error: mypy=arg-type pyright=reportArgumentType
    marks = await g.edge_array(False)
    await marks.get(vertex)  # error: mypy=arg-type pyright=reportArgumentType
    await g.relabel_vertices(marks)  # error: mypy=arg-type pyright=reportArgumentType

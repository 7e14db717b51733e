"""An algorithm of one's own: two of fgraph's programs, a branded array, and a property test."""

from typing import TypeVar

from hypothesis import given
from returns.maybe import Maybe, Nothing, Some

import fgraph as fg
from fgraph import S
from fgraph.testing import weighted_graphs

V = TypeVar("V")


async def detours_in(g: fg.Scope[S, V, int], start: fg.Vertex[S]) -> fg.VertexArray[Maybe[int], S]:
    """At each vertex: how much more the route of fewest stops weighs than the lightest route."""
    direct = await fg.bfs_in(g, [start])
    lightest = await fg.dijkstra_in(g, [start])
    extra: fg.VertexArray[Maybe[int], S] = await g.vertex_array(Nothing)
    for vertex in await direct.tree.vertices():
        route = (await direct.tree.edges_to(vertex)).unwrap()
        weight = sum([await g.label(edge) for edge in route])
        await extra.set(vertex, Some(weight - (await lightest.get(vertex)).unwrap()))
    return extra


def detours(graph: fg.Graph[V, int], source: V) -> fg.Graph[Maybe[int], int]:
    async def program(g: fg.Scope[S, V, int]) -> fg.Graph[Maybe[int], int]:
        return await g.relabel_vertices(await detours_in(g, await g.vertex(source)))

    return fg.execute(graph, program)


@given(weighted_graphs())
def test_each_reachable_vertex_has_a_detour_and_none_is_negative(graph: fg.Graph[int, int]) -> None:
    found = dict(zip(graph, detours(graph, 0), strict=True))
    assert {v for v in graph if found[v] != Nothing} == set(fg.reachable(graph, 0))
    assert all(detour.value_or(0) >= 0 for detour in found.values())


if __name__ == "__main__":
    test_each_reachable_vertex_has_a_detour_and_none_is_negative()
    roads = fg.Graph.from_edges([("a", "b", 1), ("b", "c", 1), ("a", "c", 9), ("d", "a", 1)])
    print(detours(roads, "a").vertices)

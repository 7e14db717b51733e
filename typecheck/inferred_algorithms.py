"""Each algorithm answers in the graph's label types and the weight's number type."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, assert_type

from returns.maybe import Maybe
from returns.result import Result

import fgraph as fg
from fgraph import Graph, S


class Road(NamedTuple):
    km: float
    lanes: int


def extend(above: int, edge: int, vertex: str) -> int:
    return above + edge


g = Graph.from_edges([("a", "b", 2)])
roads = Graph.from_edges([("a", "b", Road(1.5, 2))])

assert_type(fg.bfs(roads, "a"), fg.Paths[str, Road, int])
assert_type(fg.dijkstra(g, "a").distance("b"), Maybe[int])
assert_type(fg.dijkstra(g, "a", Fraction).to_dict(), dict[str, Fraction])
assert_type(fg.dijkstra(roads, "a", lambda road: road.km).graph, Graph[Maybe[float], Road])
assert_type(fg.bellman_ford(g, "a"), Result[fg.Paths[str, int, int], fg.NegativeCycle[str, int]])
assert_type(
    fg.shortest_path(roads, "a", "b", lambda road: road.km, heuristic=lambda v: len(v)),
    Maybe[fg.Path[str, Road, float]],
)

assert_type(fg.reachable(g, "a"), Sequence[str])
assert_type(fg.dfs_forest(g).preorder, Sequence[str])
assert_type(fg.fold_bfs(g, "a", len, extend).value("b"), Maybe[int])
sums: fg.Traversal[str, int, int] = fg.fold_preorder(g, "a", len, lambda above, e, v: above + e)

assert_type(list(fg.topological_sort(g, key=lambda v: v.lower()).unwrap()), list[str])
assert_type(fg.topological_sort(g).failure().edges, Sequence[tuple[str, str, int]])
assert_type(fg.longest_path(roads, lambda road: road.lanes).unwrap().distance, int)
assert_type(fg.transitive_reduction(g), Result[Graph[str, int], fg.Cycle[str, int]])
assert_type(fg.strong_components(g).groups, Sequence[tuple[str, ...]])
assert_type(fg.condensation(g), Graph[tuple[str, ...], int])
assert_type(fg.bicolour(g), Result[fg.Colouring[str, int], fg.OddCycle[str, int]])
assert_type(fg.bipartite_matching(g).unwrap().vertex_cover, Sequence[str])
assert_type(fg.kruskal(g).total, int)
assert_type(fg.prim(roads, lambda road: road.km).total, float)
assert_type(fg.dinic(roads, "a", "b", lambda road: road.lanes), fg.Flow[str, Road, int])
assert_type(fg.edmonds_karp(g, "a", "b").value, int)

assert_type(fg.execute(g, fg.is_acyclic_in), bool)


async def composes(scope: fg.Scope[S, str, Road]) -> Graph[str, bool]:
    found = await fg.dijkstra_in(scope, await scope.select("a"), lambda road: road.km)
    assert_type(found, fg.Distances[float, S])
    assert_type(await fg.components_in(scope), fg.VertexArray[int, S])
    return await scope.relabel_edges(await fg.kruskal_in(scope, lambda road: road.lanes))

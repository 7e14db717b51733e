"""Answers keep the types of the labels and of the weights."""

from collections.abc import Sequence
from fractions import Fraction
from typing import assert_type

from returns.maybe import Maybe
from returns.result import Result

import fgraph as fg
from fgraph import S, algorithms, testing

roads: fg.Graph[str, int] = fg.Graph.from_edges([("a", "b", 2)])
named: fg.Graph[str, str] = fg.Graph.from_edges([("a", "b", "1/2")])


def exact(label: str) -> Fraction:
    return Fraction(label)


def further(above: float, length: int, name: str) -> float:
    return above + length


def size(
    name: str, children: Sequence[tuple[int, int]], others: Sequence[tuple[int, str, Maybe[int]]]
) -> int:
    return 1 + sum(below for _, below in children)


assert_type(fg.shortest_path(roads, "a", "b", heuristic=len), Maybe[fg.Path[str, int, int]])
assert_type(
    fg.bellman_ford(named, "a", exact),
    Result[fg.Paths[str, str, Fraction], fg.NegativeCycle[str, str]],
)
assert_type(fg.topological_sort(roads, key=len), Result[fg.Order[str, int], fg.Cycle[str, int]])
assert_type(fg.longest_path(named, exact).unwrap().distance, Fraction)
assert_type(fg.strong_components(roads).groups, Sequence[tuple[str, ...]])
assert_type(fg.condensation(roads), fg.Graph[tuple[str, ...], int])
assert_type(fg.bipartite_matching(roads).unwrap().vertex_cover, Sequence[str])
assert_type(fg.kruskal(named, exact).total, Fraction)
assert_type(fg.dinic(roads, "a", "b").graph, fg.Graph[str, int])
assert_type(fg.fold_bfs(roads, "a", float, further).value("b"), Maybe[float])
assert_type(fg.fold_preorder(roads, "a", len, lambda d, km, _: d + km).value("b"), Maybe[int])
assert_type(fg.fold_postorder(roads, "a", size).to_dict(), dict[str, int])
assert_type(fg.dfs_forest(roads).preorder, Sequence[str])

testing.check_flow(roads, "a", "b", fg.dinic(roads, "a", "b"))
testing.check_shortest_paths(roads, "a", {"a": 0, "b": 2})
testing.check_shortest_paths(named, "a", fg.dijkstra(named, "a", exact), exact)
testing.check_spanning_forest(roads, fg.prim(roads))
testing.check_colouring(roads, fg.bicolour(roads).unwrap())


async def first_route(g: fg.Scope[S, str, int]) -> int:
    ends = await g.select("a"), await g.select("b")
    network = await algorithms.residual_network(g, *ends, await g.weights())
    assert_type(network, fg.Residual[int, S])
    await network.find_path()
    await network.fill_path()
    return await (await network.flows()).fold(max, 0)


assert_type(fg.execute(roads, first_route), int)

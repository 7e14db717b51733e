"""A user of `fgraph.algebra` gets exact types, and needs no cast."""

from typing import assert_type

from returns.maybe import Maybe, Some

import fgraph as fg
from fgraph import algebra as al

e = al.vertex(1) * al.path([2, 3]) + al.edge(3, 4)
assert_type(e, al.Expr[int])
assert_type(e + al.vertex("a"), al.Expr[int | str])
assert_type(e.edge_list(), list[tuple[int, int]])
assert_type(e.map(str), al.Expr[str])
assert_type(e.bind(lambda v: al.clique(str(v))), al.Expr[str])
assert_type(e.induce(lambda v: v > 1).transpose(), al.Expr[int])
assert_type(e.box(al.path("ab")), al.Expr[tuple[int, str]])
assert_type(e.fold(0, lambda v: 1, lambda a, b: a + b, lambda a, b: a + b), int)
assert_type(e.to_graph(), fg.Graph[int, None])
assert_type(al.from_graph(fg.path("ab")), al.Expr[str])
assert_type(al.AdjacencyMap(e), al.AdjacencyMap[int])
assert_type(al.Undirected(e), al.Undirected[int])

grouped = al.stars([("a", ["b", "c"])])
assert_type(grouped, al.Expr[str])


def half(number: int) -> Maybe[float]:
    return Some(number / 2)


assert_type(e.traverse(half, Maybe), Maybe[al.Expr[float]])

links = [("a", "b", 2.0), ("b", "c", 3.5)]
roads = al.LabelledMap(al.Distance(), links)
assert_type(roads, al.LabelledMap[str, float])
assert_type(roads.closure().edge_label("a", "c"), float)
assert_type(roads.to_graph(), fg.Graph[str, float])

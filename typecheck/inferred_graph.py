"""The operations of Graph give exact types, with lambdas too."""

from collections.abc import Callable, Sequence
from typing import assert_type

from returns.result import Result

import fgraph as fg
from fgraph import Graph

g = Graph.from_edges([("a", "b", 2), ("b", "c", 3)])
functions: Graph[Callable[[str], bytes], int] = fg.singleton(str.encode)

assert_type(g, Graph[str, int])
assert_type(g.vertices, Sequence[str])
assert_type(g.edges, Sequence[tuple[str, str, int]])
assert_type(list(g), list[str])

assert_type(g.map(len), Graph[int, int])
assert_type(g.map(lambda v: v.encode()), Graph[bytes, int])
assert_type(g.bind(lambda v: fg.isolated(v.encode())), Graph[int, int])
assert_type(g.bind(lambda v: fg.singleton(v)), Graph[str, int])
assert_type(g.apply(functions), Graph[bytes, int])
assert_type(g.fold(lambda total, v: total + len(v), 0), int)
assert_type(g.fold_edges(lambda total, e: total + e, 0.5), float)

assert_type(g.map_edges(lambda e: e / 2), Graph[str, float])
assert_type(g.map_edges_with_ends(lambda s, t, e: (s + t).encode() * e), Graph[str, bytes])
assert_type(g.successors(), Graph[tuple[str, ...], int])
assert_type(g.predecessors(), Graph[tuple[str, ...], int])
assert_type(g.degrees(), Graph[int, int])
assert_type(g.zip(g.degrees()), Result[Graph[tuple[str, int], tuple[int, int]], fg.GraphValueError])

assert_type(g.transpose().symmetric().disjoint_union(g), Graph[str, int])
assert_type(g.filter(lambda v: v.islower()).filter_edges(lambda e: e > 2), Graph[str, int])


def size(label: str, children: Sequence[tuple[int, float]]) -> float:
    return 1 + sum(below for _, below in children)


assert_type(g.transform_up("a", size, fallback=float), Graph[float, int])
assert_type(
    g.transform_up("a", lambda v, below: 1 + sum(n for _, n in below), fallback=len),
    Graph[int, int],
)
assert_type(
    g.transform_down("a", lambda above, v: sum(n + e for n, e in above), fallback=len),
    Graph[int, int],
)

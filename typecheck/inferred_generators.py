"""Each way to make a graph gives exact label types, and never a Literal."""

from typing import Never, assert_type

import numpy as np

import fgraph as fg
from fgraph import Graph

pairs = Graph.from_edges([("a", "b")], vertices=["z"])
assert_type(pairs, Graph[str, None])
mixed = Graph.from_edges([("a", "b", 1), ("b", "c", 2.5)])
assert_type(mixed, Graph[str, float])
lazy = Graph.from_edges((n, n + 1, str(n)) for n in range(3))
assert_type(lazy, Graph[int, str])
widened: Graph[str, float] = Graph.from_edges([("a", "b", 1)])

ends = np.arange(3, dtype=np.int64)
assert_type(Graph.from_arrays(ends, ends), Graph[int, None])
assert_type(Graph.from_arrays(ends, ends, ends), Graph[int, int])
assert_type(Graph.from_arrays(ends, ends, np.ones(3), vertices="abc"), Graph[str, float])
assert_type(Graph.from_arrays([0], [0], ["x"]), Graph[int, str])

assert_type(fg.empty(), Graph[Never, None])
assert_type(fg.singleton("a"), Graph[str, None])
assert_type(Graph.from_value("a"), Graph[str, None])
assert_type(fg.isolated([1, 2]), Graph[int, None])
assert_type(fg.path("abc"), Graph[str, None])
assert_type(fg.cycle(range(3)), Graph[int, None])
assert_type(fg.clique(["a", "b"]), Graph[str, None])
assert_type(fg.biclique([1], [2, 3]), Graph[int, None])
assert_type(fg.star("a", ["b", "c"]), Graph[str, None])
edgeless: Graph[str, float] = fg.isolated("ab")

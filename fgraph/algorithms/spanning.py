"""Minimum spanning forests. Direction is ignored, and weights may be negative."""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from typing import Any, Generic, TypeVar, final, overload

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import shapes
from fgraph._kernels.general import spanning
from fgraph.algorithms._weights import numbers_of, weighed
from fgraph.algorithms.walks import EdgeChoice
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import EdgeArray
from fgraph.effects.handles import S
from fgraph.effects.scope import Scope, execute
from fgraph.graph._numbers import W
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")


@final
class SpanningForest(EdgeChoice[V, E], Generic[V, E, W]):
    """A lightest set of edges that holds each component together, in the graph's order."""

    __slots__ = ("_total",)

    def __init__(self, _input: Graph[V, E], _edges: vec[i32], _total: W, /) -> None:
        super().__init__(_input, _edges)
        self._total = _total

    @property
    def total(self) -> W:
        """The sum of the weights of its edges."""
        return self._total

    def _state(self) -> tuple[object, ...]:
        return self._input, self._edges, self._total

    def __repr__(self) -> str:
        return f"<SpanningForest of {len(self._edges):,} edges, total {self._total!r}>"


@overload
async def kruskal_in(g: Scope[S, V, W], weight: None = None) -> EdgeArray[bool, S]: ...
@overload
async def kruskal_in(g: Scope[S, V, E], weight: Callable[[E], W]) -> EdgeArray[bool, S]: ...
async def kruskal_in(
    g: Scope[S, V, Any], weight: Callable[[Any], W] | None = None
) -> EdgeArray[bool, S]:
    """Keep each edge, lightest first, that joins two trees. O(n + m log m)."""
    trees = await g.disjoint_sets()
    lightest_first = await g.edges_by(weight)
    return await trees.union_each(lightest_first)


@overload
def kruskal(graph: Graph[V, W], weight: None = None) -> SpanningForest[V, W, W]: ...
@overload
def kruskal(graph: Graph[V, E], weight: Callable[[E], W]) -> SpanningForest[V, E, W]: ...
def kruskal(
    graph: Graph[V, Any], weight: Callable[[Any], W] | None = None
) -> SpanningForest[V, Any, W]:
    """A minimum spanning forest. Of equally light edges it prefers the earlier. O(n + m log m).

    >>> forest = kruskal(Graph.from_edges([("a", "b", 3), ("c", "b", 1), ("a", "c", 1)]))
    >>> forest.edges, forest.total
    ((('c', 'b', 1), ('a', 'c', 1)), 2)
    """
    return _forest(graph, kruskal_in, weight)


def _grow_by_lightest_edge(g: Scope[S, V, E], weights: EdgeArray[W, S]) -> EdgeArray[bool, S]:
    numbers, shape = numbers_of(g, weights, "weight"), g._graph._shape
    taken = numbers.kernel(spanning.lightest_first)(
        shape.forward.index(), shape.backward.index(), numbers.values, numbers.zero
    )
    return EdgeArray(g._brand, taken)


@overload
async def prim_in(g: Scope[S, V, W], weight: None = None) -> EdgeArray[bool, S]: ...
@overload
async def prim_in(g: Scope[S, V, E], weight: Callable[[E], W]) -> EdgeArray[bool, S]: ...
async def prim_in(
    g: Scope[S, V, Any], weight: Callable[[Any], W] | None = None
) -> EdgeArray[bool, S]:
    """Grow a tree in each component, always by the lightest edge that leaves it. O(n + m log n)."""
    weights = await g.weights(weight)
    return await Accessor(g._brand, _grow_by_lightest_edge, g, weights)


@overload
def prim(graph: Graph[V, W], weight: None = None) -> SpanningForest[V, W, W]: ...
@overload
def prim(graph: Graph[V, E], weight: Callable[[E], W]) -> SpanningForest[V, E, W]: ...
def prim(
    graph: Graph[V, Any], weight: Callable[[Any], W] | None = None
) -> SpanningForest[V, Any, W]:
    """A minimum spanning forest, without sorting the edges. O(n + m log n).

    Laws:
        prim(g).total == kruskal(g).total
    """
    return _forest(graph, prim_in, weight)


def _forest(
    graph: Graph[V, E],
    algorithm: Callable[..., Awaitable[object]],
    weight: Callable[[E], W] | None,
) -> SpanningForest[V, E, W]:
    async def program(g: Scope[S, V, W]) -> vec[i32]:
        return shapes.marked(EdgeArray._column_of(await algorithm(g), g._brand), True)

    relabelled, weights = weighed(graph, weight)
    edges = execute(relabelled, program)
    return SpanningForest(graph, edges, weights.total(edges))

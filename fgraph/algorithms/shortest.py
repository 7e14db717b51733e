"""Shortest paths by weight."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, TypeVar, overload

from fgraph._kernels import handles
from fgraph._kernels.general import shortest
from fgraph.algorithms._weights import non_negative
from fgraph.algorithms.paths import Paths, paths
from fgraph.algorithms.trees import Distances, SearchTree
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import EdgeArray
from fgraph.effects.handles import S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph._numbers import W
from fgraph.graph.choosing import Where
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")


def settle_nearest_first(
    g: Scope[S, V, E], starts: Iterable[Vertex[S]], lengths: EdgeArray[W, S]
) -> Accessor[Distances[W, S], S]:
    """Grow a tree from the starts, always by the vertex nearest to them. O(n + m log n).

    A negative length raises an error that names the edge.
    """
    return Accessor(g._brand, _settle_nearest_first, g, handles.reusable(starts), lengths)


def _settle_nearest_first(
    g: Scope[S, V, E], starts: Iterable[object], lengths: EdgeArray[W, S]
) -> Distances[W, S]:
    roots = g._brand.positions(starts, False)
    numbers = non_negative(g, lengths, "weight", "For negative weights, use bellman_ford.")
    order, via, distances = numbers.kernel(shortest.nearest_first)(
        g._graph._shape.forward.index(), numbers.values, numbers.zero, roots
    )
    return Distances(SearchTree(g, order, via), distances)


@overload
async def dijkstra_in(
    g: Scope[S, V, W], starts: Iterable[Vertex[S]], weight: None = None
) -> Distances[W, S]: ...
@overload
async def dijkstra_in(
    g: Scope[S, V, E], starts: Iterable[Vertex[S]], weight: Callable[[E], W]
) -> Distances[W, S]: ...
async def dijkstra_in(
    g: Scope[S, V, Any], starts: Iterable[Vertex[S]], weight: Callable[[Any], W] | None = None
) -> Distances[W, S]:
    """With no negative weight, the nearest unsettled vertex can get no nearer. O(n + m log n)."""
    lengths = await g.weights(weight)
    return await settle_nearest_first(g, starts, lengths)


@overload
def dijkstra(graph: Graph[V, W], source: V | Where[V], weight: None = None) -> Paths[V, W, W]: ...
@overload
def dijkstra(
    graph: Graph[V, E], source: V | Where[V], weight: Callable[[E], W]
) -> Paths[V, E, W]: ...
def dijkstra(
    graph: Graph[V, Any], source: V | Where[V], weight: Callable[[Any], W] | None = None
) -> Paths[V, Any, W]:
    """The paths of least weight from the source to every vertex. O(n + m log n).

    `weight` is a function of the edge label; left out, the label is the weight. A weight that
    is negative, NaN or not a number raises an error that names the edge.

    >>> roads = Graph.from_edges([("a", "b", 5), ("a", "b", 2), ("b", "c", 1)])
    >>> dijkstra(roads, "a").path("c").unwrap().edges
    (('a', 'b', 2), ('b', 'c', 1))
    """

    async def program(g: Scope[S, V, Any]) -> Paths[V, Any, W]:
        return paths(graph, await dijkstra_in(g, await g.select(source), weight))

    return execute(graph, program)

"""Shortest paths where no weight is negative."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar, overload

from librt.vecs import vec
from mypy_extensions import i32
from returns.maybe import Maybe, Nothing, Some

from fgraph._kernels import handles, search, shapes
from fgraph._kernels.general import shortest
from fgraph.algorithms._estimates import estimator
from fgraph.algorithms._tree import Tree
from fgraph.algorithms._weights import non_negative
from fgraph.algorithms.paths import Paths, paths
from fgraph.algorithms.trees import Distances, SearchTree
from fgraph.algorithms.walks import Path, path_along
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import EdgeArray
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph._numbers import W
from fgraph.graph.choosing import Where
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")

_Heuristic: TypeAlias = Callable[[V], float | Fraction | Decimal]


class EdgePath(NamedTuple, Generic[W, S]):
    """A path over handles: its edges, the vertex at which it ends, and its total weight."""

    edges: Sequence[Edge[S]]
    end: Vertex[S]
    distance: W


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
    order, via, distances, _ = _search(g, starts, (), lengths, None)
    return Distances(SearchTree(g, Tree(order, via)), distances)


def _settle_up_to(
    g: Scope[S, V, E],
    starts: Iterable[object],
    targets: Iterable[object],
    lengths: EdgeArray[W, S],
    heuristic: Callable[[V], object] | None,
) -> Maybe[EdgePath[W, S]]:
    _, via, distances, goal = _search(g, starts, targets, lengths, heuristic)
    if goal < 0:
        return Nothing
    edges = g._direct._edges(search.edges_to(goal, via, g._graph._shape.sources))
    end: Any = handles.Vertex(g._brand, goal)
    return Some(EdgePath(edges, end, distances[goal]))


def _search(
    g: Scope[S, V, E],
    starts: Iterable[object],
    targets: Iterable[object],
    lengths: EdgeArray[W, S],
    heuristic: Callable[[V], object] | None,
) -> tuple[vec[i32], vec[i32], Any, int]:
    graph, roots = g._graph, g._brand.positions(starts, False)
    ends = g._brand.positions(targets, False)
    is_goal = shapes.marks_at(ends, graph.vertex_count if len(ends) > 0 else 0)
    numbers = non_negative(g, lengths, "weight", "For negative weights, use bellman_ford.")
    estimate = None if heuristic is None else estimator(heuristic, graph.vertices, numbers)
    return numbers.kernel(shortest.nearest_first)(
        graph._shape.forward.index(),
        numbers.values,
        numbers.zero,
        numbers.ceiling(),
        roots,
        is_goal,
        estimate,
    )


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


@overload
async def shortest_path_in(
    g: Scope[S, V, W],
    starts: Iterable[Vertex[S]],
    targets: Iterable[Vertex[S]],
    weight: None = None,
    *,
    heuristic: _Heuristic[V] | None = None,
) -> Maybe[EdgePath[W, S]]: ...
@overload
async def shortest_path_in(
    g: Scope[S, V, E],
    starts: Iterable[Vertex[S]],
    targets: Iterable[Vertex[S]],
    weight: Callable[[E], W],
    *,
    heuristic: _Heuristic[V] | None = None,
) -> Maybe[EdgePath[W, S]]: ...
async def shortest_path_in(
    g: Scope[S, V, Any],
    starts: Iterable[Vertex[S]],
    targets: Iterable[Vertex[S]],
    weight: Callable[[Any], W] | None = None,
    *,
    heuristic: _Heuristic[V] | None = None,
) -> Maybe[EdgePath[W, S]]:
    """Settle the most promising vertex first, and stop at a target. O(n + m log n)."""
    lengths = await g.weights(weight)
    return await Accessor(g._brand, _settle_up_to, g, starts, targets, lengths, heuristic)


@overload
def shortest_path(
    graph: Graph[V, W],
    source: V | Where[V],
    target: V | Where[V],
    weight: None = None,
    *,
    heuristic: _Heuristic[V] | None = None,
) -> Maybe[Path[V, W, W]]: ...
@overload
def shortest_path(
    graph: Graph[V, E],
    source: V | Where[V],
    target: V | Where[V],
    weight: Callable[[E], W],
    *,
    heuristic: _Heuristic[V] | None = None,
) -> Maybe[Path[V, E, W]]: ...
def shortest_path(
    graph: Graph[V, Any],
    source: V | Where[V],
    target: V | Where[V],
    weight: Callable[[Any], W] | None = None,
    *,
    heuristic: _Heuristic[V] | None = None,
) -> Maybe[Path[V, Any, W]]:
    """A path of least weight from the source to the target, if there is one. O(n + m log n).

    The search stops at the target. `heuristic` makes it A*: it gives, for a vertex label, at most
    the distance that is left. It is called once for each vertex that the search meets. One that
    can fall by more than an edge's weight is still right, but may settle vertices again.

    >>> from fgraph import path
    >>> shortest_path(path(range(9)), 2, 5, lambda _: 1, heuristic=lambda v: abs(5 - v))
    <Some: Path([2, 3, 4, 5], distance=3)>

    Laws:
        shortest_path(g, s, t) == dijkstra(g, s).path(t)
    """

    async def program(g: Scope[S, V, Any]) -> Maybe[Path[V, Any, W]]:
        starts, targets = await g.select(source), await g.select(target)
        found = await shortest_path_in(g, starts, targets, weight, heuristic=heuristic)
        if not isinstance(found, Some):
            return Nothing
        edges, end, distance = found.unwrap()
        positions = g._brand.positions(edges, True)
        return Some(path_along(graph, positions, g._brand.vertex_position(end), distance))

    return execute(graph, program)

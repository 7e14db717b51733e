"""Searches that ignore weights."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Iterable, Sequence
from typing import Final, TypeVar, final

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import handles, search
from fgraph._kernels.shapes import Index
from fgraph.algorithms._tree import Layers, Tree, depth_first_from
from fgraph.algorithms.paths import Paths, paths
from fgraph.algorithms.trees import Distances, SearchTree
from fgraph.algorithms.walks import EdgeChoice
from fgraph.effects.actions import Accessor
from fgraph.effects.handles import S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph._columns import pick
from fgraph.graph.choosing import Where
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")

_EVERY_VERTEX: Final[Where[object]] = Where(lambda label: True)


def breadth_first_tree(
    g: Scope[S, V, E], starts: Iterable[Vertex[S]]
) -> Accessor[SearchTree[S], S]:
    """Grow a tree from the starts, one layer at a time. O(n + m)."""
    return Accessor(g._brand, _grow_tree, g, Layers, handles.reusable(starts))


def depth_first_tree(g: Scope[S, V, E], starts: Iterable[Vertex[S]]) -> Accessor[SearchTree[S], S]:
    """Grow a tree from each start in turn, always at the newest vertex that can grow. O(n + m)."""
    return Accessor(g._brand, _grow_tree, g, depth_first_from, handles.reusable(starts))


def _grow_tree(
    g: Scope[S, V, E], grow: Callable[[Index, vec[i32]], Tree], starts: Iterable[object]
) -> SearchTree[S]:
    roots = g._brand.positions(starts, False)
    return SearchTree(g, grow(g._graph._shape.forward.index(), roots))


async def bfs_in(g: Scope[S, V, E], starts: Iterable[Vertex[S]]) -> Distances[int, S]:
    """A vertex is as far from the starts as it is deep in the breadth-first tree. O(n + m)."""
    tree = await breadth_first_tree(g, starts)
    return await tree.depths()


def bfs(graph: Graph[V, E], source: V | Where[V]) -> Paths[V, E, int]:
    """The paths of fewest edges from the source to every vertex. O(n + m).

    >>> from fgraph import cycle
    >>> bfs(cycle("abc"), "b").to_dict()
    {'b': 0, 'c': 1, 'a': 2}

    Laws:
        bfs(g, s).to_dict() == dijkstra(g, s, lambda label: 1).to_dict()
    """

    async def program(g: Scope[S, V, E]) -> Paths[V, E, int]:
        return paths(graph, await bfs_in(g, await g.select(source)))

    return execute(graph, program)


async def reachable_in(g: Scope[S, V, E], starts: Iterable[Vertex[S]]) -> Sequence[Vertex[S]]:
    """What the starts reach is what their breadth-first tree holds. O(n + m)."""
    tree = await breadth_first_tree(g, starts)
    return await tree.vertices()


def reachable(graph: Graph[V, E], source: V | Where[V]) -> Sequence[V]:
    """The source and every vertex that a path from it leads to, nearest first. O(n + m).

    >>> from fgraph import path
    >>> reachable(path("abc"), "b")
    ('b', 'c')

    Laws:
        reachable(g, s) == tuple(bfs(g, s).to_dict())
    """

    async def program(g: Scope[S, V, E]) -> Sequence[V]:
        found = await reachable_in(g, await g.select(source))
        return tuple(pick(graph.vertices, g._brand.positions(found, False)))

    return execute(graph, program)


@final
class DepthFirstForest(EdgeChoice[V, E]):
    """The trees of a depth-first search. `edges` are its tree edges, as it took them."""

    __slots__ = ("_order", "_via")

    def __init__(self, _input: Graph[V, E], _order: vec[i32], _via: vec[i32], /) -> None:
        super().__init__(_input, vec[i32]())
        self._order = _order
        self._via = _via

    def _chosen(self) -> vec[i32]:
        return search.tree_edges(self._order, self._via)

    @property
    def roots(self) -> Sequence[V]:
        """The vertex at which each tree starts."""
        return self._labels(vec[i32]([v for v in self._order if self._via[int(v)] == search.ROOT]))

    @property
    def preorder(self) -> Sequence[V]:
        """The vertices, in the order in which the search came to them."""
        return self._labels(self._order)

    @property
    def postorder(self) -> Sequence[V]:
        """The vertices, in the order in which the search left them."""
        return self._labels(search.postorder(self._order, self._via, self._input._shape.sources))

    def _state(self) -> tuple[object, ...]:
        return self._input, self._order, self._via

    def __repr__(self) -> str:
        return f"<DepthFirstForest with the roots {reprlib.repr(list(self.roots))}>"


async def dfs_forest_in(
    g: Scope[S, V, E], starts: Iterable[Vertex[S]] | None = None
) -> SearchTree[S]:
    """Search depth-first from each start, or each vertex, that is not yet reached. O(n + m)."""
    return await depth_first_tree(g, await g.vertices() if starts is None else starts)


def dfs_forest(graph: Graph[V, E], source: V | Where[V] = _EVERY_VERTEX) -> DepthFirstForest[V, E]:
    """The depth-first forest from the source, or from every vertex in turn. O(n + m).

    Vertices and edges are tried in the graph's order.

    >>> forest = dfs_forest(Graph.from_edges([("a", "b"), ("b", "c"), ("a", "c"), ("d", "a")]))
    >>> forest.roots, forest.postorder
    (('a', 'd'), ('c', 'b', 'a', 'd'))
    """

    async def program(g: Scope[S, V, E]) -> DepthFirstForest[V, E]:
        starts = None if source is _EVERY_VERTEX else await g.select(source)
        tree = await dfs_forest_in(g, starts)
        return DepthFirstForest(graph, tree._order, tree._plain.via())

    return execute(graph, program)

"""Searches that ignore weights."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeVar

from fgraph._kernels import handles, search
from fgraph.algorithms.paths import Paths, paths
from fgraph.algorithms.trees import Distances, SearchTree
from fgraph.effects.actions import Accessor
from fgraph.effects.handles import S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph.choosing import Where
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")


def breadth_first_tree(
    g: Scope[S, V, E], starts: Iterable[Vertex[S]]
) -> Accessor[SearchTree[S], S]:
    """Grow a tree from the starts, one layer at a time. O(n + m)."""
    return Accessor(g._brand, _breadth_first_tree, g, handles.reusable(starts))


def _breadth_first_tree(g: Scope[S, V, E], starts: Iterable[object]) -> SearchTree[S]:
    roots = g._brand.positions(starts, False)
    return SearchTree(g, *search.breadth_first(g._graph._shape.forward.index(), roots))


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

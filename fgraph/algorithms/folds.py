"""The general traversals: a value at each vertex, from its parent or from its children."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Iterable, Sequence
from typing import Any, TypeAlias, TypeVar

from returns.maybe import Maybe

from fgraph._kernels import folds, search
from fgraph.algorithms._start import Start
from fgraph.algorithms.paths import Traversal
from fgraph.algorithms.search import breadth_first_tree, depth_first_tree
from fgraph.algorithms.trees import Reached, SearchTree
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import VertexArray
from fgraph.effects.handles import S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph.choosing import Where
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")
A = TypeVar("A")

_Combine: TypeAlias = Callable[[V, Sequence[tuple[E, A]], Sequence[tuple[E, V, Maybe[A]]]], A]


class _Folded(Reached[A]):
    """The column of a fold's array, which remembers its tree."""

    __slots__ = ("_plain",)

    def __init__(self, tree: SearchTree[S], values: Sequence[A]) -> None:
        super().__init__(tree._plain.marks, values)
        self._plain = tree._plain


def fold_down(
    g: Scope[S, V, E], tree: SearchTree[S], start: Start[V, A], extend: Callable[[A, E, V], A]
) -> Accessor[VertexArray[Maybe[A], S], S]:
    """Give a root `start(label)`, and any other vertex `extend(above, edge label, label)`. O(n)."""
    return Accessor(g._brand, _fold_down, g, tree, start, extend)


def _fold_down(
    g: Scope[S, V, E], tree: SearchTree[S], start: Any, extend: Any
) -> VertexArray[Any, S]:
    own, graph = SearchTree._of(tree, g._brand), g._graph
    values = folds.down(
        own._order,
        own._plain.via(),
        graph._shape.sources,
        graph.vertices,
        graph._labels,
        start,
        extend,
    )
    return VertexArray(g._brand, _Folded(own, values))


def fold_up(
    g: Scope[S, V, E], tree: SearchTree[S], combine: _Combine[V, E, A]
) -> Accessor[VertexArray[Maybe[A], S], S]:
    """Give each vertex, in postorder, `combine(label, children, others)`. O(n + m)."""
    return Accessor(g._brand, _fold_up, g, tree, combine)


def _fold_up(g: Scope[S, V, E], tree: SearchTree[S], combine: Any) -> VertexArray[Any, S]:
    own, graph = SearchTree._of(tree, g._brand), g._graph
    order = search.postorder(own._order, own._plain.via(), graph._shape.sources)
    index = graph._shape.forward.index()
    values = folds.up(
        order,
        own._plain.via(),
        index,
        graph.vertices,
        graph._labels,
        combine,
        Maybe.from_value,
        Maybe.empty,
    )
    return VertexArray(g._brand, _Folded(own, values))


async def fold_bfs_in(
    g: Scope[S, V, E],
    starts: Iterable[Vertex[S]],
    start: Start[V, A],
    extend: Callable[[A, E, V], A],
) -> VertexArray[Maybe[A], S]:
    """Fold down the breadth-first tree. O(n + m)."""
    return await fold_down(g, await breadth_first_tree(g, starts), start, extend)


async def fold_preorder_in(
    g: Scope[S, V, E],
    starts: Iterable[Vertex[S]],
    start: Start[V, A],
    extend: Callable[[A, E, V], A],
) -> VertexArray[Maybe[A], S]:
    """Fold down the depth-first tree. O(n + m)."""
    return await fold_down(g, await depth_first_tree(g, starts), start, extend)


async def fold_postorder_in(
    g: Scope[S, V, E], starts: Iterable[Vertex[S]], combine: _Combine[V, E, A]
) -> VertexArray[Maybe[A], S]:
    """Fold up the depth-first tree. O(n + m)."""
    return await fold_up(g, await depth_first_tree(g, starts), combine)


def fold_bfs(
    graph: Graph[V, E],
    source: V | Where[V],
    start: Start[V, A],
    extend: Callable[[A, E, V], A],
) -> Traversal[V, E, A]:
    """Carry a value from the source along the breadth-first tree. O(n + m).

    A source gets `start(label)`. Any other vertex gets `extend(above, edge label, label)`, where
    `above` is the value of its parent.

    >>> from fgraph import path
    >>> fold_bfs(path("abc"), "a", str, lambda above, _, label: above + label).value("c")
    <Some: abc>

    Laws:
        fold_bfs(g, s, lambda v: 0, lambda d, e, v: d + 1).to_dict() == bfs(g, s).to_dict()
    """
    return _traversal(graph, source, fold_bfs_in, start, extend)


def fold_preorder(
    graph: Graph[V, E],
    source: V | Where[V],
    start: Start[V, A],
    extend: Callable[[A, E, V], A],
) -> Traversal[V, E, A]:
    """As `fold_bfs`, along the depth-first tree. O(n + m).

    >>> from fgraph import clique
    >>> fold_preorder(clique("abc"), "a", lambda _: 0, lambda depth, *_: depth + 1).to_dict()
    {'a': 0, 'b': 1, 'c': 2}
    """
    return _traversal(graph, source, fold_preorder_in, start, extend)


def fold_postorder(
    graph: Graph[V, E], source: V | Where[V], combine: _Combine[V, E, A]
) -> Traversal[V, E, A]:
    """Carry values up the depth-first tree, from its leaves to the source. O(n + m).

    Each vertex gets `combine(label, children, others)`. `children` has `(edge label, value)` for
    each of its tree edges, and `others` has `(edge label, target, Maybe value)` for the rest of
    its edges. The value is `Nothing` where the edge closes a cycle.

    >>> def routes(label, children, others):
    ...     below = [count for _, count in children] + [count.unwrap() for *_, count in others]
    ...     return sum(below) or 1
    >>> diamond = Graph.from_edges([("a", "b"), ("a", "c"), ("b", "d"), ("c", "d")])
    >>> fold_postorder(diamond, "a", routes).value("a")
    <Some: 2>
    """
    return _traversal(graph, source, fold_postorder_in, combine)


def _traversal(
    graph: Graph[V, E], source: V | Where[V], fold: Callable[..., Awaitable[object]], *steps: object
) -> Traversal[V, E, Any]:
    async def program(g: Scope[S, V, E]) -> Traversal[V, E, Any]:
        array = await fold(g, await g.select(source), *steps)
        found = VertexArray._column_of(array, g._brand)
        return Traversal(graph, found._plain, found._values)

    return execute(graph, program)

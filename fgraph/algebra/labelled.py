"""Graphs whose edges have labels from a monoid, as an expression and as a map."""

from collections.abc import Callable
from typing import Any, TypeVar, final

from returns.maybe import Maybe

from fgraph.algebra._inputs import present
from fgraph.algebra._labelled import Labelled
from fgraph.algebra._store import Store
from fgraph.algebra._tree import Tree
from fgraph.algebra.semirings.interfaces import Monoid

V = TypeVar("V")
W = TypeVar("W")
L = TypeVar("L")
M = TypeVar("M")
A = TypeVar("A")


@final
class LabelledExpr(Labelled[V, L]):
    """An expression whose connect carries a label. Overlay is connect with the zero label.

    >>> from fgraph import algebra as al
    >>> a, b, c = (LabelledExpr.vertex(name, al.Distance()) for name in "abc")
    >>> roads = a.connect(b + c, 5)
    >>> roads
    LabelledExpr('a' -[5]-> ('b' + 'c'))
    >>> (roads + a.connect(b, 2)).edge_list()
    [('a', 'b', 2), ('a', 'c', 5)]
    """

    __slots__ = ()

    @property
    def size(self) -> int:
        """The number of leaves, empty ones included, with shared parts written out."""
        return self.fold(1, lambda _: 1, lambda _, left, right: left + right)

    def fold(self, empty: A, vertex: Callable[[V], A], connect: Callable[[L, A, A], A]) -> A:
        """As `Expr.fold`. `connect` gets the label first, and zero for an overlay."""
        return Tree.of(self._store).flat.fold(empty, vertex, connect)

    def map(self, function: Callable[[V], W]) -> "LabelledExpr[W, L]":
        """Relabel each vertex. Where vertices merge, the labels of their edges add up."""
        return LabelledExpr._of(self._store.map(function))

    def map_edges(self, function: Callable[[L], M], monoid: Monoid[M]) -> "LabelledExpr[V, M]":
        """Relabel each edge, after parallel labels are added up. A zero removes the edge."""
        return LabelledExpr._of(self._map_edges(function, monoid))

    def filter_some(self: "LabelledExpr[Maybe[W], L]") -> "LabelledExpr[W, L]":
        """Drop the vertex `Nothing`, and unwrap the others."""
        return LabelledExpr._of(self._store.substitute(present))

    def box(self, other: "LabelledExpr[W, L]") -> "LabelledExpr[tuple[V, W], L]":
        """The Cartesian product. Each copy of an edge keeps its label."""
        return LabelledExpr._of(Tree.of(self._store).box(Tree.of(self._partner(other))))


@final
class LabelledMap(Labelled[V, L]):
    """Each vertex with its successors and their labels. `edge_label` is O(1).

    >>> from fgraph import algebra as al
    >>> roads = LabelledMap.from_edges([("a", "b", 2), ("b", "c", 3), ("a", "c", 9)], al.Distance())
    >>> roads.closure().edge_label("a", "c")
    5
    """

    __slots__ = ()

    @classmethod
    def _normal(cls, store: Store[Any, Any]) -> Store[Any, Any]:
        return store.table

    def map(self, function: Callable[[V], W]) -> "LabelledMap[W, L]":
        """Relabel each vertex. Where vertices merge, the labels of their edges add up."""
        return LabelledMap._of(self._store.map(function))

    def map_edges(self, function: Callable[[L], M], monoid: Monoid[M]) -> "LabelledMap[V, M]":
        """Relabel each edge. A zero removes the edge."""
        return LabelledMap._of(self._map_edges(function, monoid))

    def filter_some(self: "LabelledMap[Maybe[W], L]") -> "LabelledMap[W, L]":
        """Drop the vertex `Nothing`, and unwrap the others."""
        return LabelledMap._of(self._store.substitute(present))

    def box(self, other: "LabelledMap[W, L]") -> "LabelledMap[tuple[V, W], L]":
        """The Cartesian product. Each copy of an edge keeps its label."""
        return LabelledMap._of(Tree.of(self._store).box(Tree.of(self._partner(other))))

"""Graphs whose edges have labels from a monoid, as an expression and as a map."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Self, TypeVar, final

from fgraph.algebra import _closure
from fgraph.algebra._base import Editing
from fgraph.algebra._inputs import graph_only, shaped
from fgraph.algebra._labels import checked, checked_table, flaw, lacking, monoid_only
from fgraph.algebra._store import BOOLEAN, Store, Table
from fgraph.algebra._terms import EMPTY, Term, leaf
from fgraph.algebra._tree import Tree
from fgraph.algebra._unlabelled import store_of
from fgraph.algebra.expression import Expr
from fgraph.algebra.semirings.interfaces import Monoid, Semiring, StarSemiring
from fgraph.graph.container import Graph

V = TypeVar("V")
W = TypeVar("W")
L = TypeVar("L")
M = TypeVar("M")
A = TypeVar("A")


class Labelled(Editing[V, L]):
    """What both forms have. Parallel labels add up, and the zero label means no edge."""

    __slots__ = ()

    def __init__(
        self, monoid: Monoid[L], edges: Iterable[tuple[V, V, L]] = (), *, vertices: Iterable[V] = ()
    ) -> None:
        """The graph of `(source, target, label)` edges, and of any further vertices."""
        monoid_only(monoid)
        rows = list(shaped(edges, "source", "target", "label"))
        ends = [*vertices, *(end for source, target, _ in rows for end in (source, target))]
        self._store = self._normal(checked_table(monoid, ends, rows))

    @classmethod
    def from_dict(cls, adjacency: Mapping[V, Mapping[V, L]], monoid: Monoid[L]) -> Self:
        """From each vertex's successors with their labels. `to_dict` is the inverse."""
        edges = [(s, t, label) for s, row in adjacency.items() for t, label in row.items()]
        return cls(monoid, edges, vertices=adjacency)

    @classmethod
    def from_graph(cls, graph: Graph[V, L], monoid: Monoid[L]) -> Self:
        """From a `Graph`. Equal vertex labels merge, and parallel edges add up."""
        return cls(monoid, graph_only(graph).edges, vertices=graph.vertices)

    @classmethod
    def from_expr(cls, graph: Expr[V], monoid: Monoid[L], label: L) -> Self:
        """Give every edge the same label. So any construction makes labelled graphs too."""
        checked(monoid_only(monoid), label, "every edge")
        tree = Tree.of(store_of(graph))
        if monoid.plus(label, label) == label or not tree.compact.repeats:
            return cls._of(_relabelled(tree, monoid, lambda _: label))
        edges = ((source, target, label) for source, target, _ in tree.table.edges())
        return cls._of(Table.build(monoid, tree.vertices, edges))

    @property
    def monoid(self) -> Monoid[L]:
        """What gives the labels their meaning."""
        return self._store.monoid

    def edge_label(self, source: V, target: V) -> L:
        """The sum of the labels from one vertex to the other; zero if there is no edge."""
        return self._label(source, target)

    def edge_list(self) -> list[tuple[V, V, L]]:
        """The edges, in the order of `vertex_list`. Past `edge_limit` this is refused."""
        return self._edges()

    def edge_set(self) -> frozenset[tuple[V, V, L]]:
        """The edges, as a set. The labels must hash."""
        return frozenset(self._store.table.edges())

    def to_dict(self) -> dict[V, dict[V, L]]:
        """Each vertex's successors, with their labels."""
        return {vertex: row.copy() for vertex, row in self._store.table.rows.items()}

    def to_graph(self) -> Graph[V, L]:
        """The same vertices, edges and labels as a `Graph`."""
        return Graph.from_edges(self._edges(), vertices=self.vertex_list())

    def skeleton(self) -> Expr[V]:
        """The same graph without its labels."""
        store = self._store
        if isinstance(store, Tree) and store.plain:
            return Expr._of(_relabelled(store, BOOLEAN, lambda _: True))
        rows = store.table.rows
        return Expr._of(Table(BOOLEAN, {s: dict.fromkeys(row, True) for s, row in rows.items()}))

    def is_consistent(self) -> bool:
        """Whether every edge joins two vertices, with a label that is not zero and adds to zero.

        It can fail only if the monoid is unlawful, or a label was changed in place.
        """
        table, monoid = self._store.table, self.monoid
        return all(
            target in table.rows and label != monoid.zero and not flaw(monoid, label)
            for _, target, label in table.edges()
        )

    def connect(self, other: Self, label: L) -> Self:
        """The overlay, and an edge with this label from each vertex here to each one there."""
        checked(self.monoid, label, "the connect")
        return self._of(self._store.join(label, self._partner(other)))

    def __mul__(self, other: Self) -> Self:
        """Connect by the semiring's `one`."""
        return self.connect(other, self._one("`*`"))

    def replace_edge(self, source: V, target: V, label: L) -> Self:
        """Set the label of an edge, adding it and its ends if need be.

        Laws:
            g.replace_edge(a, b, label).edge_label(a, b) == label
        """
        edge = type(self)(self.monoid, [(source, target, label)])
        return self.remove_edge(source, target) + edge

    def reflexive_closure(self) -> Self:
        """Add a loop with the semiring's `one` at every vertex."""
        return self._of(_closure.reflexive(self._store, self._one("reflexive_closure")))

    def symmetric_closure(self) -> Self:
        """Add the reverse of every edge, with its label.

        Laws:
            g.symmetric_closure() == g + g.transpose()
        """
        return self._of(_closure.symmetric(self._store))

    def transitive_closure(self) -> Self:
        """Label each pair with the sum over its walks of one edge or more. O(n³).

        It needs a `StarSemiring`, and it lists the edges.
        """
        semiring = self.monoid
        if not isinstance(semiring, StarSemiring):
            raise lacking("Closure", "one, times and star", semiring)
        return self._of(_closure.transitive(self._store, semiring))

    def closure(self) -> Self:
        """Label each pair with the sum over all its walks, the empty one included. O(n³).

        Laws:
            g.closure() == g.transitive_closure().reflexive_closure()
        """
        return self.transitive_closure().reflexive_closure()

    def _one(self, purpose: str) -> L:
        semiring = self.monoid
        if not isinstance(semiring, Semiring):
            raise lacking(purpose, "one and times", semiring)
        one: L = semiring.one
        return one

    def _map_edges(self, function: Callable[[L], M], monoid: Monoid[M]) -> Store[V, M]:
        monoid_only(monoid)
        store = self._store
        if isinstance(store, Tree) and store.plain:
            return _relabelled(store, monoid, lambda x: checked(monoid, function(x), "a connect"))
        edges = [(source, target, function(label)) for source, target, label in store.table.edges()]
        return checked_table(monoid, store.vertices, edges)


@final
class LabelledExpr(Labelled[V, L]):
    """An expression whose connect carries a label. Overlay is connect with the zero label.

    >>> from fgraph import algebra as al
    >>> towns = [LabelledExpr(al.Distance(), vertices=[name]) for name in "abc"]
    >>> roads = towns[0].connect(towns[1] + towns[2], 5)
    >>> roads
    LabelledExpr('a' -[5]-> ('b' + 'c'))
    >>> (roads + towns[0].connect(towns[1], 2)).edge_list()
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

    def to_map(self) -> "LabelledMap[V, L]":
        """The same graph with every edge listed."""
        return LabelledMap._of(self._store)


@final
class LabelledMap(Labelled[V, L]):
    """Each vertex with its successors and their labels. `edge_label` is O(1).

    >>> from fgraph import algebra as al
    >>> roads = LabelledMap(al.Distance(), [("a", "b", 2), ("b", "c", 3), ("a", "c", 9)])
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

    def to_expr(self) -> LabelledExpr[V, L]:
        """An expression for the same vertices, edges and labels."""
        return LabelledExpr._of(self._store)


def _relabelled(tree: Tree[V, L], monoid: Monoid[M], function: Callable[[L], M]) -> Tree[V, M]:
    zero = tree.monoid.zero

    def node(label: L, left: Term, right: Term) -> Term:
        return (monoid.zero if label == zero else function(label), left, right)

    return Tree(monoid, tree.solid.fold(EMPTY, leaf, node))

"""What labelled expressions and labelled maps have in common."""

from collections.abc import Callable, Iterable, Mapping
from typing import Self, TypeVar

from fgraph.algebra import _closure
from fgraph.algebra._base import Editing
from fgraph.algebra._inputs import shaped
from fgraph.algebra._labels import checked_label, checked_table, flaw, lacking, monoid_only
from fgraph.algebra._store import BOOLEAN, Store, Table
from fgraph.algebra._terms import EMPTY, Term, leaf
from fgraph.algebra._tree import Tree
from fgraph.algebra._unlabelled import store_of
from fgraph.algebra.expression import Expr
from fgraph.algebra.semirings.interfaces import Monoid, Semiring, StarSemiring
from fgraph.graph.container import Graph, checked
from fgraph.graph.errors import GraphTypeError

V = TypeVar("V")
L = TypeVar("L")
M = TypeVar("M")
A = TypeVar("A")


class Labelled(Editing[V, L]):
    """What both forms have. Parallel labels add up, and the zero label means no edge."""

    __slots__ = ()

    def __init__(self, graph: "Labelled[V, L]", /) -> None:
        """Convert a labelled graph of either form. `from_edges` and the like make a new one."""
        self._store = self._normal(_store_of(graph))

    @classmethod
    def empty(cls, monoid: Monoid[L]) -> Self:
        """No vertices."""
        return cls.from_edges([], monoid)

    @classmethod
    def vertex(cls, vertex: V, monoid: Monoid[L]) -> Self:
        """One vertex."""
        return cls._of(Tree(monoid_only(monoid), leaf(vertex)))

    @classmethod
    def from_edges(
        cls, edges: Iterable[tuple[V, V, L]], monoid: Monoid[L], *, vertices: Iterable[V] = ()
    ) -> Self:
        """The graph of `(source, target, label)` edges, and of any further vertices. O(n + m)."""
        monoid_only(monoid)
        rows = list(shaped(edges, "source", "target", "label"))
        ends = [*vertices, *(end for source, target, _ in rows for end in (source, target))]
        return cls._of(checked_table(monoid, ends, rows))

    @classmethod
    def from_dict(cls, adjacency: Mapping[V, Mapping[V, L]], monoid: Monoid[L]) -> Self:
        """From each vertex's successors with their labels. `to_dict` is the inverse."""
        edges = [(s, t, label) for s, row in _items(adjacency) for t, label in _items(row)]
        return cls.from_edges(edges, monoid, vertices=adjacency)

    @classmethod
    def from_graph(cls, graph: Graph[V, L], monoid: Monoid[L]) -> Self:
        """From a `Graph`. Equal vertex labels merge, and parallel edges add up."""
        return cls.from_edges(checked(graph).edges, monoid, vertices=graph.vertices)

    @classmethod
    def from_expr(cls, graph: Expr[V], monoid: Monoid[L], label: L) -> Self:
        """Give every edge the same label. So any construction makes labelled graphs too."""
        checked_label(monoid_only(monoid), label, "every edge")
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
        checked_label(self.monoid, label, "the connect")
        return self._of(self._store.join(label, self._partner(other)))

    def __mul__(self, other: Self) -> Self:
        """Connect by the semiring's `one`."""
        return self.connect(other, self._semiring("`*`").one)

    def replace_edge(self, source: V, target: V, label: L) -> Self:
        """Set the label of an edge, adding it and its ends if need be.

        Laws:
            g.replace_edge(a, b, label).edge_label(a, b) == label
        """
        edge = self.from_edges([(source, target, label)], self.monoid)
        return self.remove_edge(source, target) + edge

    def filter_edges(self, predicate: Callable[[L], object]) -> Self:
        """Keep every vertex, and the edges whose labels pass, once parallel ones are added up."""
        monoid = self.monoid
        return self._of(self._map_edges(lambda x: x if predicate(x) else monoid.zero, monoid))

    def compose(self, other: Self) -> Self:
        """Each step here times each next step there, as in a product of matrices. O(nm).

        Only the ends of the new edges stay as vertices.

        Laws:
            g.compose(h).skeleton() == g.skeleton().compose(h.skeleton())
            g.compose(h + k) == g.compose(h) + g.compose(k)
        """
        ours, theirs = self._store.table, self._partner(other).table
        return self._of(_closure.product(ours, theirs, self._semiring("compose")))

    def reflexive_closure(self) -> Self:
        """Add a loop with the semiring's `one` at every vertex."""
        return self._of(_closure.reflexive(self._store, self._semiring("reflexive_closure").one))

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

    def _semiring(self, purpose: str) -> Semiring[L]:
        semiring = self.monoid
        if not isinstance(semiring, Semiring):
            raise lacking(purpose, "one and times", semiring)
        return semiring

    def _map_edges(self, function: Callable[[L], M], monoid: Monoid[M]) -> Store[V, M]:
        monoid_only(monoid)
        store = self._store
        if isinstance(store, Tree) and store.plain:
            return _relabelled(
                store, monoid, lambda x: checked_label(monoid, function(x), "a connect")
            )
        edges = [(source, target, function(label)) for source, target, label in store.table.edges()]
        return checked_table(monoid, store.vertices, edges)


def _store_of(graph: Labelled[V, L]) -> Store[V, L]:
    if not isinstance(graph, Labelled):
        raise GraphTypeError(
            f"Expected a labelled graph, not {graph!r:.80}. "
            "Make one with `from_edges`, `from_dict`, `from_graph` or `from_expr`.",
            graph,
        )
    return graph._store


def _items(mapping: Mapping[V, A]) -> Iterable[tuple[V, A]]:
    if not isinstance(mapping, Mapping):
        raise GraphTypeError(
            f"Expected a dict, as in {{source: {{target: label}}}}, not {mapping!r:.80}.", mapping
        )
    return mapping.items()


def _relabelled(tree: Tree[V, L], monoid: Monoid[M], function: Callable[[L], M]) -> Tree[V, M]:
    zero = tree.monoid.zero

    def node(label: L, left: Term, right: Term) -> Term:
        return (monoid.zero if label == zero else function(label), left, right)

    return Tree(monoid, tree.solid.fold(EMPTY, leaf, node))

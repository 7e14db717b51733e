"""Graphs with two sides, whose every edge joins a left vertex to a right one."""

from collections.abc import Callable, Iterable
from typing import Any, Generic, Literal, Self, TypeVar, final

from fgraph.algebra import constructors
from fgraph.algebra._inputs import shaped
from fgraph.algebra._ordering import sorted_if_possible
from fgraph.algebra._printing import listing
from fgraph.algebra.adjacency import AdjacencyMap
from fgraph.algebra.expression import Expr
from fgraph.graph._pickling import Value
from fgraph.graph.errors import GraphTypeError

A = TypeVar("A")
B = TypeVar("B")
C = TypeVar("C")
D = TypeVar("D")

_LEFT, _RIGHT = "left", "right"


@final
class Bipartite(Value, Generic[A, B]):
    """An undirected graph with vertices `A` on the left and `B` on the right.

    The sides are separate, so one label may be on both. `*` joins each graph's left side to the
    other's right side.

    >>> jobs = Bipartite([("Ada", 1), ("Ada", 2), ("Ben", 2)], right=[3])
    >>> jobs.left_neighbours(2), jobs.right_list()
    (['Ada', 'Ben'], [1, 2, 3])
    """

    __slots__ = ("_map",)

    # Vertices are (side, label), and edges go from left to right.
    _map: AdjacencyMap[tuple[str, Any]]

    def __init__(
        self, edges: Iterable[tuple[A, B]] = (), *, left: Iterable[A] = (), right: Iterable[B] = ()
    ) -> None:
        """The graph of `(left, right)` edges, and of any further vertices on each side."""
        pairs = (((_LEFT, a), (_RIGHT, b)) for a, b in shaped(edges, "left", "right"))
        lone = [*((_LEFT, a) for a in left), *((_RIGHT, b) for b in right)]
        self._map = AdjacencyMap(constructors.vertices(lone) + constructors.edges(pairs))

    @staticmethod
    def biclique(left: Iterable[C], right: Iterable[D]) -> "Bipartite[C, D]":
        """An edge between each left vertex and each right one."""
        return Bipartite[C, D](left=left) * Bipartite[C, D](right=right)

    @property
    def vertex_count(self) -> int:
        """The number of vertices, on both sides."""
        return self._map.vertex_count

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return self._map.edge_count

    def has_edge(self, left: A, right: B) -> bool:
        """Whether the two are joined."""
        return self._map.has_edge((_LEFT, left), (_RIGHT, right))

    def left_list(self) -> list[A]:
        """The left side, sorted if it can be."""
        return sorted_if_possible([label for side, label in self._map if side == _LEFT])

    def right_list(self) -> list[B]:
        """The right side, sorted if it can be."""
        return sorted_if_possible([label for side, label in self._map if side == _RIGHT])

    def edge_list(self) -> list[tuple[A, B]]:
        """The `(left, right)` edges, in the order of `left_list`."""
        return [(a, b) for a in self.left_list() for b in self.right_neighbours(a)]

    def left_neighbours(self, right: B) -> list[A]:
        """The left vertices that are joined to this right one."""
        return [label for _, label in self._map.predecessors((_RIGHT, right))]

    def right_neighbours(self, left: A) -> list[B]:
        """The right vertices that are joined to this left one."""
        return [label for _, label in self._map.successors((_LEFT, left))]

    def swap(self) -> "Bipartite[B, A]":
        """Exchange the sides."""
        flipped = self._map.map(lambda v: (_RIGHT if v[0] == _LEFT else _LEFT, v[1]))
        return _of(flipped.transpose())

    def map(self, left: Callable[[A], C], right: Callable[[B], D]) -> "Bipartite[C, D]":
        """Relabel each side. Vertices of one side that get equal labels merge."""
        return _of(self._map.map(lambda v: (v[0], left(v[1]) if v[0] == _LEFT else right(v[1]))))

    def filter(self, left: Callable[[A], bool], right: Callable[[B], bool]) -> "Bipartite[A, B]":
        """Keep the vertices that pass their side's test, and the edges between them."""
        return _of(self._map.filter(lambda v: left(v[1]) if v[0] == _LEFT else right(v[1])))

    def remove_edge(self, left: A, right: B) -> "Bipartite[A, B]":
        """Remove an edge if it is there. Its ends stay."""
        return _of(self._map.remove_edge((_LEFT, left), (_RIGHT, right)))

    def to_expr(self) -> Expr[tuple[Literal["left"], A] | tuple[Literal["right"], B]]:
        """The graph over `("left", a)` and `("right", b)`, with edges from left to right."""
        untyped: Expr[Any] = self._map.to_expr()
        return untyped

    def __add__(self, other: Self) -> "Bipartite[A, B]":
        return _of(self._map + _map_of(other))

    def __mul__(self, other: Self) -> "Bipartite[A, B]":
        ours, theirs = self._map, _map_of(other)
        across = _across(ours, theirs) + _across(theirs, ours)
        return _of(ours + theirs + AdjacencyMap(across))

    def __le__(self, other: Self) -> bool:
        return self._map <= _map_of(other)

    def __repr__(self) -> str:
        left, right = listing(self.left_list()), listing(self.right_list())
        return f"Bipartite({listing(self.edge_list())}, left={left}, right={right})"

    def _state(self) -> tuple[object, ...]:
        return (self._map,)

    @classmethod
    def _restore(cls, *state: Any) -> "Bipartite[A, B]":
        return _of(*state)


def _of(tagged: AdjacencyMap[tuple[str, Any]]) -> Bipartite[Any, Any]:
    graph: Bipartite[Any, Any] = object.__new__(Bipartite)
    graph._map = tagged
    return graph


def _map_of(graph: Bipartite[A, B]) -> AdjacencyMap[tuple[str, Any]]:
    if not isinstance(graph, Bipartite):
        raise GraphTypeError(f"Expected a Bipartite, not {graph!r:.80}.", graph)
    return graph._map


def _across(
    left: Iterable[tuple[str, Any]], right: Iterable[tuple[str, Any]]
) -> Expr[tuple[str, Any]]:
    return constructors.biclique(
        (v for v in left if v[0] == _LEFT), (v for v in right if v[0] == _RIGHT)
    )

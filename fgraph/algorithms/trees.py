"""The trees that searches grow, over handles."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Generic, TypeVar, final

from librt.vecs import vec
from mypy_extensions import i32
from returns.maybe import Maybe, Nothing, Some

from fgraph._kernels import handles, search
from fgraph.algorithms._tree import Tree
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import VertexArray
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.effects.scope import Scope

A = TypeVar("A")


class Reached(Generic[A]):
    """A kernel's values by vertex, read as `Maybe`: `Nothing` where the search did not come."""

    __slots__ = ("_values", "_via")

    def __init__(self, via: vec[i32], values: Sequence[A]) -> None:
        self._via = via
        self._values = values

    def __len__(self) -> int:
        return len(self._via)

    def __getitem__(self, vertex: int) -> Maybe[A]:
        return Nothing if self._via[vertex] == search.UNREACHED else Some(self._values[vertex])

    def __iter__(self) -> Iterator[Maybe[A]]:
        return map(self.__getitem__, range(len(self)))


@final
class SearchTree(Generic[S]):
    """The vertices that a search reached, and the edge by which it reached each."""

    __slots__ = ("_brand", "_order", "_plain", "_scope")

    def __init__(self, _scope: Scope[S, Any, Any], _plain: Tree, /) -> None:
        self._brand = _scope._brand
        self._scope = _scope
        self._plain = _plain
        self._order = _plain.order

    def vertices(self) -> Accessor[Sequence[Vertex[S]], S]:
        """The reached vertices, each after its parent, in the order of the search. O(1)."""
        return Accessor(self._brand, self._brand.handles, self._order, False)

    def postorder(self) -> Accessor[Sequence[Vertex[S]], S]:
        """The reached vertices, each after all that lie below it. O(n)."""
        return Accessor(self._brand, self._postorder)

    def reaches(self, vertex: Vertex[S]) -> Accessor[bool, S]:
        """Whether the search came to a vertex. O(1)."""
        return Accessor(self._brand, self._reaches, vertex)

    def edge_into(self, vertex: Vertex[S]) -> Accessor[Maybe[Edge[S]], S]:
        """The edge from a vertex's parent: `Nothing` for a root or an unreached vertex. O(1)."""
        return Accessor(self._brand, self._edge_into, vertex)

    def edges_to(self, vertex: Vertex[S]) -> Accessor[Maybe[Sequence[Edge[S]]], S]:
        """The edges from a root down to a vertex, if it was reached. O(their number)."""
        return Accessor(self._brand, self._edges_to, vertex)

    def depths(self) -> Accessor[Distances[int, S], S]:
        """The number of edges from a root down to each vertex. O(n)."""
        return Accessor(self._brand, self._depths)

    def _postorder(self) -> object:
        sources = self._scope._graph._shape.sources
        return self._brand.handles(search.postorder(self._order, self._plain.via(), sources), False)

    def _reaches(self, vertex: object) -> bool:
        return self._plain.marks[self._brand.vertex_position(vertex)] != search.UNREACHED

    def _edge_into(self, vertex: object) -> Maybe[object]:
        edge = self._plain.via()[self._brand.vertex_position(vertex)]
        return Some(handles.Edge(self._brand, int(edge))) if edge >= 0 else Nothing

    def _edges_to(self, vertex: object) -> Maybe[object]:
        if not self._reaches(vertex):
            return Nothing
        sources = self._scope._graph._shape.sources
        edges = search.edges_to(self._brand.vertex_position(vertex), self._plain.via(), sources)
        return Some(self._brand.handles(edges, True))

    def _depths(self) -> Distances[int, S]:
        sources = self._scope._graph._shape.sources
        return Distances(self, self._plain.depths(sources))

    @classmethod
    def _of(cls, tree: SearchTree[S], brand: handles.Brand) -> SearchTree[S]:
        """The tree, if it is one of this run."""
        if not isinstance(tree, SearchTree) or tree._brand is not brand:
            brand.reject(brand, "SearchTree", tree)
        return tree

    def __repr__(self) -> str:
        return f"<SearchTree of {len(self._order):,} vertices>"


@final
class Distances(Generic[A, S]):
    """A tree of shortest paths, and how far each of its vertices is from a root."""

    __slots__ = ("_tree", "_values")

    def __init__(self, _tree: SearchTree[S], _values: Any, /) -> None:
        self._tree = _tree
        self._values = _values

    @property
    def tree(self) -> SearchTree[S]:
        """The paths themselves."""
        return self._tree

    def get(self, vertex: Vertex[S]) -> Accessor[Maybe[A], S]:
        """The distance of a vertex, if it was reached. O(1)."""
        return Accessor(self._tree._brand, self._get, vertex)

    def to_array(self) -> Accessor[VertexArray[Maybe[A], S], S]:
        """A new array of the distances. O(1)."""
        return Accessor(self._tree._brand, VertexArray, self._tree._brand, self._reached())

    def _get(self, vertex: object) -> Maybe[A]:
        return self._reached()[self._tree._brand.vertex_position(vertex)]

    def _reached(self) -> Reached[A]:
        return Reached(self._tree._plain.marks, self._values)

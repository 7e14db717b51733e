"""Shortest paths as answers, in the user's labels."""

from __future__ import annotations

import reprlib
from collections.abc import Sequence
from typing import Any, Generic, TypeVar, final

from librt.vecs import vec
from mypy_extensions import i32
from returns.maybe import Maybe, Nothing, Some

from fgraph._kernels import search
from fgraph.algorithms.trees import Distances, Reached
from fgraph.effects.handles import S
from fgraph.graph._columns import pick
from fgraph.graph._numbers import W
from fgraph.graph._pickling import Value
from fgraph.graph.choosing import Where
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")


class Walk(Value, Generic[V, E]):
    """A chain of edges in a graph, each of which starts where the one before ends."""

    __slots__ = ("_edges", "_input", "_start")

    def __init__(self, _input: Graph[V, E], _start: int, _edges: vec[i32], /) -> None:
        self._input = _input
        self._start = _start
        self._edges = _edges

    @property
    def vertices(self) -> Sequence[V]:
        """The labels of the vertices, from first to last."""
        return tuple(pick(self._input.vertices, self._positions()))

    @property
    def edges(self) -> Sequence[tuple[V, V, E]]:
        """The edges, as `(source, target, label)`."""
        return tuple(pick(self._input.edges, self._edges))

    @property
    def edge_positions(self) -> Sequence[int]:
        """Where each edge stands in the graph's `edges`. This tells equal parallel edges apart."""
        return tuple(self._edges)

    def _positions(self) -> vec[i32]:
        targets = self._input._shape.targets
        return vec[i32]([self._start, *(targets[int(edge)] for edge in self._edges)])

    def _state(self) -> tuple[object, ...]:
        return self._input, self._start, self._edges

    def _key(self) -> tuple[object, ...]:
        return self.vertices, self.edges, self.edge_positions


@final
class Path(Walk[V, E], Generic[V, E, W]):
    """A walk from a source, with its total weight."""

    __slots__ = ("_distance",)

    def __init__(self, _input: Graph[V, E], _start: int, _edges: vec[i32], _distance: W, /) -> None:
        super().__init__(_input, _start, _edges)
        self._distance = _distance

    @property
    def distance(self) -> W:
        """The sum of the weights of its edges."""
        return self._distance

    def _state(self) -> tuple[object, ...]:
        return *super()._state(), self._distance

    def _key(self) -> tuple[object, ...]:
        return *super()._key(), self._distance

    def __repr__(self) -> str:
        return f"Path({reprlib.repr(list(self.vertices))}, distance={self._distance!r})"


@final
class Paths(Value, Generic[V, E, W]):
    """The shortest path from the sources to every vertex.

    Where a label, or a `where`, matches several vertices, the nearest one answers.
    """

    __slots__ = ("_distances", "_graph", "_input", "_order", "_via")

    def __init__(
        self, _input: Graph[V, E], _order: vec[i32], _via: vec[i32], _distances: Sequence[W], /
    ) -> None:
        self._input = _input
        self._order = _order
        self._via = _via
        self._distances = _distances
        self._graph: Graph[Maybe[W], E] | None = None

    def distance(self, target: V | Where[V]) -> Maybe[W]:
        """How far a vertex is, or `Nothing` if no path leads there. O(1)."""
        return self._nearest(target).map(self._distances.__getitem__)

    def path(self, target: V | Where[V]) -> Maybe[Path[V, E, W]]:
        """A shortest path to a vertex, or `Nothing` if there is none. O(its edges)."""
        return self._nearest(target).map(self._path)

    def to_dict(self) -> dict[V, W]:
        """The distance of each vertex that was reached, in the order of the search. O(n)."""
        distances = pick(self._distances, self._order)
        return self._input._directory.to_dict(self._order, distances, min)

    @property
    def graph(self) -> Graph[Maybe[W], E]:
        """The input, with each vertex relabelled by its distance."""
        if self._graph is None:
            self._graph = self._input._with_vertices(Reached(self._via, self._distances))
        return self._graph

    def _nearest(self, target: V | Where[V]) -> Maybe[int]:
        matches: list[int] = list(self._input._directory.locate(target))
        reached = [vertex for vertex in matches if self._via[vertex] != search.UNREACHED]
        distance: Any = self._distances.__getitem__
        return Some(min(reached, key=distance)) if reached else Nothing

    def _path(self, vertex: int) -> Path[V, E, W]:
        sources = self._input._shape.sources
        edges = search.edges_to(vertex, self._via, sources)
        start = sources[int(edges[0])] if len(edges) > 0 else vertex
        return Path(self._input, start, edges, self._distances[vertex])

    def _state(self) -> tuple[object, ...]:
        return self._input, self._order, self._via, self._distances

    def __repr__(self) -> str:
        return f"<Paths to {len(self._order):,} of {self._input.vertex_count:,} vertices>"


def paths(graph: Graph[V, E], found: Distances[W, S]) -> Paths[V, E, W]:
    """Take what a search found out of its run."""
    return Paths(graph, found._tree._order, found._tree._via, found._values)

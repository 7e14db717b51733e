"""Building a graph one vertex and edge at a time."""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from typing import Generic, Protocol, TypeVar, TypeVarTuple, final

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import handles
from fgraph.effects._misuse import reject
from fgraph.effects._running import run
from fgraph.effects.actions import Builder
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.graph._columns import column
from fgraph.graph._shape import Shape
from fgraph.graph.choosing import Directory
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")
A = TypeVar("A")
Arguments = TypeVarTuple("Arguments")


@final
class Draft(Generic[S, V, E]):
    """The graph that a program is building. `build` hands it to the program."""

    __slots__ = ("_brand", "_labels", "_sources", "_targets", "_vertices")

    def __init__(self, _brand: handles.Brand, /) -> None:
        self._brand = _brand
        self._vertices: list[V] = []
        self._sources: list[int] = []
        self._targets: list[int] = []
        self._labels: list[E] = []

    def vertex(self, label: V) -> Builder[Vertex[S], S]:
        """Add a vertex, even if another has the same label."""
        return Builder(self._brand, self._vertex, label)

    def edge(self, source: Vertex[S], target: Vertex[S], label: E) -> Builder[Edge[S], S]:
        """Add an edge."""
        return Builder(self._brand, self._edge, source, target, label)

    def call(
        self, function: Callable[[*Arguments], Awaitable[A]], *arguments: *Arguments
    ) -> Builder[A, S]:
        """A call of an async function, as an action. See `Scope.call`."""
        return Builder._deferring(self._brand, function, *arguments)

    def _vertex(self, label: V) -> object:
        self._vertices.append(label)
        return handles.Vertex(self._brand, len(self._vertices) - 1)

    def _edge(self, source: object, target: object, label: E) -> object:
        tail, head = self._brand.vertex_position(source), self._brand.vertex_position(target)
        self._sources.append(tail)
        self._targets.append(head)
        self._labels.append(label)
        return handles.Edge(self._brand, len(self._labels) - 1)

    def _graph(self) -> Graph[V, E]:
        shape = Shape(len(self._vertices), vec[i32](self._sources), vec[i32](self._targets))
        return Graph(shape, Directory(tuple(self._vertices)), column(self._labels))


class BuilderProgram(Protocol[V, E]):
    """A function of a `Draft` that works for every brand."""

    def __call__(self, draft: Draft[S, V, E], /) -> Awaitable[object]:
        """Describe the graph."""


def build(program: BuilderProgram[V, E]) -> Graph[V, E]:
    """Run a program that adds vertices and edges, and give the graph that it made.

    This is an ordinary call. It needs no event loop, and also works inside a running one.

    >>> async def roads(g: Draft[S, str, float]) -> None:
    ...     oslo, bergen = await g.vertex("Oslo"), await g.vertex("Bergen")
    ...     await g.edge(oslo, bergen, 463.0)
    >>> build(roads).edges
    [('Oslo', 'Bergen', 463.0)]
    """
    draft: Draft[object, V, E] = Draft(handles.Brand(reject))
    run(draft._brand, program, draft)
    return draft._graph()

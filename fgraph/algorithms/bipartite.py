"""Two-colouring and matching. Both ignore direction, and fail with an odd cycle."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Generic, TypeVar, final

from librt.vecs import vec
from mypy_extensions import i32
from returns.result import Failure, Result, Success

from fgraph._kernels import bipartite, cycles, shapes
from fgraph.algorithms.partitions import Colouring
from fgraph.algorithms.walks import EdgeChoice, OddCycle, witness
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import VertexArray
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")


def _alternate_colours(g: Scope[S, V, E]) -> Accessor[tuple[vec[i32], vec[i32], i32], S]:
    shape = g._graph._shape
    return Accessor(g._brand, bipartite.alternate, shape.forward.index(), shape.backward.index())


def _close_cycle(g: Scope[S, V, E], via: vec[i32], clash: i32) -> Sequence[Edge[S]]:
    shape = g._graph._shape
    return g._direct._edges(cycles.closed_by(clash, via, shape.sources, shape.targets))


async def bicolour_in(g: Scope[S, V, E]) -> Result[VertexArray[int, S], Sequence[Edge[S]]]:
    """Alternate 0 and 1 down a search tree. An edge within one colour closes an odd cycle."""
    colours, tree, clash = await _alternate_colours(g)
    if clash < 0:
        return Success(VertexArray(g._brand, colours))
    return Failure(await Accessor(g._brand, _close_cycle, g, tree, clash))


def bicolour(graph: Graph[V, E]) -> Result[Colouring[V, E], OddCycle[V, E]]:
    """Two groups such that every edge joins one to the other, or an odd cycle. O(n + m).

    The first vertex of each component is in group 0.

    >>> from fgraph import cycle
    >>> bicolour(cycle("abcd"))
    <Success: Colouring([('a', 'c'), ('b', 'd')])>
    >>> bicolour(cycle("abc"))
    <Failure: OddCycle(['b', 'c', 'a'])>
    """

    async def program(g: Scope[S, V, E]) -> Result[Colouring[V, E], OddCycle[V, E]]:
        found = await bicolour_in(g)
        if isinstance(found, Failure):
            return Failure(witness(OddCycle, g, found.failure()))
        return Success(Colouring(graph, VertexArray._column_of(found.unwrap(), g._brand), 2))

    return execute(graph, program)


async def is_bipartite_in(g: Scope[S, V, E]) -> bool:
    """A graph is bipartite if two colours suffice. O(n + m)."""
    return isinstance(await bicolour_in(g), Success)


def is_bipartite(graph: Graph[V, E]) -> bool:
    """Whether the graph has no odd cycle, directions ignored. O(n + m)."""
    return execute(graph, is_bipartite_in)


@final
class Pairing(Generic[S]):
    """A matching, over handles. `bipartite_matching_in` gives a largest one."""

    __slots__ = ("_brand", "_state")

    def __init__(self, _scope: Scope[S, Any, Any], _colours: VertexArray[int, S], /) -> None:
        self._brand = _scope._brand
        shape, colours = _scope._graph._shape, VertexArray._column_of(_colours, self._brand)
        self._state = bipartite.Pairing(colours, shape.sources, shape.targets)

    def edges(self) -> Accessor[Sequence[Edge[S]], S]:
        """The matched edges. O(n)."""
        return Accessor(self._brand, self._edges)

    def vertex_cover(self) -> Accessor[Sequence[Vertex[S]], S]:
        """As many vertices as there are matched edges, which touch every edge. O(n)."""
        return Accessor(self._brand, self._vertex_cover)

    def _layer(self) -> Accessor[bool, S]:
        return Accessor(self._brand, self._state.layer)

    def _augment(self) -> Accessor[None, S]:
        return Accessor(self._brand, self._state.augment)

    def _edges(self) -> object:
        return self._brand.handles(self._state.matched(), True)

    def _vertex_cover(self) -> object:
        return self._brand.handles(shapes.marked(self._state.cover(), True), False)


@final
class Matching(EdgeChoice[V, E]):
    """A largest set of edges of which no two share a vertex. `len` counts them."""

    __slots__ = ("_cover",)

    def __init__(self, _input: Graph[V, E], _edges: vec[i32], _cover: vec[i32], /) -> None:
        super().__init__(_input, _edges)
        self._cover = _cover

    @property
    def vertex_cover(self) -> Sequence[V]:
        """A smallest set of vertices that touches every edge: one for each matched edge."""
        return self._labels(self._cover)

    @property
    def independent_set(self) -> Sequence[V]:
        """A largest set of vertices with no edge between them: all that are not in the cover."""
        covered = shapes.marks_at(self._cover, self._input.vertex_count)
        return self._labels(shapes.marked(covered, False))

    def __len__(self) -> int:
        return len(self._edges)

    def _state(self) -> tuple[object, ...]:
        return self._input, self._edges, self._cover

    def __repr__(self) -> str:
        return f"<Matching of {len(self):,} edges>"


async def bipartite_matching_in(g: Scope[S, V, E]) -> Result[Pairing[S], Sequence[Edge[S]]]:
    """While alternating paths lead to a free vertex, flip a layered set of them. O(m√n)."""
    colours = await bicolour_in(g)
    if isinstance(colours, Failure):
        return colours
    pairing: Pairing[S] = await Accessor(g._brand, Pairing, g, colours.unwrap())
    while await pairing._layer():
        await pairing._augment()
    return Success(pairing)


def bipartite_matching(graph: Graph[V, E]) -> Result[Matching[V, E], OddCycle[V, E]]:
    """A maximum matching, with its vertex cover and independent set. O(n + m√n).

    >>> from fgraph import path
    >>> bipartite_matching(path("abcd")).unwrap().edges
    (('a', 'b', None), ('c', 'd', None))
    """

    async def program(g: Scope[S, V, E]) -> Result[Matching[V, E], OddCycle[V, E]]:
        found = await bipartite_matching_in(g)
        if isinstance(found, Failure):
            return Failure(witness(OddCycle, g, found.failure()))
        edges = g._brand.positions(await found.unwrap().edges(), True)
        cover = g._brand.positions(await found.unwrap().vertex_cover(), False)
        return Success(Matching(graph, edges, cover))

    return execute(graph, program)

"""A flow while it grows, over handles."""

from __future__ import annotations

import reprlib
from collections.abc import Iterable, Sequence
from typing import Any, Generic, TypeVar, final

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import handles, search, shapes
from fgraph._kernels.general import flow
from fgraph.algorithms._weights import non_negative
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import EdgeArray
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.effects.scope import Scope
from fgraph.graph._columns import pick
from fgraph.graph._numbers import W
from fgraph.graph._shape import MOST
from fgraph.graph.container import Graph
from fgraph.graph.errors import GraphValueError

V = TypeVar("V")
E = TypeVar("E")


@final
class Residual(Generic[W, S]):
    """A flow, with the room that it leaves along and against each edge.

    Once no path has room, the flow is a maximum and `cut` is a minimum cut.
    """

    __slots__ = ("_brand", "_capacities", "_network", "_shape")

    def __init__(
        self,
        _scope: Scope[S, Any, Any],
        _sources: Iterable[Vertex[S]],
        _sinks: Iterable[Vertex[S]],
        _capacities: EdgeArray[W, S],
        /,
    ) -> None:
        graph = _scope._graph
        self._brand = _scope._brand
        self._shape = shape = graph._shape
        sources, sinks = self._distinct(_sources), self._distinct(_sinks)
        advice = "For flow the other way, reverse the edge."
        self._capacities = numbers = non_negative(_scope, _capacities, "capacity", advice)
        _check(graph, sources, sinks, numbers.infinite())
        self._network = numbers.kernel(flow.Network)(
            len(graph), shape.sources, shape.targets, numbers.values, numbers.zero, sources, sinks
        )

    def find_path(self) -> Accessor[bool, S]:
        """Look for a shortest path with room from a source to a sink. O(n + m)."""
        return Accessor(self._brand, self._network.find_path)

    def fill_path(self) -> Accessor[None, S]:
        """Send all that fits along the path that `find_path` found last. O(n)."""
        return Accessor(self._brand, self._network.fill_path)

    def find_layers(self) -> Accessor[bool, S]:
        """Layer the vertices by distance over edges with room. True if a sink is met. O(n + m)."""
        return Accessor(self._brand, self._network.layer)

    def fill_layers(self) -> Accessor[None, S]:
        """Fill every path down the layers that `find_layers` found last. O(nm)."""
        return Accessor(self._brand, self._network.block)

    def flows(self) -> Accessor[EdgeArray[W, S], S]:
        """A new array of the flow on each edge. O(m)."""
        return Accessor(self._brand, self._flows)

    def cut(self) -> Accessor[Sequence[Edge[S]], S]:
        """The edges that leave the part that the sources still have room to. O(n + m)."""
        return Accessor(self._brand, self._cut)

    def _flows(self) -> EdgeArray[W, S]:
        return EdgeArray(self._brand, self._network.flows())

    def _cut(self) -> object:
        inside, shape = self._network.source_side(), self._shape
        return self._brand.handles(shapes.leaving(inside, shape.sources, shape.targets), True)

    def _distinct(self, vertices: Iterable[Vertex[S]]) -> vec[i32]:
        return vec[i32](dict.fromkeys(self._brand.positions(vertices, False)))


def residual_network(
    g: Scope[S, V, E],
    sources: Iterable[Vertex[S]],
    sinks: Iterable[Vertex[S]],
    capacities: EdgeArray[W, S],
) -> Accessor[Residual[W, S], S]:
    """The flow of nothing, with room for each edge's capacity. O(n + m).

    A negative capacity, a vertex that is both source and sink, and a path of infinite
    capacities between the two each raise an error that names it.
    """
    ends = handles.reusable(sources), handles.reusable(sinks)
    return Accessor(g._brand, Residual, g, *ends, capacities)


def _check(graph: Graph[V, E], sources: vec[i32], sinks: vec[i32], unlimited: vec[i32]) -> None:
    if graph.edge_count > MOST // 2:
        raise GraphValueError(f"A flow network holds at most {MOST // 2:,} edges.", graph)
    for both in sorted(set(sources) & set(sinks))[:1]:
        label = graph.vertices[int(both)]
        raise GraphValueError(f"{reprlib.repr(label)} is both a source and a sink.", label)
    if len(unlimited) == 0:
        return
    shape = graph._shape.with_edges(unlimited)
    _, via = search.breadth_first(shape.forward.index(), sources)
    for sink in (int(sink) for sink in sinks if via[int(sink)] != search.UNREACHED):
        edges = pick(
            graph.edges, shapes.gather(unlimited, search.edges_to(sink, via, shape.sources))
        )
        path = reprlib.repr([edges[0][0], *(target for _, target, _ in edges)])
        raise GraphValueError(
            f"The flow is unbounded: every edge of the path {path} has infinite capacity.",
            tuple(edges),
        )

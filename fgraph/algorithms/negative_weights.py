"""Shortest paths where weights may be negative."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Generic, TypeVar, overload

from librt.vecs import vec
from returns.result import Failure, Result, Success

from fgraph._kernels import cycles, search
from fgraph._kernels.general import relaxing, shortest
from fgraph.algorithms._tree import Tree
from fgraph.algorithms._weights import numbers_of
from fgraph.algorithms.paths import Paths, paths
from fgraph.algorithms.trees import Distances, SearchTree
from fgraph.algorithms.walks import NegativeCycle, witness
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import EdgeArray
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph._numbers import Numbers, W, reject
from fgraph.graph.choosing import Where
from fgraph.graph.container import Graph
from fgraph.graph.errors import GraphValueError

V = TypeVar("V")
E = TypeVar("E")


class _Relaxation(Generic[W, S]):
    """The best paths known so far."""

    def __init__(
        self, g: Scope[S, Any, Any], starts: Iterable[Vertex[S]], lengths: EdgeArray[W, S]
    ) -> None:
        self._scope = g
        self._roots = g._brand.positions(starts, False)
        self._lengths = numbers = numbers_of(g, lengths, "weight")
        for edge in numbers.infinite():
            if numbers[int(edge)] < 0:
                reject(GraphValueError, g._graph._edge_list(), edge, "the weight is -inf.")
        self._rounds = isinstance(numbers.zero, float | Decimal)
        self._restart(numbers)

    def relax(self) -> Accessor[bool, S]:
        """Shorten paths for a while. False if none was left to try."""
        return Accessor(self._scope._brand, self._relax)

    def cycle(self) -> Accessor[Sequence[Edge[S]], S]:
        """The edges of a negative cycle, if the paths have come to hold one; else none."""
        return Accessor(self._scope._brand, self._cycle)

    def distances(self) -> Accessor[Distances[W, S], S]:
        """The paths, once nothing is left to relax."""
        return Accessor(self._scope._brand, self._distances)

    def _restart(self, numbers: Numbers) -> None:
        shape = self._scope._graph._shape
        floor = -numbers.ceiling()
        self._state = numbers.kernel(relaxing.Relaxation)(
            shape.forward.index(), shape.sources, numbers.values, numbers.zero, floor, self._roots
        )

    def _restart_exactly(self) -> None:
        lengths = [_exact(length) for length in self._lengths]
        # In place of infinity, which would swallow every gain.
        beyond = 2 * sum(abs(length) for length in lengths if length != math.inf) + 1
        exact = (beyond if length == math.inf else length for length in lengths)
        self._rounds = False
        self._restart(Numbers("general", vec[object](exact), 0))

    def _relax(self) -> bool:
        if self._state.relax():
            return True
        if self._rounds and self._state.swallows_a_gain(self._lengths.zero):
            self._restart_exactly()  # that gain may be all there is to a negative cycle
            return True
        return False

    def _cycle(self) -> Sequence[Edge[S]]:
        edges = cycles.cycle_of(self._state.via, self._scope._graph._shape.sources)
        if len(edges) > 0 and sum(_exact(self._lengths[int(edge)]) for edge in edges) >= 0:
            self._restart_exactly()  # rounding alone made this cycle look negative
            return ()
        return self._scope._direct._edges(edges)

    def _distances(self) -> Distances[W, S]:
        via, sources, lengths = self._state.via, self._scope._graph._shape.sources, self._lengths
        order = search.top_down(via, sources)
        sums = lengths.kernel(shortest.sums_down)(order, via, sources, lengths.values, lengths.zero)
        return Distances(SearchTree(self._scope, Tree(order, via)), sums)


def _exact(number: Any) -> Any:
    return math.inf if number == math.inf else Fraction(number)


@overload
async def bellman_ford_in(
    g: Scope[S, V, W], starts: Iterable[Vertex[S]], weight: None = None
) -> Result[Distances[W, S], Sequence[Edge[S]]]: ...
@overload
async def bellman_ford_in(
    g: Scope[S, V, E], starts: Iterable[Vertex[S]], weight: Callable[[E], W]
) -> Result[Distances[W, S], Sequence[Edge[S]]]: ...
async def bellman_ford_in(
    g: Scope[S, V, Any], starts: Iterable[Vertex[S]], weight: Callable[[Any], W] | None = None
) -> Result[Distances[W, S], Sequence[Edge[S]]]:
    """Shorten paths until none can be, or until they run in a cycle. O(nm)."""
    lengths = await g.weights(weight)
    best: _Relaxation[W, S] = await Accessor(g._brand, _Relaxation, g, starts, lengths)
    while await best.relax():
        if cycle := await best.cycle():
            return Failure(cycle)
    return Success(await best.distances())


@overload
def bellman_ford(
    graph: Graph[V, W], source: V | Where[V], weight: None = None
) -> Result[Paths[V, W, W], NegativeCycle[V, W]]: ...
@overload
def bellman_ford(
    graph: Graph[V, E], source: V | Where[V], weight: Callable[[E], W]
) -> Result[Paths[V, E, W], NegativeCycle[V, E]]: ...
def bellman_ford(
    graph: Graph[V, Any], source: V | Where[V], weight: Callable[[Any], W] | None = None
) -> Result[Paths[V, Any, W], NegativeCycle[V, Any]]:
    """The paths of least weight from the source, or a negative cycle that it reaches. O(nm).

    A cycle is reported only if its exact sum is negative, never for rounding in floats.

    >>> debts = Graph.from_edges([("s", "t", 1), ("s", "a", 2), ("a", "t", -2)])
    >>> bellman_ford(debts, "s").unwrap().distance("t")
    <Some: 0>
    >>> bellman_ford(Graph.from_edges([("a", "b", 1), ("b", "a", -2)]), "a")
    <Failure: NegativeCycle(['a', 'b'])>
    """

    async def program(g: Scope[S, V, Any]) -> Result[Paths[V, Any, W], NegativeCycle[V, Any]]:
        found = await bellman_ford_in(g, await g.select(source), weight)
        if isinstance(found, Failure):
            return Failure(witness(NegativeCycle, g, found.failure()))
        return Success(paths(graph, found.unwrap()))

    return execute(graph, program)

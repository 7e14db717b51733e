"""The fewest edges, and the most, that keep which vertex reaches which."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from returns.result import Failure, Result, Success

from fgraph._kernels import shapes, transitive
from fgraph.algorithms.components import strong_components_in
from fgraph.algorithms.order import topological_sort_in
from fgraph.algorithms.walks import Cycle, witness
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import EdgeArray, VertexArray
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.effects.scope import Scope, execute
from fgraph.graph._shape import MOST, Shape
from fgraph.graph.container import Graph
from fgraph.graph.errors import GraphValueError

V = TypeVar("V")
E = TypeVar("E")


def _mark_essential(g: Scope[S, V, E], order: Sequence[Vertex[S]]) -> EdgeArray[bool, S]:
    ranks = shapes.inverse(g._brand.positions(order, False))
    ranked = g._graph._shape.renumbered(ranks, len(ranks))
    return EdgeArray(
        g._brand, transitive.Reduction(len(ranks), ranked.sources, ranked.targets).kept
    )


async def transitive_reduction_in(
    g: Scope[S, V, E],
) -> Result[EdgeArray[bool, S], Sequence[Edge[S]]]:
    """From the last vertex back, keep each edge to what no nearer successor reaches. O(nm)."""
    order = await topological_sort_in(g)
    if isinstance(order, Failure):
        return order
    return Success(await Accessor(g._brand, _mark_essential, g, order.unwrap()))


def transitive_reduction(graph: Graph[V, E]) -> Result[Graph[V, E], Cycle[V, E]]:
    """Drop every edge that a longer path implies, and all but the first of parallel edges.

    O(nk + m) if k edges are kept.

    >>> transitive_reduction(Graph.from_edges([(1, 2), (1, 3), (2, 3)])).unwrap().edges
    [(1, 2, None), (2, 3, None)]

    Laws:
        transitive_reduction(dag).map(transitive_closure) == Success(transitive_closure(dag))
    """

    async def program(g: Scope[S, V, E]) -> Result[Graph[V, E], Cycle[V, E]]:
        found = await transitive_reduction_in(g)
        if isinstance(found, Failure):
            return Failure(witness(Cycle, g, found.failure()))
        kept = EdgeArray._column_of(found.unwrap(), g._brand)
        return Success(graph._with_edges(shapes.marked(kept, True)))

    return execute(graph, program)


def _join_descendants(g: Scope[S, V, E], components: VertexArray[int, S]) -> Graph[V, None]:
    groups, graph = VertexArray._column_of(components, g._brand), g._graph
    count = int(shapes.span(groups))
    merged = graph._shape.renumbered(groups, count)
    cyclic = transitive.with_loops(count, merged.sources, merged.targets)
    between = merged.with_edges(shapes.without_loops(merged.sources, merged.targets))
    reduction = transitive.Reduction(count, between.sources, between.targets)
    size = reduction.closure_size(shapes.tally(groups, count), cyclic, MOST)
    if size > MOST:
        raise GraphValueError(
            f"The closure has more than {MOST:,} edges, which no graph can hold. "
            "Ask `reachable` of single vertices, or close the `condensation`.",
            size,
        )
    bounds, _, members = shapes.build_index(count, groups, groups)
    shape = Shape(len(groups), *reduction.closure(groups, bounds, members, cyclic, size))
    return Graph(shape, graph._directory, (None,) * size)


async def transitive_closure_in(g: Scope[S, V, E]) -> Graph[V, None]:
    """A vertex reaches what its strong component reaches. O(nm)."""
    components = await strong_components_in(g)
    return await Accessor(g._brand, _join_descendants, g, components)


def transitive_closure(graph: Graph[V, E]) -> Graph[V, None]:
    """One edge wherever there is a path of one edge or more. O(nm).

    So a vertex on a cycle gets a loop. The result may have n² edges.

    >>> from fgraph import path
    >>> transitive_closure(path("abc")).edges
    [('a', 'b', None), ('a', 'c', None), ('b', 'c', None)]

    Laws:
        transitive_closure(transitive_closure(g)) == transitive_closure(g)
    """
    return execute(graph, transitive_closure_in)

"""Weak and strong components."""

from __future__ import annotations

from typing import TypeVar

from fgraph._kernels import depth_first, shapes
from fgraph.algorithms.partitions import Partition, partition
from fgraph.effects.actions import Accessor
from fgraph.effects.arrays import VertexArray
from fgraph.effects.handles import S
from fgraph.effects.scope import Scope, execute
from fgraph.graph.choosing import Directory
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")


async def components_in(g: Scope[S, V, E]) -> VertexArray[int, S]:
    """Join the ends of every edge, and number the sets that are left. Almost O(n + m)."""
    sets = await g.disjoint_sets()
    await sets.union_each(await g.edges())
    return await sets.numbers()


def components(graph: Graph[V, E]) -> Partition[V, E]:
    """The groups that edges hold together, directions ignored. Almost O(n + m).

    They come in the order of their first vertices.

    >>> components(Graph.from_edges([("a", "b"), ("c", "b")], vertices="z")).groups
    (('z',), ('a', 'b', 'c'))

    Laws:
        components(g).groups == components(g.transpose()).groups
    """

    async def program(g: Scope[S, V, E]) -> Partition[V, E]:
        return partition(graph, VertexArray._column_of(await components_in(g), g._brand))

    return execute(graph, program)


async def is_connected_in(g: Scope[S, V, E]) -> bool:
    """A graph is connected if it has one component. Almost O(n + m)."""
    return shapes.span(VertexArray._column_of(await components_in(g), g._brand)) == 1


def is_connected(graph: Graph[V, E]) -> bool:
    """Whether there is exactly one component, which the empty graph has not. Almost O(n + m).

    Laws:
        is_connected(g) == (len(components(g)) == 1)
    """
    return execute(graph, is_connected_in)


async def strong_components_in(g: Scope[S, V, E]) -> VertexArray[int, S]:
    """Close a component where a depth-first search finds no way further back. O(n + m).

    This is Tarjan's algorithm, whose search and bookkeeping are one pass and so one step.
    """
    return await Accessor(g._brand, _close_components, g)


def _close_components(g: Scope[S, V, E]) -> VertexArray[int, S]:
    return VertexArray(g._brand, depth_first.strong_components(g._graph._shape.forward.index()))


def strong_components(graph: Graph[V, E]) -> Partition[V, E]:
    """The groups within which every vertex reaches every other. O(n + m).

    They come in topological order: no edge leads to an earlier group.

    >>> strong_components(Graph.from_edges([("a", "b"), ("b", "a"), ("c", "b")])).groups
    (('c',), ('a', 'b'))
    """

    async def program(g: Scope[S, V, E]) -> Partition[V, E]:
        return partition(graph, VertexArray._column_of(await strong_components_in(g), g._brand))

    return execute(graph, program)


def _contract(g: Scope[S, V, E], groups: VertexArray[int, S]) -> Graph[tuple[V, ...], E]:
    """Make each group one vertex, and drop the edges within it."""
    numbers, graph = VertexArray._column_of(groups, g._brand), g._graph
    labels = tuple(partition(graph, numbers).groups)
    merged = graph._shape.renumbered(numbers, len(labels))
    between = shapes.without_loops(merged.sources, merged.targets)
    return Graph(merged, Directory(labels), graph._labels)._with_edges(between)


async def condensation_in(g: Scope[S, V, E]) -> Graph[tuple[V, ...], E]:
    """Contract each strong component. O(n + m)."""
    groups = await strong_components_in(g)
    return await Accessor(g._brand, _contract, g, groups)


def condensation(graph: Graph[V, E]) -> Graph[tuple[V, ...], E]:
    """The acyclic graph of the strong components, in topological order. O(n + m).

    Each vertex is labelled with its members. Every edge between two components is kept.

    >>> condensation(Graph.from_edges([("a", "b", 1), ("b", "a", 2), ("b", "c", 3)])).edges
    [(('a', 'b'), ('c',), 3)]

    Laws:
        is_acyclic(condensation(g))
        condensation(g).vertices == strong_components(g).groups
    """
    return execute(graph, condensation_in)

"""Algorithms that never list an expression's edges.

Each runs the one for `Graph` on a graph of O(size) edges. Ties go by `vertex_list`, so an answer
depends on the graph and not on how it was written.
"""

from collections.abc import Callable, Sequence
from typing import TypeVar

from returns.result import Failure, Result, Success

import fgraph as fg
from fgraph.algebra import _answers
from fgraph.algebra._sparse import spanning_graph, sparse_graph
from fgraph.algebra._terms import hashable
from fgraph.algebra._unlabelled import Unlabelled, tree_of
from fgraph.effects.queues import Ordered
from fgraph.graph.choosing import Directory

V = TypeVar("V")


def distances(graph: Unlabelled[V], source: V | fg.Where[V]) -> dict[V, int]:
    """The fewest edges from the source to each vertex it reaches, nearest first. O(size log size).

    >>> from fgraph import algebra as al
    >>> distances(al.vertex("a") * al.vertices("bc") + al.edge("c", "d"), "a")
    {'a': 0, 'b': 1, 'c': 1, 'd': 2}
    """
    names, sparse = sparse_graph(tree_of(graph))
    starts = set(Directory(names).locate(hashable(source)))
    found = fg.dijkstra(sparse, fg.where(starts.__contains__)).to_dict()
    own = sorted(found.keys() & range(len(names)))
    return {names[v]: found[v] for v in sorted(own, key=found.__getitem__)}


def reachable(graph: Unlabelled[V], source: V | fg.Where[V]) -> Sequence[V]:
    """The source and every vertex that a path from it leads to, nearest first. O(size log size).

    Laws:
        set(reachable(x + vertex(a), a)) == set((x + vertex(a)).closure().successors(a))
    """
    return tuple(distances(graph, source))


def topological_sort(
    graph: Unlabelled[V], *, key: Callable[[V], Ordered] | None = None
) -> Result[fg.Order[V, None], fg.Cycle[V, None]]:
    """The smallest order in which every edge leads forward, or a cycle. O(size log size).

    Orders are compared by `key`, and then by `vertex_list`. The `graph` of a cycle, to which its
    `edge_positions` refer, is that cycle alone.

    >>> from fgraph import algebra as al
    >>> topological_sort(al.edges([(4, 1), (4, 2), (1, 3)]))
    <Success: Order([4, 1, 2, 3])>
    >>> topological_sort(al.clique("abc") + al.edge("c", "b")).failure().vertices
    ('b', 'c')
    """
    names, sparse = sparse_graph(tree_of(graph))
    count = len(names)
    ranks: Sequence[int] = range(count)
    if key is not None:
        ranks = fg.topological_sort(fg.isolated(names), key=key).unwrap().graph.vertices
    # An auxiliary vertex goes as soon as it can, so that it holds no real one back.
    found = fg.topological_sort(sparse, key=[*ranks, *[-1] * (len(sparse) - count)].__getitem__)
    if isinstance(found, Failure):
        return Failure(_cycle(names, [v for v in found.failure().vertices if v < count]))
    return Success(_answers.Order(graph, [v for v in found.unwrap() if v < count]))


def _cycle(names: Sequence[V], stops: list[int]) -> fg.Cycle[V, None]:
    """From one real vertex of a sparse cycle to the next is one real edge."""
    start = stops.index(min(stops))
    labels = [names[v] for v in stops[start:] + stops[:start]]
    ring = fg.Graph.from_edges(zip(labels, labels[1:] + labels[:1], strict=True))
    return fg.topological_sort(ring).failure()


def components(graph: Unlabelled[V]) -> fg.Partition[V, None]:
    """The groups that edges hold together, directions ignored. O(size + n log n).

    >>> from fgraph import algebra as al
    >>> components(al.biclique("ab", "c") + al.vertex("z")).groups
    (('a', 'b', 'c'), ('z',))

    Laws:
        components(x).groups == strong_components(x.symmetric_closure()).groups
    """
    return _answers.Partition(graph, fg.components(spanning_graph(tree_of(graph))).graph)


def strong_components(graph: Unlabelled[V]) -> fg.Partition[V, None]:
    """The groups within which every vertex reaches every other. O(size log size).

    They come in the smallest topological order: no edge leads to an earlier group.

    >>> from fgraph import algebra as al
    >>> strong_components(al.vertex("c") * al.circuit("ab")).groups
    (('c',), ('a', 'b'))
    """
    names, sparse = sparse_graph(tree_of(graph))
    count = len(names)
    groups = fg.topological_sort(
        fg.condensation(sparse), key=lambda group: group[0] if group[0] < count else -1
    )
    real = (group for group in groups.unwrap() if group[0] < count)
    numbers = {v: number for number, group in enumerate(real) for v in group}
    return _answers.Partition(graph, map(numbers.__getitem__, range(count)))

"""To and from networkx, which only these functions import."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import TYPE_CHECKING, TypeVar, Unpack, overload

from fgraph.formats._exchange.attributed import Attributed, Attributes
from fgraph.formats._exchange.from_attributes import (
    AttributeOptions,
    check_options,
    from_attributes,
)
from fgraph.formats._exchange.peers import require
from fgraph.formats._exchange.temporal import AnyGraph
from fgraph.formats._exchange.to_attributes import is_hashable, to_attributes
from fgraph.graph.container import Graph

if TYPE_CHECKING:
    import networkx as nx

V = TypeVar("V")
E = TypeVar("E")
T = TypeVar("T")
D = TypeVar("D")
N = TypeVar("N", bound=Hashable)


def to_networkx(graph: AnyGraph[V, E, T, D]) -> nx.MultiDiGraph[Hashable]:
    """The graph as a `networkx.MultiDiGraph`, with every vertex and edge. O(n + m).

    An edge label that is a number becomes the attribute "weight", a dict becomes attributes, and
    any other becomes "label". If the vertex labels cannot be nodes (two are equal, or one is
    `None` or unhashable), each goes in the attribute "label" of a node that stands in for it.

    >>> list(to_networkx(Graph.from_edges([("a", "b", 5), ("a", "b", 2)])).edges(data=True))
    [('a', 'b', {'weight': 5}), ('a', 'b', {'weight': 2})]

    Laws:
        from_networkx(to_networkx(g)) == g
    """
    import networkx as nx

    laid = to_attributes(graph, is_id=lambda label: label is not None and is_hashable(label))
    result: nx.MultiDiGraph[Hashable] = nx.MultiDiGraph()
    result.graph.update(laid.notes)
    result.add_nodes_from(zip(laid.ids, map(dict, laid.vertices), strict=True))
    for source, target, attributes in zip(laid.sources, laid.targets, laid.edges, strict=True):
        ends = laid.ids[source], laid.ids[target]
        result.edges[*ends, result.add_edge(*ends)].update(attributes)
    return result


@overload
def from_networkx(
    graph: nx.Graph[N], *, weight: str, **options: Unpack[AttributeOptions]
) -> Graph[object, float]: ...
@overload
def from_networkx(
    graph: nx.Graph[N], *, weight: None = None, **options: Unpack[AttributeOptions]
) -> Graph[object, object]: ...
def from_networkx(
    graph: nx.Graph[N], *, weight: str | None = None, **options: Unpack[AttributeOptions]
) -> Graph[object, float] | Graph[object, object]:
    """Any of the four kinds of networkx graph, as a `Graph`. O(n + m).

    Labels are chosen as in `read_graphml`; an attribute that is missing raises `ReadError`.

    >>> import networkx as nx
    >>> from_networkx(nx.Graph([("a", "b", {"km": 4})]), weight="km").edges
    [('a', 'b', 4), ('b', 'a', 4)]
    """
    check_options(weight, options, AttributeOptions.__optional_keys__)
    require(graph, "networkx", "Graph")
    found, directed = Attributed(notes=dict(graph.graph)), graph.is_directed()
    for node, data in graph.nodes(data=True):
        found.add_vertex(node, data)
    for source, target, attributes in _edges(graph):
        found.add_edge(source, target, attributes, directed=directed)
    return from_attributes(found, weight, options)


def _edges(graph: nx.Graph[N]) -> Iterator[tuple[N, N, Attributes]]:
    import networkx as nx

    if not isinstance(graph, nx.MultiGraph):
        yield from graph.edges(data=True)
        return
    for source, target, key, attributes in graph.edges(keys=True, data=True):
        # Integer keys only number the parallel edges. Others were chosen, and mean something.
        yield source, target, attributes if type(key) is int else {"key": key, **attributes}

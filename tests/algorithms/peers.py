"""networkx as the oracle, and the kinds of number that every algorithm is tried with."""

from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import strategies as st

import fgraph as fg

# Each turns a small integer into a weight whose sums are exact, so answers compare with `==`.
KINDS = {
    "int": int,
    "float": lambda n: n / 4,
    "Fraction": lambda n: Fraction(n, 3),
    "Decimal": lambda n: Decimal(n) / 10,
    "huge": lambda n: n * 10**30,
}
every_kind = pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
signed = st.integers(-3, 9)


def to_networkx(graph, kind=nx.MultiDiGraph):
    peer = kind()
    peer.add_nodes_from(graph.vertices)
    peer.add_weighted_edges_from(graph.edges)
    return peer


def as_sets(groups):
    return {frozenset(group) for group in groups}


def some_of(data, graph):
    """A non-empty set of vertices, and the `where` that chooses it."""
    chosen = data.draw(st.sets(st.sampled_from(graph.vertices), min_size=1, max_size=3))
    return chosen, fg.where(chosen.__contains__)


def assert_is_a_path(graph, path, weight=lambda label: label):
    assert path.edges == tuple(graph.edges[position] for position in path.edge_positions)
    assert path.vertices[:-1] == tuple(source for source, _, _ in path.edges)
    assert path.vertices[1:] == tuple(target for _, target, _ in path.edges)
    assert path.distance == sum(weight(label) for _, _, label in path.edges)

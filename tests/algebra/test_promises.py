"""Acyclic and bipartite graphs keep their promise, or give a witness."""

import pickle

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from returns.result import Success

from fgraph import GraphTypeError, GraphValueError
from fgraph import algebra as al
from fgraph.testing import acyclic_expressions, bipartite_expressions
from tests.algebra.oracle import (
    any_exprs,
    effort,
    is_cycle_of,
    labels,
    meaning,
    nearly_acyclic,
    sets,
)

dags = acyclic_expressions(labels)
few = st.sets(st.integers(0, 9), max_size=3).map(sorted)
# Sums of bicliques have an odd cycle about half the time, and often a long one.
bicliques = st.lists(st.builds(al.biclique, few, few), max_size=4).map(al.overlays)


@given(any_exprs | nearly_acyclic)
def test_a_graph_is_acyclic_or_has_a_cycle(x):
    found = al.Acyclic.from_expr(x)
    if nx.is_directed_acyclic_graph(nx.DiGraph(x.to_dict())):
        assert found == Success(al.Acyclic(x)) and found.unwrap().to_expr() == x
        assert pickle.loads(pickle.dumps(found)) == found
    else:
        with pytest.raises(GraphValueError, match="not acyclic") as refusal:
            al.Acyclic(x)
        assert refusal.value.value == found.failure()
        assert is_cycle_of(found.failure(), meaning(x)[1])


@effort(0.2)
@given(dags, dags, labels, labels)
def test_no_operation_on_an_acyclic_graph_makes_a_cycle(x, y, a, b):
    left, right = x.to_expr().map(lambda v: ("left", v)), y.to_expr().map(lambda v: ("right", v))
    for ours, expected in [
        (x.transpose(), x.to_expr().transpose()),
        (x.remove_edge(a, b).remove_vertex(b), x.to_expr().remove_vertex(b)),
        (x.transitive_closure(), x.to_expr().transitive_closure()),
        (x.box(y), x.to_expr().box(y.to_expr())),
        (x.disjoint_union(y), left + right),
        (x.join(y), left * right),
    ]:
        assert type(ours) is al.Acyclic and ours.to_expr() == expected
        place = list(ours.topological_sort()).index
        assert all(place(source) < place(target) for source, target in ours.edge_list())


def test_what_could_close_a_cycle_is_not_offered():
    dag = al.Acyclic(al.edge(1, 2))
    assert not {"__add__", "__mul__", "map", "replace_vertex", "closure"} & set(dir(dag))
    with pytest.raises(GraphTypeError, match="Expected an Acyclic"):
        dag.join(al.edge(1, 1))


@effort(2)
@given(any_exprs | bicliques)
def test_a_graph_has_two_sides_or_an_odd_cycle(x):
    vertices, edges = meaning(x)
    found = al.Bipartite.from_expr(x)
    if nx.is_bipartite(nx.Graph(x.to_dict())):
        sides = found.unwrap()
        assert sides == al.Bipartite(x.transpose())
        assert sorted(sides.left_list() + sides.right_list()) == sorted(vertices)
        assert set(map(frozenset, sides.edge_list())) == set(map(frozenset, edges))
        assert all(a in sides.left_list() and b in sides.right_list() for a, b in sides.edge_list())
    else:
        cycle = found.failure()
        assert len(cycle.vertices) % 2 == 1 and {edge[:2] for edge in cycle.edges} <= edges
        assert is_cycle_of(cycle, edges | {(t, s) for s, t in edges})
        with pytest.raises(GraphValueError, match="not bipartite"):
            al.Bipartite(x)


@given(bipartite_expressions(labels, labels), labels, labels)
def test_the_sides_stay_apart(graph, a, b):
    left, right, edges = graph.left_list(), graph.right_list(), graph.edge_list()

    def check(changed, edges, left, right):
        assert changed == al.Bipartite.from_edges(edges, left=left, right=right)

    check(graph, edges, left, right)
    check(graph.swap(), [(t, s) for s, t in edges], right, left)
    check(graph.remove_edge(a, b), [edge for edge in edges if edge != (a, b)], left, right)
    check(
        graph.map(str, bool),
        [(str(s), bool(t)) for s, t in edges],
        map(str, left),
        map(bool, right),
    )
    kept = [(s, t) for s, t in edges if s != a and t != b]
    check(graph.filter(a.__ne__, b.__ne__), kept, set(left) - {a}, set(right) - {b})
    assert (graph.vertex_count, graph.edge_count) == (len(left) + len(right), len(edges))
    assert graph.has_edge(a, b) == ((a, b) in edges)
    assert [(s, t) for s in left for t in graph.neighbours_of_left(s)] == edges
    assert sorted((s, t) for t in right for s in graph.neighbours_of_right(t)) == edges
    assert sets(graph.to_expr())[1] == {(("left", s), ("right", t)) for s, t in edges}
    assert al.from_graph(graph.to_graph()) == graph.to_expr()


def test_connect_joins_opposite_sides():
    x, y = al.Bipartite.biclique("a", [1]), al.Bipartite.biclique("b", [2])
    assert x * y == al.Bipartite.biclique("ab", [1, 2]) != x + y
    with pytest.raises(GraphTypeError, match="Expected a Bipartite"):
        x + al.vertex(1)

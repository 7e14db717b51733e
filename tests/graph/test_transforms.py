"""Each transform against its meaning on plain lists of edges."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fgraph as fg
from fgraph.testing import graphs, weighted_graphs

numbered = graphs(edge_labels=st.integers(0, 3))


def odd(number):
    return number % 2


@given(numbered)
def test_relabelling_keeps_the_shape(graph):
    edges = list(graph.edges)
    assert graph.map(str).edges == [(str(s), str(t), e) for s, t, e in edges]
    assert graph.map_edges(str).edges == [(s, t, str(e)) for s, t, e in edges]
    assert graph.map_edges_with_ends(lambda *edge: edge).edges == [(*e[:2], e) for e in edges]
    assert graph.successors() == graph.map(lambda v: tuple(t for s, t, _ in edges if s == v))
    assert graph.predecessors() == graph.map(lambda v: tuple(s for s, t, _ in edges if t == v))
    assert graph.degrees() == graph.successors().map(len)


@given(numbered)
def test_transpose_is_its_own_inverse(graph):
    assert graph.transpose().edges == [(t, s, e) for s, t, e in graph.edges]
    assert graph.transpose().transpose() == graph
    assert graph.map(str).transpose() == graph.transpose().map(str)


@given(numbered)
def test_filters_keep_labels_and_order(graph):
    kept = graph.filter(odd)
    assert kept.vertices == tuple(filter(odd, graph))
    assert kept.edges == [edge for edge in graph.edges if odd(edge[0]) and odd(edge[1])]
    assert kept == graph.bind(lambda v: fg.singleton(v) if odd(v) else fg.empty())
    assert graph.filter_edges(odd).vertices == graph.vertices
    assert graph.filter_edges(odd).edges == [edge for edge in graph.edges if odd(edge[2])]


@given(numbered, numbered)
def test_symmetric_and_disjoint_union_add_edges_and_change_neither_input(graph, other):
    edges = list(graph.edges)
    assert graph.symmetric().edges == edges + [(t, s, e) for s, t, e in edges if s != t]
    assert graph.symmetric().transpose() == graph.symmetric()
    union = graph.disjoint_union(other)
    assert union.vertices == (*graph, *other)
    assert union.successors().vertices == (*graph.successors(), *other.successors())
    assert union.edges == edges + list(other.edges)
    assert graph.edges == edges


@given(numbered, st.randoms())
def test_zip_pairs_edges_by_their_ends_whatever_their_order(graph, random):
    edges = [(s, t, (s, t)) for s, t, _ in graph.edges]
    random.shuffle(edges)
    other = fg.Graph.from_edges(edges, vertices=graph).map(str)
    expected = graph.map_edges_with_ends(lambda s, t, e: (e, (s, t))).map(lambda v: (v, str(v)))
    assert graph.zip(other).unwrap() == expected


@pytest.mark.parametrize(
    ("other", "detail"),
    [
        (fg.singleton("a"), "the other has 1 vertex and 0 edges"),
        (fg.cycle("ab"), "the other has 2 vertices and 2 edges"),
        (fg.path("ab").transpose(), "their edges join other positions"),
    ],
)
def test_zip_fails_on_another_shape(other, detail):
    assert detail in str(fg.path("ab").zip(other).failure())


@given(weighted_graphs(), st.booleans())
def test_transforms_fold_the_breadth_first_tree(graph, filtered):
    along = odd if filtered else None
    peer = nx.DiGraph()
    peer.add_nodes_from(graph)
    for source, target, label in graph.edges:
        if (odd(label) or not filtered) and not peer.has_edge(source, target):
            peer.add_edge(source, target, label=label)
    tree = nx.bfs_tree(peer, 0)

    def below(v):
        return v, [(peer[v][child]["label"], below(child)) for child in tree[v]]

    def above(v):
        return [(above(parent), peer[parent][v]["label"]) for parent in tree.pred[v]], v

    for transform, meaning in (graph.transform_up, below), (graph.transform_down, above):
        folded = transform(0, lambda *parts: parts, fallback=str, along=along)
        assert list(folded) == [meaning(v) if v in tree else str(v) for v in graph]


def test_transforms_take_several_starts_and_long_paths():
    def depth(parents, _):
        return sum(above + 1 for above, _ in parents)

    def height(_, children):
        return sum(below + 1 for _, below in children)

    depths = fg.path(range(5)).transform_down(fg.where(odd), depth, fallback=str)
    assert depths.vertices == ("0", 0, 1, 0, 1)
    assert fg.path(range(5000)).transform_up(0, height, fallback=str).vertices[0] == 4999

from random import Random

import networkx as nx
import pytest
from hypothesis import given

import fgraph as fg
from fgraph.testing import (
    bipartite_graphs,
    check_colouring,
    check_cycle,
    check_matching,
    check_spanning_forest,
    graphs,
)
from tests.algorithms.peers import as_sets, signed, to_networkx

any_graph = graphs(edge_labels=signed, max_vertices=12)


@given(graphs())
def test_components_are_those_of_networkx(graph):
    found, expected = fg.components(graph), nx.weakly_connected_components(to_networkx(graph))
    assert list(found) == sorted(tuple(sorted(group)) for group in expected)
    assert found.groups == fg.components(graph.transpose()).groups
    assert fg.is_connected(graph) is (len(found) == 1)
    assert found.graph == graph.map(found.to_dict().get)
    assert all(vertex in found.groups[number] for vertex, number in found.to_dict().items())


@given(any_graph)
def test_strong_components_are_those_of_networkx_in_topological_order(graph):
    found = fg.strong_components(graph)
    assert as_sets(found) == as_sets(nx.strongly_connected_components(to_networkx(graph)))
    assert all(source <= target for source, target, _ in found.graph.edges)
    crossing = [edge for edge in found.graph.edges if edge[0] != edge[1]]
    numbered = fg.Graph.from_edges(crossing, vertices=range(len(found)))
    assert fg.condensation(graph) == numbered.map(found.groups.__getitem__)
    assert fg.is_acyclic(fg.condensation(graph))


@given(any_graph | graphs(loops=False, max_vertices=14, max_edges=14) | bipartite_graphs())
def test_there_is_a_colouring_or_an_odd_cycle(graph):
    bipartite = nx.is_bipartite(to_networkx(graph, nx.Graph))
    assert fg.is_bipartite(graph) is bipartite
    if bipartite:
        colouring = fg.bicolour(graph).unwrap()
        check_colouring(graph, colouring)
        assert len(colouring.groups) == 2
        assert {group[0] for group in fg.components(graph)} <= set(colouring.groups[0])
        return
    for cycle in fg.bicolour(graph).failure(), fg.bipartite_matching(graph).failure():
        check_cycle(graph, cycle, directed=False)
        assert len(cycle.edges) % 2 == 1


@given(bipartite_graphs(max_vertices=20, max_edges=40))
def test_a_matching_is_as_large_as_that_of_networkx(graph):
    matching = fg.bipartite_matching(graph).unwrap()
    check_matching(graph, matching)
    assert len(matching) == len(nx.max_weight_matching(nx.Graph(edge[:2] for edge in graph.edges)))
    assert sorted([*matching.vertex_cover, *matching.independent_set]) == list(graph)


def test_a_greedy_matching_is_undone_along_a_long_alternating_path():
    pairs = [(("left", i), ("right", j)) for i in range(50) for j in (i + 1, i) if j < 50]
    assert len(fg.bipartite_matching(fg.Graph.from_edges(pairs)).unwrap()) == 50


def test_one_arc_is_one_component_bipartite_and_a_forest_of_one_edge():
    for arc in (
        fg.Graph.from_edges([("a", "b", 1)]),
        fg.Graph.from_edges([("b", "a", 1)], vertices="a"),
    ):
        assert fg.components(arc).groups == (("a", "b"),)
        assert fg.bicolour(arc).unwrap().groups == (("a",), ("b",))
        assert fg.kruskal(arc).edges == fg.prim(arc).edges == arc.edges


@pytest.mark.parametrize("seed", range(3))
def test_graphs_past_the_kernels_batch_and_stack_sizes_agree_with_networkx(seed):
    random = Random(seed)
    edges = [
        (random.randrange(600), random.randrange(600), random.randrange(99)) for _ in range(900)
    ]
    graph = fg.Graph.from_edges(edges)
    peer = to_networkx(graph)
    assert as_sets(fg.components(graph)) == as_sets(nx.weakly_connected_components(peer))
    assert as_sets(fg.strong_components(graph)) == as_sets(nx.strongly_connected_components(peer))
    assert list(fg.dfs_forest(graph).postorder) == list(nx.dfs_postorder_nodes(peer))
    check_spanning_forest(graph, fg.kruskal(graph))
    sides = fg.Graph.from_edges([(source, -1 - target) for source, target, _ in edges])
    check_matching(sides, fg.bipartite_matching(sides).unwrap())
    assert fg.is_connected(fg.path(range(600 + seed)))

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from returns.maybe import Nothing, Some

import fgraph as fg
from fgraph import algorithms as steps
from fgraph.testing import check_dfs_forest, check_shortest_paths, graphs, weighted_graphs
from tests.algorithms.peers import assert_is_a_path, some_of, to_networkx


@given(weighted_graphs(), st.data())
def test_bfs_finds_the_fewest_edges_from_any_source(graph, data):
    chosen, source = some_of(data, graph)
    found = fg.bfs(graph, source)
    layers = nx.bfs_layers(to_networkx(graph), list(chosen))
    expected = {vertex: depth for depth, layer in enumerate(layers) for vertex in layer}
    assert found.to_dict() == expected == fg.dijkstra(graph, source, lambda label: 1).to_dict()
    check_shortest_paths(graph, source, found, lambda label: 1)
    assert fg.reachable(graph, source) == tuple(found.to_dict())
    assert found.graph == graph.map(lambda v: Some(expected[v]) if v in expected else Nothing)
    for vertex in graph:
        assert found.path(vertex).map(lambda path: path.vertices[-1]) == (
            Some(vertex) if vertex in expected else Nothing
        )
        found.path(vertex).map(lambda path: assert_is_a_path(graph, path, lambda label: 1))


def test_the_nearest_of_equally_labelled_vertices_answers():
    found = fg.bfs(fg.path("abcb").transpose(), "c")
    assert found.distance("b") == Some(1)
    assert fg.bfs(fg.path("abcb"), "a").to_dict() == {"a": 0, "b": 1, "c": 2}


@given(graphs())
def test_the_depth_first_forest_is_that_of_networkx(graph):
    forest, peer = fg.dfs_forest(graph), to_networkx(graph)
    assert list(forest.preorder) == list(nx.dfs_preorder_nodes(peer))
    assert list(forest.postorder) == list(nx.dfs_postorder_nodes(peer))
    assert [edge[:2] for edge in forest.edges] == list(nx.dfs_edges(peer))
    assert set(forest.roots) == set(graph) - {target for _, target, _ in forest.edges}
    taken = [position for position, (*_, label) in enumerate(forest.graph.edges) if label]
    assert taken == sorted(forest.edge_positions)
    check_dfs_forest(graph, forest)


@given(graphs(min_vertices=1))
def test_a_forest_from_a_source_holds_what_it_reaches(graph):
    forest = fg.dfs_forest(graph, 0)
    assert forest.roots == (0,)
    assert list(forest.preorder) == list(nx.dfs_preorder_nodes(to_networkx(graph), 0))


@given(weighted_graphs())
def test_folding_down_carries_a_value_along_the_tree_edges(graph):
    def routes(fold):
        found = fold(graph, 0, lambda v: (v,), lambda above, label, v: (*above, label, v))
        assert found.graph == graph.map(found.value)
        return found.to_dict()

    for fold, tree in (fg.fold_bfs, nx.bfs_edges), (fg.fold_preorder, nx.dfs_edges):
        peer, expected = to_networkx(graph), {0: (0,)}
        for parent, child in tree(peer, 0):
            expected[child] = (*expected[parent], peer[parent][child][0]["weight"], child)
        assert list(routes(fold).items()) == list(expected.items())
    depths = fg.fold_bfs(graph, 0, lambda v: 0, lambda depth, label, v: depth + 1)
    assert depths.to_dict() == fg.bfs(graph, 0).to_dict()


@given(weighted_graphs())
def test_folding_up_is_the_recursive_depth_first_search(graph):
    known = {}

    def visit(vertex):
        known[vertex] = Nothing
        children, others = [], []
        for _, target, label in (edge for edge in graph.edges if edge[0] == vertex):
            if target in known:
                others.append((label, target, known[target]))
            else:
                children.append((label, visit(target)))
        known[vertex] = Some((vertex, len(children), repr(children)[-40:], repr(others)[-40:]))
        return known[vertex].unwrap()

    def combine(vertex, children, others):
        return vertex, len(children), repr(children)[-40:], repr(others)[-40:]

    visit(0)
    assert fg.fold_postorder(graph, 0, combine).to_dict() == {
        vertex: value.unwrap() for vertex, value in known.items()
    }


def test_of_equally_labelled_vertices_the_first_reached_gives_the_fold():
    found = fg.fold_bfs(fg.path("abab").transpose(), "b", str, lambda above, _, v: above + v)
    assert found.to_dict() == {"b": "b", "a": "ba"}
    found = fg.fold_bfs(fg.path("aac").transpose(), "c", str, lambda above, _, v: above + v)
    assert found.value("a") == Some("ca") == Some(found.to_dict()["a"])


def test_a_tree_answers_over_handles():
    async def program(g):
        a, b, c = await g.vertices()
        found = await fg.bfs_in(g, [b])
        tree, (_, edge) = found.tree, await g.edges()
        assert [await tree.reaches(v) for v in (a, b, c)] == [False, True, True]
        assert [await tree.edge_into(v) for v in (a, b, c)] == [Nothing, Nothing, Some(edge)]
        assert [await tree.edges_to(v) for v in (a, b, c)] == [Nothing, Some([]), Some([edge])]
        assert [await found.get(v) for v in (a, b, c)] == [Nothing, Some(0), Some(1)]
        assert await tree.postorder() == [c, b]
        return repr(tree), (await g.relabel_vertices(await found.to_array())).vertices

    assert fg.execute(fg.path("abc"), program) == (
        "<SearchTree of 2 vertices>",
        (Nothing, Some(0), Some(1)),
    )


def test_a_tree_of_another_run_cannot_be_folded():
    async def outer(g):
        tree = await fg.dfs_forest_in(g)
        return fg.execute(fg.path("abc"), lambda h: steps.fold_down(h, tree, str, max))

    with pytest.raises(fg.ForeignHandleError, match="own SearchTree"):
        fg.execute(fg.path("ab"), outer)

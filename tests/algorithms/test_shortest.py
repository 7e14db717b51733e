import math
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from returns.maybe import Nothing, Some

import fgraph as fg
from fgraph.testing import check_cycle, check_shortest_paths, weighted_graphs
from tests.algorithms.peers import assert_is_a_path, every_kind, signed, some_of, to_networkx


@every_kind
@given(graph=weighted_graphs(), data=st.data())
def test_dijkstra_agrees_with_networkx(kind, graph, data):
    graph = graph.map_edges(kind)
    chosen, source = some_of(data, graph)
    found = fg.dijkstra(graph, source)
    assert found.to_dict() == nx.multi_source_dijkstra_path_length(to_networkx(graph), chosen)
    check_shortest_paths(graph, source, found)
    if graph.edge_count:
        assert {type(distance) for distance in found.to_dict().values()} == {type(kind(1))}
    for target in graph:
        assert fg.shortest_path(graph, source, target) == found.path(target)
        found.path(target).map(lambda path: assert_is_a_path(graph, path))


@every_kind
@given(graph=weighted_graphs(), data=st.data())
def test_any_heuristic_that_does_not_overestimate_gives_a_shortest_path(kind, graph, data):
    _, target = some_of(data, graph)
    left = fg.dijkstra(graph.transpose(), target, kind).to_dict()
    share = st.sampled_from([-1, 0, Fraction(1, 2), 1])
    estimates = {v: Fraction(left[v]) * data.draw(share) if v in left else math.inf for v in graph}
    path = fg.shortest_path(graph, 0, target, kind, heuristic=estimates.get)
    assert path.map(lambda path: path.distance) == (Some(left[0]) if 0 in left else Nothing)
    path.map(lambda path: assert_is_a_path(graph, path, kind))


def test_a_vertex_that_an_uneven_heuristic_settled_too_soon_is_settled_again():
    graph = fg.Graph.from_edges([("s", "b", 3), ("s", "a", 1), ("a", "b", 1), ("b", "t", 5)])
    path = fg.shortest_path(graph, "s", "t", heuristic=lambda v: 6.0 if v == "a" else 0).unwrap()
    assert (path.vertices, path.distance) == (("s", "a", "b", "t"), 7)


def test_a_heuristic_keeps_the_search_near_the_straight_line():
    asked = []
    line = fg.path(range(1000)).symmetric()
    fg.shortest_path(
        line, 500, 510, lambda _: 1, heuristic=lambda v: asked.append(v) or abs(510 - v)
    )
    assert sorted(asked) == [499, *range(501, 511)]


@pytest.mark.parametrize(
    ("estimate", "error"), [(None, TypeError), ("1", TypeError), (math.nan, ValueError)]
)
def test_an_estimate_that_is_no_number_names_its_vertex(estimate, error):
    with pytest.raises(error, match="for 'b'"):
        fg.shortest_path(fg.path("abc"), "a", "c", lambda _: 1, heuristic=lambda v: estimate)


@every_kind
@given(graph=weighted_graphs(weights=signed), data=st.data())
def test_bellman_ford_agrees_with_networkx_or_shows_a_negative_cycle(kind, graph, data):
    graph = graph.map_edges(kind)
    chosen, source = some_of(data, graph)
    peer, found = to_networkx(graph), fg.bellman_ford(graph, source)
    peer.add_weighted_edges_from(("start", vertex, 0) for vertex in chosen)
    try:
        expected = nx.single_source_bellman_ford_path_length(peer, "start")
    except nx.NetworkXUnbounded:
        cycle = found.failure()
        check_cycle(graph, cycle)
        assert sum(weight for _, _, weight in cycle.edges) < 0
        assert cycle.vertices[0] in fg.reachable(graph, source)
    else:
        assert found.unwrap().to_dict() | {"start": 0} == expected
        check_shortest_paths(graph, source, found.unwrap())
        for target in graph:
            found.unwrap().path(target).map(lambda path: assert_is_a_path(graph, path))


@given(weighted_graphs(weights=st.floats(0, 1e6) | st.sampled_from([1e20, math.inf]), max_edges=40))
def test_rounding_does_not_set_bellman_ford_apart_from_dijkstra(graph):
    assert fg.bellman_ford(graph, 0).unwrap().to_dict() == fg.dijkstra(graph, 0).to_dict()


def test_a_vertex_is_still_scanned_when_rounding_swallows_its_parents_gain():
    edges = [("s", "p", 2.0), ("s", "q", 0.0), ("p", "v", 1e20), ("q", "r", 0.0)]
    edges = [edges[1], edges[0], *edges[2:], ("r", "p", 1.0), ("v", "t", 1.0)]
    assert fg.bellman_ford(fg.Graph.from_edges(edges), "s").unwrap().distance("t") == Some(1e20)


def test_rounding_makes_no_negative_cycle():
    assert 0.1 + 0.7 - 0.7 < 0.1
    edges = [("s", "a", 0.1), ("a", "b", 0.7), ("b", "a", -0.7), ("s", "z", math.inf)]
    found = fg.bellman_ford(fg.Graph.from_edges(edges), "s").unwrap().to_dict()
    assert found == {"s": 0.0, "a": 0.1, "b": 0.1 + 0.7, "z": math.inf}


def test_a_heavy_negative_cycle_does_not_overflow():
    graph = fg.Graph.from_edges([(0, 1, -(2**60)), (1, 0, -(2**60))], vertices=range(100))
    assert fg.bellman_ford(graph, 0).failure().vertices == (0, 1)


def test_dijkstra_names_a_negative_edge_and_bellman_ford_uses_it():
    graph = fg.Graph.from_edges([("s", "t", 1), ("s", "a", 2), ("a", "t", -2)])
    with pytest.raises(
        fg.GraphValueError, match=r"'a' -> 't'.*-2 is negative.*bellman_ford"
    ) as error:
        fg.dijkstra(graph, "s")
    assert error.value.value == ("a", "t", -2)
    assert fg.bellman_ford(graph, "s").unwrap().distance("t") == Some(0)


def test_minus_infinity_is_no_weight():
    with pytest.raises(fg.GraphValueError, match=r"'a' -> 'b'.*-inf"):
        fg.bellman_ford(fg.Graph.from_edges([("a", "b", -math.inf)]), "a")


WEIGHTED = {
    "dijkstra": lambda g: fg.dijkstra(g, "a").distance("d").unwrap(),
    "bellman_ford": lambda g: fg.bellman_ford(g, "a").unwrap().distance("d").unwrap(),
    "shortest_path": lambda g: fg.shortest_path(g, "a", "d").unwrap().distance,
    "longest_path": lambda g: fg.longest_path(g).unwrap().distance,
    "kruskal": lambda g: fg.kruskal(g).total,
    "prim": lambda g: fg.prim(g).total,
}
every_call = pytest.mark.parametrize("total", WEIGHTED.values(), ids=WEIGHTED)


def along(*weights):
    return fg.Graph.from_edges(zip("abc", "bcd", weights, strict=True))


@every_call
@pytest.mark.parametrize("bad", [math.nan, Decimal("NaN"), None, "3"])
def test_a_weight_that_is_no_number_names_its_edge(total, bad):
    with pytest.raises(fg.GraphError, match=r"Edge 1 \('b' -> 'c'\): the weight"):
        total(along(1, bad, 1))


@every_call
def test_integers_add_exactly_past_the_machine_word(total):
    assert total(along(2**62, 2**62, 1)) == 2**63 + 1
    assert total(along(2**60, 2**60, 1)) == 2**61 + 1


def test_a_path_says_which_parallel_edge_it_took():
    path = fg.dijkstra(fg.Graph.from_edges([("a", "b", 5), ("a", "b", 2)]), "a").path("b").unwrap()
    assert (path.distance, path.edge_positions) == (2, (1,))
    assert path.graph.edges == [("a", "b", False), ("a", "b", True)]


@pytest.mark.parametrize("far", [1e17, math.inf, Decimal(10**40)])
def test_a_negative_cycle_is_found_though_rounding_swallows_its_weights(far):
    graph = fg.Graph.from_edges([(0, 1, far), (1, 2, -1), (2, 1, -1)])
    assert fg.bellman_ford(graph, 0).failure().vertices == (1, 2)
    assert fg.bellman_ford(graph.filter(lambda v: v < 2), 0).unwrap().distance(1) == Some(far)

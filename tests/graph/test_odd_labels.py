"""Labels, weights and functions that are legal, and easy to mishandle."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from returns.maybe import Maybe, Some

import fgraph as fg
from fgraph import algebra as al
from fgraph import temporal as tg

G = fg.Graph.from_edges


def test_a_numpy_number_finds_the_vertex_that_it_equals():
    graph = fg.path([(1, 2), (1, (2, 3)), 2, np.float64(3), [2]])
    assert fg.bfs(graph, np.int64(2)).distance(3) == Some(1)
    assert [np.int64(k) in graph for k in range(4)] == [False, False, True, True]
    assert np.int64(1) in fg.Graph.from_arrays([0], [1])


def test_equal_arrays_are_one_vertex():
    graph = G([(np.array([1, 2]), np.array([1, 2, 3])), (np.array([1, 2]), np.array([1, 3]))])
    assert graph.degrees().vertices == (2, 0, 0)
    assert np.array([1, 3]) in graph
    assert 1 not in graph


def stops(label, *_):
    return next(known for known in (0, 1) if known == label)


CHAIN = G([(0, 1, 0), (1, 2, 1), (2, 3, 2)])
TRAINS = tg.TemporalGraph.from_edges([(0, 1, 0, 1), (1, 2, 2, 1), (2, 3, 4, 1)])


@pytest.mark.parametrize(
    "call",
    [
        lambda: CHAIN.map(stops),
        lambda: CHAIN.map_edges(stops),
        lambda: CHAIN.map_edges_with_ends(stops),
        lambda: CHAIN.filter(stops),
        lambda: CHAIN.traverse(lambda v: Some(stops(v)), Maybe),
        lambda: CHAIN.traverse_edges(lambda e: Some(stops(e)), Maybe),
        lambda: CHAIN.transform_down(3, lambda _, v: v, fallback=stops),
        lambda: fg.kruskal(CHAIN, stops),
        lambda: fg.dijkstra(CHAIN, 0, stops),
        lambda: fg.topological_sort(CHAIN, key=stops),
        lambda: fg.execute(CHAIN, lambda g: g.weights(stops)),
        lambda: fg.execute(CHAIN, lambda g: g.call(fg.kruskal_in, g, stops)),
        lambda: al.path(range(4)).map(stops),
        lambda: al.path(range(4)).traverse(lambda v: Some(stops(v)), Maybe),
        lambda: list(
            tg.all_pairs(
                TRAINS, tg.Criterion(abs, lambda value, edge: stops(edge.target)), sources=0
            )
        ),
    ],
)
def test_a_function_that_raises_stop_iteration_cuts_nothing_short(call):
    with pytest.raises((StopIteration, RuntimeError), match=r"StopIteration|^$"):
        call()


@pytest.mark.parametrize("low", [2**53, Fraction(1, 3), Decimal("0.1")])
def test_infinity_leaves_exact_numbers_exact(low):
    graph = G([("s", "t", low + 1), ("s", "t", low), ("t", "u", math.inf)])
    distance = fg.dijkstra(graph, "s").distance("t").unwrap()
    assert (distance, type(distance)) == (low, type(low))
    assert fg.dinic(graph, "s", "u").flows == (low + 1, low, 2 * low + 1)


def test_an_integer_that_no_float_can_meet_is_named():
    with pytest.raises(fg.GraphValueError, match=r"Edge 1 .* too large"):
        fg.dijkstra(G([(0, 1, math.inf), (1, 2, 10**400)]), 0)


def test_a_numpy_length_of_time_is_no_weight():
    with pytest.raises(fg.GraphTypeError, match=r"Edge 0 .* not a number"):
        fg.dijkstra(fg.Graph.from_arrays([0], [1], np.array([5], "m8[ns]")), 0)

"""Each way of counting edges gives the same number, and none lists a dense graph."""

import random
from unittest.mock import patch

import pytest
from hypothesis import given, settings

from fgraph import algebra as al
from fgraph.algebra import _compact
from tests.algebra.oracle import any_exprs, meaning


@pytest.mark.parametrize("listing", [True, False])
@settings(max_examples=150)
@given(any_exprs, any_exprs)
def test_the_methods_for_large_graphs_are_right_on_small_ones(listing, x, y):
    e = al.Expr.overlay(x, y)
    vertices, edges = meaning(e)
    with (
        patch.multiple(_compact, _BITS=0, _LEAST_WIDTH=2),
        patch.object(_compact.Compact, "_worth_listing", lambda *_: listing),
    ):
        assert e.edge_count == len(edges)
        assert e.edge_list() == sorted(edges)
        assert al.Undirected(e).edge_count == len(set(map(frozenset, edges)))
        assert (e <= x) == (meaning(x) == (vertices, edges))


@pytest.mark.slow
def test_dense_graphs_with_repeats_are_counted_and_compared_without_listing():
    n = 20_000
    clique, pairs = al.clique(range(n)), n * (n - 1) // 2
    nested = al.empty()
    for i in range(n):
        nested *= al.vertex(i)
    shuffled = random.Random(0).sample(range(n), n)
    assert clique == nested == al.vertices(shuffled) + clique + nested
    assert (clique + al.edge(5, 0) + al.edge(0, 5)).edge_count == pairs + 1
    assert clique.remove_edge(3, 4).edge_count == pairs - 1
    assert (clique * clique).edge_count == n * n
    assert al.Undirected(al.clique(shuffled)).edge_count == pairs
    assert clique != al.clique(shuffled)

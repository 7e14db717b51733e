"""Expr as a container of returns."""

from typing import TypeVar

from hypothesis import given
from hypothesis import strategies as st
from returns.contrib.hypothesis.laws import check_all_laws
from returns.converters import flatten
from returns.io import IO
from returns.iterables import Fold
from returns.maybe import Maybe, Nothing, Some
from returns.pointfree import bind
from returns.result import Failure, Result, Success

from fgraph import algebra as al
from fgraph.testing import expressions
from tests.algebra.oracle import exprs, labels, meaning, sets

small = expressions(labels, max_size=4)

# Vertices must hash, so the laws' type variables stand for integers.
check_all_laws(
    al.Expr,
    container_strategy=lambda _: small,
    type_strategies={TypeVar: lambda _: labels},
    settings_kwargs={"max_examples": 20},
)


@given(exprs, st.lists(small, min_size=7, max_size=7))
def test_bind_joins_the_graphs_that_stand_at_the_ends_of_an_edge(x, images):
    vertices, edges = meaning(x)
    parts = [meaning(image) for image in images]
    between = {(a, b) for s, t in edges for a in parts[s][0] for b in parts[t][0]}
    assert sets(x.bind(images.__getitem__)) == (
        {w for v in vertices for w in parts[v][0]},
        between.union(*(parts[v][1] for v in vertices)),
    )


def test_the_helpers_of_returns_work():
    assert flatten(al.edge(al.vertices("ab"), al.vertex("c"))) == al.biclique("ab", "c")
    assert bind(lambda v: al.edge(v, -v))(al.vertex(1)) == al.edge(1, -1)
    assert al.vertex(-1).apply(al.edge(abs, str)) == al.edge(1, "-1")
    pairs = Fold.collect([al.vertices("ab"), al.vertex("c")], al.vertex(()))
    assert pairs == al.vertices([("a", "c"), ("b", "c")])


def test_traverse_has_one_effect_for_each_vertex_in_order():
    e, met = al.path([3, 1, 3, 2]), []
    assert e.traverse(lambda v: IO(met.append(v) or -v), IO) == IO(al.path([-3, -1, -3, -2]))
    assert met == list(e) == [3, 1, 2]
    assert e.traverse(lambda v: Success(v) if v == 3 else Failure(v), Result) == Failure(1)
    assert al.edge(Some(1), Nothing).sequence(Maybe) == Nothing

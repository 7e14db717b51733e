"""Graph is a lawful Functor, Applicative, Monad, Foldable and Traversable."""

import asyncio
from dataclasses import dataclass
from functools import reduce
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from returns import pointfree
from returns.context import RequiresContext
from returns.contrib.hypothesis.laws import check_all_laws
from returns.converters import flatten
from returns.future import Future
from returns.io import IO
from returns.iterables import Fold
from returns.maybe import Maybe, Nothing, Some
from returns.pipeline import flow
from returns.result import Failure, Result, Success

import fgraph as fg
from fgraph.testing import graphs

digits = st.integers(0, 3)
labelled = graphs(vertex_labels=digits, edge_labels=digits)
small = graphs(vertex_labels=digits, edge_labels=digits, max_vertices=3, max_edges=4)


def functions(results):
    return st.functions(like=lambda label: None, returns=results, pure=True)


check_all_laws(fg.Graph, container_strategy=lambda _: small)


@given(small, functions(small))
def test_bind_joins_every_vertex_of_one_inner_graph_to_every_vertex_of_the_other(outer, inner):
    def numbered(graph):
        counter = iter(range(graph.vertex_count))
        return graph.map(lambda _: next(counter))

    parts = [numbered(inner(label)) for label in outer]
    expected = fg.Graph.from_edges(
        [((i, s), (i, t), e) for i, part in enumerate(parts) for s, t, e in part.edges]
        + [
            ((i, s), (j, t), e)
            for i, j, e in numbered(outer).edges
            for s, t in product(parts[i], parts[j])
        ],
        vertices=[(i, v) for i, part in enumerate(parts) for v in part],
    )
    assert outer.bind(inner) == expected.map(
        lambda at: inner(outer.vertices[at[0]]).vertices[at[1]]
    )


@given(st.lists(digits), functions(st.lists(digits)), st.lists(functions(digits), max_size=3))
def test_isolated_is_the_list_monad(xs, f, fs):
    assert fg.isolated(xs).bind(lambda x: fg.isolated(f(x))) == fg.isolated(
        y for x in xs for y in f(x)
    )
    assert fg.isolated(xs).map(f) == fg.isolated(map(f, xs))
    assert fg.isolated(xs).apply(fg.isolated(fs)) == fg.isolated(h(x) for h in fs for x in xs)
    assert fg.isolated([xs]) == fg.Graph.from_value(xs) == fg.singleton(xs)


@given(labelled, functions(digits))
def test_folds_agree_with_iteration_and_fuse_with_map(graph, f):
    def append(items, item):
        return [*items, item]

    assert graph.fold(append, []) == list(graph) == list(graph.vertices)
    assert graph.map(f).fold(append, []) == graph.fold(lambda a, v: append(a, f(v)), [])
    assert graph.fold_edges(append, []) == [label for _, _, label in graph.edges]
    assert len(graph) == graph.fold(lambda count, _: count + 1, 0)


@dataclass(frozen=True)
class Logged:
    """An applicative with no `bind`, whose effect shows its order."""

    log: tuple
    value: object

    @classmethod
    def from_value(cls, value):
        return cls((), value)

    def map(self, function):
        return Logged(self.log, function(self.value))

    def apply(self, other):
        return Logged(self.log + other.log, other.value(self.value))


@dataclass(frozen=True)
class Composed:
    """A Result of a Maybe, as one applicative."""

    inner: Result

    @classmethod
    def from_value(cls, value):
        return cls(Success(Some(value)))

    def map(self, function):
        return Composed(self.inner.map(lambda maybe: maybe.map(function)))

    def apply(self, other):
        return Composed(self.inner.apply(other.inner.map(lambda f: lambda x: x.apply(f))))


results = st.one_of(*[digits.map(Success)] * 4, digits.map(Failure))
maybes = st.one_of(*[digits.map(Some)] * 4, st.just(Nothing))
faces = pytest.mark.parametrize(
    ("traverse", "sequence", "relabel", "labels"),
    [
        (fg.Graph.traverse, fg.Graph.sequence, fg.Graph.map, tuple),
        (
            fg.Graph.traverse_edges,
            fg.Graph.sequence_edges,
            fg.Graph.map_edges,
            lambda graph: tuple(label for _, _, label in graph.edges),
        ),
    ],
    ids=["vertices", "edges"],
)


@faces
@given(graph=labelled, f=functions(results), h=functions(maybes))
def test_traversable_laws(traverse, sequence, relabel, labels, graph, f, h):
    def to_maybe(result):
        return result.map(Some).value_or(Nothing)

    assert traverse(graph, IO, IO) == IO(graph)
    assert traverse(graph, f, Result) == sequence(relabel(graph, f), Result)
    assert to_maybe(traverse(graph, f, Result)) == traverse(graph, lambda v: to_maybe(f(v)), Maybe)
    composed = traverse(graph, lambda v: Composed(f(v).map(h)), Composed)
    assert composed.inner == traverse(graph, f, Result).map(lambda g: traverse(g, h, Maybe))
    assert traverse(graph, f, Result).map(labels) == Fold.collect(
        map(f, labels(graph)), Success(())
    )
    assert traverse(graph, lambda v: Logged((v,), -v), Logged) == Logged(
        labels(graph), relabel(graph, lambda v: -v)
    )


def test_lazy_containers_run_their_effects_in_order_and_without_recursion():
    seen = []

    async def visit(label):
        seen.append(label)
        return -label

    graph = fg.path(range(5000))
    future = graph.traverse(lambda label: Future(visit(label)), Future)
    assert asyncio.run(future.awaitable()) == IO(graph.map(lambda label: -label))
    assert seen == list(graph)
    reader = graph.traverse(lambda label: RequiresContext(lambda by: label * by), RequiresContext)
    assert reader(2) == graph.map(lambda label: label * 2)


def test_traverse_says_what_is_not_a_container():
    with pytest.raises(fg.GraphTypeError, match="Label 0 gave 'A'"):
        fg.path("ab").traverse(str.upper, Maybe)
    with pytest.raises(fg.GraphTypeError, match="not an applicative"):
        fg.path("ab").traverse(Some, list)
    with pytest.raises(fg.GraphTypeError, match="Expected a Graph, but got 'A'"):
        fg.path("ab").bind(str.upper)


@given(small, functions(small))
def test_the_helpers_of_returns_work(graph, f):
    assert flatten(graph.map(f)) == graph.bind(f)
    assert flow(graph, pointfree.map_(abs), pointfree.bind(f)) == graph.bind(f)
    pairs = Fold.collect([graph, graph], fg.singleton(()))
    assert sorted(pairs) == sorted(product(graph, graph))
    assert reduce(fg.Graph.disjoint_union, map(f, graph), fg.empty()) == fg.isolated(graph).bind(f)

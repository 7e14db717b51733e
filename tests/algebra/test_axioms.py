"""One suite over every representation."""

import copy
import operator
import pickle
from types import SimpleNamespace

import pytest
from hypothesis import given

from fgraph import algebra as al
from fgraph.testing import check_graph_laws
from tests.algebra.oracle import effort, exprs, labels, meaning, sets, transitive


def through(read):
    """The algebra of a type that has `+` and `*`."""
    return SimpleNamespace(
        empty=lambda: read(al.empty()),
        vertex=lambda v: read(al.vertex(v)),
        overlay=operator.add,
        connect=operator.mul,
    )


def by_parity(expr):
    return al.Bipartite.from_edges(
        [], left=[v for v in expr if v % 2], right=[v for v in expr if not v % 2]
    )


def or_none(operation):
    """NonEmpty has no empty graph, so None stands in for it."""
    return lambda a, b: b if a is None else a if b is None else operation(a, b)


REPRESENTATIONS = {
    "Expr": (al.Expr, {}),
    "AdjacencyMap": (al.AdjacencyMap, {}),
    "Relation": (al.Relation, {}),
    "Undirected": (al.Undirected, {"axioms": ["undirected"]}),
    "Reflexive": (al.Reflexive, {"axioms": ["reflexive"]}),
    "Transitive": (al.Transitive, {"axioms": ["transitive"]}),
    "Preorder": (al.Preorder, {"axioms": ["reflexive", "transitive"]}),
    "Equivalence": (al.Equivalence, {"axioms": ["reflexive", "transitive", "undirected"]}),
    "Hypergraph 2": (through(lambda e: al.Hypergraph(e, rank=2)), {}),
    "Hypergraph 3": (through(lambda e: al.Hypergraph(e, rank=3)), {"rank": 3}),
    "Bipartite": (through(by_parity), {"axioms": ["undirected"]}),
    "LabelledExpr": (through(lambda e: al.LabelledExpr.from_expr(e, al.Distance(), 1)), {}),
    "LabelledMap": (
        through(lambda e: al.LabelledMap(al.LabelledExpr.from_expr(e, al.Capacity(), 1))),
        {},
    ),
    "NonEmpty": (
        SimpleNamespace(
            empty=lambda: None,
            vertex=al.NonEmpty.vertex,
            overlay=or_none(operator.add),
            connect=or_none(operator.mul),
        ),
        {},
    ),
}


@pytest.mark.parametrize("name", REPRESENTATIONS)
def test_the_axioms_hold(name):
    algebra, options = REPRESENTATIONS[name]
    check_graph_laws(algebra, labels, **options, max_examples=effort(0.4).max_examples)


@pytest.mark.parametrize("name", REPRESENTATIONS)
@effort(0.1)
@given(exprs, exprs)
def test_graphs_are_values(name, x, y):
    algebra = REPRESENTATIONS[name][0]
    x, y = x + al.vertex(0), y + al.vertex(0)
    graph, both = x.interpret(algebra), (x + y).interpret(algebra)
    twins = [pickle.loads(pickle.dumps(both)), copy.copy(both), copy.deepcopy(both)]
    for twin in [*twins, (y + x + y).interpret(algebra)]:
        assert twin == both and hash(twin) == hash(both)
    assert graph <= both and (both <= graph) == (both == graph)
    assert graph != (x + al.vertex(99)).interpret(algebra) and graph != 0
    assert repr(graph).startswith(name.split()[0] + "(")
    with pytest.raises(AttributeError):
        graph.colour = "red"


def loops(vertices):
    return {(v, v) for v in vertices}


def both_ways(edges):
    return edges | {(t, s) for s, t in edges}


CLOSURES = {
    al.Expr: lambda vs, es: es,
    al.AdjacencyMap: lambda vs, es: es,
    al.Relation: lambda vs, es: es,
    al.Undirected: lambda vs, es: both_ways(es),
    al.Reflexive: lambda vs, es: es | loops(vs),
    al.Transitive: lambda vs, es: transitive(es),
    al.Preorder: lambda vs, es: transitive(es) | loops(vs),
    al.Equivalence: lambda vs, es: transitive(both_ways(es)) | loops(vs),
}


@pytest.mark.parametrize("kind", CLOSURES)
@effort(0.25)
@given(exprs)
def test_queries_describe_the_closure(kind, x):
    vertices, edges = meaning(x)
    edges = CLOSURES[kind](vertices, edges)
    graph = kind(x)
    listed = sorted((s, t) for s, t in edges if s <= t or kind is not al.Undirected)
    assert graph == x.interpret(kind)
    assert (graph.vertex_list(), graph.edge_list()) == (sorted(vertices), listed)
    assert (graph.vertex_set(), graph.edge_set()) == (vertices, set(listed))
    assert (graph.vertex_count, graph.edge_count) == (len(vertices), len(listed))
    assert sets(graph.to_expr()) == (vertices, edges)
    for v in range(8):
        assert graph.has_vertex(v) == (v in vertices)
        targets = sorted(t for s, t in edges if s == v)
        assert targets == [t for t in range(8) if graph.has_edge(v, t)]
        if v in vertices:
            assert graph.successors(v) == targets
            assert graph.predecessors(v) == sorted(s for s, t in edges if t == v)


@pytest.mark.parametrize("kind", CLOSURES)
@effort(0.25)
@given(exprs, exprs, labels, labels)
def test_changes_act_on_the_closure(kind, x, y, a, b):
    graph = kind(x)
    vertices, edges = sets(graph.to_expr())

    def check(changed, vs, es):
        assert type(changed) is kind
        assert sets(changed.to_expr()) == (vs, CLOSURES[kind](vs, es))

    def substituted(images):
        new = {v: images if v == a else [v] for v in vertices}
        pairs = {(p, q) for s, t in edges for p in new[s] for q in new[t]}
        return {w for v in vertices for w in new[v]}, pairs

    check(graph.transpose(), vertices, {(t, s) for s, t in edges})
    check(graph.remove_vertex(a), *substituted([]))
    check(graph.replace_vertex(a, b), *substituted([b]))
    check(graph.split_vertex(a, iter([b, 9])), *substituted([b, 9]))
    check(graph.closure(), vertices, transitive(edges) | loops(vertices))
    check(graph.symmetric_closure(), vertices, both_ways(edges))
    for pair in [(a, b), *sorted(edges)[:3]]:
        gone = both_ways({pair}) if kind is al.Undirected else {pair}
        check(graph.remove_edge(*pair), vertices, edges - gone)
    steps = {(s, u) for s, t in edges for t2, u in sets(kind(y).to_expr())[1] if t == t2}
    check(graph.compose(kind(y)), {v for pair in steps for v in pair}, steps)


@pytest.mark.parametrize("kind", CLOSURES)
@effort(0.25)
@given(exprs)
def test_map_merges_equal_labels(kind, x):
    vertices, edges = sets(kind(x).to_expr())
    halves = {v // 2 for v in vertices}
    expected = halves, CLOSURES[kind](halves, {(s // 2, t // 2) for s, t in edges})
    assert sets(kind(x).map(lambda v: v // 2).to_expr()) == expected

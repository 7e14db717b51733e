import pickle
import re
import runpy
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise, product
from math import inf, nan
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.csgraph import floyd_warshall

from fgraph import algebra as al
from fgraph.graph.errors import GraphTypeError, GraphValueError
from fgraph.testing import check_semiring_laws, semiring_labels
from tests.algebra.oracle import effort

SEMIRINGS = [
    al.Boolean(),
    al.Distance(),
    al.Capacity(),
    al.Count(),
    al.ShortestPath(),
    al.AllShortestPaths(),
    al.CountShortestPaths(),
    al.WidestPath(),
    al.Symbols("abc"),
    al.Regexes(),
]
nodes = st.integers(0, 4)
weighted = st.dictionaries(st.tuples(nodes, nodes), st.integers(1, 3), max_size=12)


@pytest.mark.parametrize("semiring", SEMIRINGS, ids=repr)
def test_the_semiring_and_star_laws_hold(semiring):
    assert isinstance(semiring, al.StarSemiring)
    check_semiring_laws(semiring, semiring_labels(semiring))


@pytest.mark.parametrize("semiring", SEMIRINGS, ids=repr)
@effort(0.2)
@given(data=st.data())
def test_closure_obeys_the_star_law_for_matrices(semiring, data):
    few = st.integers(0, 2)
    edges = data.draw(st.lists(st.tuples(few, few, semiring_labels(semiring)), max_size=4))
    graph = al.LabelledMap.from_edges(edges, semiring)
    closed = graph.closure()
    assert closed.is_consistent() and pickle.loads(pickle.dumps(closed)) == closed
    for s, t in product(graph, repeat=2):
        total = semiring.one if s == t else semiring.zero
        for via in graph:
            onward = semiring.times(graph.edge_label(s, via), closed.edge_label(via, t))
            total = semiring.plus(total, onward)
        assert closed.edge_label(s, t) == total


def test_labels_are_drawn_only_for_built_in_semirings():
    with pytest.raises(GraphTypeError, match="not a built-in semiring"):
        semiring_labels(SimpleNamespace(zero=0, one=1))


def test_closure_of_one_edge_counts_one_path():
    for kind in (al.LabelledMap, al.LabelledExpr):
        closed = kind(al.LabelledMap.from_edges([("a", "b", 1)], al.Count())).closure()
        assert closed.edge_list() == [("a", "a", 1), ("a", "b", 1), ("b", "b", 1)]


def test_counts_are_exact_and_infinite_only_through_a_cycle():
    closed = al.LabelledMap(
        al.LabelledExpr.from_expr(al.clique(range(70)), al.Count(), 1)
    ).closure()
    assert closed.edge_label(0, 69) == 2**68
    looped = al.LabelledMap(
        al.LabelledExpr.from_expr(al.path("abbcd"), al.Count(), 10**400)
    ).closure()
    assert (looped.edge_label("a", "d"), looped.edge_label("c", "d")) == (inf, 10**400)


@given(weighted)
def test_path_semirings_agree_with_enumeration(weights):
    def closed(semiring, label):
        return al.LabelledMap.from_edges(
            [(*e, label(w, e)) for e, w in weights.items()], semiring
        ).closure()

    one, every, widest = al.ShortestPath(), al.AllShortestPaths(), al.WidestPath()
    counting = al.CountShortestPaths()
    routes, all_routes = closed(one, one.label), closed(every, every.label)
    counts, wide = closed(counting, lambda w, _: counting.label(w)), closed(widest, widest.label)
    distances, widths = (closed(s, lambda w, _: w) for s in (al.Distance(), al.Capacity()))
    peer = nx.DiGraph(list(weights))
    for s, t in product(peer, repeat=2):
        paths = [tuple(pairwise(p)) for p in nx.all_simple_paths(peer, s, t)]
        paths.sort(key=lambda p: (len(p), p))
        if not paths:
            assert not any(g.has_edge(s, t) for g in (routes, all_routes, counts, wide, distances))
            continue
        length = {p: sum(map(weights.get, p)) for p in paths}
        width = {p: min(map(weights.get, p), default=inf) for p in paths}
        least, most = min(length.values()), max(width.values())
        best = tuple(p for p in paths if length[p] == least)
        assert (distances.edge_label(s, t), widths.edge_label(s, t)) == (least, most)
        assert routes.edge_label(s, t) == al.Route(least, best[0])
        assert all_routes.edge_label(s, t) == al.Shortest(least, best)
        assert counts.edge_label(s, t) == al.Shortest(least, len(best))
        assert wide.edge_label(s, t)[0] == al.Route(most, max(paths, key=width.get))


def random_edges(count, density, number):
    rng = np.random.default_rng(1)
    pairs = np.argwhere(rng.random((count, count)) < density).tolist()
    return [(s, t, number(int(rng.integers(1, 50)))) for s, t in pairs]


@pytest.mark.parametrize("density", [0.05, 0.6])
@pytest.mark.parametrize("semiring", [al.Distance(), al.Capacity()], ids=repr)
@pytest.mark.parametrize(
    "number",
    [int, lambda w: w / 7, lambda w: 2**30 + w, lambda w: 2**62 + w, lambda w: w * 1e306, Decimal],
)
def test_the_matrix_closure_equals_the_general_one(semiring, number, density):
    class General(type(semiring)):
        pass

    edges = random_edges(18, density, number)
    fast, general = (
        al.LabelledMap.from_edges(edges, s, vertices=range(18)).closure()
        for s in (semiring, General())
    )
    assert repr(fast.edge_list()) == repr(general.edge_list())


def test_integers_among_floats_give_the_same_distances():
    edges = random_edges(18, 0.3, lambda w: w if w % 2 else w / 4)
    closed = al.LabelledMap.from_edges(edges, al.Distance()).closure()
    exact = al.LabelledMap.from_edges(edges, al.Distance()).map_edges(Fraction, al.Distance())
    assert closed == closed.closure() == exact.closure()


def test_distance_closure_agrees_with_scipy():
    edges = random_edges(40, 0.05, float)
    matrix = np.zeros((40, 40))
    for s, t, weight in edges:
        matrix[s, t] = weight
    closed = al.LabelledMap.from_edges(edges, al.Distance(), vertices=range(40)).closure()
    ours = [[closed.edge_label(s, t) for t in range(40)] for s in range(40)]
    assert ours == floyd_warshall(matrix).tolist()


@pytest.mark.parametrize("number", [int, Fraction, Decimal])
def test_only_walks_through_a_negative_cycle_are_unbounded(number):
    line = al.LabelledMap(al.LabelledExpr.from_expr(al.path(range(20)), al.Distance(), number(-1)))
    assert line.closure().edge_label(0, 19) == -19
    closed = line.replace_edge(6, 5, number(0)).closure()
    assert [closed.edge_label(*e) for e in [(0, 19), (0, 4), (7, 9), (9, 7)]] == [-inf, -4, -2, inf]


def test_cycles_that_leave_no_finite_answer_are_refused():
    one, every, counting = al.ShortestPath(), al.AllShortestPaths(), al.CountShortestPaths()
    for semiring, label, message in [
        (one, one.label(-1, "x"), "cycle is negative"),
        (counting, counting.label(-1), "cycle is negative"),
        (every, every.label(0, "x"), "endless"),
    ]:
        with pytest.raises(GraphValueError, match=message):
            al.LabelledMap.from_edges([(1, 1, label)], semiring).closure()
    assert counting.star(counting.label(0)) == al.Shortest(0, inf)


@pytest.mark.parametrize("semiring", [al.ShortestPath(), al.AllShortestPaths(), al.WidestPath()])
def test_a_route_needs_a_number(semiring):
    with pytest.raises(GraphValueError, match="nan"):
        semiring.label(nan, "x")
    assert semiring.label(0 if semiring == al.WidestPath() else inf, "x") == semiring.zero


@effort(0.4)
@given(semiring_labels(al.Regexes()), semiring_labels(al.Regexes()))
def test_regexes_agree_with_the_re_module(x, y):
    words = ["".join(word) for n in range(5) for word in product("abc", repeat=n)]
    r = al.Regexes()
    for regex in (x, r.star(r.plus(x, y)), r.times(r.plus(x, y), r.star(y))):
        assert list(filter(regex.matches, words)) == [
            w for w in words if re.fullmatch(regex.pattern, w)
        ]
    if any(x.matches(word) != y.matches(word) for word in words):
        assert x != y


def test_regexes_are_equal_when_their_languages_are():
    r, a, b = al.Regexes(), al.Regex("a"), al.Regex("b")
    left, right = r.star(r.plus(a, b)), r.star(r.times(r.star(a), r.star(b)))
    assert left == right and hash(left) == hash(right)
    assert left != r.star(r.times(a, b)) and r.zero != r.one and a != "a"
    assert pickle.loads(pickle.dumps(r.zero)) == r.zero
    assert (al.Regex("a.*").pattern, repr(r.zero)) == (r"a\.\*", "<Regex: (?!)>")
    with pytest.raises(GraphTypeError, match="text"):
        al.Regex(["a"])


def test_a_deep_regex_needs_no_recursion():
    r = al.Regexes()
    regex = r.one
    for _ in range(3000):
        regex = r.times(regex, al.Regex("a"))
    assert pickle.loads(pickle.dumps(regex)) == al.Regex("a" * 3000)
    assert regex.pattern == "a" * 3000 and len(repr(regex)) < 200


def test_the_automaton_example_matches_the_multiples_of_three(capsys):
    example = Path(__file__).parents[2] / "examples" / "automaton.py"
    regex = runpy.run_path(str(example), run_name="__main__")["multiples_of_three"]
    assert capsys.readouterr().out.endswith("[0, 3, 6, 9, 12, 15, 18]\n")
    assert all(regex.matches(f"{n:b}") == (n % 3 == 0) for n in range(100))

"""Promises that hold for all algorithms alike."""

import copy
import pickle
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest
from returns.result import Success

import fgraph as fg

DAG = fg.Graph.from_edges([("a", "b", 2), ("b", "c", 3), ("a", "d", 1), ("d", "c", 9)])
KNOT = fg.Graph.from_edges([("a", "b", 1), ("b", "c", -3), ("c", "a", 1)])


def answers(dag=DAG, knot=KNOT):
    return [
        fg.bfs(dag, "a"),
        fg.dijkstra(dag, "a"),
        fg.dijkstra(dag, "a", lambda weight: weight * 10**30),
        fg.shortest_path(dag, "a", "c").unwrap(),
        fg.fold_bfs(dag, "a", str, lambda above, _, label: above + label),
        fg.dfs_forest(dag),
        fg.topological_sort(dag).unwrap(),
        fg.strong_components(dag),
        fg.bicolour(dag).unwrap(),
        fg.bipartite_matching(dag).unwrap(),
        fg.kruskal(dag),
        fg.dinic(dag, "a", "c", float),
        fg.topological_sort(knot).failure(),
        fg.bellman_ford(knot, "a").failure(),
        fg.bicolour(knot).failure(),
    ]


@pytest.mark.parametrize("place", range(len(answers())), ids=lambda p: type(answers()[p]).__name__)
def test_an_answer_is_a_value(place):
    answer, again = answers()[place], answers()[place]
    assert answer.graph is answer.graph
    for twin in again, pickle.loads(pickle.dumps(answer)), copy.copy(answer), copy.deepcopy(answer):
        assert (twin, hash(twin), twin.graph) == (answer, hash(answer), answer.graph)
    assert answers().count(answer) == 1
    assert answer != answers(*(g.map_edges(lambda weight: 2 * weight) for g in (DAG, KNOT)))[place]
    assert type(answer).__name__ in repr(answer)
    assert len(repr(answer)) < 80


def test_the_repr_of_a_large_answer_is_short():
    long = fg.path(range(1000))
    for answer in fg.components(long), fg.topological_sort(long), fg.bfs(long, 0).path(999):
        assert len(repr(answer)) < 80


@pytest.mark.slow
def test_a_graph_and_its_answers_come_back_equal_from_another_process():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        assert pool.submit(copy.copy, [DAG, *answers()]).result() == [DAG, *answers()]


def test_the_empty_graph_has_its_answers():
    nothing = fg.empty()
    assert list(fg.topological_sort(nothing).unwrap()) == []
    assert fg.generations(nothing).unwrap().groups == fg.components(nothing).groups == ()
    assert fg.strong_components(nothing).groups == fg.dfs_forest(nothing).roots == ()
    assert fg.longest_path(nothing).map(lambda p: (p.vertices, p.distance)) == Success(((), 0))
    assert fg.transitive_reduction(nothing).unwrap() == fg.transitive_closure(nothing) == nothing
    assert fg.condensation(nothing) == nothing
    assert fg.bicolour(nothing).unwrap().groups == ((), ())
    assert fg.bipartite_matching(nothing).unwrap().edges == ()
    assert fg.kruskal(nothing).total == fg.prim(nothing).total == 0
    assert fg.is_acyclic(nothing) and fg.is_bipartite(nothing) and not fg.is_connected(nothing)


def test_nothing_is_renumbered_by_filter():
    kept = fg.path([10, 20, 30, 40]).map_edges(lambda _: 1).filter(lambda label: label != 10)
    assert fg.dijkstra(kept, 20).to_dict() == {20: 0, 30: 1, 40: 2}
    assert (
        fg.topological_sort(kept).unwrap().vertices == fg.components(kept).groups[0] == (20, 30, 40)
    )


def test_labels_need_not_hash():
    graph = fg.path([[1], [2]])
    assert fg.topological_sort(graph).unwrap().vertices == fg.reachable(graph, [1]) == ([1], [2])
    assert fg.strong_components(graph).groups == (([1],), ([2],))
    with pytest.raises(fg.GraphTypeError, match=r"Use `\.graph`"):
        fg.bfs(graph, [1]).to_dict()


@pytest.mark.slow
def test_no_path_is_too_long():
    size = 1_000_000
    line = fg.Graph.from_arrays(range(size - 1), range(1, size), [1] * (size - 1))
    assert fg.dfs_forest(line).postorder[0] == size - 1
    assert len(fg.strong_components(line)) == len(fg.topological_sort(line).unwrap()) == size
    assert len(fg.strong_components(line.symmetric())) == 1
    assert len(fg.bipartite_matching(line).unwrap()) == size // 2
    assert fg.dinic(line, 0, size - 1).value == fg.edmonds_karp(line, 0, size - 1).value == 1
    assert fg.longest_path(line).unwrap().distance == size - 1
    assert fg.bellman_ford(line, 0).unwrap().distance(size - 1).unwrap() == size - 1
    assert fg.transitive_reduction(line).unwrap().edge_count == size - 1
    assert len(fg.topological_sort(fg.cycle(range(size))).failure().edge_positions) == size


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_ctrl_c_ends_a_kernel_that_would_run_for_many_minutes():
    # Each vertex of a path also points at the last, so each search runs the rest of the path.
    code = """
        import fgraph as fg
        n = 2_000_000
        g = fg.Graph.from_arrays([*range(n)] * 2, [*range(1, n + 1)] + [n] * n)
        print("ready", flush=True)
        fg.transitive_reduction(g)
    """
    command = [sys.executable, "-c", textwrap.dedent(code)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        try:
            child.stdout.readline()
            time.sleep(1.5)
            child.send_signal(signal.SIGINT)
            assert b"KeyboardInterrupt" in child.communicate(timeout=30)[1]
        finally:
            child.kill()


@pytest.mark.parametrize(
    "call",
    [lambda g: fg.bfs(g, 0), fg.dfs_forest, fg.bipartite_matching, lambda g: fg.kruskal(g, bool)],
)
def test_answers_that_chose_different_edges_of_equal_graphs_differ(call):
    edges = [(0, 1, 1), (0, 1, 5)]
    assert call(fg.Graph.from_edges(edges)) != call(fg.Graph.from_edges(edges[::-1]))


@pytest.mark.parametrize(
    ("given", "hint"),
    [(fg.components(DAG), "`.graph` of this Partition"), (Success(DAG), "unwrap")],
)
def test_what_holds_a_graph_is_told_how_to_give_it(given, hint):
    with pytest.raises(fg.GraphTypeError, match=hint):
        fg.is_acyclic(given)

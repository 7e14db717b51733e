"""Each checker rejects each way in which an answer can be wrong."""

from types import SimpleNamespace as Answer

import pytest

import fgraph as fg
from fgraph import testing

AB, BC, AC, CA = ("a", "b", 1), ("b", "c", 2), ("a", "c", 5), ("c", "a", 0)
G = fg.Graph.from_edges([AB, BC, AC])
RING = fg.Graph.from_edges([AB, BC, CA])
FORK = fg.Graph.from_edges([AB, AC], vertices="z")


def rejected(message):
    return pytest.raises(AssertionError, match=message)


@pytest.mark.parametrize(
    ("distances", "message"),
    [
        ({"a": 0, "b": 1, "c": 5}, "gives 'c' the distance 3, not 5"),
        ({"a": 0, "b": 1, "c": 2}, "No path to 'c' weighs 2"),
        ({"a": 0, "b": 1}, "not left unreached"),
        ({"a": 1, "b": 2, "c": 4}, "source 'a' is not at 0"),
        ({"a": -1, "b": 0, "c": 2}, "No path to"),
        ({}, "source 'a'"),
        ({"a": 0, "x": 1}, "'x', which is no vertex"),
    ],
)
def test_wrong_distances_are_rejected(distances, message):
    with rejected(message):
        testing.check_shortest_paths(G, "a", distances)


def test_floats_may_differ_by_rounding_and_no_more():
    graph = fg.Graph.from_edges([("a", "b", 0.1), ("b", "c", 0.2)])
    testing.check_shortest_paths(graph, "a", {"a": 0, "b": 0.1, "c": 0.3})
    with rejected("No path to 'c'"):
        testing.check_shortest_paths(graph, "a", {"a": 0, "b": 0.1, "c": 0.29999})


@pytest.mark.parametrize(
    ("order", "message"), [("acb", "not lead forward"), ("ab", "lacks 'c'"), ("abca", "'a' twice")]
)
def test_a_wrong_order_is_rejected(order, message):
    with rejected(message):
        testing.check_order(G, order)


@pytest.mark.parametrize(
    ("vertices", "edges", "message"),
    [
        ("", [], "no ring"),
        ("abc", [AB, BC], "no ring"),
        ("abc", [AB, BC, AC], "does not lead on from 'c'"),
        ("ab", [AB, AB], "no further edge"),
    ],
)
def test_a_wrong_cycle_is_rejected(vertices, edges, message):
    with rejected(message):
        testing.check_cycle(G, Answer(vertices=vertices, edges=edges))


@pytest.mark.parametrize(
    ("preorder", "edges", "message"),
    [
        ("abc", [AB, AC], "left 'b' while it had a new successor"),
        ("ab", [AB], "left 'b'"),
        ("abc", [AB, BC, AC], "Two tree edges"),
        ("ab", [AB, BC], "outside the preorder"),
        ("cba", [BC], "parent of 'c' is not on the path"),
    ],
)
def test_a_forest_that_is_not_depth_first_is_rejected(preorder, edges, message):
    with rejected(message):
        testing.check_dfs_forest(G, Answer(preorder=preorder, edges=edges))


@pytest.mark.parametrize(
    ("edges", "total", "message"),
    [
        ([AB, AC], 6, r"\('b', 'c', 2\) is left out"),
        ([AB], 1, "is left out"),
        ([AB, BC, AC], 8, "closes a cycle"),
        ([AB, BC], 4, "weigh 3 in all"),
    ],
)
def test_a_wrong_spanning_forest_is_rejected(edges, total, message):
    with rejected(message):
        testing.check_spanning_forest(G, Answer(edges=edges, total=total))


@pytest.mark.parametrize(
    ("value", "flows", "cut", "message"),
    [
        (6, [1, 1], [AB, AC], "not one for each edge"),
        (7, [2, 2, 5], [BC, AC], "does not fit"),
        (7, [1, 2, 5], [BC, AC], "'b' gains -1"),
        (7, [1, 1, 5], [BC, AC], "6 arrives"),
        (5, [0, 0, 5], [AC], "avoids the cut"),
        (5, [0, 0, 5], [AB, AC], "capacity is 6"),
    ],
)
def test_a_wrong_flow_is_rejected(value, flows, cut, message):
    with rejected(message):
        testing.check_flow(G, "a", "c", Answer(value=value, flows=flows, cut=cut))


@pytest.mark.parametrize(("groups", "message"), [(["ab", "c"], "one colour"), ("ab", "lacks 'c'")])
def test_a_wrong_colouring_is_rejected(groups, message):
    with rejected(message):
        testing.check_colouring(RING, groups)


@pytest.mark.parametrize(
    ("edges", "cover", "message"),
    [([AB, AC], "bc", "matched twice"), ([], "a", "differ in size"), ([AB], "b", "misses")],
)
def test_a_wrong_matching_is_rejected(edges, cover, message):
    with rejected(message):
        testing.check_matching(FORK, Answer(edges=edges, vertex_cover=cover))


@pytest.mark.parametrize("labels", ["aa", [[1], [2]]])
def test_labels_that_do_not_tell_vertices_apart_are_refused(labels):
    with pytest.raises(fg.GraphValueError, match="distinct and hashable"):
        testing.check_order(fg.path(labels), labels)

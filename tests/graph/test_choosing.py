import pytest
from hypothesis import given
from hypothesis import strategies as st

import fgraph as fg

# Includes labels that are equal across types, and unhashable ones that equal hashable ones.
labels = st.sampled_from([0, 1, 1.0, "1", -1, -2, 2**70, None, [1], {1}, frozenset({1}), (1, [])])


def chosen(graph, choice):
    async def program(g):
        everything = list(await g.vertices())
        return [everything.index(vertex) for vertex in await g.select(choice)]

    return fg.execute(graph, program)


@given(st.lists(labels), labels)
def test_a_label_chooses_every_vertex_equal_to_it(vertices, label):
    graph = fg.isolated(vertices)
    assert (label in graph) == (label in vertices)
    if label in vertices:
        expected = [position for position, other in enumerate(vertices) if other == label]
        assert chosen(graph, label) == chosen(graph, fg.where(lambda v: v == label)) == expected


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ("Olso", "No vertex is labelled 'Olso'. Did you mean 'Oslo'?"),
        ("BERGEN", "No vertex is labelled 'BERGEN'. Did you mean 'Bergen'?"),
        ("Paris", "No vertex is labelled 'Paris'."),
        (7, "No vertex is labelled 7. Did you mean '7'?"),
        ("8", "No vertex is labelled '8'. Did you mean 8?"),
        (9, "No vertex is labelled 9."),
        (fg.where(callable), "No vertex satisfies where(callable)."),
    ],
)
def test_no_match_raises_and_suggests(choice, message):
    with pytest.raises(KeyError) as caught:
        chosen(fg.isolated(["Oslo", "Bergen", "7", 8]), choice)
    assert isinstance(caught.value, fg.GraphError)
    assert (str(caught.value), caught.value.value) == (message, choice)


@pytest.mark.parametrize("choice", [str.isupper, ["a", "b"]])
def test_a_bare_predicate_or_list_is_pointed_to_where(choice):
    with pytest.raises(fg.UnknownVertexError, match=r"where\("):
        chosen(fg.path("ab"), choice)


def test_where_takes_a_function():
    with pytest.raises(fg.GraphTypeError, match="takes a function"):
        fg.where("a")


def test_a_huge_graph_still_gets_a_suggestion():
    graph = fg.isolated([*map(str, range(60_000)), "Trondheim"])
    with pytest.raises(fg.UnknownVertexError, match="Did you mean 'Trondheim'"):
        chosen(graph, "Trondhiem")


@pytest.mark.parametrize("label", [4, 5, -2, 10, 4.0, True, "4"])
def test_a_range_of_labels_is_searched_as_its_list_is(label):
    labels = range(7, -3, -3)
    graph = fg.Graph.from_arrays([0, 1, 2], [1, 2, 3], vertices=labels)
    assert (label in graph) == (label in list(labels))
    if label in graph:
        assert fg.reachable(graph, label) == tuple(labels[labels.index(label) :])

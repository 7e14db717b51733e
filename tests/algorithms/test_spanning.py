import math

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fgraph as fg
from fgraph.testing import check_spanning_forest, graphs
from tests.algorithms.peers import every_kind, signed, to_networkx


@every_kind
@given(graph=graphs(edge_labels=signed, max_vertices=12, max_edges=30))
def test_both_forests_weigh_what_networkx_finds(kind, graph):
    expected = nx.minimum_spanning_edges(to_networkx(graph, nx.MultiGraph))
    total = sum(kind(data["weight"]) for *_, data in expected)
    for forest in fg.kruskal(graph, kind), fg.prim(graph, kind):
        check_spanning_forest(graph, forest, kind)
        assert forest.total == total


@pytest.mark.parametrize(
    "weights",
    [
        st.integers(-5, 5),
        st.integers(-(2**50), 2**50),
        st.floats(allow_nan=False),
        st.sampled_from([1.0, math.nextafter(1, 2), -0.0, 0.0, -1e300, math.inf]),
    ],
)
@given(data=st.data())
def test_many_edges_sort_stably_by_weight(weights, data):
    labels = data.draw(st.lists(weights, min_size=5, max_size=8)) * 110
    graph = fg.Graph.from_edges([(0, 1, label) for label in labels])

    async def positions(g):
        places = {edge: place for place, edge in enumerate(await g.edges())}
        return [places[edge] for edge in await g.edges_by()]

    assert fg.execute(graph, positions) == sorted(range(len(labels)), key=labels.__getitem__)


def test_the_weight_of_each_edge_is_asked_once():
    asked = []
    fg.kruskal(fg.Graph.from_edges([(0, 1, 5), (1, 2, 6)]), lambda e: asked.append(e) or e)
    assert asked == [5, 6]

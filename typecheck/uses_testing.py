"""The strategies of `fgraph.testing` give graphs of exact types."""

from typing import assert_type

from hypothesis import given
from hypothesis import strategies as st

import fgraph as fg
from fgraph import algebra as al
from fgraph import testing as ft

assert_type(ft.graphs(), st.SearchStrategy[fg.Graph[int, None]])
assert_type(
    ft.dags(vertex_labels=st.text(), edge_labels=st.floats()),
    st.SearchStrategy[fg.Graph[str, float]],
)
assert_type(ft.weighted_graphs(), st.SearchStrategy[fg.Graph[int, int]])
assert_type(ft.flow_networks(capacities=st.floats(0, 1)), st.SearchStrategy[ft.FlowNetwork[float]])
assert_type(ft.expressions(st.text()), st.SearchStrategy[al.Expr[str]])


@given(ft.weighted_graphs())
def test_the_source_is_at_no_distance(g: fg.Graph[int, int]) -> None:
    assert fg.dijkstra(g, 0).distance(0).unwrap() == 0


ft.check_semiring_laws(al.Distance(), ft.semiring_labels(al.Distance()))

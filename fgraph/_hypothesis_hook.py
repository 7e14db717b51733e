"""Teaches `st.from_type` about `Graph`. Hypothesis calls `register` as it is imported.

This stands outside `fgraph.testing`, whose own import of Hypothesis may be what calls it.
"""

from typing import Any, get_args, get_origin

from fgraph.graph.container import Graph


def register() -> None:
    """Make `st.from_type(Graph[V, E])` draw labels of those types."""
    from hypothesis import strategies as st

    st.register_type_strategy(Graph, _graphs_of)


def _graphs_of(wanted: Any) -> Any:
    from hypothesis import strategies as st

    from fgraph.testing.strategies import graphs

    # A Graph is a Collection too, but a test that asks for one of those does not expect graphs.
    if (get_origin(wanted) or wanted) is not Graph:
        return NotImplemented
    vertex_type, edge_type = get_args(wanted) or (int, int)
    return graphs(vertex_labels=st.from_type(vertex_type), edge_labels=st.from_type(edge_type))

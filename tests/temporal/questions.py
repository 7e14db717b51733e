"""Strategies for a graph, some roots and the options of a search."""

from hypothesis import strategies as st

import fgraph as fg
from fgraph import temporal as tg


@st.composite
def questions(draw, scale=lambda time: time):
    """Few vertices and times, and edges enough to chain. `scale` makes an integer a time."""
    count, latest = draw(st.sampled_from([(3, 5), (4, 3), (5, 0), (5, 1), (6, 6)]))
    vertices, times = st.integers(0, count - 1), st.integers(0, latest).map(scale)
    lengths = st.sampled_from([0, 0, 0, 1, 2] if latest < 3 else [0, 1, 1, 2, 4]).map(scale)
    edge = st.tuples(vertices, vertices, times, lengths, st.sampled_from([None, "x", "x", "y"]))
    graph = tg.TemporalGraph.from_edges(
        draw(st.lists(edge, min_size=5, max_size=8)), vertices=range(count)
    )
    start = draw(st.none() | st.integers(-1, 1).map(scale))
    end = draw(st.none() | st.integers(1, 8).map(scale))
    wait = draw(st.sampled_from([None, 0, 1, 1, 2]))
    options = {"window": (start, end), "min_transfer": wait and scale(wait)}
    return graph, draw(st.sets(vertices, min_size=1, max_size=2)), options


def among(labels):
    return fg.where(labels.__contains__)

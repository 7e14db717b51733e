"""Graphs as DOT, as SVG and in a notebook, with a path or a journey highlighted."""

from collections.abc import Sequence
from typing import Any, Protocol, TypeVar, final

from fgraph._drawing.dot import GraphvizFailure, dot_lines, svg
from fgraph._drawing.notebook import html
from fgraph._drawing.sketch import Sketch
from fgraph.formats._exchange.temporal import AnyGraph
from fgraph.formats._writing import Output, write_text
from fgraph.graph.container import Graph, checked
from fgraph.graph.errors import GraphError, GraphTypeError, GraphValueError
from fgraph.temporal.container import TemporalGraph

V = TypeVar("V")
T = TypeVar("T")
D = TypeVar("D")
E = TypeVar("E")


class Highlight(Protocol):
    """An answer that says which edges it used: a path, a journey, a cycle, a forest, a matching."""

    @property
    def edges(self) -> Sequence[Sequence[object]]: ...
    @property
    def edge_positions(self) -> Sequence[int]: ...


class GraphvizError(GraphError, RuntimeError):
    """Graphviz is not installed, failed, or took too long."""


@final
class Drawing:
    """What `draw` gives: a notebook shows it as a picture."""

    __slots__ = ("_sketch", "_title")

    def __init__(self, _sketch: Sketch, _title: str, /) -> None:
        self._sketch = _sketch
        self._title = _title

    def _repr_html_(self) -> str:
        return html(self._sketch, self._title)

    def __repr__(self) -> str:
        return f"<Drawing of a {self._title}>"


def draw(graph: AnyGraph[V, E, T, D], *, highlight: Highlight | None = None) -> Drawing:
    """The graph as a notebook shows it, with an answer highlighted.

    Of a graph too large to draw, only the highlighted part is shown.

    >>> from fgraph import bfs, path
    >>> line = path("abc")
    >>> draw(line, highlight=bfs(line, "a").path("b").unwrap())
    <Drawing of a Graph of 3 vertices and 2 edges>
    """
    return Drawing(_sketch(graph, highlight), f"{type(graph).__name__} of {_static(graph)._size()}")


def to_dot(graph: AnyGraph[V, E, T, D], *, highlight: Highlight | None = None) -> str:
    """The graph in the DOT language. Graphviz draws exactly `str` of each label. O(n + m).

    >>> print(*to_dot(Graph.from_edges([("a:b", "node", 2)])).splitlines()[4:7], sep="\\n")
      0 [label="a:b"];
      1 [label="node"];
      0 -> 1 [label="2"];
    """
    return "".join(dot_lines(_sketch(graph, highlight)))


def write_dot(
    graph: AnyGraph[V, E, T, D], path: Output, *, highlight: Highlight | None = None
) -> None:
    """Write what `to_dot` gives. Atomic; O(n + m)."""
    write_text(path, dot_lines(_sketch(graph, highlight)))


def to_svg(
    graph: AnyGraph[V, E, T, D], *, highlight: Highlight | None = None, timeout: float | None = 60
) -> str:
    """The SVG document that Graphviz draws of `to_dot`, within `timeout` seconds.

    Raises `GraphvizError` if there is none.
    """
    try:
        return svg(_sketch(graph, highlight), timeout)
    except GraphvizFailure as failure:
        raise GraphvizError(str(failure)) from None


def _static(graph: AnyGraph[V, E, T, D]) -> Graph[V, Any]:
    return graph.graph if isinstance(graph, TemporalGraph) else checked(graph)


def _sketch(graph: AnyGraph[V, E, T, D], highlight: Highlight | None) -> Sketch:
    static = _static(graph)
    sketch = graph._sketch()
    if highlight is None:
        return sketch
    if not hasattr(highlight, "edge_positions"):
        hint = " Take it out with `unwrap`." if hasattr(highlight, "unwrap") else ""
        given = type(highlight).__name__
        raise GraphTypeError(f"Highlight a path or a journey, not a {given}.{hint}", highlight)
    origin = getattr(highlight, "_input", None)
    # An answer's `.graph` has other labels than its input, and the same shape.
    if not (isinstance(origin, Graph) and origin._shape is static._shape):
        for position, edge in zip(highlight.edge_positions, highlight.edges, strict=True):
            if not 0 <= position < static.edge_count or static.edges[position][:2] != edge[:2]:
                raise GraphValueError(
                    f"The highlight was found in another graph: its edge {edge[0]!r} -> "
                    f"{edge[1]!r} is not edge {position} of this one.",
                    highlight,
                )
    edges = dict.fromkeys(map(int, highlight.edge_positions))
    ends = [end for edge in edges for end in (sketch.sources[edge], sketch.targets[edge])]
    if not edges:
        # A path of no edges is still at a vertex.
        labels = getattr(highlight, "vertices", ())
        directory = (origin if isinstance(origin, Graph) else static)._directory
        ends = [int(vertex) for label in labels for vertex in directory.matches(label)]
    return sketch._replace(marked_vertices=dict.fromkeys(ends), marked_edges=edges)

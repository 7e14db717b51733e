"""A graph as other tools hold it: vertices with ids, and named attributes in place of labels."""

import reprlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Final, TypeAlias, TypeVar

from fgraph.formats.errors import ReadError
from fgraph.graph.errors import GraphTypeError, GraphValueError

_A = TypeVar("_A")

Attributes: TypeAlias = Mapping[str, object]

# Attributes of the whole graph, which say where the labels are if that is not the usual place.
VERTEX_LABELS: Final = "fgraph_vertex_labels"
EDGE_LABELS: Final = "fgraph_edge_labels"
IN_LABEL: Final = "label"
IN_ATTRIBUTES: Final = "attributes"


@dataclass
class Attributed:
    """Edges give their ends by position in `ids`. `undirected` holds positions of edges."""

    ids: list[object] = field(default_factory=list)
    vertices: list[Attributes] = field(default_factory=list)
    sources: list[int] = field(default_factory=list)
    targets: list[int] = field(default_factory=list)
    edges: list[Attributes] = field(default_factory=list)
    undirected: list[int] = field(default_factory=list)
    notes: dict[str, object] = field(default_factory=dict)
    _positions: dict[object, int] = field(default_factory=dict)

    def add_vertex(self, name: object, attributes: Attributes) -> None:
        """Add a vertex, whose id must be new."""
        if self._positions.setdefault(name, len(self.ids)) != len(self.ids):
            raise ReadError(f"Two nodes have the id {reprlib.repr(name)}.", name)
        self.ids.append(name)
        self.vertices.append(attributes)

    def add_edge(
        self, source: object, target: object, attributes: Attributes, *, directed: bool
    ) -> None:
        """Add an edge between two vertices that were added before."""
        for name, ends, role in (source, self.sources, "source"), (target, self.targets, "target"):
            if (position := self._positions.get(name)) is None:
                shown = reprlib.repr(name)
                raise ReadError(f"The {role} of an edge is {shown}, and no node has that id.", name)
            ends.append(position)
        if not directed:
            self.undirected.append(len(self.edges))
        self.edges.append(attributes)

    def vertex_name(self, position: int) -> str:
        """Name a vertex for an error message."""
        return f"Vertex {reprlib.repr(self.ids[position])}"

    def edge_name(self, position: int) -> str:
        """Name an edge for an error message."""
        ends = self.ids[self.sources[position]], self.ids[self.targets[position]]
        return f"Edge {position} ({' -> '.join(map(reprlib.repr, ends))})"

    def map_vertices(self, function: Callable[[Attributes], _A]) -> Iterator[_A]:
        """Apply `function` to the attributes of each vertex. Its errors will name the vertex."""
        return _each(function, self.vertices, self.vertex_name)

    def map_edges(self, function: Callable[[Attributes], _A]) -> Iterator[_A]:
        """Apply `function` to the attributes of each edge. Its errors will name the edge."""
        return _each(function, self.edges, self.edge_name)


def _each(
    function: Callable[[Attributes], _A], rows: list[Attributes], name: Callable[[int], str]
) -> Iterator[_A]:
    for position, row in enumerate(rows):
        try:
            yield function(row)
        except (GraphTypeError, GraphValueError) as error:
            raise type(error)(f"{name(position)}: {error}", error.value) from None
        except ReadError as error:
            error.reason = f"{name(position)}: {error.reason}"
            raise

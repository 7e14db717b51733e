"""The structure of a graph without its labels. Relabelled graphs share one."""

from __future__ import annotations

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import shapes
from fgraph.graph.errors import GraphValueError

MOST: Final = 2**31 - 2  # positions are 32-bit


def check_size(count: int, what: str) -> None:
    """Refuse more vertices or edges than a position can number."""
    if count > MOST:
        raise GraphValueError(f"A graph holds at most {MOST:,} {what}, not {count:,}.", count)


class Direction:
    """The edges as seen from one end. The index is built on first use.

    Two threads may both build it; they get equal ones, so no lock is needed.
    """

    __slots__ = ("_count", "_index", "far", "near")

    def __init__(self, count: int, near: vec[i32], far: vec[i32]) -> None:
        self.near: vec[i32] = near
        self.far: vec[i32] = far
        self._count = count
        self._index: shapes.Index | None = None

    def index(self) -> shapes.Index:
        if self._index is None:
            self._index = shapes.build_index(self._count, self.near, self.far)
        return self._index


class Shape:
    """How many vertices there are, and the two ends of each edge by position."""

    __slots__ = ("backward", "forward", "sources", "targets", "vertex_count")

    def __init__(self, vertex_count: int, sources: vec[i32], targets: vec[i32]) -> None:
        self.vertex_count: int = vertex_count
        self.sources: vec[i32] = sources
        self.targets: vec[i32] = targets
        self.forward: Direction = Direction(vertex_count, sources, targets)
        self.backward: Direction = Direction(vertex_count, targets, sources)

    def transposed(self) -> Shape:
        turned = Shape(self.vertex_count, self.targets, self.sources)
        turned.forward, turned.backward = self.backward, self.forward
        return turned

    def with_edges(self, edges: vec[i32]) -> Shape:
        """The same vertices, and the edges at these positions."""
        return Shape(
            self.vertex_count,
            shapes.gather(self.sources, edges),
            shapes.gather(self.targets, edges),
        )

    def renumbered(self, numbers: vec[i32], count: int) -> Shape:
        """The same edges, with each vertex moved to its number. Several may share one."""
        return Shape(
            count, shapes.gather(numbers, self.sources), shapes.gather(numbers, self.targets)
        )

    def edges_by_ends(self) -> vec[i32]:
        return shapes.by_ends(self.vertex_count, self.sources, self.targets)

    def lists_same_edges(self, other: Shape) -> bool:
        """Whether both have the same edges in the same order."""
        return self is other or (self.sources == other.sources and self.targets == other.targets)

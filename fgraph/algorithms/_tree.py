"""A search tree as plain arrays, which a branded tree and an answer can share."""

from __future__ import annotations

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import depth_first, search
from fgraph._kernels.shapes import Index


class Tree:
    """The vertices in `order`. `marks` is `UNREACHED` at every other."""

    __slots__ = ("marks", "order")

    def __init__(self, order: vec[i32], marks: vec[i32]) -> None:
        self.order: vec[i32] = order
        self.marks: vec[i32] = marks

    def via(self) -> vec[i32]:
        """The edge into each vertex, or `ROOT` or `UNREACHED`."""
        return self.marks

    def depths(self, sources: vec[i32]) -> vec[i32]:
        return search.depths(self.order, self.marks, sources)


class Layers(Tree):
    """A breadth-first tree. Its marks are its depths, and its edges are looked up on first use."""

    __slots__ = ("_index", "_places", "_via")

    def __init__(self, index: Index, starts: vec[i32]) -> None:
        order, depths, self._places = search.layers(index, starts)
        super().__init__(order, depths)
        self._index = index
        self._via: vec[i32] | None = None

    def via(self) -> vec[i32]:
        if self._via is None:
            self._via = search.entries(self._index, self.order, self._places)
        return self._via

    def depths(self, sources: vec[i32]) -> vec[i32]:
        return self.marks


def depth_first_from(index: Index, starts: vec[i32]) -> Tree:
    return Tree(*depth_first.depth_first(index, starts))

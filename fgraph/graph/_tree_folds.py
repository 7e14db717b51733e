"""Relabelling along the breadth-first tree, from the leaves up or from the roots down."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Generic, TypeVar

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import search
from fgraph.graph._shape import Shape

V = TypeVar("V")
E = TypeVar("E")
U = TypeVar("U")


class TreeFold(Generic[V, E]):
    """The breadth-first tree of a labelled shape, ready to be folded."""

    def __init__(
        self, shape: Shape, vertices: Sequence[V], labels: Sequence[E], starts: vec[i32]
    ) -> None:
        self._sources = shape.sources
        self._vertices = vertices
        self._labels = labels
        order, via = search.breadth_first(shape.forward.index(), starts)
        self._order: list[int] = list(order)
        self._via: list[int] = list(via)

    def up(
        self, combine: Callable[[V, Sequence[tuple[E, U]]], U], fallback: Callable[[V], U]
    ) -> Iterator[U]:
        new: dict[int, U] = {}
        children: dict[int, list[tuple[E, U]]] = {}
        for vertex in reversed(self._order):
            new[vertex] = combine(self._vertices[vertex], children.pop(vertex, [])[::-1])
            if (edge := self._via[vertex]) != search.ROOT:
                siblings = children.setdefault(self._sources[edge], [])
                siblings.append((self._labels[edge], new[vertex]))
        return self._completed(new, fallback)

    def down(
        self, combine: Callable[[Sequence[tuple[U, E]], V], U], fallback: Callable[[V], U]
    ) -> Iterator[U]:
        new: dict[int, U] = {}
        for vertex in self._order:
            edge = self._via[vertex]
            parents = (
                [] if edge == search.ROOT else [(new[self._sources[edge]], self._labels[edge])]
            )
            new[vertex] = combine(parents, self._vertices[vertex])
        return self._completed(new, fallback)

    def _completed(self, new: dict[int, U], fallback: Callable[[V], U]) -> Iterator[U]:
        for vertex, old in enumerate(self._vertices):
            yield new[vertex] if vertex in new else fallback(old)

"""The edges of a graph, read as a sequence."""

from __future__ import annotations

import reprlib
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Final, TypeVar, overload

from fgraph.graph._columns import pick
from fgraph.graph._shape import Shape
from fgraph.graph.errors import GraphError, GraphTypeError, GraphValueError

V = TypeVar("V")
E = TypeVar("E")

_BATCH: Final = 512


class EdgeList(Sequence[tuple[V, V, E]]):
    """Makes each `(source, target, label)` when it is read. Equals a list or tuple of them."""

    __slots__ = ("_labels", "_shape", "_vertices")

    def __init__(self, shape: Shape, vertices: tuple[V, ...], labels: Sequence[E]) -> None:
        self._shape = shape
        self._vertices = vertices
        self._labels = labels

    def __len__(self) -> int:
        return len(self._labels)

    @overload
    def __getitem__(self, place: int) -> tuple[V, V, E]: ...
    @overload
    def __getitem__(self, place: slice) -> Sequence[tuple[V, V, E]]: ...
    def __getitem__(self, place: int | slice) -> tuple[V, V, E] | Sequence[tuple[V, V, E]]:
        chosen = range(len(self))[place]
        if isinstance(chosen, range):
            return tuple(self[position] for position in chosen)
        return (
            self._vertices[self._shape.sources[chosen]],
            self._vertices[self._shape.targets[chosen]],
            self._labels[chosen],
        )

    def __iter__(self) -> Iterator[tuple[V, V, E]]:
        # In batches, so that a label is still in the cache each time it is touched.
        return chain.from_iterable(map(self._batch, range(0, len(self), _BATCH)))

    def _batch(self, start: int) -> Iterator[tuple[V, V, E]]:
        rows = slice(start, start + _BATCH)
        return zip(
            pick(self._vertices, self._shape.sources[rows]),
            pick(self._vertices, self._shape.targets[rows]),
            self._labels[rows],
            strict=True,
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, EdgeList | list | tuple):
            return NotImplemented
        return list(self) == list(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return reprlib.repr(list(self[:7]))

    def __reduce__(self) -> tuple[object, ...]:
        return tuple, (list(self),)

    def describe(self, position: int) -> str:
        """Name an edge for an error message."""
        source, target, _ = self[position]
        return f"Edge {position} ({reprlib.repr(source)} -> {reprlib.repr(target)})"


def malformed(position: int, edge: object, width: int) -> GraphError:
    """The error for an item that is not an edge, or not as wide as the edges before it."""
    wanted = {
        0: "an edge is (source, target, label) or (source, target)",
        2: "the edges before it are (source, target)",
        3: "the edges before it are (source, target, label)",
    }[width]
    kind = GraphValueError if isinstance(edge, tuple | list) else GraphTypeError
    return kind(f"Edge {position} is {reprlib.repr(edge)}, but {wanted}.", edge)

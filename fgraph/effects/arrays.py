"""Mutable arrays with one value for each vertex, or each edge, of a run."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import Any, Generic, TypeVar, final

from fgraph._kernels import handles
from fgraph.effects.actions import Accessor
from fgraph.effects.handles import Edge, S, Vertex

K = TypeVar("K")
A = TypeVar("A")
B = TypeVar("B")


class _Array(Generic[K, A, S]):
    __slots__ = ("_brand", "_cells")

    def __init__(self, _brand: handles.Brand, _column: Any, /) -> None:
        # The column is anything with a length, items by position and iteration.
        self._brand = _brand
        self._cells = handles.Cells(_brand, _column, type(self) is EdgeArray)

    def get(self, handle: K) -> Accessor[A, S]:
        """The value at a handle. O(1)."""
        return Accessor(self._brand, self._cells.get, handle)

    def set(self, handle: K, value: A) -> Accessor[None, S]:
        """Replace the value at a handle. O(1), once the first write has copied the array."""
        return Accessor(self._brand, self._cells.set, handle, value)

    def modify(self, handle: K, function: Callable[[A], A]) -> Accessor[None, S]:
        """Pass the value at a handle through a function."""
        return Accessor(self._brand, self._modify, handle, function)

    def fill(self, value: A) -> Accessor[None, S]:
        """Replace every value with this one."""
        return Accessor(self._brand, self._cells.fill, value)

    def fold(self, function: Callable[[B, A], B], initial: B) -> Accessor[B, S]:
        """Combine the values, in the graph's order."""
        return Accessor(self._brand, self._fold, function, initial)

    def _modify(self, handle: K, function: Callable[[Any], A]) -> None:
        self._cells.set(handle, function(self._cells.get(handle)))

    def _fold(self, function: Callable[[B, A], B], initial: B) -> B:
        return reduce(function, self._column_of(self, self._brand), initial)

    @classmethod
    def _column_of(cls, array: object, brand: handles.Brand) -> Any:
        """The present values of an array of this class and run. They must not be changed."""
        if not isinstance(array, cls) or array._brand is not brand:
            brand.reject(brand, cls.__name__.strip("_"), array)
        return array._cells._column

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {len(self._cells._column)} values>"


@final
class VertexArray(_Array[Vertex[S], A, S], Generic[A, S]):
    """A mutable `A` for each vertex. `Scope.vertex_array` makes one.

    >>> from fgraph import execute, path
    >>> async def mark(g):
    ...     marks = await g.vertex_array(False)
    ...     await marks.set(await g.vertex("b"), True)
    ...     return await g.relabel_vertices(marks)
    >>> execute(path("abc"), mark).vertices
    (False, True, False)
    """

    __slots__ = ()


@final
class EdgeArray(_Array[Edge[S], A, S], Generic[A, S]):
    """A mutable `A` for each edge. `Scope.edge_array` makes one."""

    __slots__ = ()

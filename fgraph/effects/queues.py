"""Queues that live as long as their run."""

from __future__ import annotations

from collections import deque
from collections.abc import Awaitable, Callable, Iterable, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import Any, Generic, Protocol, Self, TypeVar, final

from fgraph._kernels.handles import Brand
from fgraph.effects.actions import Accessor
from fgraph.effects.handles import S
from fgraph.graph.errors import EmptyQueueError, GraphValueError

A = TypeVar("A")


class Ordered(Protocol):
    """Anything that sorts."""

    def __lt__(self, other: Self, /) -> bool:
        """Whether this comes first."""


class _Queue(Generic[A, S]):
    __slots__ = ("_brand", "_items")

    _brand: Brand
    _items: Any

    def push(self, item: A) -> Accessor[None, S]:
        """Add an item."""
        return Accessor(self._brand, self._push, item)

    def pop(self) -> Accessor[A, S]:
        """Remove the next item and give it. An empty queue raises `EmptyQueueError`."""
        return Accessor(self._brand, self._pop)

    def size(self) -> Accessor[int, S]:
        """How many items wait."""
        return Accessor(self._brand, self._items.__len__)

    def is_empty(self) -> Accessor[bool, S]:
        """Whether no item waits."""
        return Accessor(self._brand, self._is_empty)

    def drain(
        self, visit: Callable[[A], Awaitable[object]] | None = None
    ) -> Accessor[Sequence[A], S]:
        """Pop until nothing is left, and give the items. `visit` sees each, and may push more."""
        return Accessor._deferring(self._brand, self._drain, visit)

    async def _drain(self, visit: Callable[[A], Awaitable[object]] | None) -> list[A]:
        popped = []
        while self._items:
            popped.append(self._take())
            if visit is not None:
                await visit(popped[-1])
        return popped

    def _is_empty(self) -> bool:
        return not self._items

    def _pop(self) -> A:
        if not self._items:
            raise EmptyQueueError("The queue is empty. Ask `is_empty` first, or use `drain`.", self)
        return self._take()

    def _push(self, item: A) -> None:
        raise NotImplementedError

    def _take(self) -> A:
        raise NotImplementedError


@final
class Queue(_Queue[A, S]):
    """First in, first out, each step O(1). `Scope.queue` makes one."""

    __slots__ = ()

    _items: deque[A]

    def __init__(self, _brand: Brand, _items: Iterable[A], /) -> None:
        self._brand = _brand
        self._items = deque(_items)

    def _push(self, item: A) -> None:
        self._items.append(item)

    def _take(self) -> A:
        return self._items.popleft()


@final
class PriorityQueue(_Queue[A, S]):
    """Least key first, then first in; each step O(log n). `Scope.priority_queue` makes one."""

    __slots__ = ("_arrivals", "_key")

    _items: list[tuple[Ordered, int, A]]

    def __init__(self, _brand: Brand, _items: Iterable[A], _key: Callable[[A], Ordered], /) -> None:
        self._brand = _brand
        self._items = []
        self._key = _key
        self._arrivals = count()
        for item in _items:
            self._push(item)

    def _push(self, item: A) -> None:
        key = self._key(item)
        if key != key:
            raise GraphValueError(f"The key of {item!r} is NaN, which has no order.", item)
        heappush(self._items, (key, next(self._arrivals), item))

    def _take(self) -> A:
        return heappop(self._items)[2]

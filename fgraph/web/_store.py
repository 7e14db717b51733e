"""What visitors have uploaded, in memory and within a bound."""

import secrets
import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

A = TypeVar("A")


class _Entry(NamedTuple, Generic[A]):
    value: A
    size: int
    used: float


class Store(Generic[A]):
    """Values under tokens that cannot be guessed. Safe to share between threads.

    The sizes sum to at most `capacity`: the value unused for longest goes first, and any value
    goes after `lifetime` seconds without use.
    """

    def __init__(
        self, capacity: int, lifetime: float, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.capacity = capacity
        self.size = 0
        self._lifetime = lifetime
        self._clock = clock
        self._entries: OrderedDict[str, _Entry[A]] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, token: str) -> A | None:
        with self._lock:
            self._make_room(0)
            if token not in self._entries:
                return None
            entry = self._entries.pop(token)
            self._entries[token] = entry._replace(used=self._clock())
            return entry.value

    def put(self, value: A, size: int, *, replacing: str = "") -> str:
        """Keep `value`, whose size is within the capacity, and give its token.

        The token is always new, so nobody can plant one on a visitor and then read their upload.
        """
        token = secrets.token_urlsafe(32)
        with self._lock:
            self._remove(replacing)
            self._make_room(size)
            self._entries[token] = _Entry(value, size, self._clock())
            self.size += size
        return token

    def discard(self, token: str) -> None:
        with self._lock:
            self._remove(token)

    def _remove(self, token: str) -> None:
        if token in self._entries:
            self.size -= self._entries.pop(token).size

    def _make_room(self, size: int) -> None:
        while self._entries:
            token, oldest = next(iter(self._entries.items()))
            if self.size + size <= self.capacity and self._clock() - oldest.used < self._lifetime:
                return
            self._remove(token)

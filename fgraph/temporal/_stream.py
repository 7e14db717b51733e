"""Edges in order of departure, as the columns that kernels read."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from functools import cached_property
from typing import Any

import numpy as np
from librt.vecs import vec
from mypy_extensions import i32, i64
from numpy.typing import NDArray

from fgraph.graph._shape import Shape

_DTYPES: dict[type, type] = {
    type(vec[i32]()): np.int32,
    type(vec[i64]()): np.int64,
    type(vec[float]()): np.float64,
}


def stored(array: NDArray[Any]) -> Any:
    """A copy for the kernels: unboxed if the numbers are machine numbers, else a tuple."""
    if array.dtype == object:
        return tuple(array)
    array = np.ascontiguousarray(array)
    if array.dtype == np.float64:
        return vec[float](array)
    return vec[i32](array) if array.dtype == np.int32 else vec[i64](array)


def viewed(column: Any) -> NDArray[Any]:
    """The inverse of `stored`. An unboxed column is not copied."""
    if isinstance(column, tuple):
        return np.array(column, object)
    dtype = _DTYPES[type(column)]
    return np.frombuffer(column, dtype) if len(column) else np.empty(0, dtype)


def rising(times: NDArray[Any], later: NDArray[np.bool_] | None = None) -> NDArray[np.int32]:
    """The positions in order of time. Among equal times the `later` come last, else as given."""
    bits = len(times).bit_length()
    if times.dtype == np.int64 and len(times) and int(np.ptp(times)) >> (62 - bits) == 0:
        # Sorting keys that end in their position is several times faster than a stable argsort.
        keys = (times - times.min()) << (bits + 1)
        keys |= np.arange(len(times))
        if later is not None:
            keys |= later.astype(np.int64) << bits
        keys.sort()
        keys &= (1 << bits) - 1
        return np.asarray(keys, np.int32)
    order = np.arange(len(times)) if later is None else np.argsort(later, kind="stable")
    return order[np.argsort(times[order], kind="stable")].astype(np.int32)


class Stream:
    """Edges by departure. In one instant, those that also arrive in it come first.

    What is built on first use may be built by two threads at once; they get equal results.
    """

    def __init__(self, shape: Shape, departures: Any, arrivals: Any) -> None:
        self.shape = shape
        self.departures = departures
        self.arrivals = arrivals

    def leaving(self, start: Any, end: Any) -> tuple[int, int]:
        """The range of positions of the edges that leave from `start` to `end`. O(log m)."""
        positions, departure = range(len(self.departures)), self.departures.__getitem__
        low = bisect_left(positions, start, key=departure)
        return low, bisect_right(positions, end, low, key=departure)

    @cached_property
    def by_arrival(self) -> vec[i32]:
        """The positions in order of arrival."""
        return vec[i32](rising(viewed(self.arrivals)))

    def backward(self, column: Any) -> NDArray[Any]:
        """A column of this stream, in the order of its mirror."""
        return np.take(viewed(column), viewed(self.by_arrival)[::-1])

    @cached_property
    def mirror(self) -> Stream:
        """Every edge turned round, in time that runs backward."""
        ends = (stored(self.backward(end)) for end in (self.shape.targets, self.shape.sources))
        times = (stored(-self.backward(time)) for time in (self.arrivals, self.departures))
        return Stream(Shape(self.shape.vertex_count, *ends), *times)

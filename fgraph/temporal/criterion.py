"""What makes one journey better than another."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any, Final, Generic, TypeVar

import numpy as np
from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels.general import sweep
from fgraph._kernels.search import UNREACHED
from fgraph.algorithms._start import Start
from fgraph.graph.errors import GraphTypeError, GraphValueError
from fgraph.temporal._found import Found, Judged
from fgraph.temporal._query import Query
from fgraph.temporal._schedule import Schedule, TemporalEdgeList
from fgraph.temporal._window import Limits
from fgraph.temporal.edges import TemporalEdge

V = TypeVar("V")
T = TypeVar("T")
D = TypeVar("D")
L = TypeVar("L")
A = TypeVar("A")


class Criterion(Generic[V, T, D, L, A]):
    """A value `A` for every journey, and an order on those values. `sweep` finds the best.

    - `start(departure)` is the value of a journey with no edges yet, which sets out at that time.
    - `extend(value, edge)` is its value after one more edge.
    - `compare(a, b)` tells whether `a` is better than `b`. Left out, it is `a < b`.

    The sweep keeps only the best value that has reached a vertex, which is right if the first
    law holds. An edge that breaks the second raises an error: a cycle of them has no best.

    Laws:
        if not compare(b, a), then not compare(extend(b, edge), extend(a, edge))
        if the edge takes no time, then not compare(extend(a, edge), a)
    """

    __slots__ = ("_compare", "_extend", "_start")

    def __init__(
        self,
        start: Start[T, A],
        extend: Callable[[A, TemporalEdge[V, T, D, L]], A],
        compare: Callable[[A, A], bool] | None = None,
    ) -> None:
        for name, given in ("start", start), ("extend", extend), ("compare", compare or start):
            if not callable(given):
                raise GraphTypeError(f"`{name}` must be a function, not {given!r}.", given)
        self._start = start
        self._extend = extend
        self._compare = compare

    def _find(
        self, vertices: Sequence[V], schedule: Schedule, roots: vec[i32], limits: Limits
    ) -> Found:
        edges, query = TemporalEdgeList(vertices, schedule), Query(schedule, roots, limits)
        arrivals = schedule.stream.arrivals

        def start(edge: int) -> _Ranked:
            return self._ranked(self._start(schedule.at(edge).departure))

        def extend(before: _Ranked, edge: int) -> _Ranked:
            after = self._ranked(self._extend(before.value, edges.at(edge)))
            if arrivals[edge] == schedule.departures[edge] and after < before:
                raise GraphValueError(
                    f"The edge {tuple(edges[edge])!r} takes no time and makes a journey better, "
                    f"from {before.value!r} to {after.value!r}. A criterion must not allow that.",
                    edges[edge],
                )
            return after

        own = self._ranked(self._start(limits.opens))
        if own < own:
            message = "`compare` says that a value is better than itself. Use < rather than <=."
            raise GraphValueError(message, self._compare)
        found = query.sweep(sweep.CUSTOM, traced=True, custom=(own, start, extend))
        found.score()
        return _judged(query, found)

    def _ranked(self, value: A) -> _Ranked:
        if isinstance(value, float) and value != value:
            raise GraphValueError("The criterion gave NaN, which has no place in an order.", value)
        return _Ranked(value, self._compare)


class _Ranked:
    """A user's value, which the kernel can compare with `<`."""

    __slots__ = ("compare", "value")

    def __init__(self, value: Any, compare: Callable[[Any, Any], object] | None) -> None:
        self.value = value
        self.compare = compare

    def __lt__(self, other: _Ranked) -> bool:
        if self.compare is None:
            return bool(self.value < other.value)
        better = self.compare(self.value, other.value)
        if not isinstance(better, bool | np.bool_):
            message = f"`compare` must give True or False, not {reprlib.repr(better)}."
            raise GraphTypeError(message, better)
        return bool(better)


def _judged(query: Query, found: sweep.Sweep) -> Judged:
    best: list[Any] = list(found.scores)
    reached = [vertex for vertex, last in enumerate(found.lasts) if last != UNREACHED]
    ranks = [0] * len(best)
    for better, worse in pairwise(sorted(reached, key=best.__getitem__)):
        ranks[worse] = ranks[better] + (best[better] < best[worse])
    values = tuple(ranked.value for ranked in best)
    return Judged(query, found.lasts, tuple(ranks), found.parents, values)


class BuiltIn(Criterion[Any, Any, Any, Any, Any]):
    """A criterion whose three functions are stated in the kernel, over unboxed numbers."""

    __slots__ = ("_backward", "_rule")

    def __init__(self, rule: int, *, backward: bool = False) -> None:
        self._rule = rule
        self._backward = backward

    def _find(
        self, vertices: Sequence[Any], schedule: Schedule, roots: vec[i32], limits: Limits
    ) -> Found:
        query = Query(schedule, roots, limits, self._backward)
        return Found(query, self._rule, *query.scores(self._rule))


EARLIEST_ARRIVAL: Final = BuiltIn(sweep.ARRIVAL)
LATEST_DEPARTURE: Final = BuiltIn(sweep.ARRIVAL, backward=True)
FASTEST: Final = BuiltIn(sweep.ELAPSED)
SHORTEST: Final = BuiltIn(sweep.DURATIONS)
FEWEST_HOPS: Final = BuiltIn(sweep.HOPS)

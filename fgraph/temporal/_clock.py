"""Times and durations as the plain numbers that kernels compare, and back."""

from __future__ import annotations

import reprlib
from datetime import UTC, datetime, timedelta, tzinfo
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any, Final

import numpy as np

from fgraph.graph.errors import GraphError, GraphTypeError, GraphValueError

# The kinds of time, as errors name them. All but the first count microseconds.
NUMBER: Final = "a number"
NAIVE: Final = "a datetime with no time zone"
AWARE: Final = "a datetime with a time zone"
LENGTH: Final = "a timedelta"

_MICROSECOND: Final = timedelta(microseconds=1)
_EPOCH: Final = datetime(1970, 1, 1)
_UTC_EPOCH: Final = _EPOCH.replace(tzinfo=UTC)
EARLIEST: Final = (datetime.min - _EPOCH) // _MICROSECOND
LATEST: Final = (datetime.max - _EPOCH) // _MICROSECOND
OUT_OF_RANGE: Final = "lies outside the years 1 to 9999."
TOO_FINE: Final = "is not a whole number of microseconds. Round it, or use integers."


class UnusableError(Exception):
    """A value is no time or duration. The caller knows its place, and raises `named`."""

    def __init__(self, kind: type[GraphError], value: object, problem: str) -> None:
        self.kind, self.value, self.problem = kind, value, problem

    def named(self, place: str, culprit: object) -> GraphError:
        return self.kind(f"{place} {shown(self.value)} {self.problem}", culprit)


def shown(value: object) -> str:
    """A time or duration for a message."""
    readable = datetime | timedelta | np.generic
    return str(value) if isinstance(value, readable) else reprlib.repr(value)


def measure(value: Any) -> tuple[str, Any]:
    """The kind of a time or duration, and its exact number."""
    if isinstance(value, np.datetime64 | np.timedelta64):
        value = _from_numpy(value)
    if isinstance(value, datetime | timedelta):
        if value != value:
            raise UnusableError(GraphValueError, value, "is missing.")
        if getattr(value, "nanosecond", 0) or getattr(value, "nanoseconds", 0):
            raise UnusableError(GraphValueError, value, TOO_FINE)
        if isinstance(value, timedelta):
            return LENGTH, value // _MICROSECOND
        if value.utcoffset() is None:
            return NAIVE, (value - _EPOCH) // _MICROSECOND
        return AWARE, (value - _UTC_EPOCH) // _MICROSECOND
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise UnusableError(
            GraphTypeError,
            value,
            "is not a number, a datetime or a timedelta. Give the kind that the graph has: "
            "clock times that were read from a file are seconds from midnight.",
        )
    if value.is_nan() if isinstance(value, Decimal) else value != value:
        raise UnusableError(GraphValueError, value, "is not a number.")
    if isinstance(value, Rational):
        return NUMBER, int(value) if isinstance(value, Integral) else Fraction(value)
    return NUMBER, value if isinstance(value, Decimal) else float(value)


def _from_numpy(value: Any) -> object:
    if np.isnat(value):
        raise UnusableError(GraphValueError, value, "is missing.")
    if value.dtype.kind == "m" and np.datetime_data(value.dtype)[0] in ("Y", "M", "generic"):
        raise UnusableError(GraphTypeError, value, "has no fixed length. Use days or less.")
    try:
        exact = value.astype(f"{value.dtype.kind}8[us]")
    except OverflowError:
        raise UnusableError(GraphValueError, value, OUT_OF_RANGE) from None
    changed = exact.astype(value.dtype) != value
    if changed and not np.can_cast(value.dtype, exact.dtype):
        raise UnusableError(GraphValueError, value, TOO_FINE)
    if changed or isinstance(exact.item(), int):
        raise UnusableError(GraphValueError, value, OUT_OF_RANGE)
    return exact.item()


def duration_kind(kind: str) -> str:
    """The kind of the durations that go with this kind of time."""
    return NUMBER if kind == NUMBER else LENGTH


def time_of(number: Any, kind: str, zone: tzinfo | None) -> Any:
    """The time that a number stands for."""
    if kind == NUMBER:
        return number
    elapsed = _MICROSECOND * number
    return _EPOCH + elapsed if kind == NAIVE else (_UTC_EPOCH + elapsed).astimezone(zone)


def duration_of(number: Any, kind: str) -> Any:
    """The duration that a number stands for, among times of this kind."""
    return number if kind == NUMBER else _MICROSECOND * number

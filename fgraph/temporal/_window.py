"""Windows and transfer times, checked against the times of a graph."""

from __future__ import annotations

import math
import sys
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias, TypeVar

from fgraph.graph.errors import GraphTypeError, GraphValueError
from fgraph.temporal import _clock
from fgraph.temporal._clock import UnusableError, shown
from fgraph.temporal._schedule import Schedule

T = TypeVar("T")
Window: TypeAlias = tuple[T | None, T | None]


class Limits(NamedTuple):
    """What a journey must keep to, in the graph's type of number.

    `opens` and `closes` are the ends of the window as the user's times.
    """

    start: Any
    end: Any
    min_transfer: Any
    opens: Any
    closes: Any


def limits(schedule: Schedule, window: object, min_transfer: object = None) -> Limits:
    """Check a window and a transfer time, and fill in the ends that are `None`."""
    window = (None, None) if window is None else window
    if not isinstance(window, tuple | list) or len(window) != 2:
        raise GraphTypeError(f"A window is (start, end), not {shown(window)}.", window)
    start, end = (
        None if time is None else _number(schedule, time, schedule.kind, f"The window's {name}")
        for name, time in zip(("start", "end"), window, strict=True)
    )
    if start is not None and end is not None and end < start:
        raise GraphValueError(
            f"The window ends at {shown(window[1])}, before it starts at {shown(window[0])}.",
            window,
        )
    transfer = checked_duration(schedule, min_transfer, "min_transfer")
    if len(schedule) == 0:
        given = [time for time in window if time is not None] or [schedule.time(0)]
        return Limits(schedule.zero, schedule.zero, schedule.zero, given[0], given[-1])
    first, last = schedule.span
    start, end = first if start is None else start, last if end is None else end
    times = [_time(schedule, _like(first, n), t) for n, t in zip((start, end), window, strict=True)]
    if isinstance(first, int):
        # Rounding inward changes no comparison with a whole time, and clamping rules out overflow.
        start, end = (min(max(number, first - 1), last + 1) for number in (start, end))
        transfer = min(transfer, last - first + 1)
        return Limits(math.ceil(start), math.floor(end), math.ceil(transfer), *times)
    if isinstance(first, float):
        most = sys.float_info.max
        low, high, wait = (float(min(max(x, -most), most)) for x in (start, end, transfer))
        return Limits(low, high, wait, *times)
    if isinstance(first, Decimal) and isinstance(transfer, Fraction):
        transfer = transfer.numerator / Decimal(transfer.denominator)  # the two do not add
    return Limits(start, end, _like(first, transfer), *times)


def _time(schedule: Schedule, number: Any, given: object) -> Any:
    """An end of the window as the graph's own times are, unless its zone has no such date."""
    try:
        return schedule.time(number)
    except OverflowError:
        return given


def checked_duration(schedule: Schedule, duration: object, name: str) -> Any:
    """The number of an option that is a duration. `None` is zero."""
    if duration is None:
        return 0
    number = _number(schedule, duration, _clock.duration_kind(schedule.kind), name)
    if number < 0:
        raise GraphValueError(f"{name} {shown(duration)} is negative.", duration)
    return number


def _like(model: Any, number: Any) -> Any:
    """The number in the type of the graph's, where that holds it exactly."""
    try:
        converted = type(model)(number)
    except (OverflowError, TypeError):
        return number
    return converted if converted == number else number


def _number(schedule: Schedule, value: object, wanted: str, name: str) -> Any:
    try:
        kind, number = _clock.measure(value)
    except UnusableError as fault:
        raise fault.named(name, value) from None
    # A graph with no edges has no times to disagree with.
    if kind != wanted and len(schedule) > 0:
        raise GraphTypeError(
            f"{name} {shown(value)} is {kind}. It must be {wanted}, "
            f"as each departure of the graph is {schedule.kind}.",
            value,
        )
    return number

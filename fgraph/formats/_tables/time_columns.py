"""Departures and durations, from columns of numbers, clock times or dates."""

import re
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from fgraph.formats._tables.cells import Column
from fgraph.formats._tables.column_names import unit_in
from fgraph.formats._tables.dates import dates, day_comes_first, is_date, look_like_dates
from fgraph.formats._tables.moments import Moments, microseconds
from fgraph.formats._tables.numbers import (
    Numbers,
    as_kind,
    decimal_mark,
    is_number,
    is_whole,
    number,
    numbers,
    packed,
)
from fgraph.formats._tables.options import TemporalOptions
from fgraph.formats._tables.spellings import SECONDS_IN, clock_seconds, length_seconds
from fgraph.formats.errors import Remedy

TimeKind: TypeAlias = type[int] | type[float] | type[datetime]

_UNITS = [Remedy(f"If it is {unit}", "duration_unit", unit) for unit in ("seconds", "minutes")]
_NOT_A_CLOCK = "is not a clock time such as 08:15, as the first departure is."
_AFTER_MIDNIGHT = " Write a time after midnight as 24:10."
# Leaves room to add and scale times without overflow.
_LARGEST = 1e250
UNIX_TIMES = 100_000_000


@dataclass(frozen=True)
class Times:
    """Columns for `TemporalGraph.from_arrays`. If `clock`, the file spelled seconds as clocks."""

    departures: NDArray[Any]
    durations: NDArray[Any]
    clock: bool = False


def read_times(
    columns: dict[str, Column], delimiter: str, kind: TimeKind | None, options: TemporalOptions
) -> Times:
    """The times in the columns of the roles departure, duration, arrival and the two dates."""
    departure = columns["departure"]
    timed = [columns[role] for role in ("departure", "duration", "arrival") if role in columns]
    mark = options.get("decimal") or decimal_mark(timed, delimiter)
    if not len(departure.codes):
        return Times(departure.codes, departure.codes)
    first = departure.text(0)
    clock = clock_seconds(first) is not None
    beside_dates = "date" in columns and is_date(columns["date"].text(0))
    if beside_dates and is_number(first) and options.get("departure") is None:
        raise departure.error(
            0,
            "is not a clock time, and another column has dates.",
            [
                Remedy("If the dates are the departures", "departure", columns["date"].name),
                Remedy("If this column is", "departure", departure.name),
            ],
        )
    dated = is_date(first) or (clock and "date" in columns and kind in (None, datetime))
    if clock and beside_dates and not dated and len(columns["date"].texts) > 1:
        raise columns["date"].error(
            0,
            "is one of several dates, which times that are numbers would lose.",
            [
                Remedy("To keep the dates", "times", datetime),
                Remedy("To go by the clock times alone", "date", False),
            ],
        )
    if dated and kind not in (None, datetime):
        raise departure.error(0, "is not a plain number.", [Remedy("For dates", "times", datetime)])
    if dated or (kind is not None and issubclass(kind, datetime)):
        return _dated(columns, mark, kind, options)
    if not clock and not is_number(first):
        raise departure.error(0, "is not a number, a clock time or a date.")
    if kind is None and not clock:
        _refuse_lost_formats(departure, mark)
    times = _clocked(columns, mark, options) if clock else _numbered(columns, mark, options)
    length = columns.get("duration") or columns.get("arrival") or departure
    if kind is None and not (is_whole(times.departures) and is_whole(times.durations)):
        kind = float
    return Times(
        as_kind(times.departures, kind, departure, "times"),
        as_kind(times.durations, kind, length, "times"),
        clock,
    )


def _refuse_lost_formats(departure: Column, mark: str) -> None:
    """Dates and clock times may have been saved in a form that reads as a number."""
    named_date = bool(re.search("date|datum|fecha", str(departure.name), re.I))
    if look_like_dates(departure, mark, named_date=named_date):
        raise departure.error(
            0,
            "could be a number, or a date that has lost its format.",
            [Remedy("If it is a date", "times", datetime), Remedy("If not", "times", float)],
        )
    texts = departure.texts[:100]
    padded = next((text for text in texts if re.fullmatch(r"0\d\.?\d\d", text)), None)
    if padded and all(re.fullmatch(r"[0-2]\d\.?[0-5]\d", text) for text in texts):
        raise departure.error(
            departure.row_of(padded),
            f"could be a number, or a clock time, to be written as {padded[:2]}:{padded[-2:]}.",
            [Remedy("If it is a number", "times", float if "." in padded else int)],
        )


def _finite(column: Column, mark: str) -> Numbers:
    values = numbers(column, mark)
    if values.dtype != np.int64:
        column.refuse(np.abs(values) > _LARGEST, "is too large for a time.")
    return values


def _clocks(column: Column) -> Numbers:
    column = column.as_text()
    return packed(column.parse(clock_seconds, _NOT_A_CLOCK))[column.codes]


def _numbered(columns: dict[str, Column], mark: str, options: TemporalOptions) -> Times:
    departures = _finite(columns["departure"], mark)
    duration, arrival = columns.get("duration"), columns.get("arrival")
    durations: Numbers = np.zeros(len(departures), np.int64)
    if arrival:
        durations = _until(departures, _finite(arrival, mark), arrival)
    if duration and options.get("duration_unit"):
        stated = _seconds(duration, mark, options)
    elif duration:
        _check_unit(duration, columns["departure"], departures)
        stated = _finite(duration, mark)
        _refuse_negative(duration, stated)
    else:
        return Times(departures, durations)
    if arrival:
        duration.refuse(
            np.abs(stated - durations) * 10**15 > 4 * np.abs(departures + stated)
            if np.float64 in (stated.dtype, durations.dtype)
            else stated != durations,
            "is not the time from the departure to the arrival.",
            Remedy("To go by the durations", "duration", duration.name),
            Remedy("To go by the arrivals", "arrival", arrival.name),
        )
    return Times(departures, stated)


def _check_unit(duration: Column, departure: Column, departures: Numbers) -> None:
    """Plain numbers share a unit, unless the file shows that the durations have their own."""
    own, other = (SECONDS_IN.get(unit_in(column.name) or "") for column in (duration, departure))
    if own and other and own != other:
        remedy = Remedy("To make seconds of it", "duration_unit", unit_in(duration.name))
        reason = "is in another unit than the departures."
        raise duration.error(0, reason, [remedy] if other == 1 else [])
    named = own and own > 1 and not other and departures[0] > UNIX_TIMES
    if named or length_seconds(duration.text(0)) is not None:
        remedies = [
            Remedy(f"If departures are seconds and bare durations {u}", option, u)
            for _, option, u in _UNITS
        ]
        raise duration.error(0, "has a unit, and the departures have none.", remedies)


def _clocked(columns: dict[str, Column], mark: str, options: TemporalOptions) -> Times:
    departures = _clocks(columns["departure"])
    durations: Numbers = np.zeros(len(departures), np.int64)
    if arrival := columns.get("arrival"):
        durations = _until(departures, _clocks(arrival), arrival, _AFTER_MIDNIGHT)
    elif duration := columns.get("duration"):
        durations = _seconds(duration, mark, options)
        if options.get("duration") is None:
            _refuse_arrivals(duration, departures, durations)
    return Times(departures, durations, clock=True)


def _refuse_arrivals(duration: Column, departures: Numbers, durations: Numbers) -> None:
    """With no header, `08:15,08:45` is more likely a departure and an arrival."""
    unnamed = isinstance(duration.name, int) and ":" in duration.text(0)
    if unnamed and departures.any() and (durations >= departures).all():
        raise duration.error(0, "could be a duration or an arrival.", _either(duration))


def _either(duration: Column) -> list[Remedy]:
    return [
        Remedy("If this column holds arrival times", "arrival", duration.name),
        Remedy("If it holds durations", "duration", duration.name),
    ]


def _until(departures: Numbers, arrivals: Numbers, column: Column, advice: str = "") -> Numbers:
    column.refuse(arrivals < departures, "is before the departure." + advice)
    durations: Numbers = arrivals - departures
    if durations.dtype == np.float64:
        # Rounding must not make an edge arrive after the time in the file, and miss a connection.
        late = departures + durations > arrivals
        durations[late] = np.nextafter(durations[late], 0)
    return durations


def _refuse_negative(column: Column, durations: Numbers) -> None:
    column.refuse(durations < 0, "is negative.", _either(column)[0])


def _seconds(column: Column, mark: str, options: TemporalOptions) -> Numbers:
    """Durations in seconds. A bare number needs a unit, from the caller or the column's name."""
    column = column.as_text()
    unit = options.get("duration_unit") or unit_in(column.name)

    def parse(text: str) -> float | None:
        amount = number(text, mark)
        if amount is None or abs(amount) > _LARGEST:
            return length_seconds(text)
        if amount > 0 and not unit:
            raise column.error(column.row_of(text), "is a duration with no unit.", _UNITS)
        seconds = Decimal(str(amount)) * SECONDS_IN[unit or "s"]
        return int(seconds) if seconds == int(seconds) else float(seconds)

    reason = "is not a duration such as 90s, 5min or 1:30."
    durations = packed(column.parse(parse, reason, _either(column)[:1]))[column.codes]
    _refuse_negative(column, durations)
    return durations


def _dated(
    columns: dict[str, Column], mark: str, kind: TimeKind | None, options: TemporalOptions
) -> Times:
    departure, arrival = columns["departure"], columns.get("arrival")
    date = columns.get("date") if clock_seconds(departure.text(0)) is not None else None
    day_first = options.get("day_first")
    if day_first is None:
        dated = (date, departure, arrival, columns.get("arrival date"))
        day_first = day_comes_first([column for column in dated if column])
    numbered = mark if kind is datetime or date else None
    remedies = [Remedy("To go by the clock times alone", "date", False)] if date else []
    days = dates(date or departure, day_first, numbered, *remedies)
    departures = _at_clocks(days, departure) if date else days
    aware = bool(departures.aware[0])
    _refuse_other_zones(date or departure, departures, aware)
    durations = np.zeros(len(departure.codes), np.int64)
    if arrival:
        advice = ""
        if clock_seconds(arrival.text(0)) is None:
            arrivals = dates(arrival, day_first, numbered)
        elif arrival_date := columns.get("arrival date"):
            arrivals = _at_clocks(dates(arrival_date, day_first, mark), arrival)
        else:
            arrivals, advice = _at_clocks(days, arrival), _AFTER_MIDNIGHT
        _refuse_other_zones(arrival, arrivals, aware)
        durations = arrivals.instants() - departures.instants()
        arrival.refuse(durations < 0, "is before the departure." + advice)
    elif duration := columns.get("duration"):
        if not date and options.get("duration") is None:
            _refuse_times_of_day(departure, duration)
        durations = microseconds(_seconds(duration, mark, options), duration)
    length = arrival or columns.get("duration") or departure
    departures.refuse_overflow(0, departure)
    departures.refuse_overflow(durations, length)
    return Times(departures.to_array(), durations.view("m8[us]"))


def _refuse_times_of_day(departure: Column, duration: Column) -> None:
    """With no header, a clock time after a date is more likely a moment than a length."""
    if isinstance(duration.name, int) and clock_seconds(duration.text(0)) is not None:
        of_day = Remedy("If it is the time of day", "date", departure.name)
        arrival, length = _either(duration)
        remedies = [arrival if ":" in departure.text(0) else of_day, length]
        raise duration.error(0, "could be a duration or a clock time.", remedies)


def _refuse_other_zones(column: Column, moments: Moments, aware: bool) -> None:
    has, first = ("no", "one") if aware else ("a", "none")
    reason = f"has {has} time zone, and the first departure has {first}."
    column.refuse(moments.aware != aware, reason)


def _at_clocks(days: Moments, column: Column) -> Moments:
    return days.after_midnight(microseconds(_clocks(column), column))

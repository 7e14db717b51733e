"""One time or duration as a user types it, in the kind that a graph has."""

import re
from datetime import datetime, timedelta

from fgraph.formats._tables.spellings import clock_seconds, date_time, length_seconds
from fgraph.formats.errors import quote
from fgraph.graph.errors import GraphValueError


def parse_time(text: str, *, like: float | datetime) -> float | datetime:
    """The time that `text` means in a graph whose first departure is `like`.

    Among numbers, a clock time is seconds from midnight. Among dates it is on the day of `like`,
    and a time with no offset is in the zone of `like`. Raises `GraphValueError`.

    >>> parse_time("8:00", like=0), parse_time("8:00", like=datetime(2024, 3, 1))
    (28800, datetime.datetime(2024, 3, 1, 8, 0))
    """
    text = text.strip()
    clock = clock_seconds(text)
    if not isinstance(like, datetime):
        if (number := _number(text) if clock is None else clock) is None:
            raise _refusal(text, "is not a number, or a clock time such as 08:15.")
        return number
    if clock is not None:
        try:
            return like.replace(hour=0, minute=0, second=0, microsecond=0) + timedelta(0, clock)
        except OverflowError:
            raise _refusal(text, "lies past the year 9999.") from None
    readings = {date_time(text, day_first=order) for order in (True, False)}
    moments = [moment for moment in readings if moment]
    if not moments:
        raise _refusal(text, f"is not a date and time such as {like.isoformat(' ', 'minutes')}.")
    if len(moments) > 1:
        raise _refusal(text, "could have the day or the month first. Write it as YYYY-MM-DD.")
    if moments[0].tzinfo and not like.tzinfo:
        raise _refusal(text, "has a time zone, and the times of the graph have none.")
    return moments[0].replace(tzinfo=moments[0].tzinfo or like.tzinfo)


def parse_duration(text: str, *, like: float | datetime) -> float | timedelta:
    """The duration that `text` means in a graph whose first departure is `like`.

    Among numbers, a bare number stays as it is and one with a unit becomes seconds. Among dates a
    unit is needed. Raises `GraphValueError`.

    >>> parse_duration("5 min", like=0), parse_duration("0:05", like=datetime(2024, 3, 1))
    (300, datetime.timedelta(seconds=300))
    """
    text = text.strip()
    number = _number(text)
    seconds = length_seconds(text) if number is None else number
    if seconds is None:
        raise _refusal(text, "is not a duration such as 5min, 90s or 1:30.")
    if seconds < 0:
        raise _refusal(text, "is negative.")
    if not isinstance(like, datetime):
        return seconds
    if number:
        raise _refusal(text, f"needs a unit, as in {text}min or {text}s.")
    try:
        return timedelta(seconds=seconds)
    except OverflowError:
        raise _refusal(text, "is too long.") from None


def _number(text: str) -> float | None:
    if re.fullmatch(r"[-+]?\d{1,99}", text):
        return int(text)
    return float(text) if re.fullmatch(r"[-+]?\d{0,99}\.?\d{1,99}([eE][-+]?\d\d?)?", text) else None


def _refusal(text: str, reason: str) -> GraphValueError:
    return GraphValueError(f"{quote(text)} {reason}", text)

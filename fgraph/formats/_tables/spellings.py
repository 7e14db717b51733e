"""The ways in which people write one date, clock time or length of time."""

import re
from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal

_CLOCK = re.compile(
    r"(\d{1,6})(?:[:h]([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?)?\s*(?:([ap])\.?m\.?)?", re.I
)
_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
_MONTHS = {
    spelling: number
    for number, name in enumerate(_MONTH_NAMES.split(), 1)
    for spelling in (name, name[:3], name[:4])
}
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_REST = r"(?:(?:t|,?\s+(?:at\s+)?)(?P<time>\d.*?)\s*(?P<zone>z|utc|gmt|[-+]\d\d(?::?[0-5]\d)?)?)?"
_DATES = [
    re.compile(_WEEKDAY + date + _REST, re.I)
    for date in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<day>\d\d?)\.\s?(?P<month>\d\d?)\.\s?(?P<year>\d{4}|\d\d(?=\s))",
        r"(?P<first>\d\d?)[-/](?P<second>\d\d?)[-/]" + _YEAR,
        _DAY + r"\.?[-\s](?P<month>[a-z]+)\.?,?[-\s]" + _YEAR,
        r"(?P<month>[a-z]+)\.?\s" + _DAY + r",?\s" + _YEAR,
    )
]
_LONGEST = 64

SECONDS_IN: dict[str, Decimal] = {
    spelling: Decimal(seconds)
    for seconds, spellings in (
        ("0.001", "ms millisecond milliseconds"),
        ("1", "s sec secs second seconds"),
        ("60", "m min mins minute minutes"),
        ("3600", "h hr hrs hour hours"),
        ("86400", "d day days"),
        ("604800", "w week weeks"),
    )
    for spelling in spellings.split()
}
# A comma before three digits could be either mark, so it is no part of an amount.
_AMOUNT = re.compile(r"(\d+(?:\.\d+|,\d\d?)?)\s*([a-z]+)\.?[\s,]*")
_ISO_LENGTH = re.compile(r"p(?=.)((?:[\d.]+[wd])*)(?:t((?:[\d.]+[hms])+))?")


def _plain(seconds: Decimal) -> float:
    return int(seconds) if seconds == int(seconds) else float(seconds)


def clock_seconds(text: str) -> float | None:
    """Seconds from midnight to a clock time, which may lie past 24:00. None if it is not one.

    >>> clock_seconds("25:36:00"), clock_seconds("8:15 pm"), clock_seconds("8")
    (92160, 72900, None)
    """
    match = _CLOCK.fullmatch(text)
    if not match or not (match[2] or match[5]):
        return None
    hours = int(match[1])
    if match[5]:
        if not 1 <= hours <= 12:
            return None
        hours = hours % 12 + (12 if match[5] in "pP" else 0)
    whole = 3600 * hours + 60 * int(match[2] or 0) + int(match[3] or 0)
    return _plain(Decimal(f"{whole}.{match[4]}")) if match[4] else whole


def length_seconds(text: str) -> float | None:
    """Seconds in a length of time that shows its unit. None if it is not one.

    >>> [length_seconds(text) for text in ("1:30", "1h 30min", "PT90M", "0 days 01:30:00", "90")]
    [5400, 5400, 5400, 5400, None]
    """
    text = text.lower()
    if not text or len(text) > _LONGEST or text.endswith(("am", "pm")):
        return None
    if iso := _ISO_LENGTH.fullmatch(text):
        text = iso[1] + (iso[2] or "")
    total = Decimal(0)
    while text:
        if (clock := clock_seconds(text)) is not None:
            return _plain(total + Decimal(str(clock)))
        amount = _AMOUNT.match(text)
        if not amount or amount[2] not in SECONDS_IN:
            return None
        total += Decimal(amount[1].replace(",", ".")) * SECONDS_IN[amount[2]]
        text = text[amount.end() :]
    return _plain(total)


def date_time(text: str, *, day_first: bool) -> datetime | None:
    """A date with an optional time and offset. None if it is not one, or no such day exists.

    `day_first` matters only where the spelling leaves the order open.

    >>> date_time("1/2/2024 8:15 pm", day_first=True)
    datetime.datetime(2024, 2, 1, 20, 15)
    """
    if len(text) > _LONGEST:
        return None
    extended = text[4:5] == "-" and text[10:11] in "T " and text[13:14] in ":"
    if extended or (text[8:9] == "T" and text[:8].isdigit()):
        try:
            return datetime.fromisoformat(text)
        except ValueError:
            pass
    match = next(filter(None, (pattern.fullmatch(text) for pattern in _DATES)), None)
    if not match:
        return None
    parts = match.groupdict()
    if "first" in parts:
        pair = parts["first"], parts["second"]
        parts["day"], parts["month"] = pair if day_first else pair[::-1]
    seconds = clock_seconds(parts["time"]) if parts["time"] else 0
    if seconds is None:
        return None
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        year += 1900 if year >= 69 else 2000
    try:
        month = _MONTHS.get(parts["month"].lower()) or int(parts["month"])
        midnight = datetime(year, month, int(parts["day"]), tzinfo=_zone(parts["zone"]))
        return midnight + timedelta(seconds=seconds)
    except (ValueError, OverflowError):
        return None


def _zone(text: str | None) -> timezone | None:
    if text is None:
        return None
    if text.isalpha():
        return UTC
    offset = timedelta(hours=int(text[1:3]), minutes=int(text[3:].lstrip(":") or 0))
    return timezone(-offset if text[0] == "-" else offset)


def clock_text(seconds: float) -> str:
    """Seconds from midnight as a timetable shows them.

    >>> clock_text(92160), clock_text(0.5)
    ('25:36:00', '00:00:00.5')
    """
    whole, microseconds = divmod(round(abs(seconds) * 1_000_000), 1_000_000)
    text = f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}.{microseconds:06}"
    return "-" * (seconds < 0) + text.rstrip("0").rstrip(".")

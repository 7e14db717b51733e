"""Labels as JSON values and as text, so that each comes back equal and of its own type."""

import json
import re
import reprlib
from collections.abc import Callable, Mapping
from datetime import date, datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Final, TypeAlias
from zoneinfo import ZoneInfo

from fgraph.formats.errors import ReadError, quote
from fgraph.graph.errors import GraphTypeError, GraphValueError

Json: TypeAlias = "bool | int | float | str | list[Json] | dict[str, Json] | None"

MAX_DEPTH: Final = 100
TOO_DEEP: Final = f"A value is nested more than {MAX_DEPTH} levels deep."
# Python refuses to convert an integer of more than 4,300 digits to or from text.
_MAX_BITS: Final = 14_000


def plain(value: object) -> object:
    """The built-in value that a NumPy scalar, or a subclass of a number or of `str`, stands for."""
    if type(value) in (str, int, float, bool):
        return value
    if isinstance(value, str):
        return str.__str__(value)
    if type(value).__module__ == "numpy" and getattr(value, "shape", None) == ():
        # As an item, a time in nanoseconds would be a bare integer.
        is_time = type(value).__name__ in ("datetime64", "timedelta64")
        item: object = value.item()  # type: ignore[attr-defined]  # NumPy is not imported
        return value if is_time and isinstance(item, int) else item
    if isinstance(value, int):
        return int(value)
    return float(value) if isinstance(value, float) else value


def spell(value: object) -> tuple[str, str] | None:
    """The kind and the text of a single value for which JSON and GraphML have no type."""
    match value:
        case datetime(tzinfo=ZoneInfo(key=str(zone))):
            return "datetime", f"{value.isoformat()}[{zone}]"
        case datetime():
            return "datetime", value.isoformat()
        case date():
            return "date", value.isoformat()
        case timedelta():
            whole, part = divmod(abs(value) // timedelta.resolution, 10**6)
            seconds = f"{whole}.{part:06}".rstrip("0").rstrip(".")
            return "timedelta", f"{'-' if value.days < 0 else ''}PT{seconds}S"
        case Fraction():
            return "fraction", f"{writable(value.numerator)}/{writable(value.denominator)}"
        case Decimal():
            return "decimal", str(value)
        case bytes():
            return "bytes", value.hex()
    return None


def writable(number: int) -> int:
    """`number`, if it can be written in decimal digits and read again."""
    if number.bit_length() > _MAX_BITS:
        raise GraphValueError(f"An integer of over {_MAX_BITS:,} bits cannot be written.", number)
    return number


def _datetime(text: str) -> datetime:
    stamp, _, zone = text.removesuffix("]").partition("[")
    moment = datetime.fromisoformat(stamp)
    if not zone:
        return moment
    for fold in (0, 1):
        local = moment.replace(tzinfo=ZoneInfo(zone), fold=fold)
        if local.utcoffset() == moment.utcoffset():
            return local
    # The zone's rules have changed since: the instant is kept.
    return moment


def _timedelta(text: str) -> timedelta:
    if not (match := re.fullmatch(r"(-?)PT(\d+)(?:\.(\d{1,6}))?S", text)):
        raise ValueError(text)
    microseconds = int(match[1] + match[2] + (match[3] or "").ljust(6, "0"))
    return timedelta(microseconds=microseconds)


def _fraction(text: str) -> Fraction:
    numerator, denominator = text.split("/")
    return Fraction(int(numerator), int(denominator))


PARSERS: Final[Mapping[str, Callable[[str], object]]] = {
    "datetime": _datetime,
    "date": date.fromisoformat,
    "timedelta": _timedelta,
    "fraction": _fraction,
    "decimal": Decimal,
    "bytes": bytes.fromhex,
    "float": float,
    "number": lambda text: int(text) if text.lstrip("-").isdigit() else float(text),
    "json": lambda text: decode(json.loads(text)),
}
_COLLECTIONS: Final = {"tuple": tuple, "frozenset": frozenset, "set": set, "dict": dict}


def parse(kind: str, text: str, parser: Callable[[str], object] | None = None) -> object:
    """The value that `text` spells."""
    try:
        return (parser or PARSERS[kind])(text)
    except ReadError:
        raise
    except (ValueError, ArithmeticError, LookupError, OSError, RecursionError):
        raise ReadError(f"{quote(text)} is not a valid {kind}.", text) from None


def encode(value: object, depth: int = 0) -> Json:
    """`value` as JSON. What JSON lacks becomes an object whose one key starts with `$`.

    >>> encode([1, (2, Fraction(1, 3))])
    [1, {'$tuple': [2, {'$fraction': '1/3'}]}]
    """
    value = plain(value)
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, int):
        return writable(value)
    if isinstance(value, float):
        return value if value == value else {"$float": "nan"}
    if spelled := spell(value):
        return {f"${spelled[0]}": spelled[1]}
    if depth >= MAX_DEPTH:
        raise GraphValueError(TOO_DEEP, value)
    if isinstance(value, Mapping):
        if all(type(key) is str and not key.startswith("$") for key in value):
            return {key: encode(item, depth + 1) for key, item in value.items()}
        return {"$dict": [encode(list(pair), depth + 1) for pair in value.items()]}
    if not isinstance(value, list | tuple | set | frozenset):
        raise GraphTypeError(
            f"{reprlib.repr(value)} is of the type {type(value).__name__}, which a file cannot "
            "hold. Turn such labels into text, numbers or dicts with `map` or `map_edges`.",
            value,
        )
    items = [encode(item, depth + 1) for item in value]
    if isinstance(value, list):
        return items
    if isinstance(value, tuple):
        return {"$tuple": items}
    return {"$set" if isinstance(value, set) else "$frozenset": sorted(items, key=json.dumps)}


def decode(value: object, *, tagged: bool = True, depth: int = 0) -> object:
    """The inverse of `encode`. Unless `tagged`, a `$` means nothing, and only depth is checked."""
    if not isinstance(value, list | dict):
        return value
    key = next(iter(value)) if tagged and isinstance(value, dict) and len(value) == 1 else ""
    kind = key[1:] if key.startswith("$") else ""
    content = value[key] if kind and isinstance(value, dict) else None
    if kind in PARSERS and kind != "json" and isinstance(content, str):
        return parse(kind, content)
    if depth >= MAX_DEPTH:
        raise ReadError(TOO_DEEP)
    if isinstance(value, list):
        return [decode(item, tagged=tagged, depth=depth + 1) for item in value]
    if kind in _COLLECTIONS and isinstance(content, list):
        items = decode(content, depth=depth)
        try:
            return _COLLECTIONS[kind](items)
        except (TypeError, ValueError):
            raise ReadError(f"{reprlib.repr(items)} is not a valid {kind}.", items) from None
    return {name: decode(item, tagged=tagged, depth=depth + 1) for name, item in value.items()}

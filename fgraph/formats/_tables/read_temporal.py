"""A table of edges with times, as a `TemporalGraph`."""

from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any, NamedTuple, TypeAlias, Unpack, cast, overload

from returns.result import Result

from fgraph.formats._opening import Input, attempt, name_of
from fgraph.formats._tables.column_names import certainty
from fgraph.formats._tables.edge_table import (
    assign_roles,
    open_table,
    read_edge_table,
    require,
    unused_numbers,
)
from fgraph.formats._tables.layout import Layout
from fgraph.formats._tables.options import TemporalOptions, check_options
from fgraph.formats._tables.time_columns import UNIX_TIMES, TimeKind, Times, read_times
from fgraph.formats.errors import ReadError, ReadWarning, Remedy, quote, warn
from fgraph.temporal.container import TemporalGraph

AnyTimes: TypeAlias = TemporalGraph[str, float | datetime, float | timedelta, str | None]

_ORDER = ("source", "target", "departure", "duration")
_ROLES = (*_ORDER, "arrival", "date", "arrival date", "label")


class Timed(NamedTuple):
    """If `clock`, the graph's times are seconds that the file spelled as clock times."""

    graph: AnyTimes
    clock: bool


@overload
def read_temporal(
    path: Input, *, times: None = None, **options: Unpack[TemporalOptions]
) -> Result[TemporalGraph[str, float | datetime, float | timedelta, str | None], ReadError]: ...
@overload
def read_temporal(
    path: Input, *, times: type[int], **options: Unpack[TemporalOptions]
) -> Result[TemporalGraph[str, int, int, str | None], ReadError]: ...
@overload
def read_temporal(
    path: Input, *, times: type[float], **options: Unpack[TemporalOptions]
) -> Result[TemporalGraph[str, float, float, str | None], ReadError]: ...
@overload
def read_temporal(
    path: Input, *, times: type[datetime], **options: Unpack[TemporalOptions]
) -> Result[TemporalGraph[str, datetime, timedelta, str | None], ReadError]: ...
def read_temporal(
    path: Input, *, times: TimeKind | None = None, **options: Unpack[TemporalOptions]
) -> Result[TemporalGraph[str, Any, Any, str | None], ReadError]:
    """Read a table with one temporal edge to a row, from a path or an open file. O(m log m).

    With no header the columns are source, target, departure and duration; with no durations or
    arrivals, edges take no time. Numbers stay numbers, clock times become seconds from midnight,
    and dates become `datetime`. `times` fixes the kind, for the type checker too, and a file of
    another kind is then a failure. An edge's label is its trip, or None. `TemporalOptions` has
    the other options.

    >>> from io import StringIO
    >>> read_temporal(StringIO("From,To,Departure,Arrival\\nOslo,Moss,8:00,8:30")).unwrap().edges
    [('Oslo', 'Moss', 28800, 1800, None)]
    >>> read_temporal(StringIO("a,b,01/02/2024")).failure().option
    'day_first'
    """
    return read_timed(path, times=times, **options).map(lambda timed: timed.graph)


def read_timed(
    path: Input, *, times: TimeKind | None = None, **options: Unpack[TemporalOptions]
) -> Result[Timed, ReadError]:
    """As `read_temporal`, for a front end that shows times as the file spells them."""
    check_options({**options, "times": times}, TemporalOptions.__optional_keys__ | {"times"})
    return attempt(path, lambda: _read(path, times, options))


def _read(path: Input, kind: TimeKind | None, options: TemporalOptions) -> Timed:
    given = cast("Mapping[str, str | int | None]", options)  # so for the keys that are roles
    chosen = {role: given.get(role) for role in _ROLES}
    if chosen["arrival"]:
        chosen["duration"] = False
    elif chosen["duration"] or chosen["arrival"] is False:
        chosen["arrival"] = chosen["arrival date"] = False
    layout = open_table(path, chosen.values(), options)
    roles = _roles(layout, chosen)
    table = read_edge_table(layout, roles)
    times = read_times(table.columns, layout.delimiter, kind, options)
    trips = table.columns.get("label")
    labels = trips.spread([text or None for text in trips.texts]) if trips else None
    graph: Any = TemporalGraph.from_arrays(
        table.sources,
        table.targets,
        times.departures,
        times.durations,
        labels,
        vertices=table.vertices,
    )
    if chosen["duration"] is None and (doubt := _doubt(layout, roles, times)):
        doubt.file = name_of(path)
        warn(doubt)
    return Timed(graph, times.clock)


def _roles(layout: Layout, chosen: dict[str, str | int | None]) -> dict[str, int]:
    roles = assign_roles(layout, chosen, _ORDER)
    # In `source target rating time`, a column that the caller passed over is no duration.
    placed = layout.names is None and chosen["duration"] is None
    if placed and "duration" in roles and roles["duration"] < roles["departure"]:
        del roles["duration"]
    if "departure" not in roles and "date" in roles:
        roles["departure"] = roles.pop("date")
    if "arrival date" in roles and not {"arrival", "duration"} & roles.keys():
        roles["arrival"] = roles.pop("arrival date")
    require(layout, roles, "departure")
    return roles


def _doubt(layout: Layout, roles: dict[str, int], times: Times) -> ReadWarning | None:
    """A sign that the durations are not what the author of the file meant."""
    if "duration" not in roles and "arrival" not in roles:
        unread = [
            name
            for name in unused_numbers(layout, roles)
            if all(certainty(name, role) is None for role in ("score", "label", "date"))
        ]
        if not unread:
            return None
        return ReadWarning(
            f"Every duration is 0, and the column {quote(unread[0])} went unread.",
            remedies=[
                Remedy("If it holds durations", "duration", unread[0]),
                Remedy("If it holds arrival times", "arrival", unread[0]),
                Remedy("To leave it", "duration", False),
            ],
        )
    if layout.names or "duration" not in roles or times.durations.dtype.kind not in "if":
        return None
    if not len(times.durations) or times.durations.min() < UNIX_TIMES:
        return None
    column = roles["duration"] + 1
    role = "arrival" if times.departures[0] >= UNIX_TIMES else "departure"
    return ReadWarning(
        "This column was read as durations, but they look like Unix times.",
        column=column,
        remedies=[
            Remedy(f"If it holds {role} times", role, column),
            Remedy("If they are durations", "duration", column),
        ],
    )

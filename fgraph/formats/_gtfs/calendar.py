"""The days on which each service of a feed runs."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date

from fgraph.formats._gtfs.feed import Feed, service_date, unique, whole_numbers
from fgraph.formats._tables.cells import Column
from fgraph.formats.errors import ReadError, Remedy

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_LAST_DAY = date.max.toordinal()


@dataclass
class Service:
    """Weekdays within a span, and exceptions to that. Days are ordinals."""

    weekdays: frozenset[int] = frozenset()
    span: range = range(0)
    exceptions: dict[int, bool] = field(default_factory=dict)

    def runs(self, day: int) -> bool:
        return self.exceptions.get(day, day in self.span and (day - 1) % 7 in self.weekdays)

    def nearest(self, day: int, step: int) -> int | None:
        """The first day of service from `day` on, going forwards (1) or backwards (-1)."""
        found = [d for d, runs in self.exceptions.items() if runs and (d - day) * step >= 0]
        ahead = (
            range(max(day, self.span.start), self.span.stop)
            if step > 0
            else range(min(day, self.span.stop - 1), self.span.start - 1, -1)
        )
        if self.weekdays and (regular := next(filter(self.runs, ahead), None)):
            found.append(regular)
        return min(found, key=lambda d: d * step, default=None)


def read_services(feed: Feed) -> dict[str, Service]:
    """Each service, by its id."""
    if not feed.has("calendar.txt") and not feed.has("calendar_dates.txt"):
        raise ReadError("The feed has neither calendar.txt nor calendar_dates.txt.")
    services: dict[str, Service] = defaultdict(Service)
    columns = ("service_id", *_WEEKDAYS, "start_date", "end_date")
    with feed.table("calendar.txt", columns, needed=False) as table:
        flags = [whole_numbers(table[weekday], most=1) for weekday in _WEEKDAYS]
        starts, ends = _days(table["start_date"]), _days(table["end_date"])
        for row, name in enumerate(unique(table["service_id"])):
            weekdays = frozenset(weekday for weekday in range(7) if flags[weekday][row])
            services[name] = Service(weekdays, range(starts[row], ends[row] + 1))
    exceptions = ("service_id", "date", "exception_type")
    with feed.table("calendar_dates.txt", exceptions, needed=False) as table:
        names = table["service_id"].filled().cells()
        added = (whole_numbers(table["exception_type"], least=1, most=2) == 1).tolist()
        for row, (name, day) in enumerate(zip(names, _days(table["date"]), strict=True)):
            if services[name].exceptions.setdefault(day, added[row]) != added[row]:
                raise table["date"].error(row, "is both added to this service and removed from it.")
    return dict(services)


def _days(column: Column) -> list[int]:
    days = column.parse(service_date, "is not a date such as 20170725.")
    return column.spread([day.toordinal() for day in days])


def no_service(day: date, services: Collection[Service]) -> ReadError:
    """The error for a day on which none of `services` runs. It says which days they do."""

    def nearest(start: int, step: int) -> date | None:
        found = [d for service in services if (d := service.nearest(start, step))]
        return date.fromordinal(min(found, key=lambda d: d * step)) if found else None

    first, last = nearest(1, 1), nearest(_LAST_DAY, -1)
    if first is None:
        return ReadError(f"There is no service on {day}, nor on any other day.", day)
    around = {"before": nearest(day.toordinal(), -1), "after": nearest(day.toordinal(), 1)}
    return ReadError(
        f"There is no service on {day}, a {_WEEKDAYS[day.weekday()].title()}. "
        f"The feed has service between {first} and {last}.",
        day,
        remedies=[
            Remedy(f"For the nearest day {side} it", "day", str(other))
            for side, other in around.items()
            if other
        ],
    )

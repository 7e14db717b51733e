from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fgraph.formats._tables.spellings import clock_seconds, clock_text, date_time, length_seconds
from fgraph.formats._tables.typed_times import parse_duration, parse_time
from fgraph.graph.errors import GraphValueError

NAIVE = datetime(2024, 3, 1, 9, 30)
OSLO = ZoneInfo("Europe/Oslo")


@given(
    st.datetimes(datetime(1969, 1, 1), datetime(2068, 1, 1)),
    st.sampled_from(
        [
            "%Y-%m-%d",
            "%Y/%m/%d",
            "%d.%m.%Y",
            "%d.%m.%y",
            "%d/%m/%Y",
            "%d/%m/%y",
            "%d-%m-%Y",
            "%d %b %Y",
            "%d-%b-%y",
            "%B %d, %Y",
            "%a, %d %b %Y",
            "%A %d %B %Y",
        ]
    ),
    st.sampled_from([" %H:%M", " %H:%M:%S", " %I:%M %p", " %H:%M:%S.%f", " %H:%M +0130"]),
)
def test_dates_are_read_as_strptime_reads_them(moment, day, clock):
    text = moment.strftime(day + clock)
    expected = datetime.strptime(text, day + clock.replace("+0130", "%z"))
    assert date_time(text, day_first=True) == expected


@pytest.mark.parametrize(
    "text", ["2023-02-29", "1 Foo 2024", "2024-03-01 8", "2024-03-01 8:61", "20240301", "1.2.3", ""]
)
def test_what_is_no_date_is_not_read_as_one(text):
    assert date_time(text, day_first=True) is None


@given(st.integers(0, 10**7))
def test_clock_times_come_back(seconds):
    assert clock_seconds(clock_text(seconds)) == length_seconds(clock_text(seconds)) == seconds


@given(st.timedeltas(timedelta(), timedelta(999)))
def test_a_printed_timedelta_is_a_length(length):
    assert timedelta(seconds=length_seconds(str(length))) == length


@pytest.mark.parametrize(
    ("text", "like", "expected"),
    [
        (" 15 ", 0, 15),
        ("-1.5", 0, -1.5),
        ("12:05 am", 0, 300),
        ("25:36", 0, 92160),
        ("8pm", NAIVE, datetime(2024, 3, 1, 20)),
        ("13/4/2024", NAIVE, datetime(2024, 4, 13)),
        ("2024-07-01 08:00", NAIVE.replace(tzinfo=OSLO), datetime(2024, 7, 1, 6, tzinfo=UTC)),
        ("1 Jul 2024 8:00 UTC", NAIVE.replace(tzinfo=OSLO), datetime(2024, 7, 1, 8, tzinfo=UTC)),
    ],
)
def test_a_typed_time_has_the_kind_of_the_graph(text, like, expected):
    value = parse_time(text, like=like)
    assert (value, type(value)) == (expected, type(expected))


def test_a_typed_duration_has_the_kind_of_the_graph():
    assert [parse_duration(t, like=0) for t in ("5", "1,5 h", "P1DT1S")] == [5, 5400, 86401]
    assert [parse_duration(t, like=NAIVE).seconds for t in ("0", "2m")] == [0, 120]


@pytest.mark.parametrize(
    ("parse", "text", "like", "cause"),
    [
        (parse_time, "nan", 0, "not a number"),
        (parse_time, "13pm", 0, "not a number"),
        (parse_time, "5", NAIVE, "not a date"),
        (parse_time, "1/2/2024", NAIVE, "day or the month"),
        (parse_time, "2024-03-01T08:00Z", NAIVE, "time zone"),
        (parse_time, "48:00", datetime.max, "9999"),
        (parse_duration, "soon", 0, "not a duration"),
        (parse_duration, "8pm", 0, "not a duration"),
        (parse_duration, "-5", 0, "negative"),
        (parse_duration, "5", NAIVE, "needs a unit"),
        (parse_duration, "9999999999 days", NAIVE, "too long"),
    ],
)
def test_a_typed_value_that_does_not_fit_says_why(parse, text, like, cause):
    with pytest.raises(GraphValueError, match=cause):
        parse(text, like=like)

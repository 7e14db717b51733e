from itertools import pairwise

import pytest

from tests.cli.files import TRIPS


def points(line):
    return [float(line[name].rstrip("%")) for name in ("x1", "y1", "x2", "y2")]


def journey(visitor, table, source, target):
    visitor.upload(table)
    return visitor.ask("/paths", {"from": source, "to": target})


def test_each_ride_runs_between_its_stops_at_the_times_of_the_axis(visitor):
    page = journey(visitor, TRIPS, "Ash", "Dale")
    ticks = {tick.text: float(tick["x"].rstrip("%")) for tick in page.all(".tick")}
    names = page.all(".names text")
    stops = {float(name["y"]) - 4: name.text for name in names}

    def read(line):
        x1, y1, x2, y2 = points(line)
        minute = (ticks["09:00"] - ticks["08:00"]) / 60
        return [stops[y1], stops[y2], *(round((x - ticks["08:00"]) / minute) for x in (x1, x2))]

    assert list(map(read, page.all(".riding"))) == [
        ["Ash", "Birch", 0, 20],
        ["Birch", "Birch", 20, 21],
        ["Birch", "Cove", 21, 40],
        ["Cove", "Dale", 43, 60],
    ]
    assert list(map(read, page.all(".waiting"))) == [["Cove", "Cove", 40, 43]]
    assert list(map(read, page.all(".other"))) == [["Ash", "Cove", 50, 60]]


@pytest.mark.parametrize(
    ("departure", "arrival", "ticks"),
    [
        ("3", "6", "3,4,5,6"),
        ("0.1", "0.4", "0.15,0.2,0.25,0.3,0.35,0.4"),
        ("7", "7", "7"),
        ("23:30", "25:10", "23:30,23:45,24:00,24:15,24:30,24:45,25:00"),
        ("2024-03-01 08:00:58", "2024-03-01 08:01", "08:00:58,08:00:59,08:01"),
        ("2024-03-01 23:00", "2024-03-02 01:00", "1 Mar 23:00,2 Mar 00:00,2 Mar 01:00"),
        ("2024-03-01", "2024-03-06", "2024-03-01,2024-03-03,2024-03-05"),
    ],
)
def test_ticks_fall_on_round_times(visitor, departure, arrival, ticks):
    page = journey(visitor, f"from,to,departure,arrival\na,b,{departure},{arrival}\n", "a", "b")
    assert page.texts(".tick") == ticks.split(",")


@pytest.mark.slow
def test_a_long_journey_in_a_crowd_keeps_its_names_apart_and_says_what_is_left_out(visitor):
    table = "".join(f"{i},{i + 1},{i},1\n{i},{i + 1},{i},9\n" for i in range(650))
    page = journey(visitor, table, "0", "650")
    names = [float(text["y"]) for text in page.all(".names text")]
    assert all(below - above >= 16.9 for above, below in pairwise(names))
    assert len(page.all(".riding")) == 650 and float(page.one(".plot")["height"]) < 1500
    assert len(page.all(".other")) < 650 and "only some" in page.one("figcaption").text

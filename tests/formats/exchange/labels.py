"""Strategies for labels of every kind that a file can hold, and a comparison that sees types."""

from datetime import UTC, timedelta, timezone
from zoneinfo import ZoneInfo

from hypothesis import strategies as st

from fgraph.testing import graphs

ZONES = [None, UTC, timezone(timedelta(hours=-3.5)), ZoneInfo("Europe/Oslo")]
NAMES = st.sampled_from(["id", "label", "weight", "source", "key", "$tuple", "x", "", "\0"])
SCALARS = st.one_of(
    st.sampled_from([None, 1, "1", 1.0, True, "", " a\r\n\t", "<b>&amp;", "n0", "Infinity"]),
    st.text(max_size=4),
    st.integers(),
    st.floats(allow_nan=False),
    st.fractions(),
    st.decimals(allow_nan=False),
    st.binary(max_size=3),
    st.dates(),
    st.datetimes(timezones=st.sampled_from(ZONES), allow_imaginary=False),
    st.timedeltas(),
)
LABELS = st.recursive(
    SCALARS,
    lambda inner: st.one_of(
        st.lists(inner, max_size=2),
        st.tuples(inner, inner),
        st.frozensets(st.integers(0, 9)),
        st.sets(st.text(max_size=1), max_size=2),
        st.dictionaries(NAMES | st.integers(0, 1), inner, max_size=2),
    ),
    max_leaves=3,
)
RECORDS = st.dictionaries(NAMES, SCALARS, max_size=2)
NODES = st.builds(lambda name, rest: rest | {"id": name}, SCALARS, RECORDS)
ANY_GRAPH = st.tuples(
    st.sampled_from([LABELS, SCALARS, NODES, st.text(), st.integers()]),
    st.sampled_from([LABELS, SCALARS, RECORDS, st.none(), st.integers() | st.floats(0, 9)]),
).flatmap(lambda k: graphs(vertex_labels=k[0], edge_labels=k[1], max_vertices=4, max_edges=4))


def typed(value):
    """`value` in a form whose `==` tells 1 from 1.0 and True, and one time zone from another."""
    if isinstance(value, dict):
        return {key: typed(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return type(value), list(map(typed, value))
    return type(value), value, str(getattr(value, "tzinfo", None))


def assert_identical(found, expected):
    assert found == expected
    assert typed(found.vertices) == typed(expected.vertices)
    assert typed(list(found.edges)) == typed(list(expected.edges))

"""What was released keeps working: names, arguments, flags, routes and stored values."""

import pickle
import pickletools
from datetime import datetime, timedelta
from fractions import Fraction
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

import fgraph as fg
from fgraph import algebra as al
from fgraph import formats
from fgraph import temporal as tg
from fgraph.graph._pickling import FORMAT_VERSION, Value
from tests.algorithms.test_every_algorithm import answers
from tests.surface import RECORD, broken, surface

FIXTURES = Path(__file__).parent / "fixtures"


def test_nothing_that_was_recorded_is_gone_or_changed():
    assert list(broken(RECORD.read_text().splitlines(), surface())) == []


def test_everything_public_is_recorded():
    new = set(surface()) - set(RECORD.read_text().splitlines())
    assert not new, "If these are meant to be public for good, run `python -m tests.surface`."


@pytest.mark.parametrize(
    ("now", "breaks"),
    [
        ("f(a, b=1, c=None, *k=2, *new=3)", False),
        ("g(a, b=1, *k=2)", True),
        ("f(a, b=1)", True),
        ("f(a, b=2, *k=2)", True),
        ("f(a, c=0, b=1, *k=2)", True),
        ("f(a, b=1, *k=2, *needed)", True),
    ],
)
def test_only_a_new_option_keeps_a_signature(now, breaks):
    assert bool(list(broken(["f(a, b=1, *k=2)"], [now]))) is breaks


def stored_values():
    """What the pickles in fixtures/ hold. Add to the end, for a new fixture."""
    leaves = datetime(2024, 3, 30, 23, 0, tzinfo=ZoneInfo("Europe/Oslo"))
    trains = [
        tg.TemporalGraph.from_edges(
            [("a", "b", start, step, "t"), ("b", "c", start + 2 * step, step, "t")]
        )
        for start, step in [(1, 2), (0.5, 1.5), (Fraction(1, 3), 1), (leaves, timedelta(hours=4))]
    ]
    searches = [tg.earliest_arrival(g, "a", min_transfer=g.edges[0].duration) for g in trains]
    searches.append(tg.sweep(trains[0], "a", tg.Criterion(abs, lambda paid, edge: paid + 5)))
    e = al.vertex(1) * al.path([2, 3])
    labelled = al.LabelledMap.from_edges([(1, 2, 3), (2, 3, 4)], al.Distance())
    views = al.AdjacencyMap, al.Relation, al.Undirected, al.Reflexive, al.Transitive, al.Preorder
    return [
        fg.Graph.from_edges([(1, "1", None), ((), 1, "x")]),
        *answers(),
        *trains,
        *searches,
        tg.latest_departure(trains[0], "c"),
        searches[3].journey("c").unwrap(),
        trains[0].graph,
        tg.time_expanded(trains[0]),
        formats.read_gtfs(FIXTURES.parents[1] / "examples/data/ferries", "2026-06-01").unwrap(),
        e,
        *(view(e) for view in (*views, al.Equivalence)),
        al.NonEmpty.from_expr(e).unwrap(),
        al.Acyclic.from_expr(e).unwrap(),
        al.Bipartite.from_edges([(1, "a")]),
        al.Hypergraph(e, rank=3),
        labelled,
        al.LabelledExpr(labelled),
        al.components(e),
        al.topological_sort(e).unwrap(),
        al.Regexes().star(al.Regex("ab")),
    ]


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_pickle_of_every_format_opens_whole(version):
    opened = pickle.loads((FIXTURES / f"values-{version}.pickle").read_bytes())
    assert len(opened) > 40
    for old, new in zip(opened, stored_values(), strict=False):
        assert old == new
        assert getattr(old, "graph", None) == getattr(new, "graph", None)
        if isinstance(old, tg.Journeys):
            assert old.journey("b") == new.journey("b")


def test_the_newest_pickle_has_every_public_value():
    data = (FIXTURES / f"values-{FORMAT_VERSION}.pickle").read_bytes()
    named = {argument for _, argument, _ in pickletools.genops(data)}
    public = [getattr(module, name) for module in (fg, tg, al, formats) for name in module.__all__]
    kinds = {kind.__name__ for kind in public if isinstance(kind, type) and issubclass(kind, Value)}
    assert kinds - named == set()

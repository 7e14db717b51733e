"""What GraphML and JSON have in common, with networkx as the other party."""

import gzip
import json
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from enum import IntEnum, StrEnum
from fractions import Fraction
from io import BytesIO, StringIO
from math import inf, isnan, nan
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fgraph as fg
from fgraph import formats
from fgraph.temporal import TemporalGraph
from tests.formats.exchange.labels import ANY_GRAPH, assert_identical

GRAPHML = SimpleNamespace(
    write=formats.write_graphml,
    read=formats.read_graphml,
    to_peer=nx.parse_graphml,
    from_peer=lambda graph: "\n".join(nx.generate_graphml(graph)),
)
JSON = SimpleNamespace(
    write=formats.write_json,
    read=formats.read_json,
    to_peer=lambda text: nx.node_link_graph(json.loads(text), edges="edges"),
    from_peer=lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")),
)
pytestmark = pytest.mark.parametrize("form", [GRAPHML, JSON], ids=["graphml", "json"])

ROADS = fg.Graph.from_edges([("a", "b", 5), ("a", "b", 2.5), ("b", "b", inf)], vertices=["Å"])


def written(form, graph):
    form.write(graph, file := StringIO())
    return file.getvalue()


def again(form, graph):
    return form.read(StringIO(written(form, graph))).unwrap()


def from_peer(form, graph, **options):
    return form.read(StringIO(form.from_peer(graph)), **options)


@given(ANY_GRAPH)
def test_a_graph_comes_back_identical_and_networkx_sees_all_of_it(form, graph):
    text = written(form, graph)
    assert_identical(form.read(StringIO(text)).unwrap(), graph)
    peer = form.to_peer(text)
    assert (len(peer), peer.number_of_edges()) == (graph.vertex_count, graph.edge_count)


@pytest.mark.parametrize(
    "labels",
    [
        [1, "1"],
        [1, 1.0, True],
        ["a", "a"],
        [None, "None"],
        [(0, 1), ((0, 1), 2)],
        [{"id": 1}, {"id": "1", "x": None}],
        [{"id": "a", "x": 1}, {"id": "b"}],
        [{"weight": 1}, {"weight": 2}],
        [{"key": 1}, {"key": 1}],
        [{}, {}],
        [{"$tuple": [1]}, {1: {2}}, [frozenset("ab")]],
        [2**63 + 1, -(10**400), Fraction(1, 3), Decimal("1.10"), -inf],
        ["\0", "\r\n", " ", "]]>", "=1+1", '"; x', "<script>", '\\"Infinity'],
        [b"", timedelta(microseconds=-1), datetime(2024, 1, 1), datetime(2024, 1, 1).date()],
        [datetime(2024, 10, 27, 2, 30, fold=1, tzinfo=ZoneInfo("Europe/Oslo"))],
    ],
    ids=lambda labels: ascii(labels)[:30],
)
def test_labels_that_are_easily_confused_stay_apart(form, labels):
    graph = fg.Graph.from_arrays(
        [0] * len(labels), [len(labels) - 1] * len(labels), labels, vertices=labels
    )
    assert_identical(again(form, graph), graph)
    assert written(form, again(form, graph)) == written(form, graph)
    assert form.to_peer(written(form, graph)).number_of_edges() == len(labels)


def test_nan_comes_back_as_nan(form):
    assert isnan(again(form, fg.Graph.from_edges([("a", "b", nan)])).edges[0][2])


def test_numpy_scalars_and_enums_are_written_as_their_values(form):
    labels = [np.int32(3), np.float64(0.5), np.True_, np.str_("s")]
    labels += [IntEnum("Size", "big").big, StrEnum("Colour", "red").red]
    assert_identical(again(form, fg.path(labels)), fg.path([3, 0.5, True, "s", 1, "red"]))


def test_networkx_opens_our_file_with_its_weights(form):
    peer = form.to_peer(written(form, ROADS))
    assert list(peer) == ["Å", "a", "b"]
    assert list(peer.edges(data="weight")) == list(ROADS.edges)


def test_labels_survive_being_saved_again_by_networkx(form):
    graph = fg.Graph.from_arrays([0, 1], [1, 2], [7, 8], vertices=[1, "1", 1])
    assert_identical(from_peer(form, form.to_peer(written(form, graph))).unwrap(), graph)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_we_find_the_distances_that_networkx_finds_in_its_own_file(form, kind):
    peer = kind()
    peer.add_node("lone")
    peer.add_weighted_edges_from([("b", "a", 1), ("a", "c", 5), ("a", "c", 2.5), ("c", "c", 1)])
    graph = from_peer(form, peer).unwrap()
    assert graph.vertices == tuple(peer)
    assert graph.edge_count == peer.to_directed().number_of_edges()
    assert fg.dijkstra(graph, "a").to_dict() == nx.single_source_dijkstra_path_length(peer, "a")
    assert from_peer(form, peer, both_ways=False).unwrap().edge_count == peer.number_of_edges()


def test_options_choose_the_attributes_that_become_labels(form):
    peer = nx.DiGraph([("a", "b", {"km": 4, "road": "E6"}), ("b", "a", {"km": 5})])

    def labels(**options):
        return [label for _, _, label in from_peer(form, peer, **options).unwrap().edges]

    assert labels() == [{"km": 4, "road": "E6"}, {"km": 5}]
    assert labels(weight="km") == [4, 5]
    assert labels(label="road") == ["E6", None]
    for options, message in [
        ({"weight": "road"}, "Edge 0 ('a' -> 'b'): the weight 'E6' is not a number."),
        ({"weight": "kms"}, 'No edge has the attribute "kms". They have "km", "road".'),
        ({"vertex_label": "name"}, 'No node has the attribute "name". They have none.'),
    ]:
        assert from_peer(form, peer, **options).failure().reason == message


def test_attributes_of_nodes_are_kept_on_request_and_never_dropped_in_silence(form):
    peer = nx.DiGraph([("a", "b")])
    peer.nodes["a"].update(size=3, name="Oslo")
    with pytest.warns(formats.ReadWarning, match='unread: "size", "name".*vertex_label="name"'):
        assert from_peer(form, peer).unwrap().vertices == ("a", "b")
    assert from_peer(form, peer, vertex_label="name").unwrap().vertices == ("Oslo", "b")
    assert from_peer(form, peer, vertex_label="id").unwrap().vertices == ("a", "b")
    whole = from_peer(form, peer, attributes=True).unwrap()
    assert whole.vertices == ({"id": "a", "size": 3, "name": "Oslo"}, {"id": "b"})
    assert dict(form.to_peer(written(form, whole)).nodes(data=True)) == dict(peer.nodes(data=True))


@pytest.mark.parametrize(
    "times", [(5, 2), (0.5, 0.25), (datetime(2024, 3, 31, 1, tzinfo=ZoneInfo("CET")), timedelta(1))]
)
def test_a_temporal_graph_comes_back(form, times):
    trains = TemporalGraph.from_edges([("a", "b", *times, "T1"), ("b", 1, *times)], vertices="z")
    assert formats.as_temporal(again(form, trains)) == trains


@dataclass
class City:
    name: str


def cyclic():
    items = []
    items.append(items)
    return items


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (fg.isolated([City("Oslo")]), r"Vertex .*City\(name='Oslo'\) is of the type City"),
        (fg.Graph.from_edges([("a", "b", cyclic())]), r"Edge 0 \('a' -> 'b'\).* nested"),
        (fg.Graph.from_edges([("a", "b", 10**5000)]), "Edge 0 .* cannot be written"),
        (fg.isolated([np.datetime64(1, "ns")]), "datetime64"),
        ([("a", "b")], "Expected a Graph"),
    ],
    ids=["class", "cycle", "huge", "nanoseconds", "list"],
)
def test_a_failed_write_names_the_label_and_leaves_the_old_file(form, tmp_path, graph, message):
    (path := tmp_path / "graph").write_text("old")
    with pytest.raises(fg.GraphError, match=message):
        form.write(graph, path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_gzip_is_written_and_read_within_a_limit(form, tmp_path):
    form.write(ROADS, path := tmp_path / "graph.gz")
    assert gzip.decompress(path.read_bytes()).decode() == written(form, ROADS)
    assert form.read(path).unwrap() == ROADS
    assert form.read(path, max_bytes=250).failure().option == "max_bytes"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_a_file_saved_again_in_another_encoding_is_the_same_graph(form, encoding):
    data = ("\r\n" + written(form, ROADS).replace("\n", "\r\n")).encode(encoding)
    options = {"encoding": encoding} if encoding == "cp1252" else {}
    assert form.read(BytesIO(data), **options).unwrap() == ROADS


def test_a_missing_or_empty_file_is_a_failure(form, tmp_path):
    assert str(form.read(tmp_path / "none").failure()) == f"{tmp_path / 'none'}: No such file."
    assert form.read(StringIO(" \n")).failure().reason == "The file is empty."


def test_options_that_no_file_could_satisfy_raise(form):
    with pytest.raises(fg.GraphTypeError, match="no option 'wieght'"):
        form.read("none", wieght="km")
    with pytest.raises(fg.GraphValueError, match="not both"):
        form.read("none", weight="km", label="road")


def test_a_file_that_is_cut_short_anywhere_is_a_failure(form):
    text = written(form, ROADS).rstrip()
    for length in range(len(text)):
        assert isinstance(form.read(StringIO(text[:length])).failure(), formats.ReadError)


@pytest.mark.filterwarnings("ignore::fgraph.formats.ReadWarning")
@given(ANY_GRAPH, st.data())
def test_a_damaged_file_gives_a_graph_or_a_failure_and_never_raises(form, graph, data):
    text = written(form, graph)
    start = data.draw(st.integers(0, len(text)))
    patch = data.draw(st.sampled_from(["", "x", "9", "-", "[]", "{}", "null", '"', "<a/>", "\0"]))
    result = form.read(
        StringIO(text[:start] + patch + text[start + data.draw(st.integers(0, 3)) :])
    )
    assert isinstance(result.lash(type(result).from_value).unwrap(), fg.Graph | formats.ReadError)

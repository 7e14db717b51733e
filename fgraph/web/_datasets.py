"""The data that a visitor asks about: an upload, or the sample."""

import re
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from importlib.resources import files

from fgraph._queries.files import File
from fgraph._queries.loading import load_network
from fgraph._queries.network import Network
from fgraph._queries.notation import counted
from fgraph._queries.options import Option, Options, described
from fgraph.formats.errors import collect_warnings

MOST_OFFERED = 5000

# Upper bounds on what is held once the indexes are built. A test measures them.
_BYTES_AN_EDGE = 200
_BOXES_AN_EDGE = 8  # where times are too large for machine numbers
_BYTES_A_VERTEX = 500
_BYTES_A_VISIT = 64 << 10


@dataclass(frozen=True)
class Dataset:
    """`typed` is the reading options as they were entered. The sample has no `upload`."""

    name: str
    network: Network
    offers: Mapping[str, str]
    upload: File | None
    typed: Mapping[str, str]
    warnings: Sequence[str]
    weight: int

    @property
    def size_in_words(self) -> str:
        graph, day = self.network.graph, self.network.day
        size = f"{self.network.count(graph.vertex_count)}, {counted(graph.edge_count, 'edge')}"
        return f"{size} on {day}" if day else size


@dataclass(frozen=True)
class Visit:
    """What is kept for a visitor. `refused` is a file that may yet be read with other options."""

    dataset: Dataset | None = None
    refused: File | None = None

    @property
    def weight(self) -> int:
        """The most bytes that this can hold."""
        held = self.dataset.weight if self.dataset else 0
        return _BYTES_A_VISIT + held + sys.getsizeof(self.refused and self.refused.content)


def load_dataset(upload: File, options: Options, typed: Mapping[str, str]) -> Dataset:
    """Raises `GraphError` if the file cannot be read."""
    with collect_warnings() as warnings:
        network = load_network(upload, options)
    notes = [described(warning, _as_field) for warning in warnings]
    weight = sys.getsizeof(upload.content) + _weight(network)
    return Dataset(upload.name, network, _offers(network), upload, typed, notes, weight)


@cache
def sample() -> Dataset:
    content = files("fgraph.web").joinpath("static", "sample.csv").read_bytes()
    network = load_network(File("sample.csv", "table", content), {})
    return Dataset("Sample timetable", network, _offers(network), None, {}, (), 0)


def _as_field(option: Option, text: str) -> str:
    return f"set “{option.title}” to {text}"


def _weight(network: Network) -> int:
    graph = network.graph
    # A name is held as it is, and folded for look-up.
    texts = 2 * sum(map(sys.getsizeof, network.texts()))
    times = network.span or ()
    unboxed = all(isinstance(time, datetime) or abs(time) < 2**53 for time in times)
    edge = _BYTES_AN_EDGE + (0 if unboxed else _BOXES_AN_EDGE * max(map(sys.getsizeof, times)))
    return texts + edge * graph.edge_count + _BYTES_A_VERTEX * graph.vertex_count


def _offers(network: Network) -> dict[str, str]:
    """The names to choose from, in reading order, each under the text that chooses it."""
    offers: dict[str, str] = {}
    for vertex in network.graph.vertices[:MOST_OFFERED]:
        name = network.name(vertex)
        # A name that is also another stop's id would choose that stop.
        offers[name if name and vertex in network.choose(name) else vertex] = name
    return dict(sorted(offers.items(), key=lambda offer: _reading_order(offer[1])))


def _reading_order(name: str) -> str:
    """A key that ignores case, and puts 9 before 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name[:200].casefold())

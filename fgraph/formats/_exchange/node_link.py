"""Node-link JSON, as networkx and d3 use it."""

import json
import re
import reprlib
from collections.abc import Iterable, Iterator
from math import isfinite
from typing import Final, TypeVar, Unpack, overload

from returns.result import Result

from fgraph.formats._decoding import to_utf8
from fgraph.formats._exchange.attributed import Attributed, Attributes
from fgraph.formats._exchange.from_attributes import FileOptions, check_options, from_attributes
from fgraph.formats._exchange.temporal import AnyGraph
from fgraph.formats._exchange.to_attributes import is_hashable, to_attributes
from fgraph.formats._exchange.values import MAX_DEPTH, TOO_DEEP, Json, decode, encode
from fgraph.formats._opening import Input, attempt, name_of, read_bytes
from fgraph.formats._writing import Output, write_text
from fgraph.formats.errors import ReadError, quote
from fgraph.graph.container import Graph

V = TypeVar("V")
E = TypeVar("E")
T = TypeVar("T")
D = TypeVar("D")

FORMAT_VERSION: Final = 1
# It stands among the attributes of the graph, which networkx keeps when it saves the file again.
_VERSION: Final = "fgraph_format"
_STRING_OR_INFINITY: Final = re.compile(r'("(?:[^"\\]|\\.)*+")|Infinity')
_dumps: Final = json.JSONEncoder(ensure_ascii=False).encode


def write_json(graph: AnyGraph[V, E, T, D], path: Output) -> None:
    """Write node-link JSON, which `networkx.node_link_graph` opens. Atomic; O(n + m).

    A label that a file cannot hold raises an error that names its vertex or edge.

    >>> from io import StringIO
    >>> write_json(Graph.from_edges([(1, "1", 2.5)]), file := StringIO())
    >>> json.loads(file.getvalue())["edges"]
    [{'source': 1, 'target': '1', 'weight': 2.5}]

    Laws:
        read_json(a file written from g) == Success(g)
    """
    laid = to_attributes(
        graph,
        is_id=_is_id,
        is_vertex_attribute=lambda name: name != "id",
        is_edge_attribute=lambda name: name not in ("source", "target", "key"),
    )
    write_text(path, _document(laid))


def _is_id(label: object) -> bool:
    # networkx fails on an edge whose end is a nested array, so only flat tuples will do.
    return all(
        type(part) in (str, bool)
        or (type(part) is int and part.bit_length() < 1000)
        or (type(part) is float and isfinite(part))
        for part in (label if isinstance(label, tuple) else (label,))
    )


def _document(laid: Attributed) -> Iterator[str]:
    def encoded(attributes: Attributes) -> dict[str, Json]:
        return {name: encode(value) for name, value in attributes.items()}

    ids, ends = laid.ids, list(zip(laid.sources, laid.targets, strict=True))
    head = {
        "directed": True,
        "multigraph": len(set(ends)) < len(ends),
        "graph": {_VERSION: FORMAT_VERSION, **laid.notes},
    }
    yield _dumps(head).removesuffix("}")
    nodes = zip(ids, laid.map_vertices(encoded), strict=True)
    yield from _array("nodes", ({"id": name, **rest} for name, rest in nodes))
    edges = zip(ends, laid.map_edges(encoded), strict=True)
    yield from _array("edges", ({"source": ids[a], "target": ids[b], **e} for (a, b), e in edges))
    yield "}\n"


def _array(name: str, items: Iterable[object]) -> Iterator[str]:
    yield f',\n "{name}": ['
    for position, item in enumerate(items):
        text = _dumps(item)
        if "Infinity" in text:
            # JSON has no such word, but this number overflows to it in every parser of doubles.
            text = _STRING_OR_INFINITY.sub(lambda match: match[1] or "1e999", text)
        yield f"{',' if position else ''}\n  {text}"
    yield "\n ]"


@overload
def read_json(
    path: Input, *, weight: str, **options: Unpack[FileOptions]
) -> Result[Graph[object, float], ReadError]: ...
@overload
def read_json(
    path: Input, *, weight: None = None, **options: Unpack[FileOptions]
) -> Result[Graph[object, object], ReadError]: ...
def read_json(
    path: Input, *, weight: str | None = None, **options: Unpack[FileOptions]
) -> Result[Graph[object, float] | Graph[object, object], ReadError]:
    """Read node-link JSON, with its edges under "edges" or "links". O(n + m).

    Labels are chosen as in `read_graphml`. An id that is an array becomes a tuple.

    >>> from io import StringIO
    >>> text = '{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 1, "km": 4}]}'
    >>> read_json(StringIO(text), weight="km").unwrap().edges
    [(1, 1, 4)]
    """
    check_options(weight, options, FileOptions.__optional_keys__)

    def read() -> Graph[object, object]:
        data = read_bytes(path, max_bytes=options.get("max_bytes"))
        text = to_utf8(data, encoding=options.get("encoding"), file=name_of(path)).decode()
        return from_attributes(_contents(_parsed(text)), weight, options, name_of(path))

    return attempt(path, read)


def _parsed(text: str) -> object:
    try:
        return json.loads(text, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        if not text.strip():
            raise ReadError("The file is empty.") from None
        found = quote(text[error.pos : error.pos + 20]) if text[error.pos :] else "the end"
        reason = f"This is not valid JSON. {error.msg.removesuffix(' at')} at {found}."
        raise ReadError(reason, line=error.lineno, column=error.colno) from None
    except RecursionError:
        raise ReadError(TOO_DEEP) from None
    except ReadError:
        raise
    except ValueError:
        raise ReadError("A number has too many digits.") from None


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    members = dict(pairs)
    if len(members) < len(pairs):
        seen: set[str] = set()
        for name, _ in pairs:
            if name in seen:
                raise ReadError(f"{quote(name)} stands twice in {reprlib.repr(members)}.", name)
            seen.add(name)
    return members


def _contents(document: object) -> Attributed:
    if not isinstance(document, dict) or "nodes" not in document:
        raise ReadError('This is not node-link JSON, which is an object with "nodes" and "edges".')
    lists = [name for name in ("edges", "links") if name in document]
    if len(lists) != 1:
        raise ReadError('Expected either "edges" or "links" beside "nodes".', lists)
    notes = document.get("graph")
    found = Attributed(notes=notes if isinstance(notes, dict) else {})
    tagged = _is_ours(found.notes)
    directed, multigraph = _flag(document, "directed"), _flag(document, "multigraph")
    for name in ("nodes", *lists):
        if not isinstance(document[name], list):
            raise ReadError(f'"{name}" must be an array.', document[name])
        for position, item in enumerate(document[name]):
            try:
                if not isinstance(item, dict):
                    raise ReadError(f"Expected an object, not {reprlib.repr(item)}.", item)
                if name == "nodes":
                    found.add_vertex(_id(item.pop("id", position)), _decoded(item, tagged))
                    continue
                source, target = _end(item, "source"), _end(item, "target")
                if multigraph and isinstance(item.get("key"), int | float | None):
                    item.pop("key", None)
                found.add_edge(source, target, _decoded(item, tagged), directed=directed)
            except ReadError as error:
                error.reason = f"{name}[{position}]: {error.reason}"
                raise
    return found


def _is_ours(notes: Attributes) -> bool:
    version = notes.get(_VERSION, 0)
    if type(version) is float and version.is_integer():
        version = int(version)  # JSON has one kind of number, and some tools rewrite 1 as 1.0
    if type(version) is not int:
        raise ReadError(
            f'"{_VERSION}" must be a whole number, not {reprlib.repr(version)}.', version
        )
    if version > FORMAT_VERSION:
        raise ReadError(
            f"The file is in format {reprlib.repr(version)}, and this release of fgraph reads "
            f"formats up to {FORMAT_VERSION}. Upgrade fgraph to open it.",
            version,
        )
    return version > 0


def _flag(document: Attributes, name: str) -> bool:
    value = document.get(name, False)
    if value not in (True, False):
        raise ReadError(f'"{name}" must be true or false, not {reprlib.repr(value)}.', value)
    return bool(value)


def _decoded(item: Attributes, tagged: bool) -> Attributes:
    return {name: decode(value, tagged=tagged) for name, value in item.items()}


def _end(edge: dict[str, object], role: str) -> object:
    if role not in edge:
        raise ReadError(f'The edge has no "{role}".', edge)
    end = edge.pop(role)
    # d3 replaces each end by its node when it lays a graph out.
    return _id(end["id"] if isinstance(end, dict) and "id" in end else end)


def _id(value: object, depth: int = 0) -> object:
    if isinstance(value, list):
        if depth >= MAX_DEPTH:
            raise ReadError(TOO_DEEP)
        return tuple([_id(part, depth + 1) for part in value])
    if not is_hashable(value):
        raise ReadError(f"An id is text, a number or an array, not {reprlib.repr(value)}.", value)
    return value

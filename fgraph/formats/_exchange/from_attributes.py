"""Ids and attributes as labels, and the options that choose among them."""

import re
import reprlib
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import chain
from numbers import Real
from typing import TypedDict

from fgraph.formats._exchange.attributed import (
    EDGE_LABELS,
    IN_ATTRIBUTES,
    IN_LABEL,
    VERTEX_LABELS,
    Attributed,
    Attributes,
)
from fgraph.formats._exchange.values import plain
from fgraph.formats._tables.column_names import listed
from fgraph.formats.errors import ReadError, ReadWarning, Remedy, quote, warn
from fgraph.graph.container import Graph
from fgraph.graph.errors import GraphTypeError, GraphValueError

_NUMBER = re.compile(r" *[-+]?[0-9]{1,99}((?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?) *")


class AttributeOptions(TypedDict, total=False):
    """How the ids and attributes of another tool's graph become labels."""

    label: str | None
    """The edge attribute to label edges with. An edge that lacks it is labelled `None`."""
    vertex_label: str | None
    """The node attribute to label vertices with; `"id"` for their ids, which is the default."""
    attributes: bool
    """Label with dicts of all attributes, wherever no single one is chosen. Ids are under "id"."""
    both_ways: bool
    """Whether an undirected edge becomes an edge in each direction (the default), or one edge."""


class FileOptions(AttributeOptions, total=False):
    """The options of `read_graphml` and `read_json`."""

    encoding: str | None
    """The encoding of a file that does not mark its own, or marks it wrongly."""
    max_bytes: int | None
    """The most that the file may hold, unpacked."""


def check_options(weight: str | None, options: Mapping[str, object], known: Iterable[str]) -> None:
    """Refuse a misspelt option, which `**options` would let through, and options that clash."""
    for name in sorted(options.keys() - known):
        there = ", ".join(sorted([*known, "weight"]))
        raise GraphTypeError(f"There is no option {name!r}. The options are {there}.", name)
    if weight is not None and options.get("label") is not None:
        raise GraphValueError("Choose a weight or a label, not both.", options["label"])


def from_attributes(
    found: Attributed, weight: str | None, options: AttributeOptions, file: str | None = None
) -> Graph[object, object]:
    """The graph, with the labels that the options choose."""
    labels = _edge_labels(found, weight, options)
    sources, targets = found.sources, found.targets
    if options.get("both_ways", True):
        back = [edge for edge in found.undirected if sources[edge] != targets[edge]]
        sources = sources + [found.targets[edge] for edge in back]
        targets = targets + [found.sources[edge] for edge in back]
        labels += [labels[edge] for edge in back]
    vertices = _vertex_labels(found, options, file)
    return Graph.from_arrays(sources, targets, labels, vertices=vertices)


def _weight(value: object) -> object:
    """`value` as a built-in number. Many tools write all attributes as text."""
    number = plain(value)
    if isinstance(number, str) and (match := _NUMBER.fullmatch(number)):
        number = float(number) if match[1] else int(number)
    if not isinstance(number, Real | Decimal) or isinstance(number, bool):
        raise ReadError(f"the weight {reprlib.repr(value)} is not a number.", value)
    if number.is_nan() if isinstance(number, Decimal) else number != number:
        raise ReadError("the weight is NaN.", value)
    # The caller was promised `float`, which to a type checker includes `int`.
    return number if isinstance(number, int) else _float(number)


def _float(number: Real | Decimal) -> float:
    try:
        return float(number)
    except OverflowError:
        raise ReadError("the weight is too large for a float.", number) from None


def _names(rows: Sequence[Attributes]) -> list[str]:
    return list(dict.fromkeys(chain.from_iterable(rows)))


def _require(name: str, rows: Sequence[Attributes], owner: str) -> None:
    if rows and name not in (names := _names(rows)):
        there = f"They have {listed(map(str, names))}." if names else "They have none."
        raise ReadError(f"No {owner} has the attribute {quote(name)}. {there}", name)


def _edge_labels(found: Attributed, weight: str | None, options: AttributeOptions) -> list[object]:
    if weight is not None:

        def weigh(edge: Attributes) -> object:
            if weight not in edge:
                remedy = Remedy("To label such edges with None", "label", weight)
                raise ReadError(f"it has no {quote(weight)}.", weight, remedies=[remedy])
            return _weight(edge[weight])

        _require(weight, found.edges, "edge")
        return list(found.map_edges(weigh))
    if (label := options.get("label")) is not None:
        _require(label, found.edges, "edge")
    elif not options.get("attributes") and found.notes.get(EDGE_LABELS) != IN_ATTRIBUTES:
        names = _names(found.edges)
        if names in ([], ["weight"], ["label"]):
            label = "".join(names)
    if label is None:
        return list(map(dict, found.edges))
    return [edge.get(label) for edge in found.edges]


def _vertex_labels(found: Attributed, options: AttributeOptions, file: str | None) -> list[object]:
    chosen, place = options.get("vertex_label"), found.notes.get(VERTEX_LABELS)
    vertices = list(zip(found.ids, found.vertices, strict=True))
    if chosen is None:
        if options.get("attributes") or place == IN_ATTRIBUTES:
            hidden = [name for name, attributes in vertices if attributes.get("id", name) != name]
            if hidden and place != IN_ATTRIBUTES:
                reason = f'An attribute "id" took the place of these ids: {reprlib.repr(hidden)}.'
                warn(ReadWarning(reason, hidden, file=file))
            return [{"id": name, **attributes} for name, attributes in vertices]
        chosen = "label" if place == IN_LABEL else None
        if unread := [str(name) for name in _names(found.vertices) if name != chosen]:
            likely = next((name for name in unread if name.lower() in ("label", "name")), unread[0])
            remedies = [
                Remedy("To keep them all", "attributes", True),
                Remedy("To label the vertices with one", "vertex_label", likely),
                Remedy("If the ids are enough", "vertex_label", "id"),
            ]
            reason = f"These attributes of the nodes went unread: {listed(unread)}."
            warn(ReadWarning(reason, unread, file=file, remedies=remedies))
    elif chosen != "id":
        _require(chosen, found.vertices, "node")
    if chosen is None:
        return found.ids
    return [attributes.get(chosen, name) for name, attributes in vertices]

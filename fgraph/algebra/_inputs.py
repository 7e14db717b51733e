"""Checks on what callers pass in, with errors that name the place."""

from collections.abc import Iterable, Iterator, Sized
from typing import TypeVar

from fgraph.graph.container import Graph
from fgraph.graph.errors import GraphTypeError, GraphValueError

V = TypeVar("V")
E = TypeVar("E")
T = TypeVar("T")


def shaped(items: Iterable[T], *fields: str) -> Iterator[T]:
    """The items, each checked to be a row of these fields. Text and sets are not rows."""
    for place, item in enumerate(items):
        is_row = type(item) is tuple or not isinstance(item, str | bytes | set | frozenset | dict)
        if not (is_row and isinstance(item, Sized) and len(item) == len(fields)):
            raise GraphValueError(
                f"Item {place} is {item!r:.80}; expected ({', '.join(fields)}).", item
            )
        yield item


def graph_only(graph: Graph[V, E]) -> Graph[V, E]:
    if not isinstance(graph, Graph):
        raise GraphTypeError(f"Expected a Graph, not {graph!r:.80}.", graph)
    return graph

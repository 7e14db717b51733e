"""`flatten`, `flow`, `pointfree` and `Fold` of returns keep exact types for all three monads."""

# checkers: plugin

from typing import assert_type

from returns import pointfree
from returns.converters import flatten
from returns.iterables import Fold
from returns.pipeline import flow

import fgraph as fg
from fgraph import Accessor, Builder, Graph, S

g = Graph.from_edges([("a", "b", 2.5)])


def size(label: str) -> int:
    return len(label)


def codes(label: str) -> Graph[int, float]:
    return fg.isolated(label.encode())


nothing: Graph[tuple[()], float] = fg.singleton(())
assert_type(flatten(g.map(codes)), Graph[int, float])
assert_type(pointfree.map_(size)(g), Graph[int, float])
assert_type(pointfree.bind(codes)(g), Graph[int, float])
assert_type(flow(g, pointfree.bind(codes), Graph.transpose), Graph[int, float])
assert_type(flow(g, pointfree.map_(size), Graph.successors), Graph[tuple[int, ...], float])
assert_type(Fold.collect([g, g], nothing), Graph[tuple[str, ...], float])


def reads(g: fg.Scope[S, str, float], vertices: list[fg.Vertex[S]]) -> None:
    oslo = g.vertex("Oslo")
    assert_type(flatten(oslo.map(g.value)), Accessor[str, S])
    assert_type(flow(oslo, pointfree.bind(g.value), pointfree.map_(size)), Accessor[int, S])
    labels = Fold.collect(map(g.value, vertices), Accessor.from_value(()))
    assert_type(labels, Accessor[tuple[str, ...], S])


def draws(g: fg.Draft[S, str, float]) -> None:
    oslo = Builder[str, S].from_value("Oslo")
    assert_type(flatten(oslo.map(g.vertex)), Builder[fg.Vertex[S], S])
    assert_type(flow(oslo, pointfree.bind(g.vertex)), Builder[fg.Vertex[S], S])
    vertices = Fold.collect(map(g.vertex, "ab"), Builder.from_value(()))
    assert_type(vertices, Builder[tuple[fg.Vertex[S], ...], S])

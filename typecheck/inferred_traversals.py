"""`traverse` and `sequence` give the container that was asked for."""

from typing import assert_type

from returns.maybe import Maybe, Some
from returns.result import Result, Success

from fgraph import Graph

g = Graph.from_edges([("1", "2", 3)])


def parse(text: str) -> Result[int, ValueError]:
    return Success(int(text))


def half(number: int) -> Maybe[float]:
    return Some(number / 2)


assert_type(g.traverse(parse, Result), Result[Graph[int, int], ValueError])
assert_type(g.map(parse).sequence(Result), Result[Graph[int, int], ValueError])
assert_type(g.traverse_edges(half, Maybe), Maybe[Graph[str, float]])
assert_type(g.map_edges(half).sequence_edges(Maybe), Maybe[Graph[str, float]])

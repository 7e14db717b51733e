"""With the plugin a traversal into any applicative, by a lambda too, gives that container."""

# checkers: plugin

from typing import assert_type

from returns.io import IO, IOResult
from returns.maybe import Maybe

import fgraph as fg
from fgraph import Graph, S

g = Graph.from_edges([("a", "b", 3)])


def load(number: int) -> IOResult[bytes, OSError]:
    return IOResult.from_value(bytes(number))


assert_type(g.traverse(lambda v: Maybe.from_value(len(v)), Maybe), Maybe[Graph[int, int]])
assert_type(g.traverse(lambda v: IO(len(v)), IO), IO[Graph[int, int]])
assert_type(g.traverse_edges(load, IOResult), IOResult[Graph[str, bytes], OSError])
assert_type(g.map(lambda v: IO(v)).sequence(IO), IO[Graph[str, int]])
assert_type(g.map_edges(load).sequence_edges(IOResult), IOResult[Graph[str, bytes], OSError])


async def looks_up(scope: fg.Scope[S, str, float]) -> None:
    assert_type(await g.traverse(scope.vertex, fg.Accessor), Graph[fg.Vertex[S], int])

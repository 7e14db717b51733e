"""A handle cannot be made, or turned into a position."""

import fgraph as fg
from fgraph import S


def forges(g: fg.Scope[S, str, float]) -> None:
    g.value(fg.Vertex())  # error: mypy=call-arg pyright=reportCallIssue
    g.value(fg.Vertex(0))  # error: mypy=arg-type pyright=reportArgumentType
    g.label(fg.Edge(g._brand, 0))  # error: mypy=call-arg,arg-type pyright=reportCallIssue


def opens(vertex: fg.Vertex[S], edge: fg.Edge[S], labels: list[str]) -> None:
    print(vertex.index)  # error: mypy=attr-defined pyright=reportAttributeAccessIssue
    print(edge._position)  # error: mypy=attr-defined pyright=reportAttributeAccessIssue
    int(vertex)  # error: mypy=call-overload pyright=reportArgumentType
    labels[vertex]  # error: mypy=call-overload pyright=reportCallIssue,reportArgumentType

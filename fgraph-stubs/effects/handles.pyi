"""Handles as users see them: with no constructor, and no position to read."""

from typing import Generic, Never, Self, TypeVar, final

__all__ = ["Edge", "S", "Vertex"]

S = TypeVar("S")
"""The brand of one run. A program is generic in it, so its handles fit no other run."""

@final
class Vertex(Generic[S]):
    """A vertex of the graph of one run. Handles hash, and sort in the graph's order."""

    def __new__(cls, made_only_by_a_scope_or_draft: Never, /) -> Self: ...
    def __lt__(self, other: Vertex[S], /) -> bool: ...

@final
class Edge(Generic[S]):
    """An edge of the graph of one run. Handles hash, and sort in the graph's order."""

    def __new__(cls, made_only_by_a_scope_or_draft: Never, /) -> Self: ...
    def __lt__(self, other: Edge[S], /) -> bool: ...

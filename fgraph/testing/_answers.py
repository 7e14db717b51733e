"""What each checker needs of an answer, so that a user's own class fits as well as ours.

They are generic so that mypy does not widen the types of a call written in a checker's argument.
"""

from collections.abc import Sequence
from typing import Protocol, TypeVar

V_co = TypeVar("V_co", covariant=True)
E_co = TypeVar("E_co", covariant=True)
W_co = TypeVar("W_co", covariant=True)


class HasEdges(Protocol[V_co, E_co]):
    @property
    def edges(self) -> Sequence[tuple[V_co, V_co, E_co]]: ...


class CycleLike(HasEdges[V_co, E_co], Protocol):
    @property
    def vertices(self) -> Sequence[V_co]: ...


class DepthFirstForestLike(HasEdges[V_co, E_co], Protocol):
    @property
    def preorder(self) -> Sequence[V_co]: ...


class SpanningForestLike(HasEdges[V_co, E_co], Protocol[V_co, E_co, W_co]):
    @property
    def total(self) -> W_co: ...


class MatchingLike(HasEdges[V_co, E_co], Protocol):
    @property
    def vertex_cover(self) -> Sequence[V_co]: ...


class FlowLike(Protocol[V_co, E_co, W_co]):
    @property
    def value(self) -> W_co: ...
    @property
    def flows(self) -> Sequence[W_co]: ...
    @property
    def cut(self) -> Sequence[tuple[V_co, V_co, E_co]]: ...

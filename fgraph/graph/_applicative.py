"""Turning many containers into one, in any applicative of returns."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Protocol, TypeVar

from fgraph.graph.errors import GraphTypeError

V_co = TypeVar("V_co", covariant=True)
E_co = TypeVar("E_co", covariant=True)


class Holding(Protocol[V_co, E_co]):
    """A graph seen covariantly, so that its labels can match the kind of any container."""

    @property
    def edges(self) -> Sequence[tuple[V_co, V_co, E_co]]:
        """The edges, with the labels of their ends."""


def collect(
    containers: Iterable[Any], container_type: Any, finish: Callable[[tuple[Any, ...]], object]
) -> Any:
    """One container of `finish(all the values)`, with the effects from left to right.

    Neighbours are joined in rounds, so the result nests O(log n) deep and a lazy container,
    such as a reader, runs without a deep stack.
    """
    if not hasattr(container_type, "from_value"):
        raise GraphTypeError(
            f"{container_type!r} is not an applicative container, such as Maybe or Result.",
            container_type,
        )
    parts = [_checked(container, place).map(_alone) for place, container in enumerate(containers)]
    while len(parts) > 1:
        joined = list(map(_join, parts[::2], parts[1::2]))
        parts = joined + parts[2 * len(joined) :]
    return (parts[0] if parts else container_type.from_value(())).map(finish)


def _checked(container: Any, place: int) -> Any:
    if not hasattr(container, "apply"):
        raise GraphTypeError(
            f"Label {place} gave {container!r}, which is not a container such as Some or Success.",
            container,
        )
    return container


def _alone(value: object) -> tuple[object]:
    return (value,)


def _join(left: Any, right: Any) -> Any:
    # Containers of returns differ on which side of `apply` goes first; `bind` leaves no doubt.
    if hasattr(left, "bind"):
        return left.bind(lambda first: right.map(lambda second: first + second))
    return left.apply(right.map(lambda second: lambda first: first + second))

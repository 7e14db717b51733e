"""Choosing vertices, by label or by predicate."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Final, Generic, TypeVar, final

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels.labels import Lookup
from fgraph.graph._columns import pick
from fgraph.graph.errors import GraphTypeError, UnknownVertexError

V = TypeVar("V")
A = TypeVar("A")
V_contra = TypeVar("V_contra", contravariant=True)

_MOST_SPELLINGS_COMPARED: Final = 50_000  # keeps the error quick on a huge graph


@final
class Where(Generic[V_contra]):
    """Every vertex whose label passes a test. `where` makes one."""

    __slots__ = ("_predicate",)

    def __init__(self, predicate: Callable[[V_contra], object]) -> None:
        self._predicate = predicate

    def __repr__(self) -> str:
        return f"where({getattr(self._predicate, '__name__', self._predicate)})"


def where(predicate: Callable[[V], object]) -> Where[V]:
    """Choose every vertex whose label passes the test, wherever a label is asked for.

    >>> from fgraph import bfs, path
    >>> bfs(path("aBcD"), where(str.isupper)).to_dict()
    {'B': 0, 'D': 0, 'c': 1}
    """
    if not callable(predicate):
        raise GraphTypeError(f"where() takes a function, not {predicate!r}.", predicate)
    return Where(predicate)


def passing(predicate: Callable[[V], object], labels: Sequence[V]) -> vec[i32]:
    """The positions of the labels that pass the test."""
    return vec[i32]([position for position, label in enumerate(labels) if predicate(label)])


class Directory(Generic[V]):
    """Vertex labels, with a look-up that is built on first use and shared between graphs."""

    __slots__ = ("_lookup", "_range", "labels")

    def __init__(self, labels: Iterable[V]) -> None:
        self.labels: tuple[V, ...] = tuple(labels)
        self._range = labels if isinstance(labels, range) else None  # needs no table
        self._lookup: Lookup | None = None

    def matches(self, choice: object) -> vec[i32]:
        """The positions that a label or a `where` chooses, in rising order. There may be none."""
        if type(choice) is Where:
            return passing(choice._predicate, self.labels)
        if self._range is not None and type(choice) is int:
            return vec[i32]([self._range.index(choice)] if choice in self._range else [])
        if self._lookup is None:
            self._lookup = Lookup(self.labels)
        return self._lookup.find(choice)

    def locate(self, choice: V | Where[V]) -> vec[i32]:
        """As `matches`, but no match is an error."""
        found = self.matches(choice)
        if len(found) > 0:
            return found
        if isinstance(choice, Where):
            raise UnknownVertexError(f"No vertex satisfies {choice!r}.", choice)
        shown = repr(choice) if isinstance(choice, str) else reprlib.repr(choice)
        raise UnknownVertexError(f"No vertex is labelled {shown}.{self._hint(choice)}", choice)

    def to_dict(
        self, positions: vec[i32], values: Sequence[A], best: Callable[[Any, Any], A]
    ) -> dict[V, A]:
        """The values by the label at their position. `best` picks between equal labels' values."""
        keys = pick(self.labels, positions)
        try:
            found = dict(zip(keys, values, strict=True))
        except TypeError as error:
            raise GraphTypeError(
                f"A dict needs vertex labels that hash ({error}). Use `.graph` instead.", error
            ) from error
        if len(found) < len(keys):
            found = {}
            for key, value in zip(keys, values, strict=True):
                found[key] = best(found[key], value) if key in found else value
        return found

    def _hint(self, label: object) -> str:
        if callable(label):
            return " To choose vertices by a test, wrap it: where(test)."
        if isinstance(label, list | set | frozenset):
            return " To choose several vertices, use where(lambda label: label in several)."
        near: list[object] = []
        if isinstance(label, str):
            near += near_spellings(label, self.labels)
            if label.isdecimal() and len(label) < 100 and len(self.matches(int(label))) > 0:
                near.insert(0, int(label))
        elif isinstance(label, int) and len(self.matches(str(label))) > 0:
            near.append(str(label))
        return f" Did you mean {' or '.join(map(repr, near))}?" if near else ""


def near_spellings(word: str, labels: Sequence[object]) -> list[str]:
    """Up to three of the text labels that are spelled like `word`, nearest first."""
    from difflib import get_close_matches

    texts = [label for label in labels if isinstance(label, str)]
    folded = word.casefold()
    if len(texts) > _MOST_SPELLINGS_COMPARED:
        texts.sort(key=lambda text: text[:3].casefold() != folded[:3])
    by_folded = {text.casefold(): text for text in texts[:_MOST_SPELLINGS_COMPARED]}
    return [by_folded[text] for text in get_close_matches(folded, by_folded)]

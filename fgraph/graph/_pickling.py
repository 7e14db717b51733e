"""What makes a class a value: equality, hashing and pickles that later releases can open.

A pickle names `restore`, the value's class, a format version and plain data. Those names
must stay importable, and `restore` must keep reading every version that it has written.
"""

from __future__ import annotations

from array import array
from typing import Any, Final, Self

from librt.vecs import vec
from mypy_extensions import i32, i64

from fgraph.graph.errors import GraphValueError

FORMAT_VERSION: Final = 1

_CODES: Final = {type(vec[i32]()): "i", type(vec[i64]()): "q", type(vec[float]()): "d"}


class Value:
    """An immutable value. A subclass lists its parts in `_state`."""

    __slots__ = ()

    def _state(self) -> tuple[object, ...]:
        """The arguments of `_restore`: built-in data, other values and kernel arrays."""
        raise NotImplementedError

    @classmethod
    def _restore(cls, *state: Any) -> Self:
        return cls(*state)

    def _key(self) -> tuple[object, ...]:
        """What `==` and `hash` look at."""
        return tuple(tuple(part) if isinstance(part, vec) else part for part in self._state())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Value) or type(other) is not type(self):
            return NotImplemented
        return self is other or self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __copy__(self) -> Self:
        return self

    def __reduce__(self) -> tuple[object, ...]:
        return restore, (type(self), FORMAT_VERSION, *map(_storable, self._state()))


def _storable(part: object) -> object:
    """A kernel array does not pickle, so it travels as an `array`, or as a tuple of objects."""
    if not isinstance(part, vec):
        return part
    code = _CODES.get(type(part))
    return tuple(part) if code is None else array(code, bytes(part))


def restore(kind: type[Value], version: int, *state: object) -> Value:
    """Rebuild a pickled value."""
    if version > FORMAT_VERSION:
        raise GraphValueError(
            f"This {kind.__name__} was pickled in format {version}, and this release of fgraph "
            f"reads formats up to {FORMAT_VERSION}. Upgrade fgraph to open it.",
            version,
        )
    return kind._restore(*map(_loaded, state))


def _loaded(part: object) -> object:
    if not isinstance(part, array):
        return part
    if part.typecode == "d":
        return vec[float](part)
    return vec[i32](part) if part.typecode == "i" else vec[i64](part)

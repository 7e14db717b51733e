"""Columns of labels: numbering them, finding them, and storing numbers unboxed."""

from collections.abc import Iterable
from operator import eq
from typing import Any, Final, cast

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from .interrupts import poll

# Integers below this in size can be added in pairs, and negated, within 64 bits.
MACHINE_LIMIT: Final = 1 << 62


class MalformedEdge(Exception):
    """Its arguments are the position of the edge, the edge, and the size of those before it."""


class Numbering:
    """Positions for labels in order of first sight. Equal labels share one."""

    def __init__(self) -> None:
        self.labels: list[object] = []
        self.hashed: dict[object, int] = {}
        self.unhashed: list[int] = []

    def position(self, label: object) -> i32:
        try:
            known = self.hashed.get(label)
        except TypeError:
            return self.search(label)
        if known is not None:
            return i32(known)
        self.hashed[label] = len(self.labels)
        self.labels.append(label)
        return i32(len(self.labels) - 1)

    def search(self, label: object) -> i32:
        poll()
        for known in self.unhashed:
            if same(self.labels[known], label):
                return i32(known)
        self.unhashed.append(len(self.labels))
        self.labels.append(label)
        return i32(len(self.labels) - 1)


def same(first: object, second: object) -> bool:
    """Equality as a list sees it, but that two arrays are equal if their shapes and items are."""
    if first is second:
        return True
    if hasattr(first, "__array__") or hasattr(second, "__array__"):
        return same_arrays(first, second)
    return bool(eq(first, second))  # compiled, `==` would insist on a `bool`


def same_arrays(first: Any, second: Any) -> bool:
    if getattr(first, "shape", ()) != getattr(second, "shape", ()):
        return False
    if isinstance(first, tuple | list) or isinstance(second, tuple | list):
        return False  # NumPy would compare its number with each item
    equal = eq(first, second)
    while getattr(equal, "shape", ()) != ():
        equal = equal.all()
    return bool(equal)


def number_edges(
    edges: Iterable[object], vertices: Iterable[object]
) -> tuple[list[object], vec[i32], vec[i32], list[object]]:
    """Split pairs or triples into vertex labels, sources, targets and edge labels."""
    numbering = Numbering()
    for vertex in vertices:
        numbering.position(vertex)
    sources = vec[i32]()
    targets = vec[i32]()
    labels: list[object] = []
    width = 0
    for edge in edges:
        if isinstance(edge, tuple):
            fields: tuple[object, ...] = edge
        else:
            fields = tuple(edge) if isinstance(edge, list) else ()
        if len(fields) != width or width == 0:
            if width != 0 or not 2 <= len(fields) <= 3:
                raise MalformedEdge(len(labels), edge, width)
            width = len(fields)
        sources = append(sources, numbering.position(fields[0]))
        targets = append(targets, numbering.position(fields[1]))
        labels.append(fields[2] if width == 3 else None)
        if len(sources) & 0xFFFF == 0:
            poll()
    # Slicing gives back the room that appending reserved.
    return numbering.labels, sources[:], targets[:], labels


class Lookup:
    """A chained hash table from label to positions, at eight bytes a vertex.

    Unhashable labels share the last chain, which every search also reads.
    """

    def __init__(self, labels: tuple[object, ...]) -> None:
        self.labels = labels
        self.size: i64 = len(labels) | 1
        self.heads = vec[i32]([-1] * (self.size + 1))
        self.links = vec[i32]([-1] * len(labels))
        position: i64 = len(labels)
        while position > 0:
            position -= 1
            chain = self.chain(labels[position])
            self.links[position] = self.heads[chain]
            self.heads[chain] = i32(position)

    def chain(self, label: object) -> i64:
        try:
            return i64(hash(label) & 0x3FFFFFFFFFFFFFFF) % self.size
        except TypeError:
            return self.size

    def find(self, label: object) -> vec[i32]:
        """Every position that has this label, in rising order."""
        chain = self.chain(label)
        if chain == self.size:
            return vec[i32]([i32(p) for p in range(len(self.labels)) if self.has(p, label)])
        found = self.along(chain, label)
        if self.heads[self.size] < 0:
            return found
        return vec[i32](sorted(list(found) + list(self.along(self.size, label))))

    def has(self, position: i64, label: object) -> bool:
        return same(self.labels[position], label)

    def along(self, chain: i64, label: object) -> vec[i32]:
        found = vec[i32]()
        position = self.heads[chain]
        while position >= 0:
            if self.has(i64(position), label):
                found = append(found, position)
            position = self.links[i64(position)]
        return found


def pack(labels: list[object]) -> object:
    """The same items, unboxed if all are floats (none NaN) or all machine-sized integers."""
    count: i64 = len(labels)
    if count > 0 and type(labels[0]) is float:
        floats = vec[float]([0.0] * count)
        for place in range(count):
            label = labels[place]
            if type(label) is not float:
                return tuple(labels)
            real = cast(float, label)  # type: ignore[redundant-cast, unused-ignore]  # unboxes
            if real != real:
                return tuple(labels)
            floats[place] = real
        return floats
    if count > 0 and type(labels[0]) is int:
        integers = vec[i64]([0] * count)
        for place in range(count):
            label = labels[place]
            if type(label) is not int or not -MACHINE_LIMIT < label < MACHINE_LIMIT:
                return tuple(labels)
            integers[place] = label
        return integers
    return tuple(labels)


def adds_up_within_machine(values: vec[i64]) -> bool:
    """Whether the sizes of all the values together stay below `MACHINE_LIMIT`."""
    room: i64 = MACHINE_LIMIT
    for value in values:
        room -= value if value >= 0 else -value
        if room <= 0:
            return False
    return True


def pick(labels: tuple[object, ...], positions: vec[i32]) -> list[object]:
    """The label at each of the positions."""
    return [labels[i64(position)] for position in positions]

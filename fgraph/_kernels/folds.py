"""A user's functions, called along a search tree. An unreached vertex keeps `None`."""

from collections.abc import Callable, Sequence

from librt.vecs import vec
from mypy_extensions import i32, i64

from .interrupts import poll
from .shapes import Index


def down(
    order: vec[i32],
    via: vec[i32],
    sources: vec[i32],
    vertices: Sequence[object],
    labels: Sequence[object],
    start: Callable[[object], object],
    extend: Callable[[object, object, object], object],
) -> tuple[object, ...]:
    """Each vertex's value from its parent's."""
    values: list[object] = [None] * len(via)
    for item in order:
        vertex, edge = i64(item), i64(via[i64(item)])
        if edge < 0:
            values[vertex] = start(vertices[vertex])
        else:
            values[vertex] = extend(values[i64(sources[edge])], labels[edge], vertices[vertex])
        if vertex & 0xFFFF == 0xFFFF:
            poll()
    return tuple(values)


def up(
    postorder: vec[i32],
    via: vec[i32],
    index: Index,
    vertices: Sequence[object],
    labels: Sequence[object],
    combine: Callable[[object, object, object], object],
    some: Callable[[object], object],
    nothing: object,
) -> tuple[object, ...]:
    """Each vertex's value from its children's, and from what is known across its other edges."""
    offsets, targets, edges = index
    values: list[object] = [None] * len(via)
    known: list[object] = [nothing] * len(via)
    for item in postorder:
        vertex = i64(item)
        children: list[object] = []
        others: list[object] = []
        for place in range(i64(offsets[vertex]), i64(offsets[vertex + 1])):
            target, edge = i64(targets[place]), edges[place]
            if via[target] == edge:
                children.append((labels[i64(edge)], values[target]))
            else:
                others.append((labels[i64(edge)], vertices[target], known[target]))
        values[vertex] = combine(vertices[vertex], children, others)
        known[vertex] = some(values[vertex])
    return tuple(values)

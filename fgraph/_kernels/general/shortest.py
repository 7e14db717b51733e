"""Shortest paths."""

from librt.vecs import vec
from mypy_extensions import i32, i64

from ..interrupts import poll
from ..search import ROOT, UNREACHED
from ..shapes import Index
from . import Number
from .heap import remove_least, rise


def nearest_first(
    index: Index, lengths: vec[Number], zero: Number, starts: vec[i32]
) -> tuple[vec[i32], vec[i32], vec[Number]]:
    """Settle the vertices by distance. Gives their order, tree edges and distances."""
    offsets, targets, edges = index
    count: i64 = len(offsets) - 1
    order = vec[i32]([0] * count)
    via = vec[i32]([UNREACHED] * count)
    distances = vec[Number]([zero] * count)
    keys = vec[Number]([zero] * count)
    items = vec[i32]([0] * count)
    slots = vec[i32]([0] * count)
    size: i64 = 0
    for start in starts:
        if via[i64(start)] == UNREACHED:
            via[i64(start)] = ROOT
            rise(keys, items, slots, size, zero, start)
            size += 1
    settled: i64 = 0
    while size > 0:
        vertex = i64(items[0])
        distance = keys[0]
        order[settled] = i32(vertex)
        settled += 1
        size -= 1
        remove_least(keys, items, slots, size)
        for place in range(i64(offsets[vertex]), i64(offsets[vertex + 1])):
            target = i64(targets[place])
            edge = edges[place]
            candidate = distance + lengths[i64(edge)]
            if via[target] == UNREACHED:
                slot = size
                size += 1
            elif candidate < distances[target]:
                slot = i64(slots[target])
            else:
                continue
            via[target] = edge
            distances[target] = candidate
            rise(keys, items, slots, slot, candidate, i32(target))
        if settled & 0xFFF == 0:
            poll()
    return order[:settled], via, distances

"""Search trees. A tree is the order of its vertices and, by vertex, the edge that reached it."""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from .interrupts import poll
from .shapes import Index

ROOT: Final = -1
UNREACHED: Final = -2


def breadth_first(index: Index, starts: vec[i32]) -> tuple[vec[i32], vec[i32]]:
    """The breadth-first tree from the starts. O(n + m)."""
    offsets, targets, edges = index
    count: i64 = len(offsets) - 1
    order = vec[i32]([0] * count)
    via = vec[i32]([UNREACHED] * count)
    tail: i64 = 0
    for start in starts:
        if via[i64(start)] == UNREACHED:
            via[i64(start)] = ROOT
            order[tail] = start
            tail += 1
    head: i64 = 0
    while head < tail:
        vertex = i64(order[head])
        head += 1
        for place in range(i64(offsets[vertex]), i64(offsets[vertex + 1])):
            target = targets[place]
            if via[i64(target)] == UNREACHED:
                via[i64(target)] = edges[place]
                order[tail] = target
                tail += 1
        if head & 0xFFFF == 0:
            poll()
    return order[:tail], via


def depths(order: vec[i32], via: vec[i32], sources: vec[i32]) -> vec[i32]:
    """How many tree edges lie above each vertex. Parents come before children in `order`."""
    depth = vec[i32]([0] * len(via))
    for vertex in order:
        edge = via[i64(vertex)]
        if edge >= 0:
            depth[i64(vertex)] = depth[i64(sources[i64(edge)])] + 1
    return depth


def edges_to(vertex: i64, via: vec[i32], sources: vec[i32]) -> vec[i32]:
    """The tree edges from a root down to a reached vertex."""
    count: i64 = 0
    edge = via[vertex]
    while edge >= 0:
        count += 1
        edge = via[i64(sources[i64(edge)])]
    edges = vec[i32]([0] * count)
    edge = via[vertex]
    while edge >= 0:
        count -= 1
        edges[count] = edge
        edge = via[i64(sources[i64(edge)])]
    return edges

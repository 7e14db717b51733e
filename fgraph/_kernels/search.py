"""Search trees. A tree is the order of its vertices and, by vertex, the edge that reached it."""

from typing import Final

from librt.vecs import append, vec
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


def postorder(order: vec[i32], via: vec[i32], sources: vec[i32]) -> vec[i32]:
    """The tree's vertices with each after its subtree. Siblings keep their order."""
    sizes = vec[i32]([1] * len(via))
    for place in range(len(order) - 1, -1, -1):
        vertex = i64(order[place])
        if via[vertex] >= 0:
            sizes[i64(sources[i64(via[vertex])])] += sizes[vertex]
    # The next free place in each vertex's stretch of the result; the last item is the roots'.
    free = vec[i32]([0] * (len(via) + 1))
    result = vec[i32]([0] * len(order))
    for item in order:
        vertex = i64(item)
        parent = i64(sources[i64(via[vertex])]) if via[vertex] >= 0 else len(via)
        free[vertex] = free[parent]
        free[parent] += sizes[vertex]
        result[i64(free[parent]) - 1] = item
    return result


def top_down(via: vec[i32], sources: vec[i32]) -> vec[i32]:
    """The reached vertices of a tree, each after its parent."""
    order = vec[i32]([0] * len(via))
    placed = vec[bool]([False] * len(via))
    tail: i64 = 0
    for first in range(len(via)):
        head = tail
        vertex: i64 = first
        while via[vertex] != UNREACHED and not placed[vertex]:
            placed[vertex] = True
            order[tail] = i32(vertex)
            tail += 1
            if via[vertex] != ROOT:
                vertex = i64(sources[i64(via[vertex])])
        for step in range((tail - head) >> 1):
            order[head + step], order[tail - 1 - step] = order[tail - 1 - step], order[head + step]
    return order[:tail]


def tree_edges(order: vec[i32], via: vec[i32]) -> vec[i32]:
    """The edge into each vertex of `order` that is no root."""
    edges = vec[i32]()
    for vertex in order:
        if via[i64(vertex)] >= 0:
            edges = append(edges, via[i64(vertex)])
    return edges

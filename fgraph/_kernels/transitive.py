"""Reduction and closure of a graph whose every edge leads to a higher position."""

from librt.vecs import vec
from mypy_extensions import i32, i64

from .interrupts import poll
from .shapes import build_index, gather


class Reduction:
    """The edges that no longer path makes needless. O(n·k + m), if k edges are kept.

    The kept targets of vertex `v` are `_ends[_offsets[v]:_limits[v]]`, in rising order.
    """

    def __init__(self, count: i64, sources: vec[i32], targets: vec[i32]) -> None:
        _, sources_by_target, by_target = build_index(count, targets, sources)
        offsets, edges, _ = build_index(count, sources_by_target, by_target)
        ends = gather(targets, edges)
        self._offsets = offsets
        self._ends = ends
        self._limits = offsets[:]
        self._seen = vec[i32]([-1] * count)
        self._found = vec[i32]([0] * count)
        self.kept = vec[bool]([False] * len(sources))
        for vertex in range(count - 1, -1, -1):
            limit, end = i64(offsets[vertex]), i64(offsets[vertex + 1])
            for place in range(i64(offsets[vertex]), end):
                target = ends[place]
                if i64(self._seen[i64(target)]) != vertex:
                    self.kept[i64(edges[place])] = True
                    ends[limit] = target
                    limit += 1
                    self._mark(target, i32(vertex), ends[end - 1])
            self._limits[vertex] = i32(limit)

    def _mark(self, start: i32, mark: i32, last: i32) -> i64:
        """Mark, and list in `_found`, what `start` reaches up to `last`. Gives how many."""
        offsets, ends, limits = self._offsets, self._ends, self._limits
        seen, found = self._seen, self._found
        seen[i64(start)] = mark
        found[0] = start
        head: i64 = 0
        tail: i64 = 1
        while head < tail:
            vertex = i64(found[head])
            head += 1
            for place in range(i64(offsets[vertex]), i64(limits[vertex])):
                target = ends[place]
                if target > last:
                    break
                if seen[i64(target)] != mark:
                    seen[i64(target)] = mark
                    found[tail] = target
                    tail += 1
        if tail > 0xFFF or mark & 0xFF == 0:
            poll()
        return tail

    def closure_size(self, sizes: vec[i32], cyclic: vec[bool], most: i64) -> i64:
        """How many edges `closure` gives for groups of these sizes. Stops past `most`."""
        count: i64 = len(sizes)
        self._seen = vec[i32]([-1] * count)
        total: i64 = 0
        for vertex in range(count):
            reached = self._mark(i32(vertex), i32(vertex), i32(count))
            for place in range(0 if cyclic[vertex] else 1, reached):
                total += i64(sizes[vertex]) * i64(sizes[i64(self._found[place])])
            if total > most:
                break
        return total

    def closure(
        self, groups: vec[i32], bounds: vec[i32], members: vec[i32], cyclic: vec[bool], size: i64
    ) -> tuple[vec[i32], vec[i32]]:
        """The ends of an edge for each path, where each vertex here is a group of others."""
        count: i64 = len(cyclic)
        self._seen = vec[i32]([-1] * count)
        sources, targets = vec[i32]([0] * size), vec[i32]([0] * size)
        found = self._found
        edge: i64 = 0
        for source in range(len(groups)):
            group = groups[source]
            reached = self._mark(group, i32(source), i32(count))
            for place in range(0 if cyclic[i64(group)] else 1, reached):
                other = i64(found[place])
                for member in range(i64(bounds[other]), i64(bounds[other + 1])):
                    sources[edge] = i32(source)
                    targets[edge] = members[member]
                    edge += 1
        return sources, targets


def with_loops(count: i64, sources: vec[i32], targets: vec[i32]) -> vec[bool]:
    """Whether each vertex has an edge to itself."""
    looped = vec[bool]([False] * count)
    for edge in range(len(sources)):
        if sources[edge] == targets[edge]:
            looped[i64(sources[edge])] = True
    return looped

"""Two-colouring, and Hopcroft and Karp's matching between the two colours."""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from .interrupts import poll
from .search import ROOT
from .shapes import Index, build_index


def alternate(forward: Index, backward: Index) -> tuple[vec[i32], vec[i32], i32]:
    """Colour by the parity of breadth-first depth, directions ignored. O(n + m).

    Gives the colours, the tree edges, and the first edge within one colour or else -1.
    """
    count: i64 = len(forward[0]) - 1
    colours = vec[i32]([-1] * count)
    via = vec[i32]([ROOT] * count)
    queue = vec[i32]([0] * count)
    for start in range(count):
        if colours[start] >= 0:
            continue
        colours[start] = 0
        queue[0] = i32(start)
        head: i64 = 0
        tail: i64 = 1
        while head < tail:
            vertex = i64(queue[head])
            head += 1
            tail = _paint(vertex, forward, colours, via, queue, tail)
            if tail > 0:
                tail = _paint(vertex, backward, colours, via, queue, tail)
            if tail < 0:
                return colours, via, i32(-1 - tail)
            if vertex & 0xFFFF == 0xFFFF:
                poll()
    return colours, via, i32(-1)


def _paint(
    vertex: i64, index: Index, colours: vec[i32], via: vec[i32], queue: vec[i32], tail: i64
) -> i64:
    """Queue the new neighbours in the other colour. Gives the tail, or `-1 - edge` for a clash."""
    colour = colours[vertex]
    for place in range(i64(index[0][vertex]), i64(index[0][vertex + 1])):
        neighbour = i64(index[1][place])
        found = colours[neighbour]
        if found < 0:
            colours[neighbour] = 1 - colour
            via[neighbour] = index[2][place]
            queue[tail] = i32(neighbour)
            tail += 1
        elif found == colour:
            return -1 - i64(index[2][place])
    return tail


class Pairing:
    """A matching that grows. Rows are those of colour 0, and hold edges of both directions."""

    def __init__(self, colours: vec[i32], sources: vec[i32], targets: vec[i32]) -> None:
        count: i64 = len(colours)
        near, far = sources[:], targets[:]
        for edge in range(len(near)):
            if colours[i64(near[edge])] != 0:
                near[edge], far[edge] = far[edge], near[edge]
        offsets, ends, edges = build_index(count, near, far)
        self._offsets = offsets
        self._ends = ends
        self._edges = edges
        self._mates = vec[i32]([-1] * count)  # by column: the row that is matched to it
        self._places = vec[i32]([-1] * count)  # by row: where its matched edge stands
        self._levels = vec[i32]([-1] * count)
        self._queue = vec[i32]([0] * count)

    def layer(self) -> bool:
        """Give each row its alternating distance from a free one. True if a free column is met."""
        offsets, ends, mates, places = self._offsets, self._ends, self._mates, self._places
        levels = self._levels = vec[i32]([-1] * len(mates))
        queue = self._queue
        tail: i64 = 0
        for row in range(len(places)):
            if places[row] < 0 and offsets[row] < offsets[row + 1]:
                levels[row] = 0
                queue[tail] = i32(row)
                tail += 1
        found = False
        head: i64 = 0
        while head < tail:
            vertex = i64(queue[head])
            head += 1
            for place in range(i64(offsets[vertex]), i64(offsets[vertex + 1])):
                mate = mates[i64(ends[place])]
                if mate < 0:
                    found = True
                elif levels[i64(mate)] < 0:
                    levels[i64(mate)] = levels[vertex] + 1
                    queue[tail] = mate
                    tail += 1
        return found

    def augment(self) -> None:
        """Flip disjoint paths down the layers until no more is left."""
        offsets, ends, mates, places = self._offsets, self._ends, self._mates, self._places
        levels, rows = self._levels, self._queue
        cursors = offsets[:]
        for start in range(len(levels)):
            depth: i64 = 0 if levels[start] == 0 else -1
            rows[0] = i32(start)
            while depth >= 0:
                row = i64(rows[depth])
                levels[row] = -1
                place, end = i64(cursors[row]), i64(offsets[row + 1])
                mate: i32 = 0
                while place < end:
                    mate = mates[i64(ends[place])]
                    if mate < 0 or i64(levels[i64(mate)]) == depth + 1:
                        break
                    place += 1
                cursors[row] = i32(place)
                if place == end:
                    depth -= 1
                elif mate >= 0:
                    depth += 1
                    rows[depth] = mate
                else:
                    while depth >= 0:
                        row = i64(rows[depth])
                        places[row] = cursors[row]
                        mates[i64(ends[i64(cursors[row])])] = i32(row)
                        depth -= 1

    def matched(self) -> vec[i32]:
        """The edges of the matching, in the order of their rows."""
        edges = vec[i32]()
        for place in self._places:
            if place >= 0:
                edges = append(edges, self._edges[i64(place)])
        return edges

    def cover(self) -> vec[bool]:
        """One end of each matched edge: the column if the last `layer` came to it (König)."""
        chosen = vec[bool]([False] * len(self._places))
        for row in range(len(chosen)):
            place = i64(self._places[row])
            if place >= 0:
                chosen[i64(self._ends[place]) if self._levels[row] >= 0 else row] = True
        return chosen

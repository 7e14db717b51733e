"""Maximum flow from `transform_down`, `transform_up` and relabelling alone."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import fgraph as fg


class Arc(NamedTuple):
    """Arcs `2k` and `2k + 1` run along and against edge `k`."""

    number: int
    room: float


class Reach(NamedTuple):
    name: str
    bottleneck: float


class Push(NamedTuple):
    amount: float = 0
    arcs: frozenset[int] = frozenset()


def has_room(arc: Arc) -> bool:
    return arc.room > 0


def next_push(network: fg.Graph[str, Arc], source: str, sink: str) -> Push:
    """Carry each path's bottleneck down from the source, and the sink's path back up."""

    def narrow(parents: Sequence[tuple[Reach, Arc]], name: str) -> Reach:
        widths = [min(above.bottleneck, arc.room) for above, arc in parents]
        return Reach(name, min(widths, default=math.inf))

    def trace(here: Reach, children: Sequence[tuple[Arc, Push]]) -> Push:
        if here.name == sink:
            return Push(here.bottleneck)
        ways = [Push(p.amount, p.arcs | {arc.number}) for arc, p in children if p.amount > 0]
        return ways[0] if ways else Push()

    down = network.transform_down(source, narrow, fallback=lambda v: Reach(v, 0), along=has_room)
    root = Reach(source, math.inf)
    up = down.transform_up(root, trace, fallback=lambda _: Push(), along=has_room)
    return up.vertices[network.vertices.index(source)]


def pushed(network: fg.Graph[str, Arc], push: Push) -> fg.Graph[str, Arc]:
    def update(arc: Arc) -> Arc:
        change = (arc.number ^ 1 in push.arcs) - (arc.number in push.arcs)
        return Arc(arc.number, arc.room + change * push.amount)

    return network.map_edges(update)


def maximum_flow(graph: fg.Graph[str, float], source: str, sink: str) -> float:
    arcs = [
        arc
        for k, (a, b, capacity) in enumerate(graph.edges)
        for arc in [(a, b, Arc(2 * k, capacity)), (b, a, Arc(2 * k + 1, 0))]
    ]
    network, total = fg.Graph.from_edges(arcs, vertices=graph), 0.0
    while (push := next_push(network, source, sink)).amount > 0:
        network, total = pushed(network, push), total + push.amount
    return total


if __name__ == "__main__":
    pipes = [("s", "a", 3.0), ("s", "b", 2.0), ("a", "b", 2.0), ("a", "t", 1.0), ("b", "t", 5.0)]
    print(maximum_flow(fg.Graph.from_edges(pipes), "s", "t"))

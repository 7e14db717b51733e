"""What an expression means, worked out the plain way, and the strategies that tests share."""

from functools import partial

from hypothesis import settings
from hypothesis import strategies as st

from fgraph import algebra as al
from fgraph.testing import expressions


def effort(share):
    """A share of the profile's examples, so that the thorough profile still deepens the test."""
    return settings(max_examples=round(settings().max_examples * share))


labels = st.integers(0, 6)
exprs = expressions(labels)
# Vertices seldom repeat in these, so they are often acyclic and in several pieces.
wide_exprs = expressions(st.integers(0, 40), max_size=20)
any_exprs = exprs | wide_exprs


def _rising(x, extra):
    """Give each leaf its own vertex, then overlay a subgraph: vertices repeat, with no cycle."""
    numbered = x.fold(
        lambda start: (al.empty(), start),
        lambda _: lambda start: (al.vertex(start * 7 % 23), start + 1),
        *(partial(_in_turn, join) for join in (al.Expr.overlay, al.Expr.connect)),
    )(0)[0]
    return numbered + numbered.filter(lambda v: v % 3) + al.edges(extra)


def _in_turn(join, first, second):
    def both(start):
        left, middle = first(start)
        right, end = second(middle)
        return join(left, right), end

    return both


# Acyclic with repeated vertices, but for up to two more edges.
nearly_acyclic = st.builds(
    _rising, exprs, st.lists(st.tuples(st.integers(0, 22), st.integers(0, 22)), max_size=2)
)


def is_cycle_of(cycle, edges):
    stops = list(cycle.vertices)
    steps = set(zip(stops, stops[1:] + stops[:1], strict=True))
    return 0 < len(stops) == len(set(stops)) == len(cycle.edges) and steps <= edges


def meaning(expr):
    """The vertex set and the edge set."""
    return expr.fold(
        (set(), set()),
        lambda v: ({v}, set()),
        lambda a, b: (a[0] | b[0], a[1] | b[1]),
        lambda a, b: (a[0] | b[0], a[1] | b[1] | {(s, t) for s in a[0] for t in b[0]}),
    )


def sets(graph):
    return set(graph.vertex_list()), set(graph.edge_list())


def transitive(edges):
    while more := {(a, d) for a, b in edges for c, d in edges if b == c} - edges:
        edges = edges | more
    return edges


def labelled_meaning(expr):
    """The vertex set and the label of each edge."""
    monoid = expr.monoid

    def connect(label, a, b):
        found = {}
        for pair, x in [
            *a[1].items(),
            *b[1].items(),
            *(((s, t), label) for s in a[0] for t in b[0]),
        ]:
            found[pair] = monoid.plus(found.get(pair, monoid.zero), x)
        return a[0] | b[0], {pair: x for pair, x in found.items() if x != monoid.zero}

    return expr.fold((set(), {}), lambda v: ({v}, {}), connect)

"""What an expression means, worked out the plain way, and the strategies that tests share."""

from hypothesis import strategies as st

from fgraph.testing import expressions

labels = st.integers(0, 6)
exprs = expressions(labels)
# Vertices seldom repeat in these, so they are often acyclic and in several pieces.
wide_exprs = expressions(st.integers(0, 40), max_size=20)
any_exprs = exprs | wide_exprs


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

"""Hypothesis strategies for algebraic graphs and for the labels of the built-in semirings.

Importing this also makes `st.from_type` work for each kind of graph without edge labels, as in
`st.from_type(al.Transitive[int])`.
"""

from collections.abc import Callable
from functools import partial
from math import inf
from typing import Any, TypeVar, get_args, get_origin

from hypothesis import strategies as st

from fgraph import algebra as al
from fgraph.graph.errors import GraphTypeError

V = TypeVar("V")
W = TypeVar("W")
L = TypeVar("L")
G = TypeVar("G")

_Joins = st.SearchStrategy[Callable[[G, G], G]]


@st.composite
def _assembled(draw: st.DrawFn, leaves: st.SearchStrategy[G], joins: _Joins[G], max_size: int) -> G:
    """Join neighbours in a row of leaves until one is left, at times reusing an earlier part."""
    row = draw(st.lists(leaves, min_size=1, max_size=max_size))
    spare = max_size - len(row)
    parts = [(leaf, 1) for leaf in row]
    while len(parts) > 1:
        place = draw(st.integers(0, len(parts) - 2))
        (left, left_size), (right, right_size) = parts[place : place + 2]
        joined = (draw(joins)(left, right), left_size + right_size)
        parts[place : place + 2] = [joined]
        if joined[1] <= spare and draw(st.integers(0, 4)) == 4:
            spare -= joined[1]
            parts.insert(draw(st.integers(0, len(parts))), joined)
    return parts[0][0]


def _leaves(vertices: st.SearchStrategy[V]) -> st.SearchStrategy[list[V]]:
    """One vertex, or now and then none."""
    return st.tuples(st.integers(0, 7), vertices).map(lambda pair: [pair[1]] if pair[0] else [])


def expressions(
    vertices: st.SearchStrategy[V], *, max_size: int = 12
) -> st.SearchStrategy[al.Expr[V]]:
    """Expressions with empty parts and shared parts. Few distinct vertices make them repeat.

    `.map(al.AdjacencyMap)`, `.map(al.Undirected)` and so on give the other kinds of graph.
    """
    joins: _Joins[al.Expr[V]] = st.sampled_from([al.Expr.overlay, al.Expr.connect])
    return _assembled(_leaves(vertices).map(al.vertices), joins, max_size)


def non_empty_expressions(
    vertices: st.SearchStrategy[V], *, max_size: int = 12
) -> st.SearchStrategy[al.NonEmpty[V]]:
    """Expressions with at least one vertex."""
    joins: _Joins[al.NonEmpty[V]] = st.sampled_from([al.NonEmpty.overlay, al.NonEmpty.connect])
    return _assembled(vertices.map(al.NonEmpty.vertex), joins, max_size)


def acyclic_expressions(
    vertices: st.SearchStrategy[V], *, max_size: int = 12
) -> st.SearchStrategy[al.Acyclic[V]]:
    """Graphs without cycles: of an expression's edges, those that follow a drawn order."""

    def forward(graph: al.Expr[V], order: list[V]) -> al.Acyclic[V]:
        edges = [(s, t) for s, t in graph.edge_list() if order.index(s) < order.index(t)]
        return al.Acyclic(al.vertices(graph) + al.edges(edges))

    return expressions(vertices, max_size=max_size).flatmap(
        lambda graph: st.permutations(list(graph)).map(partial(forward, graph))
    )


def bipartite_expressions(
    left: st.SearchStrategy[V], right: st.SearchStrategy[W], *, max_size: int = 12
) -> st.SearchStrategy[al.Bipartite[V, W]]:
    """Bipartite graphs with up to `max_size` edges, and some isolated vertices."""
    return st.builds(
        al.Bipartite.from_edges,
        st.lists(st.tuples(left, right), max_size=max_size),
        left=st.lists(left, max_size=2),
        right=st.lists(right, max_size=2),
    )


def labelled_expressions(
    vertices: st.SearchStrategy[V],
    labels: st.SearchStrategy[L],
    monoid: al.Monoid[L],
    *,
    max_size: int = 12,
) -> st.SearchStrategy[al.LabelledExpr[V, L]]:
    """Labelled expressions. `.map(al.LabelledMap)` gives labelled maps."""
    leaves = _leaves(vertices).map(
        lambda few: al.LabelledExpr.from_expr(al.vertices(few), monoid, monoid.zero)
    )
    joins: _Joins[al.LabelledExpr[V, L]] = st.one_of(st.just(monoid.zero), labels).map(
        lambda label: partial(al.LabelledExpr.connect, label=label)
    )
    return _assembled(leaves, joins, max_size)


def semiring_labels(semiring: al.Semiring[L]) -> st.SearchStrategy[L]:
    """Labels of a built-in semiring. Numbers are whole, since rounding would break the laws."""
    return st.one_of(st.sampled_from([semiring.zero, semiring.one]), _labels(semiring))


def _labels(semiring: al.Semiring[Any]) -> st.SearchStrategy[Any]:
    steps = st.sampled_from("abc")
    atoms: st.SearchStrategy[Any]
    match semiring:
        case al.Boolean():
            return st.booleans()
        case al.Distance():
            return st.integers(-2, 9) | st.just(-inf)
        case al.Capacity() | al.Count():
            return st.integers(0, 9) | st.just(inf)
        case al.Symbols():
            symbols = al.vertices(semiring.alphabet).vertex_list()
            return st.frozensets(st.sampled_from(symbols) if symbols else st.nothing())
        case al.ShortestPath() | al.WidestPath():
            atoms = st.builds(semiring.label, st.integers(0, 3), steps)
        case al.AllShortestPaths():
            atoms = st.builds(semiring.label, st.integers(1, 3), steps)
        case al.CountShortestPaths():
            atoms = st.builds(semiring.label, st.integers(0, 3))
        case al.Regexes():
            atoms = steps.map(al.Regex)
            atoms |= st.tuples(atoms, atoms).map(lambda ab: semiring.star(semiring.times(*ab)))
        case _:
            raise GraphTypeError(
                f"{semiring!r} is not a built-in semiring: write a strategy for its labels.",
                semiring,
            )
    return _assembled(atoms, st.sampled_from([semiring.plus, semiring.times]), 4)


def _register(kind: type, strategy: Callable[..., st.SearchStrategy[Any]], arity: int = 1) -> None:
    def resolve(annotation: type) -> Any:
        # A graph is a Collection too, but whoever asks for one of those does not expect graphs.
        if (get_origin(annotation) or annotation) is not kind:
            return NotImplemented
        arguments = get_args(annotation) or (Any,) * arity
        return strategy(*map(_vertices, arguments))

    st.register_type_strategy(kind, resolve)


def _vertices(annotation: Any) -> st.SearchStrategy[Any]:
    """Draws from a small pool, so that vertices repeat."""
    unknown = annotation is Any or isinstance(annotation, TypeVar)
    pools = st.lists(st.from_type(int if unknown else annotation), min_size=1, max_size=6)
    return st.shared(pools, key=("fgraph vertices", annotation)).flatmap(st.sampled_from)


def _read_as(
    kind: Callable[[al.Expr[V]], G], vertices: st.SearchStrategy[V]
) -> st.SearchStrategy[G]:
    return expressions(vertices).map(kind)


for _kind in (
    al.Expr,
    al.AdjacencyMap,
    al.Relation,
    al.Undirected,
    al.Reflexive,
    al.Transitive,
    al.Preorder,
    al.Equivalence,
):
    _register(_kind, partial(_read_as, _kind))
_register(al.Hypergraph, partial(_read_as, partial(al.Hypergraph, rank=3)))
_register(al.Acyclic, acyclic_expressions)
_register(al.NonEmpty, non_empty_expressions)
_register(al.Bipartite, bipartite_expressions, arity=2)

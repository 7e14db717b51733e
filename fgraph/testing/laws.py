"""Law suites to run on your own graph type or semiring. Call one from a plain test."""

from collections.abc import Callable, Iterable, Iterator
from typing import Literal, TypeAlias, TypeVar

from hypothesis import given, settings
from hypothesis import strategies as st

from fgraph import algebra as al
from fgraph.graph.errors import GraphValueError
from fgraph.testing.algebra import expressions

V = TypeVar("V")
G = TypeVar("G")
L = TypeVar("L")

_Equations: TypeAlias = Iterator[tuple[str, G, G]]

_AXIOMS = ("undirected", "reflexive", "transitive")


def check_graph_laws(
    algebra: al.Algebra[V, G],
    vertices: st.SearchStrategy[V],
    *,
    axioms: Iterable[Literal["undirected", "reflexive", "transitive"]] = (),
    rank: int = 2,
    max_examples: int | None = None,
) -> None:
    """Raise `AssertionError`, with a small example, if the type breaks a law under its `==`.

    `axioms` adds those of the interpretations. A hypergraph's `rank` weakens decomposition.
    `max_examples` overrides that of the Hypothesis profile.

    >>> check_graph_laws(al.Preorder, st.integers(0, 4), axioms=["reflexive", "transitive"])
    """
    extra = list(axioms)
    for axiom in extra:
        if axiom not in _AXIOMS:
            raise GraphValueError(f"There is no axiom {axiom!r}; choose from {_AXIOMS}.", axiom)
    if rank < 2:
        raise GraphValueError(f"The rank must be at least 2, not {rank!r}.", rank)

    @_trying(max_examples)
    @given(st.lists(expressions(vertices, max_size=4), min_size=rank + 1, max_size=rank + 1))
    def check(graphs: list[al.Expr[V]]) -> None:
        _hold(_graph_equations(graphs, extra), lambda side: side.interpret(algebra))

    check()


def check_semiring_laws(
    semiring: al.Monoid[L], labels: st.SearchStrategy[L], *, max_examples: int | None = None
) -> None:
    """Raise `AssertionError`, with a small example, if a law fails.

    The laws of `times` are checked if there is a `times`, and likewise those of `star`.

    >>> check_semiring_laws(al.Capacity(), st.integers(0, 9))
    """

    @_trying(max_examples)
    @given(labels, labels, labels)
    def check(x: L, y: L, z: L) -> None:
        _hold(_semiring_equations(semiring, x, y, z), lambda side: side)

    check()


def _trying(max_examples: int | None) -> settings:
    return settings() if max_examples is None else settings(max_examples=max_examples)


def _hold(equations: _Equations[G], meaning: Callable[[G], object]) -> None:
    for law, left, right in equations:
        ours, theirs = meaning(left), meaning(right)
        if ours != theirs:
            raise AssertionError(f"This law fails: {law}. One side is {ours!r}, one {theirs!r}.")


def _graph_equations(graphs: list[al.Expr[V]], axioms: Iterable[str]) -> _Equations[al.Expr[V]]:
    x, y, z = graphs[:3]
    empty: al.Expr[V] = al.empty()
    yield "overlay is commutative", x + y, y + x
    yield "overlay is associative", x + (y + z), (x + y) + z
    yield "empty is a left identity of connect", empty * x, x
    yield "empty is a right identity of connect", x * empty, x
    yield "connect is associative", x * (y * z), (x * y) * z
    yield "connect distributes from the left", x * (y + z), x * y + x * z
    yield "connect distributes from the right", (x + y) * z, x * z + y * z
    all_but_one = (al.connects(graphs[:i] + graphs[i + 1 :]) for i in range(len(graphs)))
    yield "a product decomposes", al.connects(graphs), al.overlays(all_but_one)
    yield "empty is the identity of overlay", x + empty, x
    yield "overlay is idempotent", x + x, x
    if "undirected" in axioms:
        yield "connect is commutative", x * y, y * x
    if "reflexive" in axioms:
        for vertex in x:
            yield "a vertex has a loop", al.vertex(vertex), al.edge(vertex, vertex)
    if "transitive" in axioms and y.vertex_count:
        yield "a path implies an edge", x * y + y * z, x * y + y * z + x * z


def _semiring_equations(semiring: al.Monoid[L], x: L, y: L, z: L) -> _Equations[L]:
    zero, plus = semiring.zero, semiring.plus
    yield "plus is commutative", plus(x, y), plus(y, x)
    yield "plus is associative", plus(x, plus(y, z)), plus(plus(x, y), z)
    yield "zero is the identity of plus", plus(zero, x), x
    if not isinstance(semiring, al.Semiring):
        return
    one, times = semiring.one, semiring.times
    yield "times is associative", times(x, times(y, z)), times(times(x, y), z)
    yield "one is a left identity of times", times(one, x), x
    yield "one is a right identity of times", times(x, one), x
    yield "zero annihilates from the left", times(zero, x), zero
    yield "zero annihilates from the right", times(x, zero), zero
    yield "times distributes from the left", times(x, plus(y, z)), plus(times(x, y), times(x, z))
    yield "times distributes from the right", times(plus(x, y), z), plus(times(x, z), times(y, z))
    if isinstance(semiring, al.StarSemiring):
        star = semiring.star(x)
        yield "star unrolls to the left", star, plus(one, times(x, star))
        yield "star unrolls to the right", star, plus(one, times(star, x))

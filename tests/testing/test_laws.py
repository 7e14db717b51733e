"""The law suites reject what is unlawful."""

from dataclasses import dataclass
from types import SimpleNamespace

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st

from fgraph import GraphValueError
from fgraph import algebra as al
from fgraph.testing import check_graph_laws, check_semiring_laws

small = st.integers(0, 4)


@pytest.fixture(autouse=True)
def without_shrinking():
    usual = settings.get_current_profile_name()
    settings.register_profile("unshrunk", settings.default, phases=[Phase.generate])
    settings.load_profile("unshrunk")
    yield
    settings.load_profile(usual)


def test_a_users_own_graph_type_passes_and_gets_every_construction():
    @dataclass(frozen=True)
    class Sets:
        vertices: frozenset = frozenset()
        edges: frozenset = frozenset()

        @classmethod
        def empty(cls):
            return cls()

        @classmethod
        def vertex(cls, label):
            return cls(frozenset([label]))

        def overlay(self, other):
            return Sets(self.vertices | other.vertices, self.edges | other.edges)

        def connect(self, other):
            new = frozenset((s, t) for s in self.vertices for t in other.vertices)
            return self.overlay(other).overlay(Sets(edges=new))

    check_graph_laws(Sets, small)
    assert al.circuit("ab").interpret(Sets).edges == {("a", "b"), ("b", "a")}


@pytest.mark.parametrize(
    ("axiom", "law"),
    [("undirected", "connect is commutative"), ("reflexive", "loop"), ("transitive", "implies")],
)
def test_an_axiom_that_does_not_hold_is_named(axiom, law):
    with pytest.raises(AssertionError, match=law):
        check_graph_laws(al.Expr, st.integers(0, 9), axioms=[axiom])


def test_a_hypergraph_does_not_decompose_as_a_graph_does():
    algebra = SimpleNamespace(
        empty=lambda: al.Hypergraph(al.empty(), rank=3),
        vertex=lambda v: al.Hypergraph(al.vertex(v), rank=3),
        overlay=al.Hypergraph.__add__,
        connect=al.Hypergraph.__mul__,
    )
    with pytest.raises(AssertionError, match="decomposes"):
        check_graph_laws(algebra, small)


@pytest.mark.parametrize("options", [{"axioms": ["symmetric"]}, {"rank": 1}])
def test_unknown_options_are_refused(options):
    with pytest.raises(GraphValueError):
        check_graph_laws(al.Expr, small, **options)


@pytest.mark.parametrize(
    ("members", "law"),
    [
        ({"plus": lambda a, b: b}, "plus is commutative"),
        ({"plus": max, "one": 0, "times": int.__add__}, "annihilates"),
        ({"plus": int.__add__, "one": 1, "times": int.__mul__, "star": lambda x: 1}, "star"),
    ],
)
def test_a_broken_semiring_law_is_named(members, law):
    with pytest.raises(AssertionError, match=law):
        check_semiring_laws(SimpleNamespace(zero=0, **members), small)


def test_only_the_laws_of_what_is_there_are_checked():
    check_semiring_laws(SimpleNamespace(zero=0, plus=max), small)
    check_semiring_laws(SimpleNamespace(zero=0, plus=int.__add__, one=1, times=int.__mul__), small)

"""The laws of returns, on actions that have effects.

Two actions are equal when, run from the same state, they give the same value and leave the same
state. returns compares by `==`, so each side is first turned into that observation.
"""

import pytest
from hypothesis import strategies as st
from returns.contrib.hypothesis.laws import check_all_laws
from returns.interfaces import applicative, container, mappable

import fgraph as fg

GRAPH = fg.Graph.from_edges([(0, 1, "a"), (1, 2, "b"), (0, 2, "c"), (2, 2, "d")])
run = {}  # the witness and state of the run in progress, for actions that were made before it


def late(monad, function):
    return monad.from_value(None).bind(lambda _: function(run["witness"]))


def visit(label):
    """Log the successors of a vertex, and give a value that depends on the log so far."""

    async def program(g):
        seen = [await g.value(v) for v in await g.successors(await g.vertex(label))]
        await run["log"].modify(lambda log: (*log, label, *seen))
        return len(await run["log"].get())

    return late(fg.Accessor, lambda g: g.call(program, g))


def attach(label):
    """Add a vertex, and an edge to it from the first."""
    return late(
        fg.Builder,
        lambda g: g.vertex(label).bind(lambda v: g.edge(run["first"], v, -label)).map(repr),
    )


def observe(action):
    async def read(g):
        run.update(witness=g, log=await g.ref(()))
        return await action, await run["log"].get()

    async def write(g):
        run.update(witness=g, first=await g.vertex("first"))
        run["value"] = await action

    if isinstance(action, fg.Accessor):
        return fg.execute(GRAPH, read)
    return list(fg.build(write).edges), run["value"]


def assert_same_observation(first, second):
    assert observe(first) == observe(second)


@pytest.fixture(autouse=True)
def compare_by_running(monkeypatch):
    for module in applicative, container, mappable:
        monkeypatch.setattr(module, "assert_equal", assert_same_observation)


def actions(monad, effect):
    simple = st.integers(0, 2).map(effect) | st.integers().map(monad.from_value)
    return simple | st.tuples(simple, simple).map(
        lambda two: two[0].bind(lambda a: two[1].map(lambda b: (a, b)))
    )


check_all_laws(fg.Accessor, container_strategy=lambda _: actions(fg.Accessor, visit))
check_all_laws(fg.Builder, container_strategy=lambda _: actions(fg.Builder, attach))


@pytest.mark.parametrize("effect", [visit, attach])
def test_the_observation_tells_orders_of_effects_apart(effect):
    def both(first, second):
        return effect(first).bind(lambda _: effect(second)).map(lambda _: None)

    assert observe(both(0, 1)) != observe(both(1, 0))

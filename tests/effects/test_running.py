"""How actions run: when, how deep, and what goes wrong."""

import asyncio
import gc
import pickle
import warnings

import pytest
from returns.iterables import Fold
from returns.primitives.asserts import assert_equal

import fgraph as fg

GRAPH = fg.path("abc")
DEPTH = 1_000_000 if fg.compiled else 20_000


def test_making_an_action_does_nothing_and_running_it_twice_does_it_twice():
    async def program(g):
        add = g.vertex("a").map(lambda vertex: vertex)
        await g.vertex("first")
        assert await add != await add

    assert fg.build(program) == fg.isolated(["first", "a", "a"])


def test_effects_run_from_left_to_right():
    def collected(g):
        return Fold.collect(map(g.vertex, "abc"), fg.Builder.from_value(()))

    assert fg.build(collected) == fg.isolated("abc")
    assert fg.build(lambda g: GRAPH.traverse(g.vertex, fg.Builder)) == fg.isolated("abc")


def test_returns_can_compare_actions_that_need_no_graph():
    assert_equal(fg.Accessor.from_value(1).map(str), fg.Accessor.from_value("1"))
    with pytest.raises(AssertionError):
        assert_equal(fg.Builder.from_value(1), fg.Builder.from_value(2))


def run(monad, action):
    values = []
    if monad is fg.Accessor:
        return fg.execute(GRAPH, lambda g: action)
    fg.build(lambda g: action.map(values.append))
    return values[0]


@pytest.mark.slow
@pytest.mark.parametrize("monad", [fg.Accessor, fg.Builder])
def test_a_million_binds_run_in_either_nesting_and_are_freed(monad):
    def step(count):
        return monad.from_value(count + 1)

    def from_the_right(count):
        return step(count).bind(from_the_right) if count < DEPTH else monad.from_value(count)

    from_the_left = monad.from_value(0)
    for _ in range(DEPTH):
        from_the_left = from_the_left.bind(step)
    assert repr(from_the_left).startswith(f"<{monad.__name__}")
    assert run(monad, from_the_left) == run(monad, from_the_right(0)) == DEPTH
    del from_the_left


def test_recursion_through_call_uses_no_python_stack():
    async def grow(g, parent, left):
        if left:
            child = await g.vertex(left)
            await g.edge(parent, child, None)
            await g.call(grow, g, child, left - 1)

    graph = fg.build(lambda g: g.vertex(5000).bind(lambda root: g.call(grow, g, root, 4999)))
    assert graph == fg.path(range(5000, 0, -1))


def test_an_error_skips_the_rest_of_a_chain_and_can_be_caught():
    async def program(g):
        steps = []
        try:
            await g.call(lambda: g.vertex("x").map(steps.append)).map(steps.append)
        except fg.UnknownVertexError as error:
            steps.append(error.value)
        return steps, await g.vertex("a").bind(g.value)

    assert fg.execute(GRAPH, program) == (["x"], "a")


def test_programs_run_inside_an_event_loop():
    async def main():
        return fg.execute(fg.build(lambda g: g.vertex("a")), lambda g: g.vertices().map(len))

    assert asyncio.run(main()) == 1


@pytest.mark.parametrize("delay", [0, 0.01])
@pytest.mark.parametrize("in_loop", [False, True])
def test_awaiting_asyncio_gets_a_clear_error(delay, in_loop):
    async def program(g):
        await asyncio.sleep(delay)

    async def main():
        fg.execute(GRAPH, program)

    with pytest.raises(fg.GraphTypeError, match="awaited an asyncio object"):
        asyncio.run(main()) if in_loop else fg.execute(GRAPH, program)


def test_other_runtime_errors_pass_unchanged():
    async def program(g):
        raise RuntimeError("mine")

    with pytest.raises(RuntimeError, match="mine"):
        fg.execute(GRAPH, program)


def test_a_dropped_action_warns_at_its_line():
    async def program(g):
        a = await g.vertex("a")
        g.edge(a, a, 1)

    with pytest.warns(RuntimeWarning, match=r"<Builder edge\(...\)> was never awaited") as caught:
        assert fg.build(program).edge_count == 0
    assert [warning.filename for warning in caught] == [__file__]


def test_actions_that_were_run_or_cut_off_by_an_error_do_not_warn():
    async def program(g):
        later = g.vertices()
        await g.vertex("a").apply(g.vertex("b").map(lambda _: repr))
        await g.vertex("x")
        await later

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        with pytest.raises(fg.UnknownVertexError):
            fg.execute(GRAPH, program)
        gc.collect()
    assert caught == []


@pytest.mark.filterwarnings("ignore:.*never awaited")
@pytest.mark.parametrize("use", [bool, list, lambda action: action])
def test_an_action_used_as_its_value_asks_for_await(use):
    async def program(g):
        return use(g.vertices())

    with pytest.raises(fg.GraphTypeError, match="forget `await`"):
        fg.execute(GRAPH, program)


@pytest.mark.parametrize("program", [lambda g: 3, lambda g: g.vertices().bind(len)])
def test_a_plain_value_is_no_action(program):
    with pytest.raises(fg.GraphTypeError, match="Expected an action or a coroutine, but got 3"):
        fg.execute(GRAPH, program)


@pytest.mark.parametrize("make", [lambda g: g.vertex("a"), lambda g: g.lift(lambda _: g.edges())])
@pytest.mark.filterwarnings("ignore:.*never awaited")
def test_handles_and_actions_do_not_pickle(make):
    with pytest.raises(fg.GraphTypeError, match="means nothing outside its run"):
        fg.execute(GRAPH, lambda g: make(g).map(pickle.dumps))

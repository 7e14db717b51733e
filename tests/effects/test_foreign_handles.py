"""With types erased, every misuse of a handle raises. Both graphs have one shape, so a missed
check would read the other graph's vertex rather than fail by luck."""

from types import SimpleNamespace

import pytest

import fgraph as fg
from fgraph.algorithms import settle_nearest_first

GRAPH = fg.Graph.from_edges([("a", "b", 1), ("b", "a", 2)])

# The helpers below make actions that a failed check leaves unrun.
pytestmark = pytest.mark.filterwarnings("ignore:.*never awaited")


async def things(g):
    vertex = await g.vertex("a")
    return SimpleNamespace(
        g=g,
        direct=await g.lift(lambda direct: direct),
        vertex=vertex,
        edge=(await g.edges())[0],
        vertices=await g.vertices(),
        edges=await g.edges(),
        vertex_array=await g.vertex_array(0),
        edge_array=await g.edge_array(0),
        ref=await g.ref(0),
        queue=await g.queue([1]),
        heap=await g.priority_queue([1], key=abs),
        sets=await g.disjoint_sets(),
        found=await fg.bfs_in(g, [vertex]),
    )


def lifted(function):
    return lambda own, handle: own.g.lift(lambda _: function(own, handle))


def reading(name):
    return [
        lambda own, handle: getattr(own.g, name)(handle),
        lifted(lambda own, handle: getattr(own.direct, name)(handle)),
    ]


def indexing(array):
    return [
        lambda own, handle: getattr(own, array).get(handle),
        lambda own, handle: getattr(own, array).set(handle, 1),
        lambda own, handle: getattr(own, array).modify(handle, abs),
        lifted(lambda own, handle: own.direct.cells(getattr(own, array))[handle]),
        lifted(lambda own, handle: own.direct.cells(getattr(own, array)).__setitem__(handle, 1)),
    ]


VERTEX_READS = "value", "outgoing", "incoming", "successors", "predecessors", "degree"
USES = {
    "vertex": [
        *(use for name in VERTEX_READS for use in reading(name)),
        *indexing("vertex_array"),
        lambda own, handle: own.sets.find(handle),
        lambda own, handle: own.sets.union(own.vertex, handle),
        lambda own, handle: own.sets.union(handle, own.vertex),
        lambda own, handle: own.found.get(handle),
        lambda own, handle: own.found.tree.reaches(handle),
        lambda own, handle: own.found.tree.edge_into(handle),
        lambda own, handle: own.found.tree.edges_to(handle),
        lambda own, handle: fg.bfs_in(own.g, [own.vertex, handle]),
        lambda own, handle: fg.dijkstra_in(own.g, [handle]),
        lifted(lambda own, handle: own.vertex < handle),
    ],
    "edge": [
        *(use for name in ("label", "source", "target") for use in reading(name)),
        *indexing("edge_array"),
        lambda own, handle: own.sets.union_each([handle]),
    ],
    "vertices": [lambda own, handles: fg.bfs_in(own.g, handles)],
    "edges": [lambda own, handles: own.sets.union_each(handles)],
    "vertex_array": [lambda own, array: own.g.relabel_vertices(array)],
    "edge_array": [
        lambda own, array: own.g.relabel_edges(array),
        lambda own, array: settle_nearest_first(own.g, [own.vertex], array),
    ],
}
OPPOSITE = {"vertex": "edge", "vertices": "edges", "vertex_array": "edge_array"}
OPPOSITE |= {value: key for key, value in OPPOSITE.items()}


def attempt(use):
    async def program(g):
        await use(await things(g))

    fg.execute(GRAPH, program)


def inside_another_run(function):
    fg.execute(GRAPH, lambda g: g.call(things, g).map(function))


@pytest.mark.parametrize(("kind", "use"), [(kind, use) for kind in USES for use in USES[kind]])
def test_each_use_takes_only_its_own_runs_handle_of_the_right_kind(kind, use):
    attempt(lambda own: use(own, getattr(own, kind)))
    stale = fg.execute(GRAPH, things)
    with pytest.raises(fg.ForeignHandleError):
        attempt(lambda own: use(own, getattr(stale, kind)))
    with pytest.raises(fg.ForeignHandleError):
        inside_another_run(lambda outer: attempt(lambda own: use(own, getattr(outer, kind))))
    with pytest.raises(fg.ForeignHandleError):
        attempt(lambda own: use(own, getattr(own, OPPOSITE[kind])))
    with pytest.raises(fg.ForeignHandleError):
        attempt(lambda own: use(own, [0]))


@pytest.mark.parametrize("chained", [False, True])
@pytest.mark.parametrize(
    "action",
    [
        lambda other: other.g.value(other.vertex),
        lambda other: other.g.vertices(),
        lambda other: other.vertex_array.fill(1),
        lambda other: other.edge_array.get(other.edge),
        lambda other: other.ref.get(),
        lambda other: other.ref.increment(),
        lambda other: other.queue.pop(),
        lambda other: other.queue.drain(),
        lambda other: other.heap.push(2),
        lambda other: other.sets.find(other.vertex),
    ],
)
def test_local_state_works_only_in_its_own_run(action, chained):
    def use(other):
        return fg.Accessor.from_value(other).bind(action) if chained else action(other)

    attempt(use)
    stale = fg.execute(GRAPH, things)
    with pytest.raises(fg.ForeignHandleError, match="has ended"):
        attempt(lambda _: use(stale))
    with pytest.raises(fg.ForeignHandleError, match="outer run"):
        inside_another_run(lambda outer: attempt(lambda _: use(outer)))


def test_direct_style_ends_with_its_run():
    stale = fg.execute(GRAPH, things)
    for use in (
        lambda: stale.direct.value(stale.vertex),
        lambda: stale.direct.label(stale.edge),
        lambda: stale.direct.vertex("a"),
        lambda: stale.direct.cells(stale.vertex_array)[stale.vertex],
    ):
        with pytest.raises(fg.ForeignHandleError, match="has ended"):
            use()
    with pytest.raises(fg.ForeignHandleError):
        attempt(lambda own: own.g.lift(lambda direct: direct.cells(stale.vertex_array)))


def test_an_outer_run_goes_on_after_an_inner_one_fails():
    async def program(g):
        vertex = await g.vertex("a")
        with pytest.raises(fg.UnknownVertexError):
            fg.bfs(GRAPH, "x")
        return await g.value(vertex)

    assert fg.execute(GRAPH, program) == "a"


def test_handles_of_a_builder_fit_no_other_run():
    kept = []
    graph = fg.build(lambda g: g.vertex("a").map(kept.append))
    with pytest.raises(fg.ForeignHandleError, match="a run that has ended") as caught:
        fg.execute(graph, lambda g: g.value(kept[0]))
    assert caught.value.value is kept[0]
    assert fg.execute(graph, lambda g: g.vertex("a")) != kept[0]

    async def program(g):
        own = await g.vertex("b")
        for ends in (own, kept[0]), (kept[0], own):
            with pytest.raises(fg.ForeignHandleError):
                await g.edge(*ends, None)

    assert fg.build(program) == fg.singleton("b")


def test_the_message_names_the_slip():
    for slip, message in (
        (lambda own: own.g.value(own.g.vertex("a")), "forget `await`"),
        (lambda own: own.g.value("a"), "Expected a vertex handle, but got 'a'"),
        (lambda own: own.g.label(own.vertex), "Expected an edge handle, but got <Vertex 0>"),
    ):
        with pytest.raises(fg.ForeignHandleError, match=message):
            attempt(slip)

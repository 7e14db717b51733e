"""Reading a graph and keeping local state, against plain lists."""

import copy
import math

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fgraph as fg
from fgraph.testing import graphs, weighted_graphs


@given(weighted_graphs())
def test_a_scope_shows_the_graph(graph):
    async def program(g):
        async def values(vertices):
            return [await g.value(vertex) for vertex in await vertices]

        async def triples(edges):
            return [
                (await g.source(e).bind(g.value), await g.target(e).bind(g.value), await g.label(e))
                for e in await edges
            ]

        assert await values(g.vertices()) == list(graph)
        assert await triples(g.edges()) == graph.edges
        assert await values(g.find_vertices(lambda v: v > 2)) == [v for v in graph if v > 2]
        assert await triples(g.find_edges(bool)) == [edge for edge in graph.edges if edge[2]]
        for label in graph:
            vertex = await g.vertex(label)
            leaving = [edge for edge in graph.edges if edge[0] == label]
            entering = [edge for edge in graph.edges if edge[1] == label]
            assert await triples(g.outgoing(vertex)) == leaving
            assert await triples(g.incoming(vertex)) == entering
            assert await values(g.successors(vertex)) == [edge[1] for edge in leaving]
            assert await values(g.predecessors(vertex)) == [edge[0] for edge in entering]
            assert await g.degree(vertex) == len(leaving)
        return "checked"

    assert fg.execute(graph, program) == "checked"


@given(graphs(vertex_labels=st.booleans(), edge_labels=st.integers()))
def test_a_builder_can_copy_any_graph(graph):
    positions = iter(range(len(graph)))
    numbered = graph.map(lambda _: next(positions))

    async def program(g):
        handles = [await g.vertex(label) for label in graph]
        for source, target, label in numbered.edges:
            await g.edge(handles[source], handles[target], label)

    assert fg.build(program) == graph


def test_handles_hash_sort_and_come_in_sequences():
    async def program(g):
        a, b, c = everything = await g.vertices()
        edge = (await g.edges())[0]
        assert {a: 1}[await g.source(edge)] == 1
        assert a != edge and a != b and a != 0
        assert sorted([c, a, b]) == everything == [a, b, c] != everything[1:] == [b, c]
        assert (everything[-1], everything.index(b), everything.count(b)) == (c, 1, 1)
        assert b in everything and list(reversed(everything)) == [c, b, a]
        assert copy.copy(a) == copy.deepcopy(a) == a
        return repr(b), repr(edge), repr(everything)

    assert fg.execute(fg.path("abc"), program) == ("<Vertex 1>", "<Edge 0>", "<3 vertex handles>")
    assert fg.Vertex[fg.S].__origin__ is fg.Vertex


@given(weighted_graphs())
def test_arrays_are_built_changed_folded_and_turned_into_graphs(graph):
    async def program(g):
        degrees, labels = await g.build_vertex_array(g.degree), await g.build_edge_array(g.label)
        before = await g.relabel_vertices(degrees)
        await degrees.modify(await g.vertex(0), lambda degree: degree + 100)
        total = await degrees.fold(lambda a, b: a + b, 0)
        for edge in await g.edges():
            await labels.set(edge, -await labels.get(edge))
        negated = await g.relabel_edges(labels)
        await labels.fill("x")
        return before, total, negated, await g.relabel_edges(labels)

    assert fg.execute(graph, program) == (
        graph.degrees(),
        graph.edge_count + 100,
        graph.map_edges(lambda label: -label),
        graph.map_edges(lambda _: "x"),
    )


def test_writing_to_an_array_changes_no_other_array_and_no_graph():
    graph = fg.Graph.from_edges([("a", "b", 1)])

    async def program(g):
        (edge,) = await g.edges()
        kept = []
        for make in g.weights(), g.edge_array(1):
            first, second = await make, await make
            await first.set(edge, 9)
            kept.append(await second.get(edge))
        return kept

    assert fg.execute(graph, program) == [1, 1]
    assert graph.edges == [("a", "b", 1)]


def test_lift_shares_handles_and_arrays_with_its_program():
    async def program(g):
        marks, start = await g.vertex_array(0), await g.vertex("a")

        def mark(direct):
            cells = direct.cells(marks)
            (successor,) = direct.successors(start)
            cells[successor] += 5
            return successor

        return await g.value(await g.lift(mark)), list(await g.relabel_vertices(marks))

    assert fg.execute(fg.path("abc"), program) == ("b", [0, 5, 0])


def test_a_ref_holds_one_value():
    async def program(g):
        ref = await g.ref(1)
        seen = [await ref.increment(), await ref.increment(10)]
        await ref.modify(str)
        seen.append(await ref.get())
        await ref.set(None)
        return [*seen, await ref.get()]

    assert fg.execute(fg.empty(), program) == [2, 12, "12", None]


@given(st.lists(st.integers(0, 20)), st.lists(st.integers(0, 20) | st.none()), st.booleans())
def test_queues_behave_as_lists(initial, script, by_priority):
    def key(item):
        return item % 3 if by_priority else 0

    async def program(g):
        queue = await (g.priority_queue(initial, key=key) if by_priority else g.queue(initial))
        model = list(initial)
        for item in script:
            assert (await queue.size(), await queue.is_empty()) == (len(model), not model)
            if item is not None:
                model.append(item)
                await queue.push(item)
            elif model:
                assert await queue.pop() == model.pop(model.index(min(model, key=key)))
        return await queue.drain(), sorted(model, key=key)

    drained, expected = fg.execute(fg.empty(), program)
    assert drained == expected


def test_drain_also_visits_what_its_visitor_pushes():
    async def program(g):
        queue = await g.queue([1])
        return await queue.drain(lambda n: queue.push(n * 2) if n < 8 else queue.size())

    assert fg.execute(fg.empty(), program) == [1, 2, 4, 8]


def test_queues_refuse_an_empty_pop_and_a_nan_key():
    with pytest.raises(fg.EmptyQueueError):
        fg.execute(fg.empty(), lambda g: g.queue().bind(lambda queue: queue.pop()))
    with pytest.raises(fg.GraphValueError, match="NaN"):
        fg.execute(fg.empty(), lambda g: g.priority_queue([math.nan], key=abs))


@given(graphs(max_vertices=12))
def test_disjoint_sets_agree_with_networkx(graph):
    async def program(g):
        one_by_one, at_once = await g.disjoint_sets(), await g.disjoint_sets()
        edges = await g.edges()
        joined = [await one_by_one.union(await g.source(e), await g.target(e)) for e in edges]
        marks = await g.relabel_edges(await at_once.union_each(iter(edges)))
        assert [mark for _, _, mark in marks.edges] == joined
        return joined, [await at_once.find(v).bind(g.value) for v in await g.vertices()]

    peer, expected = nx.utils.UnionFind(graph), []
    for source, target, _ in graph.edges:
        expected.append(peer[source] != peer[target])
        peer.union(source, target)
    joined, roots = fg.execute(graph, program)
    assert joined == expected
    assert all((roots[a] == roots[b]) == (peer[a] == peer[b]) for a in graph for b in graph)

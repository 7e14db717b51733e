"""An array, Ref, queue or partition takes no handle of another run, and joins no chain of one."""

from typing import TypeVar

import fgraph as fg
from fgraph import S

T = TypeVar("T")


async def mixes(road: fg.Scope[S, str, float], rail: fg.Scope[T, str, float]) -> None:
    oslo, station = await road.vertex("Oslo"), await rail.vertex("Oslo")

    marks = await road.vertex_array(False)
    await marks.get(station)  # error: mypy=arg-type pyright=reportArgumentType
    await rail.relabel_vertices(marks)  # error: mypy=arg-type pyright=reportArgumentType

    last = await road.ref(oslo)
    await last.set(station)  # error: mypy=arg-type pyright=reportArgumentType
    await rail.value(await last.get())  # error: mypy=arg-type pyright=reportArgumentType

    frontier = await road.queue([oslo])
    await frontier.push(station)  # error: mypy=arg-type pyright=reportArgumentType
    await rail.value(await frontier.pop())  # error: mypy=arg-type pyright=reportArgumentType

    trees = await road.disjoint_sets()
    await trees.union(oslo, station)  # error: mypy=arg-type pyright=reportArgumentType

    total = await road.ref(0)
    rail.degree(station).bind(total.set)  # error: mypy=arg-type pyright=reportArgumentType
    await count(rail, total)  # error: mypy=misc pyright=reportArgumentType


async def count(g: fg.Scope[S, str, float], total: fg.Ref[int, S]) -> None:
    await total.set(len(await g.vertices()))

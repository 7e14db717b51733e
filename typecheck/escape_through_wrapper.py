"""Your own function or method that takes a `Program` is checked as `execute` is."""

from typing import TypeVar

import fgraph as fg

A = TypeVar("A")
roads: fg.Graph[str, float] = fg.empty()


def on_roads(program: fg.Program[str, float, A]) -> A:
    return fg.execute(roads, program)


class Atlas:
    def ask(self, page: int, program: fg.Program[str, float, A]) -> A:
        return on_roads(program)


on_roads(lambda g: g.vertices())  # error: plugin=brand-escape
Atlas().ask(1, lambda g: g.vertices())  # error: plugin=brand-escape
Atlas().ask(1, lambda g: g.vertices().map(len))

"""Typed, immutable, lawful graphs. The everyday names are here.

>>> import fgraph as fg
>>> roads = fg.Graph.from_edges([("a", "b", 2), ("b", "c", 3)])
>>> fg.dijkstra(roads, "a").distance("c")
<Some: 5>
"""

from fgraph._kernels.status import compiled
from fgraph.algorithms.paths import Path, Paths
from fgraph.algorithms.search import bfs, bfs_in, breadth_first_tree
from fgraph.algorithms.shortest import dijkstra, dijkstra_in, settle_nearest_first
from fgraph.algorithms.trees import Distances, SearchTree
from fgraph.effects.actions import Accessor, Builder
from fgraph.effects.arrays import EdgeArray, VertexArray
from fgraph.effects.direct import Cells, Direct
from fgraph.effects.disjoint_sets import DisjointSets
from fgraph.effects.draft import BuilderProgram, Draft, build
from fgraph.effects.handles import Edge, S, Vertex
from fgraph.effects.queues import PriorityQueue, Queue
from fgraph.effects.ref import Ref
from fgraph.effects.scope import Program, Scope, execute
from fgraph.graph.choosing import Where, where
from fgraph.graph.container import Graph
from fgraph.graph.errors import (
    EmptyQueueError,
    ForeignHandleError,
    GraphError,
    GraphTypeError,
    GraphValueError,
    UnknownVertexError,
)
from fgraph.graph.generators import biclique, clique, cycle, empty, isolated, path, singleton, star

__all__ = [
    "Accessor",
    "Builder",
    "BuilderProgram",
    "Cells",
    "Direct",
    "DisjointSets",
    "Distances",
    "Draft",
    "Edge",
    "EdgeArray",
    "EmptyQueueError",
    "ForeignHandleError",
    "Graph",
    "GraphError",
    "GraphTypeError",
    "GraphValueError",
    "Path",
    "Paths",
    "PriorityQueue",
    "Program",
    "Queue",
    "Ref",
    "S",
    "Scope",
    "SearchTree",
    "UnknownVertexError",
    "Vertex",
    "VertexArray",
    "Where",
    "bfs",
    "bfs_in",
    "biclique",
    "breadth_first_tree",
    "build",
    "clique",
    "compiled",
    "cycle",
    "dijkstra",
    "dijkstra_in",
    "empty",
    "execute",
    "isolated",
    "path",
    "settle_nearest_first",
    "singleton",
    "star",
    "where",
]

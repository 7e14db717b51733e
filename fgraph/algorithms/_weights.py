"""Arrays of weights and capacities, as kernels need them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from fgraph.effects.arrays import EdgeArray
from fgraph.effects.handles import S
from fgraph.effects.scope import Scope
from fgraph.graph._numbers import Numbers, W, numbers, reject
from fgraph.graph.container import Graph, checked
from fgraph.graph.errors import GraphValueError

V = TypeVar("V")
E = TypeVar("E")


def numbers_of(g: Scope[S, Any, Any], array: EdgeArray[Any, S], noun: str) -> Numbers:
    """The array's present values, checked. O(1) for one of `Scope.weights` that is unchanged."""
    values = EdgeArray._column_of(array, g._brand)
    return values if type(values) is Numbers else numbers(values, g._graph._edge_list(), noun)


def non_negative(
    g: Scope[S, Any, Any], array: EdgeArray[Any, S], noun: str, advice: str
) -> Numbers:
    """As `numbers_of`, but a value below zero is an error too."""
    values = numbers_of(g, array, noun)
    if (edge := values.first_negative()) >= 0:
        problem = f"the {noun} {values[edge]} is negative. {advice}"
        reject(GraphValueError, g._graph._edge_list(), edge, problem)
    return values


def weighed(graph: Graph[V, E], weight: Callable[[E], W] | None) -> tuple[Graph[V, W], Numbers]:
    """The graph relabelled by weight, and the weights, for an answer that has to add them up."""
    weights = checked(graph)._numbers_by(weight, "weight")
    labels: Any = weights.values
    relabelled: Graph[V, W] = Graph(graph._shape, graph._directory, labels)
    relabelled._numbers = weights
    return relabelled, weights

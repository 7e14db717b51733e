"""Arrays of weights and capacities, as kernels need them."""

from __future__ import annotations

from typing import Any

from fgraph.effects.arrays import EdgeArray
from fgraph.effects.handles import S
from fgraph.effects.scope import Scope
from fgraph.graph._numbers import Numbers, numbers, reject
from fgraph.graph.errors import GraphValueError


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

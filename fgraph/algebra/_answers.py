"""The answers of `Graph`'s algorithms, for an expression. Only `.graph` lists its edges."""

from collections.abc import Iterable
from typing import Any, TypeVar

from librt.vecs import vec
from mypy_extensions import i32

from fgraph.algebra._unlabelled import Unlabelled
from fgraph.algorithms import order, partitions
from fgraph.graph.container import Graph
from fgraph.graph.generators import isolated

V = TypeVar("V")


class Partition(partitions.Partition[V, None]):
    """`_numbers` go by `vertex_list`."""

    __slots__ = ("_compact",)

    def __init__(self, _compact: Unlabelled[V], _numbers: Iterable[Any], /) -> None:
        numbers = list(_numbers)
        count = max(numbers, default=-1) + 1
        super().__init__(isolated(_compact.vertex_list()), vec[i32](numbers), count)
        self._compact = _compact

    @property
    def graph(self) -> Graph[int, None]:
        """`to_graph()` of the input, with each vertex relabelled by the number of its group."""
        return self._compact.to_graph()._with_vertices(super().graph)

    def _state(self) -> tuple[object, ...]:
        return self._compact, self._numbers

    def _key(self) -> tuple[object, ...]:
        return self._compact, self.groups


class Order(order.Order[V, None]):
    """`_order` holds places in `vertex_list`."""

    __slots__ = ("_compact",)

    def __init__(self, _compact: Unlabelled[V], _order: Iterable[Any], /) -> None:
        super().__init__(isolated(_compact.vertex_list()), vec[i32](list(_order)))
        self._compact = _compact

    @property
    def graph(self) -> Graph[int, None]:
        """`to_graph()` of the input, with each vertex relabelled by its place in the order."""
        return self._compact.to_graph()._with_vertices(super().graph)

    def _state(self) -> tuple[object, ...]:
        return self._compact, self._order

    def _key(self) -> tuple[object, ...]:
        return self._compact, self.vertices

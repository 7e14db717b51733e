"""The brand `S`, and the handles that carry it."""

from typing import TYPE_CHECKING, Generic, TypeVar, final

__all__ = ["Edge", "S", "Vertex"]

S = TypeVar("S")
"""The brand of one run. A program is generic in it, so its handles fit no other run."""

if TYPE_CHECKING:
    # Once installed, `fgraph-stubs` stands in for this module and hides the constructors.
    from fgraph._kernels.handles import Brand

    @final
    class Vertex(Generic[S]):
        """A vertex of the graph of one run. Handles hash, and sort in the graph's order."""

        def __init__(self, _brand: Brand, _position: int, /) -> None: ...
        def __lt__(self, other: "Vertex[S]") -> bool: ...

    @final
    class Edge(Generic[S]):
        """An edge of the graph of one run. Handles hash, and sort in the graph's order."""

        def __init__(self, _brand: Brand, _position: int, /) -> None: ...
        def __lt__(self, other: "Edge[S]") -> bool: ...

else:
    from fgraph._kernels.handles import Edge, Vertex

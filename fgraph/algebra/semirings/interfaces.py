"""The protocols that give labels their meaning. Labels themselves stay plain values."""

from typing import Protocol, TypeVar, runtime_checkable

L = TypeVar("L")


@runtime_checkable
class Monoid(Protocol[L]):
    """How the labels of parallel edges combine. The zero label means that there is no edge.

    `plus` is associative and commutative, and `zero` is its identity. Two graphs can be joined
    or equal only if their monoids are equal, so make yours a frozen dataclass.
    """

    @property
    def zero(self) -> L: ...

    def plus(self, left: L, right: L, /) -> L: ...


@runtime_checkable
class Semiring(Monoid[L], Protocol[L]):
    """Also how the labels along a path combine. `one` is the label of the path with no edges.

    `times` is associative and distributes over `plus`; `one` is its identity, and `zero` times
    anything is `zero`.
    """

    @property
    def one(self) -> L: ...

    def times(self, left: L, right: L, /) -> L: ...


@runtime_checkable
class StarSemiring(Semiring[L], Protocol[L]):
    """Also the label of going round a loop any number of times.

    `star(x)` equals both `plus(one, times(x, star(x)))` and `plus(one, times(star(x), x))`.
    """

    def star(self, label: L, /) -> L: ...

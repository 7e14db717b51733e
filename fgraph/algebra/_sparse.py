"""Sparsification: a graph as small as the expression, with the same paths between its vertices."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fgraph._kernels.expressions import beneath
from fgraph.algebra._compact import Compact


@dataclass(frozen=True, order=True)
class Auxiliary:
    """A vertex that `Expr.sparsify` adds, to stand for many edges."""

    number: int


class Sparse(NamedTuple):
    """The expression's own vertices come first. `hops` is 1 where an edge crosses a connect."""

    vertex_count: int
    sources: NDArray[np.int64]
    targets: NDArray[np.int64]
    hops: NDArray[np.int64]


def sparsify(compact: Compact) -> Sparse:
    """Gather the left side of each connect into one vertex, and scatter from one to its right.

    Gathering and scattering use separate vertices, so that no path turns round inside a side.
    They exist only under a connect, so that an overlay alone joins no components.
    """
    count, inner = compact.count, len(compact.lefts)
    lefts, rights = np.array(compact.lefts, np.int64), np.array(compact.rights, np.int64)
    total = count
    numberings, families = [], []
    for sides in (compact.lefts, compact.rights):
        marked = beneath(count, compact.connects, sides, compact.lefts, compact.rights)
        needed = np.flatnonzero(marked[count:])
        numbers = np.arange(count + inner)
        numbers[count + needed] = np.arange(total, total + len(needed))
        total += len(needed)
        children = numbers[np.concatenate([lefts[needed], rights[needed]])]
        numberings.append(numbers)
        families.append((np.tile(numbers[count + needed], 2), children))
    (gatherers, gathered), (scatterers, scattered) = families
    connects = np.flatnonzero(compact.connects)
    sources = np.concatenate([numberings[0][lefts[connects]], gathered, scatterers])
    targets = np.concatenate([numberings[1][rights[connects]], gatherers, scattered])
    hops = (np.arange(len(sources)) < len(connects)).astype(np.int64)
    return Sparse(total, sources, targets, hops)

"""Putting a graph in place of each vertex."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import TypeVar

from librt.vecs import vec
from mypy_extensions import i32

from fgraph._kernels import shapes
from fgraph.graph._columns import column, pick
from fgraph.graph._shape import Shape, check_size

E = TypeVar("E")


def substitute(
    outer: Shape, outer_labels: Sequence[E], inner: Sequence[tuple[Shape, Sequence[E]]]
) -> tuple[Shape, Sequence[E]]:
    """The edges of the result: those that outer edges become, then each inner graph's own."""
    starts = list(accumulate((shape.vertex_count for shape, _ in inner), initial=0))
    check_size(starts[-1], "vertices")
    bounds = vec[i32](starts)
    own_count = sum(len(labels) for _, labels in inner)
    check_size(shapes.expanded_size(outer.sources, outer.targets, bounds) + own_count, "edges")
    sources, targets, origins = shapes.expand(outer.sources, outer.targets, bounds)
    labels = pick(outer_labels, origins)
    for start, (shape, own_labels) in zip(starts, inner, strict=False):
        if len(own_labels) > 0:
            sources = shapes.extended(sources, shape.sources, start)
            targets = shapes.extended(targets, shape.targets, start)
            labels += own_labels
    return Shape(starts[-1], sources[:], targets[:]), column(labels)

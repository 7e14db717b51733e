"""The columns of a table, by the fastest way that applies."""

import re
from collections.abc import Collection
from functools import partial

import numpy as np
from librt.vecs import vec
from mypy_extensions import i64

from fgraph._kernels import scanning
from fgraph._kernels.status import compiled
from fgraph.formats._tables.cells import Column, Integers
from fgraph.formats._tables.layout import Layout
from fgraph.formats._tables.records import MAX_LINE, SPACES, split
from fgraph.formats._tables.rows import gather

_MAY_NEED_TIDYING = re.compile(rb'["\x80-\xff]| \n|\n ')


def read_columns(
    layout: Layout, positions: Collection[int], numeric: Collection[int] = ()
) -> dict[int, Column]:
    """The columns at `positions`. Those also in `numeric` may come as plain integers."""
    # Interpreted, the kernel is slower than the general way.
    return (compiled and scan(layout, positions, numeric)) or gather(layout, positions)


def scan(
    layout: Layout, positions: Collection[int], numeric: Collection[int]
) -> dict[int, Column] | None:
    """What `gather` gives, from the kernel. None unless the table is regular."""
    data, width, delimiter = layout.data, layout.width, layout.delimiter
    if not data.endswith(b"\n") or data.endswith((b"\n\n", b"\n\r\n")):
        data = data.rstrip(b"\r\n") + b"\n"
    rows = data.count(b"\n", layout.offset)
    if not 0 < rows * width <= len(data) or not delimiter.isascii():
        return None
    if delimiter == SPACES and layout.names is None and data.find(b":", layout.offset) >= 0:
        return None  # A date may have to be joined to its time.
    comments = layout.comments is not False
    bounds = scanning.cell_bounds(data, layout.offset, ord(delimiter), width, rows, comments)
    if not len(bounds) or np.diff(_array(bounds)[::width]).max() > MAX_LINE:
        return None
    lines = np.arange(layout.first_line, layout.first_line + rows)
    columns: dict[int, Column] = {}
    for position in positions:
        column = partial(Column, layout.name(position), lines)
        if position in numeric and len(values := scanning.integers(data, bounds, position, width)):
            columns[position] = column(_array(values), [])
            continue
        codes, texts = scanning.distinct(data, bounds, position, width)
        if not len(codes):
            return None
        raw = column(_array(codes), texts.decode().split("\n")[:-1])
        untidy = texts.startswith(b" ") or _MAY_NEED_TIDYING.search(texts)
        columns[position] = raw.map(partial(_cell, delimiter=delimiter)) if untidy else raw
    return columns if _has_only_rows(layout, columns) else None


def _array(values: vec[i64]) -> Integers:
    return np.frombuffer(values, np.int64)  # type: ignore[call-overload, no-any-return]  # A vec is a buffer.


def _cell(text: str, delimiter: str) -> str:
    return split((0, text), iter(()), delimiter)[0]


def _has_only_rows(layout: Layout, columns: dict[int, Column]) -> bool:
    """Whether the columns prove that no line is empty, and none the header over again."""
    names = layout.names
    return any("" not in column.texts for column in columns.values()) and (
        names is None
        or any(names[i] not in column.texts for i, column in columns.items() if column.texts)
    )

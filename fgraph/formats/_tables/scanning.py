"""The columns of a table, by the fastest way that applies."""

from collections.abc import Collection, Iterator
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

# More rows than a day has seconds, so that clock times are seen to repeat.
_TRIAL = 100_000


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
    width, delimiter = layout.width, layout.delimiter
    if not delimiter.isascii():
        return None
    if delimiter == SPACES and not layout.names and layout.data.find(b":", layout.offset) >= 0:
        return None  # A date may have to be joined to its time.
    for data, start, lines in _forms(layout):
        if 0 < len(lines) * width <= len(data):
            comments = layout.comments is not False
            bounds = scanning.cell_bounds(data, start, ord(delimiter), width, len(lines), comments)
            if len(bounds) and np.diff(_array(bounds)[::width]).max() <= MAX_LINE:
                return _columns(layout, data, bounds, lines, positions, numeric)
    return None


def _forms(layout: Layout) -> Iterator[tuple[bytes, int, Integers]]:
    """The rows as they stand, then tidied up: bytes, where the rows start, and their lines."""
    data, start, first = layout.data, layout.offset, layout.first_line
    if not data.endswith(b"\n") or data.endswith((b"\n\n", b"\n\r\n")):
        data = data.rstrip(b"\r\n") + b"\n"
    has_quotes = data.find(b'"', start) >= 0
    is_padded = (layout.delimiter + " ").encode() in data[start : start + 1000]
    if has_quotes or not is_padded:
        yield data, start, first + np.arange(data.count(b"\n", start))
    if not has_quotes:
        comments = layout.comments is not False
        tight, lines = scanning.tightened(data, start, first, ord(layout.delimiter), comments)
        if tight:
            yield tight, 0, _array(lines)


def _columns(
    layout: Layout,
    data: bytes,
    bounds: vec[i64],
    lines: Integers,
    positions: Collection[int],
    numeric: Collection[int],
) -> dict[int, Column] | None:
    width, cell = layout.width, partial(_cell, delimiter=layout.delimiter)
    columns: dict[int, Column] = {}
    for position in positions:
        column = partial(Column, layout.name(position), lines)
        if position in numeric and len(values := scanning.integers(data, bounds, position, width)):
            columns[position] = column(_array(values), [])
            continue
        trial = _TRIAL if position in numeric else len(lines)
        codes, texts = scanning.distinct(data, bounds, position, width, trial)
        if not len(codes):
            return None
        raw = column(_array(codes), texts.decode().split("\n")[:-1])
        columns[position] = raw if _is_tidy(texts) else raw.map(cell)
    return columns if _has_only_rows(layout, columns) else None


def _array(values: vec[i64]) -> Integers:
    return np.frombuffer(values, np.int64)  # type: ignore[call-overload, no-any-return, unused-ignore]  # A vec is a buffer.


def _is_tidy(texts: bytes) -> bool:
    """Whether cells, each with a line feed, surely hold just what they show."""
    padded = b" " in texts and (texts.startswith(b" ") or b" \n" in texts or b"\n " in texts)
    return texts.isascii() and b'"' not in texts and not padded


def _cell(text: str, delimiter: str) -> str:
    return split((0, text), iter(()), delimiter)[0]


def _has_only_rows(layout: Layout, columns: dict[int, Column]) -> bool:
    """Whether the columns prove that no line is empty, and none the header over again."""
    names = layout.names
    return any("" not in column.texts for column in columns.values()) and (
        names is None
        or any(names[i] not in column.texts for i, column in columns.items() if column.texts)
    )

"""The rows of any table, gathered into columns."""

from array import array
from collections.abc import Collection, Iterator
from itertools import islice

import numpy as np

from fgraph.formats._tables.cells import Column
from fgraph.formats._tables.delimiters import cells_at
from fgraph.formats._tables.layout import COMMENT_MARKS, Layout, join_date_times
from fgraph.formats._tables.records import SPACES, Line, filled_width, is_alike, lines_of, split
from fgraph.formats.errors import ReadError, Remedy, quote

# Rows that are dropped this soon never burden the garbage collector.
_BATCH = 256


def gather(layout: Layout, positions: Collection[int]) -> dict[int, Column]:
    """The columns at `positions`. Only comments and empty rows are passed over."""
    numbers: dict[int, dict[str, int]] = {position: {} for position in positions}
    codes = {position: array("q") for position in positions}
    lines = array("q")
    rows = _rows(layout)
    while batch := list(islice(rows, _BATCH)):
        lines.extend([number for number, _ in batch])
        for position, seen in numbers.items():
            codes[position].extend([seen.setdefault(row[position], len(seen)) for _, row in batch])
    return {
        position: Column(
            layout.name(position),
            np.asarray(lines, np.int64),
            np.asarray(codes[position], np.int64),
            list(seen),
        )
        for position, seen in numbers.items()
    }


def _rows(layout: Layout) -> Iterator[tuple[int, list[str]]]:
    lines = lines_of(layout.data, layout.offset, layout.first_line)
    delimiter, width, names = layout.delimiter, layout.width, layout.names
    marks = () if layout.comments is False else COMMENT_MARKS
    indent = " " if delimiter == "\t" else " \t"
    for line in lines:
        content = line[1].lstrip(indent)
        if content.startswith(marks) and _is_comment((line[0], content), layout):
            continue
        cells = split(line, lines, delimiter)
        if not any(cells):
            continue
        # A row with one cell in quotes is never the header again, so that any edge can be written.
        if cells == names and content.count('"') != 2:
            raise ReadError("The header is repeated here. Remove this line.", line=line[0])
        if len(cells) != width or (names is None and delimiter == SPACES and ":" in content):
            cells = _fitted(cells, line[0], layout)
        yield line[0], cells


def _is_comment(line: Line, layout: Layout) -> bool:
    """Whether a line that starts as a comment does is one. `#python` may be a label."""
    if layout.comments or line[1].lstrip("#%").startswith((" ", "`")):
        return True
    cells = cells_at([line], 0, layout.delimiter)
    if layout.delimiter == SPACES and len(cells) > layout.width:
        cells = join_date_times(cells)
    if any(is_alike(cells, row) for row in layout.sample or [cells] if filled_width(cells) > 1):
        raise ReadError(
            f"{quote(cells[0])} could start a comment or be a label.",
            cells[0],
            line=line[0],
            column=layout.name(0),
            remedies=[
                Remedy("If such lines are comments", "comments", True),
                Remedy("If they are rows", "comments", False),
            ],
        )
    return True


def _fitted(cells: list[str], number: int, layout: Layout) -> list[str]:
    """A row at the table's width. Only empty cells at its end may be added or dropped."""
    width, spaced = layout.width, layout.delimiter == SPACES
    if spaced and (len(cells) > width or layout.names is None):
        cells = join_date_times(cells)
    count = filled_width(cells)
    if count == width or (1 < count < width and not spaced) or (count == 1 and len(cells) > 1):
        return cells + [""] * (width - len(cells))
    reason = f"The row has {count} cell{'s' * (count > 1)}, and the table has {width} columns."
    if count > width:
        reason += f" Put quotes around a cell that holds {quote(layout.delimiter)}."
    is_first = layout.names is None and layout.sample[:1] == [cells]
    raise ReadError(
        reason,
        cells,
        line=number,
        column=layout.name(count) if count < width else width + 1,
        remedies=[Remedy("If this line is a title", "skip_lines", number)] if is_first else (),
    )

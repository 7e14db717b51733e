"""A file as a table of edges: its layout, the role of each column, and its vertices."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from fgraph.formats._decoding import to_utf8
from fgraph.formats._opening import Input, name_of, read_bytes
from fgraph.formats._tables.cells import Column, Integers, renumber
from fgraph.formats._tables.column_names import find_columns, listed, names_a_key
from fgraph.formats._tables.edge_header import edge_header
from fgraph.formats._tables.layout import Layout, find_layout
from fgraph.formats._tables.options import TableOptions
from fgraph.formats._tables.records import is_numeric
from fgraph.formats._tables.scanning import read_columns
from fgraph.formats._tables.spreadsheet import unguard
from fgraph.formats.errors import ReadError, Remedy

# Lists vertices in order, lone ones too, whatever edges the same rows hold.
VERTEX_COLUMN = "all vertices"


@dataclass(frozen=True)
class EdgeTable:
    """Edge `i` goes from `vertices[sources[i]]` to `vertices[targets[i]]`."""

    vertices: list[str]
    sources: Integers
    targets: Integers
    columns: dict[str, Column]


def open_table(path: Input, choices: Collection[object], options: TableOptions) -> Layout:
    """The layout of the table at `path`, in which the caller chose these columns."""
    file = name_of(path)
    data = read_bytes(path, max_bytes=options.get("max_bytes"))
    text = to_utf8(data, encoding=options.get("encoding"), file=file)
    return find_layout(text, edge_header(choices), options, file)


def assign_roles(
    layout: Layout, chosen: Mapping[str, str | int | None], order: Collection[str]
) -> dict[str, int]:
    """The position of each role. With no header, the roles of `order` take the free columns.

    A role that is chosen as False gets none.
    """
    chosen = {role: choice for role, choice in chosen.items() if choice is not False}
    try:
        roles = find_columns(layout.names, layout.width, chosen)
    except ReadError as error:
        error.line = layout.header_line
        raise
    if layout.names is None:
        free = (i for i in range(layout.width) if i not in list(roles.values()))
        waiting = [role for role in order if role in chosen and role not in roles]
        roles |= dict(zip(waiting, free, strict=False))
    require(layout, roles, "source")
    require(layout, roles, "target")
    return roles


def require(layout: Layout, roles: dict[str, int], role: str) -> None:
    """Raise unless `role` has a column."""
    if role in roles:
        return
    if layout.names is None:
        raise ReadError(
            f"There is no {role}: the rows have {layout.width} cell{'s' * (layout.width != 1)}.",
            line=layout.first_line,
            remedies=[
                Remedy("If cells are set off otherwise, say how; for example", "delimiter", ":")
            ],
        )
    free = [i for i in range(layout.width) if i not in roles.values()]
    remedies = [Remedy("If it is this one", role, layout.name(i)) for i in free[:1]]
    if role == "source":
        remedies.append(Remedy("If this row is an edge", "header", False))
    raise ReadError(
        f"No column is named as the {role}. The columns are {listed(layout.names)}.",
        layout.names,
        line=layout.header_line,
        remedies=remedies,
    )


def unused_numbers(layout: Layout, roles: dict[str, int]) -> list[str]:
    """The names of the columns that have no role, and have a number or a time in the first row."""
    first = layout.sample[0] if layout.sample else []
    return [
        name
        for position, (name, cell) in enumerate(zip(layout.names or (), first, strict=False))
        if position not in roles.values() and is_numeric(cell)
        if name != VERTEX_COLUMN and not names_a_key(name)
    ]


def read_edge_table(layout: Layout, roles: dict[str, int]) -> EdgeTable:
    """The rows. Vertices are in order of appearance, and labels are as `write_csv` got them."""
    names = layout.names or []
    if VERTEX_COLUMN in names and names.index(VERTEX_COLUMN) not in roles.values():
        roles = {**roles, "vertex": names.index(VERTEX_COLUMN)}
    textual = {roles[role] for role in ("source", "target", "label", "vertex") if role in roles}
    found = read_columns(layout, sorted(set(roles.values())), set(roles.values()) - textual)
    columns = {
        role: _unguarded(found[position]) if position in textual else found[position]
        for role, position in roles.items()
    }
    declared: list[str] = []
    if vertex := columns.pop("vertex", None):
        declared = [label for label in vertex.texts if label]
        no_edge = np.logical_and.reduce([column.empty() for column in columns.values()])
        rows = np.flatnonzero(~no_edge | vertex.empty())
        columns = {role: column.take(rows) for role, column in columns.items()}
    source, target = columns.pop("source"), columns.pop("target")
    _refuse_first_empty(source, target)
    numbers = {label: position for position, label in enumerate(declared)}
    ends = np.empty(2 * len(source.codes), np.int64)
    for side, column in enumerate((source, target)):
        places = [numbers.setdefault(label, len(numbers)) for label in column.texts]
        ends[side::2] = np.array(places, np.int64)[column.codes]
    order, places_of = renumber(np.concatenate([np.arange(len(declared)), ends]), len(numbers))
    labels, ends = list(numbers), places_of[len(declared) :]
    return EdgeTable([labels[i] for i in order], ends[0::2], ends[1::2], columns)


def _unguarded(column: Column) -> Column:
    return column.map(unguard) if "'" in "".join(column.texts) else column


def _refuse_first_empty(source: Column, target: Column) -> None:
    empty = [(column.row_of(""), column) for column in (source, target) if "" in column.texts]
    if empty:
        row, column = min(empty, key=lambda found: found[0])
        reason = "The cell is empty. If this row holds totals, units or a note, remove it."
        raise ReadError(reason, "", line=int(column.lines[row]), column=column.name)

"""A table of edges, as a `Graph`."""

from typing import Unpack, overload

import numpy as np
from returns.result import Result

from fgraph.formats._opening import Input, attempt, name_of
from fgraph.formats._tables.edge_table import (
    assign_roles,
    open_table,
    read_edge_table,
    unused_numbers,
)
from fgraph.formats._tables.numbers import decimal_mark, numbers
from fgraph.formats._tables.options import TableOptions, check_options
from fgraph.formats.errors import ReadError, ReadWarning, Remedy, quote, warn
from fgraph.graph.container import Graph
from fgraph.graph.errors import GraphValueError


@overload
def read_edges(
    path: Input, *, weight: str | int | None = None, **options: Unpack[TableOptions]
) -> Result[Graph[str, float], ReadError]: ...
@overload
def read_edges(
    path: Input, *, label: str | int, **options: Unpack[TableOptions]
) -> Result[Graph[str, str], ReadError]: ...
def read_edges(
    path: Input,
    *,
    weight: str | int | None = None,
    label: str | int | None = None,
    **options: Unpack[TableOptions],
) -> Result[Graph[str, float] | Graph[str, str], ReadError]:
    """Read a table with one edge to a row, from a path or an open file.

    Each edge is labelled with its weight: an `int` if all are whole, and 1 if there are none or
    `weight` is False. With `label`, it is labelled with the text of that column instead. With no
    header the columns are source, target and weight. `TableOptions` has the other options.

    >>> from io import StringIO
    >>> read_edges(StringIO("From;To;Cost\\nOslo;007;4,5")).unwrap().edges[0]
    ('Oslo', '007', 4.5)
    >>> print(read_edges(StringIO("a,b,1\\nb,c,far")).failure().reason)
    "far" is not a number.
    """
    check_options(options, TableOptions.__optional_keys__ | {"weight", "label"})
    if weight and label is not None:
        raise GraphValueError("Choose a weight column or a label column, not both.", label)
    return attempt(path, lambda: _read(path, weight, label, options))


def _read(
    path: Input, weight: str | int | None, label: str | int | None, options: TableOptions
) -> Graph[str, float] | Graph[str, str]:
    chosen = {"source": options.get("source"), "target": options.get("target")}
    if label is not None:
        chosen["label"] = label
    elif weight is not False:
        chosen["weight"] = weight
    layout = open_table(path, chosen.values(), options)
    roles = assign_roles(layout, chosen, chosen)
    table = read_edge_table(layout, roles)
    if column := table.columns.get("label"):
        texts = column.spread(column.texts)
        return Graph.from_arrays(table.sources, table.targets, texts, vertices=table.vertices)
    if column := table.columns.get("weight"):
        mark = options.get("decimal") or decimal_mark([column], layout.delimiter)
        remedy = Remedy("If this column holds text", "label", column.name)
        weights = numbers(column, mark, [remedy])
    else:
        weights = np.ones(len(table.sources), np.int64)
        if weight is None and (unused := unused_numbers(layout, roles)):
            reason = f"Every weight is 1, and the column {quote(unused[0])} went unread."
            remedies = [Remedy("To read it", "weight", unused[0])]
            warn(ReadWarning(reason, file=name_of(path), remedies=remedies))
    return Graph.from_arrays(table.sources, table.targets, weights, vertices=table.vertices)

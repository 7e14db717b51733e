"""Graphs to and from files, and to and from other libraries."""

from fgraph.formats._tables.options import TableOptions, TemporalOptions
from fgraph.formats._tables.read_edges import read_edges
from fgraph.formats.errors import ReadError, ReadWarning

__all__ = [
    "ReadError",
    "ReadWarning",
    "TableOptions",
    "TemporalOptions",
    "read_edges",
]

"""Graphs to and from files, and to and from other libraries."""

from fgraph.formats._tables.options import TableOptions, TemporalOptions
from fgraph.formats._tables.read_edges import read_edges
from fgraph.formats.errors import ReadError, ReadWarning, Remedy, WriteWarning

__all__ = [
    "ReadError",
    "ReadWarning",
    "Remedy",
    "TableOptions",
    "TemporalOptions",
    "WriteWarning",
    "read_edges",
]

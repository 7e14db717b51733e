"""Graphs to and from files, and to and from other libraries."""

from fgraph.formats._gtfs.read_gtfs import read_gtfs
from fgraph.formats._gtfs.timetable import Timetable
from fgraph.formats._tables.options import TableOptions, TemporalOptions
from fgraph.formats._tables.read_edges import read_edges
from fgraph.formats._tables.read_temporal import read_temporal
from fgraph.formats._tables.write_csv import write_csv
from fgraph.formats.errors import ReadError, ReadWarning, Remedy, WriteWarning

__all__ = [
    "ReadError",
    "ReadWarning",
    "Remedy",
    "TableOptions",
    "TemporalOptions",
    "Timetable",
    "WriteWarning",
    "read_edges",
    "read_gtfs",
    "read_temporal",
    "write_csv",
]

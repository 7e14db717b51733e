"""Graphs to and from files, and to and from other libraries."""

from fgraph.formats.errors import ReadError, ReadWarning

__all__ = [
    "ReadError",
    "ReadWarning",
]

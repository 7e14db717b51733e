"""Graphs whose edges leave at a time, and the best journeys through them."""

from fgraph.temporal.container import TemporalGraph
from fgraph.temporal.edges import TemporalEdge, Timing

__all__ = ["TemporalEdge", "TemporalGraph", "Timing"]

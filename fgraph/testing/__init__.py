"""For property tests: Hypothesis strategies, law suites, and checkers of answers."""

from fgraph._hypothesis_hook import register as _register
from fgraph.testing.strategies import (
    FlowNetwork,
    bipartite_graphs,
    connected_graphs,
    dags,
    flow_networks,
    graphs,
    trees,
    weighted_graphs,
)

__all__ = [
    "FlowNetwork",
    "bipartite_graphs",
    "connected_graphs",
    "dags",
    "flow_networks",
    "graphs",
    "trees",
    "weighted_graphs",
]

_register()

"""The steps that the algorithms are made of, for composing your own.

Each is an action over handles that runs as one kernel call. The algorithms themselves, such as
`dijkstra` and its program `dijkstra_in`, are exported from `fgraph`.
"""

from fgraph.algorithms.folds import fold_down, fold_up
from fgraph.algorithms.order import peel_sources
from fgraph.algorithms.residual import residual_network
from fgraph.algorithms.search import breadth_first_tree, depth_first_tree
from fgraph.algorithms.shortest import settle_nearest_first

__all__ = [
    "breadth_first_tree",
    "depth_first_tree",
    "fold_down",
    "fold_up",
    "peel_sources",
    "residual_network",
    "settle_nearest_first",
]

"""The lambda of a `where` is checked against the labels of the graph."""

from typing import assert_type

import fgraph as fg

roads = fg.Graph.from_edges([("Oslo", "Bergen", 463)])

found = fg.bfs(roads, fg.where(lambda name: name.startswith("O")))
assert_type(found, fg.Paths[str, int, int])
found.distance(fg.where(lambda name: assert_type(name, str)))
fg.bfs(roads, fg.where(str.isupper))
fg.bfs(roads, fg.where(lambda name: name + 1))  # error: mypy=operator pyright=reportOperatorIssue

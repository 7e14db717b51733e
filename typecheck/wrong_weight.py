"""A weight may be left out only where the edge label is a number, and must give a number."""

import fgraph as fg

g = fg.Graph.from_edges([("a", "b", "E16")])

fg.dijkstra(g, "a")  # error: mypy=type-var pyright=reportArgumentType
fg.kruskal(fg.path("ab"))  # error: mypy=type-var pyright=reportArgumentType
fg.dijkstra(g, "a", str.upper)  # error: mypy=type-var pyright=reportArgumentType,reportCallIssue
fg.dijkstra(g, "a", len)

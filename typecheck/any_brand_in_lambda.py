"""A lambda gets a brand only where it is the argument itself, and names its parameter."""

import fgraph as fg

roads: fg.Graph[str, float] = fg.empty()

named = lambda g: g.vertex("Oslo")  # noqa: E731
fg.execute(roads, named)  # error: plugin=brand-any
drawn: fg.Graph[str, float] = fg.build(named)  # error: plugin=brand-any
fg.execute(roads, lambda *gs: gs[0].vertices())  # error: plugin=brand-any
fg.execute(roads, (lambda g: g.edges()) if roads else named)  # error: plugin=brand-any

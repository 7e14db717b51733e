"""A lambda gets a brand only where it is written in the call, with one parameter."""

import fgraph as fg

roads: fg.Graph[str, float] = fg.empty()

named = lambda g: g.vertex("Oslo")  # noqa: E731
fg.execute(roads, named)  # error: plugin=brand-any
drawn: fg.Graph[str, float] = fg.build(named)  # error: plugin=brand-any

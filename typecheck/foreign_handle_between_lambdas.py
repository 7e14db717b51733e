"""Each lambda has a brand of its own."""

import fgraph as fg

roads: fg.Graph[str, float] = fg.empty()

fg.execute(
    roads,
    lambda road: road.vertex("Oslo").map(
        lambda oslo: fg.execute(roads, lambda rail: rail.value(oslo))  # error: plugin=arg-type
    ),
)

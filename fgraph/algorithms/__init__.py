"""Graph algorithms, one module a topic.

Each has two faces. `dijkstra_in` is a program over handles, to compose with your own, and
`dijkstra` executes it on a graph and answers in labels. Both are exported from `fgraph`.
"""

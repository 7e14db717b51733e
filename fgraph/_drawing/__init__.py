"""Pictures and tables of a graph that is given as text. They import nothing else of fgraph."""

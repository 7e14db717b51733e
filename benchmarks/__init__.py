"""Benchmarks: fgraph beside its peers, in one run."""

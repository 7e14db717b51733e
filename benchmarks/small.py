"""The fixed cost of a call: every algorithm on 10 vertices and about 20 edges, beside networkx."""

from functools import partial

from benchmarks.static import timed
from benchmarks.static.inputs import random
from benchmarks.static.libraries import load_fgraph, load_networkx
from benchmarks.static.operations import ALGORITHMS

CASE = "10 vertices"


def run(report, scale):
    for operation in ALGORITHMS:
        if CASE not in (operation.inputs or [CASE]) or not report.wants(CASE, operation.name):
            continue
        columns, results = random(10, 24).form(operation.form), []
        for library, load in ("fgraph", load_fgraph), ("networkx", load_networkx):
            call, summary = operation.calls[library]
            graph = load(columns, operation.form)
            results.append(timed(report, partial(call, graph, columns), None, summary))
        (ours, found), (theirs, expected) = results
        assert found == expected, operation.name
        report.row(CASE, operation.name, ours, {"networkx": theirs}, {"networkx": 2})

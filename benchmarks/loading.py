"""Reading a table of temporal edges, beside the loader of TGLib."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pytglib

from fgraph.formats import read_temporal

# TGLib reads only integers between spaces, so the other forms are set against that file.
FORMS = {
    "integers and spaces": ("", "{} {} {} {}\n"),
    "CSV with text labels": ("from,to,departure,duration\r\n", "Stop {},Stop {},{},{}\r\n"),
    "CSV with decimal times": ("from,to,departure,duration\n", "{},{},{}.25,{}\n"),
    "CSV with ISO dates": ("from,to,departure,duration (s)\n", "{0},{1},{4},{3}\n"),
    "irregular spaces": ("", "{}  {} {} {}\n"),
}


def write(path, rows, header, line):
    with path.open("w", newline="") as file:
        file.write(header)
        dates = np.datetime_as_string(rows[:, 2].astype("M8[s]")).tolist()
        file.writelines(
            line.format(*row, day) for row, day in zip(rows.tolist(), dates, strict=True)
        )


def run(report, scale):
    vertex_count, edge_count = max(2, int(100_000 * scale)), max(2, int(2_000_000 * scale))
    random = np.random.default_rng(0)
    sources = random.integers(vertex_count, size=edge_count)
    targets = (sources + random.integers(1, vertex_count, edge_count)) % vertex_count
    departures = random.integers(10**9, size=edge_count)
    rows = np.c_[sources, targets, departures, random.integers(1, 1000, edge_count)]
    case = f"{edge_count:,} rows"
    forms = [form for form in FORMS if report.wants(case, f"read_temporal, {form}")]
    if not forms:
        return
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.txt")
        write(path, rows, *FORMS["integers and spaces"])
        load = partial(pytglib.load_ordered_edge_list, str(path))
        assert load().getNumberOfEdges() == edge_count
        peers = {"TGLib": report.seconds(load)}
        for form in forms:
            write(path, rows, *FORMS[form])
            graph = read_temporal(path).unwrap()
            assert graph.edge_count == edge_count
            assert graph.vertex_count == len(np.unique(rows[:, :2]))
            del graph
            limits = {"TGLib": 1.0} if "irregular" not in form else None
            ours = report.seconds(partial(read_temporal, path))
            report.row(case, f"read_temporal, {form}", ours, peers, limits)

"""Labels from files and other libraries are `object` until a check narrows them."""

from datetime import datetime, timedelta
from typing import assert_type

import networkx as nx
from scipy.sparse import csr_array

import fgraph as fg
from fgraph import formats
from fgraph.temporal import TemporalGraph

unknown = formats.read_graphml("roads.graphml").unwrap()
assert_type(unknown, fg.Graph[object, object])
assert_type(formats.read_json("roads.json", weight="km").unwrap(), fg.Graph[object, float])
assert_type(formats.from_networkx(nx.DiGraph[str](), weight="km"), fg.Graph[object, float])
assert_type(formats.from_scipy(csr_array([[1]]), vertices=["a"]), fg.Graph[str, float])

roads = formats.narrow(unknown, str, float)
assert_type(roads, fg.Graph[str, float])
formats.write_json(roads, "roads.json")
formats.to_scipy(roads)
formats.draw(roads, highlight=fg.dijkstra(roads, "a").path("b").unwrap())

trains = formats.as_temporal(unknown, times=datetime)
assert_type(trains, TemporalGraph[object, datetime, timedelta, object])
assert_type(formats.as_temporal(unknown, times=int), TemporalGraph[object, int, int, object])
formats.write_graphml(trains, "trains.graphml")

unknown.vertices[0].upper()  # error: mypy=attr-defined pyright=reportAttributeAccessIssue

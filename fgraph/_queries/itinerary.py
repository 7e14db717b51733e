"""A journey as a traveller takes it: in legs, each on one trip."""

from collections.abc import Sequence
from typing import Any

from fgraph._queries.network import Hop, Network
from fgraph._queries.rows import Cell, Rows


class Itinerary:
    """`value` is what the criterion makes of `journey`. Each of `legs` is a run of its edges."""

    def __init__(self, network: Network, journey: Any, value: object) -> None:
        self.network = network
        self.journey = journey
        self.value = value
        self.hops: Sequence[Hop] = journey.edges
        self.legs: list[list[Hop]] = []
        for hop in self.hops:
            if self.legs and hop.label is not None and hop.label == self.legs[-1][-1].label:
                self.legs[-1].append(hop)
            else:
                self.legs.append([hop])

    def edge_rows(self) -> Rows:
        """One row for each edge."""
        name, time = self.network.name, self.network.notation.time
        columns = ["source", "target", "departure", "arrival", "label"]
        rows: list[list[Cell]] = []
        for hop in self.hops:
            label = None if hop.label is None else str(hop.label)
            rows.append([hop.source, hop.target, time(hop.departure), time(hop.arrival), label])
            rows[-1] += [name(hop.source), name(hop.target)] if self.network.is_feed else []
        return Rows(columns + ["source_name", "target_name"] * self.network.is_feed, rows)

    def leg_rows(self) -> Rows:
        """One row for each leg, by names."""
        name, time = self.network.name, self.network.notation.time
        width = 5 if any(hop.label is not None for hop in self.hops) else 4
        rows = (
            (
                name(leg[0].source),
                name(leg[-1].target),
                time(leg[0].departure),
                time(leg[-1].arrival),
                self.network.trip(leg[0]),
            )[:width]
            for leg in self.legs
        )
        return Rows(["source", "target", "departure", "arrival", "trip"][:width], rows)

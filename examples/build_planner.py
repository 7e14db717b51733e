"""Plan a build in stages that can run in parallel, or report the cycle that prevents it."""

from collections.abc import Mapping, Sequence

from returns.result import Result

import fgraph as fg


def plan(needs: Mapping[str, Sequence[str]]) -> Result[list[str], str]:
    """`needs` gives, for each target, the targets that it is built from."""
    pairs = [(target, needed) for target, all_needed in needs.items() for needed in all_needed]
    graph = fg.Graph.from_edges(pairs, vertices=needs)
    return (
        fg.generations(graph.transpose())
        .map(lambda stages: [", ".join(stage) for stage in stages])
        .alt(lambda cycle: " is needed by ".join([*cycle.vertices, cycle.vertices[0]]))
    )


if __name__ == "__main__":
    needs = {"app": ["parser", "store"], "parser": ["core"], "store": ["core"], "docs": []}
    print(plan(needs))
    print(plan({**needs, "core": ["app"]}))

"""`fgraph temporal`: one command for each criterion."""

from dataclasses import replace

import click

from fgraph._queries.answer import Answer
from fgraph._queries.criteria import CRITERIA, Criterion
from fgraph._queries.network import Network
from fgraph._queries.notation import counted
from fgraph._queries.options import FEED, LABEL, TIMES
from fgraph._queries.question import FieldErrors, read_question
from fgraph.cli._failures import BadInput, NoAnswer, warn
from fgraph.cli._input import FileCommand, Input, reads_file
from fgraph.cli._output import Report, format_option, show
from fgraph.cli._progress import working

_HELP = """{meaning}

With --{given} alone, print the value of every vertex that {reached}, best first. With --from and
--to, print the best journey between them.

A time is a number, a clock time or a date and time, as in the file. A stop of a GTFS feed is
chosen by its id or its name.

\b
Examples:
  fgraph temporal {name} trips.csv --{given} Oslo --start 8:00 --end 18:00
  fgraph temporal {name} feed.zip --day 2025-03-04 --from Central --to Airport
"""


class _Criteria(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # The Python spelling, earliest_arrival, works too.
        return super().get_command(ctx, cmd_name.replace("_", "-"))


@click.group(cls=_Criteria, options_metavar="", subcommand_metavar="CRITERION FILE [OPTIONS]")
def temporal() -> None:
    """Find the best journeys in a timetable.

    A journey is a chain of edges, each of which departs at or after the arrival of the one before.
    `fgraph temporal CRITERION --help` lists the options.

    \b
    Example:
      fgraph temporal fastest trips.csv --from Oslo --to Bergen --start 8:00 --min-transfer 5min
    """


def ask(network: Network, criterion: Criterion, flags: dict[str, str | None]) -> Answer:
    """Answer the question in `flags`, which are by their names without dashes."""
    typed = {name: text for name, text in flags.items() if text is not None}
    try:
        question = read_question(network, criterion, typed)
    except FieldErrors as errors:
        faults = (f"--{name}: {message}" for name, message in errors.messages.items())
        raise BadInput(" ".join(faults)) from None
    for caution in question.cautions:
        warn(caution)
    with working("Searching"):
        return Answer(network, question)


def _values(answer: Answer, unreached: bool) -> Report:
    facts = {"criterion": answer.criterion.name}
    summary = f"{answer.heading()}: {answer.reach()}"
    return Report("vertices", answer.rows(unreached=unreached), summary, facts)


def _journey(answer: Answer, *, in_legs: bool) -> Report:
    with working("Finding the journey"):
        itinerary = answer.itinerary()
    if itinerary is None:
        raise NoAnswer(answer.why_not())
    notation, journey = answer.network.notation, itinerary.journey
    facts = {
        "criterion": answer.criterion.name,
        "value": answer.cell(itinerary.value),
        "departure": notation.time(journey.departure),
        "arrival": notation.time(journey.arrival),
    }
    summary = f"{answer.heading()}: {answer.brief(itinerary.value)}"
    summary += f" ({counted(len(itinerary.hops), 'edge')})." if in_legs else "."
    return Report(
        "edges", itinerary.leg_rows() if in_legs else itinerary.edge_rows(), summary, facts
    )


def _command(criterion: Criterion) -> click.Command:
    back = criterion.backwards
    wording = {"given": "to", "reached": "can get there"} if back else {}
    help = _HELP.format_map(
        {"given": "from", "reached": "is reached", **vars(criterion), **wording}
    )

    @click.command(criterion.name, cls=FileCommand, help=help)
    @click.option("--from", "source", metavar="VERTEX", required=not back, help="Where to start.")
    @click.option("--to", "target", metavar="VERTEX", required=back, help="Where to end.")
    @click.option("--start", metavar="TIME", help="Leave at or after this time.")
    @click.option("--end", metavar="TIME", help="Arrive at or before this time.")
    @click.option("--min-transfer", metavar="DURATION", help="The least time to change trips.")
    @click.option("--all", "unreached", is_flag=True, help="List vertices with no journey too.")
    @click.option(
        "--clock/--no-clock",
        default=None,
        help="Print seconds as clock times, or as numbers.  [default: as in the file]",
    )
    @format_option
    @reads_file(*FEED, *TIMES, LABEL)
    def command(
        input: Input,
        source: str | None,
        target: str | None,
        start: str | None,
        end: str | None,
        min_transfer: str | None,
        unreached: bool,
        clock: bool | None,
        output_format: str,
    ) -> None:
        network = input.network()
        window = {"start": start, "end": end, "min-transfer": min_transfer}
        answer = ask(network, criterion, {"from": source, "to": target, **window})
        if clock is not None:
            network.notation = replace(network.notation, clock=clock)
        if answer.question.sought:
            show(_journey(answer, in_legs=output_format == "table"), output_format)
        else:
            show(_values(answer, unreached), output_format)

    return command


for _criterion in CRITERIA.values():
    temporal.add_command(_command(_criterion))

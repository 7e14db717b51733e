"""`fgraph serve`."""

from importlib.util import find_spec

import click

from fgraph.cli._failures import BadInput, warn

_MIB = 1 << 20


@click.command(context_settings={"show_default": True})
@click.option("--host", default="127.0.0.1", help="The address to listen on.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, help="0 takes a free port.")
@click.option(
    "--max-upload",
    type=click.IntRange(1),
    default=128,
    metavar="MIB",
    help="The largest upload. Unpacked, it may be 8 times this.",
)
@click.option(
    "--max-memory",
    type=click.IntRange(1),
    default=1024,
    metavar="MIB",
    help="The memory for all uploads that are kept.",
)
def serve(host: str, port: int, max_upload: int, max_memory: int) -> None:
    """Start a web page for exploring timetables. Ctrl-C stops it."""
    if not (find_spec("flask") and find_spec("waitress")):
        raise BadInput('The page needs the extra "web". In the checkout: pip install ".[web]"')
    from fgraph.web._server import Server

    try:
        server = Server(host, port, max_upload=max_upload * _MIB, max_memory=max_memory * _MIB)
    except (OSError, ValueError) as error:
        reason = str(getattr(error, "strerror", None) or error).rstrip(".")
        raise BadInput(
            f"Cannot listen on {host}, port {port}: {reason}. Try another --host or --port."
        ) from error
    if not server.is_private:
        warn("Other machines can reach this page. It has no password and no encryption.")
    click.echo(f"Serving on {server.url} (Ctrl-C stops it)")
    server.run()

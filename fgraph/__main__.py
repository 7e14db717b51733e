"""`python -m fgraph` is the `fgraph` command."""

from fgraph.cli import main

if __name__ == "__main__":
    main(prog_name="fgraph")

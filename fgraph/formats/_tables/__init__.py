"""The parts of `read_edges`, `read_temporal` and `write_csv`."""

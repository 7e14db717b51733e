"""The parts of `read_gtfs`."""

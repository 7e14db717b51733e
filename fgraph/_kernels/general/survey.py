"""What an algorithm has to know of a column of numbers before it starts."""

from librt.vecs import vec
from mypy_extensions import i64

from . import Number


def first_negative(values: vec[Number], zero: Number) -> i64:
    """The position of the first value below zero, or -1."""
    for position in range(len(values)):
        if values[position] < zero:
            return position
    return -1

"""A stable sort of machine numbers. Imported on first use, as it needs NumPy."""

from typing import Any

import numpy as np
from librt.vecs import vec
from mypy_extensions import i32


def ascending(values: Any, dtype: str) -> vec[i32]:
    """The positions by rising value, equal ones in order.

    NumPy's stable sort is several times slower than its plain one. So the plain one sorts words
    that hold a value's leading bits above its position, and the stable one only finishes off.
    """
    numbers = np.frombuffer(values, dtype)
    keys = (numbers + 0).view(np.int64)  # a copy, in which -0.0 is 0.0
    if dtype == "float64" and keys.min() < 0:
        keys ^= (keys >> 63) & np.iinfo(np.int64).max  # now the bits sort as the floats do
    keys -= keys.min()
    words = keys.view(np.uint64)
    position_bits = len(words).bit_length()
    dropped = max(0, int(words.max()).bit_length() + position_bits - 64)
    inexact = int(np.bitwise_or.reduce(words)) & ((1 << dropped) - 1)
    words >>= dropped
    words <<= position_bits
    words |= np.arange(len(words), dtype=np.uint32)
    words.sort()
    words &= (1 << position_bits) - 1
    order = words.astype(np.int32)
    if inexact:
        nearly = numbers[order]
        if (nearly[1:] < nearly[:-1]).any():
            order = order[np.argsort(nearly, kind="stable")]
    return vec[i32](order)

"""Kernels over numbers, each stated once and loaded three times.

Here `Number` is any Python number and the code is interpreted. The packages `int64` and
`float64` load the same files with a machine type for `Number`, and those are compiled.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    Number = float
else:
    Number = object

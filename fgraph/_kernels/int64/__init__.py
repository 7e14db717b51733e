"""The kernels of `general`, over 64-bit integers."""

import os

from mypy_extensions import i64

Number = i64

__path__ = [*__path__, os.path.join(os.path.dirname(__path__[0]), "general")]

"""The kernels of `general`, over 64-bit floats."""

import os

Number = float

__path__ = [*__path__, os.path.join(os.path.dirname(__path__[0]), "general")]

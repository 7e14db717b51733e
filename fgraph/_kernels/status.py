"""Which way the kernels run."""

from typing import Final

from . import shapes

compiled: Final[bool] = not str(shapes.__file__).endswith(".py")
"""Whether the kernels were compiled at install time. If not, they run interpreted."""

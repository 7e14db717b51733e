"""Shows the doctests and laws of docstrings as code in the reference."""

import re
import textwrap

import griffe

DOCTEST = re.compile(r"^>>> .*(?:\n.+)*", re.MULTILINE)
LAWS = re.compile(r"^Laws:((?:\n    .+)+)", re.MULTILINE)


class Fences(griffe.Extension):
    def on_instance(self, *, obj, **_):
        if obj.docstring is not None:
            text = DOCTEST.sub(lambda found: f"```pycon\n{found[0]}\n```", obj.docstring.value)
            obj.docstring.value = LAWS.sub(
                lambda found: f"Laws:\n\n```python{textwrap.dedent(found[1])}\n```", text
            )

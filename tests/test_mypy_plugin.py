"""The plugin's messages, and the manual's account of the checkers."""

import gc
import json
import re
import runpy
import sys
import tomllib

import pytest
from mypy import api

from fgraph import ForeignHandleError
from tests.checkers import CASES, CHECKERS, PLUGINS, ROOT, marked

PAGE = (ROOT / "docs/handle-safety.md").read_text("utf-8")
TABLE = {
    ROOT / f"typecheck/{name}.py": verdicts
    for name, *verdicts in re.findall(r"\| `(\w+)`" + r" \| (yes|no)" * 3, PAGE)
}

# Without NumPy's stubs this is quick enough to run in this process, where coverage sees it.
QUICK = f"""
[mypy]
strict = True
plugins = {", ".join(PLUGINS)}
mypy_path = {ROOT}
follow_imports = silent
[mypy-numpy.*]
follow_imports = skip
follow_imports_for_stubs = True
"""


@pytest.fixture
def limits_kept():
    """mypy raises these for the whole process, which would hide faults from later tests."""
    depth, thresholds = sys.getrecursionlimit(), gc.get_threshold()
    yield
    sys.setrecursionlimit(depth)
    gc.set_threshold(*thresholds)


def test_each_error_of_the_plugin_names_its_cause(tmp_path, pytestconfig, limits_kept):
    names = ("any_*", "escape_*", "no_escape", "inferred_build_lambda", "inferred_kinds")
    cases = [case for case in CASES if any(case.match(f"{name}.py") for name in names)]
    (tmp_path / "mypy.ini").write_text(QUICK)
    kept = getattr(pytestconfig, "cache", None)
    cache = kept.mkdir("plugin") if kept else tmp_path
    options = [f"--config-file={tmp_path / 'mypy.ini'}", f"--cache-dir={cache}", "--output=json"]
    # A changed last line makes mypy check the programs afresh, with fgraph from its cache.
    for case in cases:
        (tmp_path / case.name).write_text(f"{case.read_text('utf-8')}# {tmp_path}\n", "utf-8")
    output, failure, _ = api.run([*options, *(str(tmp_path / case.name) for case in cases)])
    assert not failure
    reports = [json.loads(line) for line in output.splitlines()]

    def messages(name):
        return "\n".join(r["message"] for r in reports if r["file"].endswith(f"{name}.py"))

    for case in cases:
        found = {(r["line"], r["code"]) for r in reports if r["file"].endswith(case.name)}
        assert found == marked(case, "plugin"), case.name
    assert 'The result type "list[Vertex[S]]" lets a handle' in messages("escape_in_container")
    assert 'The label type "Vertex[S]" lets a handle' in messages("escape_in_label")
    assert 'The brand of "Draft" is Any' in messages("any_brand")
    assert "give a lambda of one required parameter" in messages("any_brand_in_lambda")


def test_the_table_says_which_checker_catches_which_misuse():
    assert {
        case: ["yes" if marked(case, checker) else "no" for checker in CHECKERS] for case in TABLE
    } == TABLE


def test_the_table_lists_every_case_that_needs_the_plugin():
    needy = {case for case in CASES if marked(case, "plugin") != marked(case, "plain")}
    assert {case for case in needy if not case.name.startswith("inferred_")} <= TABLE.keys()


@pytest.mark.parametrize(
    "case",
    [case for case, verdicts in TABLE.items() if "yes" not in verdicts],
    ids=lambda c: c.stem,
)
def test_what_no_checker_catches_raises_when_run(case):
    with pytest.raises(ForeignHandleError):
        runpy.run_path(str(case))


def test_the_manual_names_the_plugins_that_are_tested():
    settings = tomllib.loads(re.search(r"```toml\n(.*?)```", PAGE, re.DOTALL)[1])
    assert tuple(settings["tool"]["mypy"]["plugins"]) == PLUGINS

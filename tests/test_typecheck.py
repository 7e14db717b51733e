"""The programs in typecheck/ get exactly the errors that they mark, and the examples get none."""

from functools import cache

import pytest

from tests.checkers import CHECKERS, ROOT, Project, checkers_of, marked

# One worker takes the whole file, so that each checker runs once.
pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("typecheck")]

CASES = sorted(ROOT.glob("typecheck/*.py"))
EXAMPLES = sorted(ROOT.glob("examples/*.py"))


@pytest.fixture(scope="module")
def project(tmp_path_factory, pytestconfig):
    folder = tmp_path_factory.mktemp("typecheck").resolve()
    kept = getattr(pytestconfig, "cache", None)
    return Project(folder, kept.mkdir("typecheck") if kept else folder)


@pytest.fixture(scope="module")
def errors(project):
    @cache
    def of(checker):
        files = [case for case in CASES if checker in checkers_of(case)]
        return project.check(checker, project.add(files + EXAMPLES * (checker != "pyright")))

    return of


def differences(file, checker, errors):
    name = file.relative_to(ROOT).as_posix()
    found, expected = errors[name], marked(file, checker)
    return [
        f"{name}:{line}: [{code}] {found.get((line, code), 'is marked, but was not reported')}"
        for line, code in sorted(expected ^ found.keys(), key=str)
    ]


@pytest.mark.parametrize(
    ("checker", "file"),
    [
        pytest.param(checker, file, id=f"{checker}-{file.parent.name}/{file.name}")
        for checker in CHECKERS
        for file in CASES + EXAMPLES * (checker != "pyright")
        if checker in checkers_of(file)
    ],
)
def test_a_program_gets_exactly_its_marked_errors(checker, file, errors):
    if wrong := differences(file, checker, errors(checker)):
        pytest.fail("\n".join(wrong), pytrace=False)

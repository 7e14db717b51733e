"""Running one job on many sources, so that each worker is sent the job once.

An `Executor` has no way to address its workers, so a task names the job by a token. A worker that
does not know the token says so, and the task is sent again with more: first the path of a file
that holds the job, and if the worker is on another machine, the job itself.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import reprlib
import tempfile
import uuid
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Executor
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, Final, Protocol, TypeAlias

from fgraph.graph.errors import GraphTypeError

if TYPE_CHECKING:
    from distributed import Client

Job: TypeAlias = Callable[[int], object]
Workers: TypeAlias = "Executor | Client"

_RUNNING: Final[dict[str, Job]] = {}  # this process's own, which its threads and forks can see
_RECEIVED: Final[deque[tuple[str, Job]]] = deque(maxlen=2)  # nobody tells a worker a job is over


class Pool(Protocol):
    """Workers that have been told of a job, between `__enter__` and `__exit__`."""

    width: int

    def __enter__(self) -> object: ...
    def __exit__(self, *error: object) -> None: ...
    def submit(self, sources: Sequence[int]) -> Any: ...
    def result(self, future: Any, sources: Sequence[int]) -> list[object]: ...


def spread(
    job: Job, sources: Sequence[int], workers: Workers | None, batch: int
) -> Generator[object, None, None]:
    """The job's result for each source, in order. A task takes at most `batch` sources."""
    if workers is None:
        return (job(source) for source in sources)
    if isinstance(workers, Executor):
        return _in_order(_ExecutorPool(workers, job), sources, batch)
    if hasattr(workers, "register_plugin"):
        from fgraph.temporal._dask import DaskPool

        return _in_order(DaskPool(workers, job), sources, batch)
    wanted = "a concurrent.futures.Executor or a Dask Client"
    raise GraphTypeError(f"`executor` is {wanted}, not {reprlib.repr(workers)}.", workers)


def _in_order(pool: Pool, sources: Sequence[int], batch: int) -> Generator[object, None, None]:
    pending: deque[tuple[Any, Sequence[int]]] = deque()
    with pool:
        ahead = 2 * pool.width
        size = max(1, min(batch, len(sources) // (4 * ahead)))
        try:
            for first in range(0, len(sources), size):
                part = sources[first : first + size]
                pending.append((pool.submit(part), part))
                if len(pending) > ahead:
                    yield from pool.result(*pending.popleft())
            while pending:
                yield from pool.result(*pending.popleft())
        finally:
            for future, _ in pending:
                future.cancel()


class _ExecutorPool:
    def __init__(self, executor: Executor, job: Job) -> None:
        self.executor, self.job, self.token = executor, job, uuid.uuid4().hex
        self.width: int = getattr(executor, "_max_workers", None) or os.cpu_count() or 1
        self.cleanup = ExitStack()
        self.file: tuple[str, bytes] | None = None

    def __enter__(self) -> None:
        _RUNNING[self.token] = self.job
        self.cleanup.callback(_RUNNING.pop, self.token)

    def __exit__(self, *error: object) -> None:
        self.cleanup.close()

    def submit(self, sources: Sequence[int], pickled: bytes | None = None) -> Any:
        return self.executor.submit(_work, self.token, sources, self.file, pickled)

    def result(self, future: Any, sources: Sequence[int]) -> list[object]:
        results: list[object] | None = future.result()
        if results is None:
            self.file = self.file or self.written()
            results = self.submit(sources).result()
        if results is None:
            return self.submit(sources, self.pickled()).result()  # type: ignore[no-any-return]  # it has the job now
        return results

    def pickled(self) -> bytes:
        try:
            return pickle.dumps(self.job, pickle.HIGHEST_PROTOCOL)
        except (pickle.PicklingError, AttributeError, TypeError) as error:
            raise GraphTypeError(
                f"Workers in other processes need labels and criteria that pickle: {error}", error
            ) from error

    def written(self) -> tuple[str, bytes]:
        folder = tempfile.TemporaryDirectory(prefix="fgraph-", ignore_cleanup_errors=True)
        path, pickled = Path(self.cleanup.enter_context(folder), "job"), self.pickled()
        path.write_bytes(pickled)
        return str(path), hashlib.sha256(pickled).digest()


def _work(
    token: str, sources: Sequence[int], file: tuple[str, bytes] | None, pickled: bytes | None
) -> list[object] | None:
    """On a worker: the results, or `None` if it cannot find the job."""
    job = _RUNNING.get(token) or dict(_RECEIVED).get(token)
    if job is None:
        pickled = pickled or (file and _read(*file))
        if not pickled:
            return None
        job = pickle.loads(pickled)
        _RECEIVED.append((token, job))
    return [job(source) for source in sources]


def _read(path: str, digest: bytes) -> bytes | None:
    # On another machine the path could be anybody's file, and unpickling that would run it.
    try:
        pickled = Path(path).read_bytes()
    except OSError:
        return None
    return pickled if hashlib.sha256(pickled).digest() == digest else None

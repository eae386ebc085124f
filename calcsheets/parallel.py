"""Do one job for each of many items, on all the cores."""

import gc
import multiprocessing
import operator
import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import AbstractContextManager, contextmanager
from multiprocessing.context import BaseContext
from typing import TypeVar

from calcsheets.errands import cores
from calcsheets.errors import ProblemError
from calcsheets.progress import progress

T = TypeVar("T")
R = TypeVar("R")

# A worker takes up to a second to start, and a few hundred megabytes once it has typeset for a while.
FEWEST_FOR_A_POOL = 12
MOST_WORKERS = 8
ITEMS_IN_A_WORKERS_LIFE = 150
# Each share costs a trip between processes. Large ones would leave a worker idle at the end, and hold up Ctrl+C.
_SHARES_FOR_A_WORKER, _MOST_IN_A_SHARE = 16, 4
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def map_in_parallel(
    job: Callable[[T], R],
    items: Sequence[T],
    description: str,
    *,
    fewest: int = FEWEST_FOR_A_POOL,
) -> Iterator[R | Exception]:
    """Yield what `Workers.map` does, and show progress."""
    with Workers() as workers, progress(description, len(items)) as advance:
        for result in workers.map(job, items, fewest):
            advance()
            yield result


class Workers(AbstractContextManager["Workers"]):
    """Processes that start when there is enough work for them, and stay for the next."""

    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None
        self._items_left = 0

    def __exit__(self, *_: object) -> None:
        self._stop()

    def would_share(self, count: int, fewest: int = FEWEST_FOR_A_POOL) -> bool:
        """Whether that many items would go to other processes."""
        return bool(self._pool) or (count >= fewest and min(cores(), count) > 1)

    def map(
        self, job: Callable[[T], R], items: Sequence[T], fewest: int = FEWEST_FOR_A_POOL
    ) -> Iterator[R | Exception]:
        """Yield the result for each item in order, or the exception that it raised.

        `job` is a module's function or a `partial` of one; it, the items and the results are pickled. Under
        `fewest` items start no workers.
        """
        count = min(cores(), MOST_WORKERS, len(items))
        if not self.would_share(len(items), fewest):
            yield from (_attempt(job, item) for item in items)
            return
        done = 0
        while done < len(items):
            if not self._pool or not self._items_left:
                self._stop()
                self._pool = ProcessPoolExecutor(count, _context(), _start_worker)
                self._items_left = count * ITEMS_IN_A_WORKERS_LIFE
            batch = items[done : done + self._items_left]
            done, self._items_left = done + len(batch), self._items_left - len(batch)
            at_once = min(max(len(batch) // (count * _SHARES_FOR_A_WORKER), 1), _MOST_IN_A_SHARE)
            yield from _pooled(self._pool, job, batch, at_once)

    def _stop(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None


def map_in_two_stages(job: Callable[[T], Callable[[], R]], items: Sequence[T]) -> Iterator[R | Exception]:
    """Yield what `Workers.map` does, in this process. A job returns its second stage, which waits for Typst or TeX.

    That runs in a thread, while the next item's first stage runs here.
    """
    with ThreadPoolExecutor(1) as thread:
        running: list[Future[R | Exception]] = []
        for item in items:
            running.append(thread.submit(_finished, _attempt(job, item)))
            if running[1:]:
                yield running.pop(0).result()
        yield from (future.result() for future in running)


def _finished(stage: Callable[[], R] | Exception) -> R | Exception:
    return stage if isinstance(stage, Exception) else _attempt(operator.call, stage)


def _attempt(job: Callable[[T], R], item: T) -> R | Exception:
    try:
        return job(item)
    except Exception as error:
        return error


def _context() -> BaseContext:
    """A fork has everything imported already. It can hang if there are other threads, such as Typst's."""
    is_alone = sys.platform == "linux" and threading.active_count() == 1 and "typst" not in sys.modules
    return multiprocessing.get_context("fork" if is_alone else "spawn")


def _attempt_each(job: Callable[[T], R], items: Sequence[T]) -> list[R | Exception]:
    results = [_attempt(job, item) for item in items]
    for error in results:
        if isinstance(error, Exception):
            # A traceback is not pickled.
            error.add_note("".join(traceback.format_tb(error.__traceback__)))
    return results


def _pooled(
    pool: ProcessPoolExecutor, job: Callable[[T], R], items: Sequence[T], at_once: int
) -> Iterator[R | Exception]:
    shares = [items[start : start + at_once] for start in range(0, len(items), at_once)]
    try:
        with _interrupts_held():
            futures = [pool.submit(_attempt_each, job, share) for share in shares][::-1]
        for share in shares:
            try:
                results: Sequence[R | Exception] = futures.pop().result()
            except BrokenProcessPool:
                raise
            except Exception as error:
                results = [error] * len(share)
            yield from results
    except BrokenProcessPool:
        raise ProblemError("A worker process was stopped, perhaps for lack of memory; try again.") from None


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker inherits this, so that Ctrl+C cannot break into its imports."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker() -> None:
    # Ctrl+C is for the parent, which lets the running jobs end and starts no more.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # Each worker has a core, so Typst's own threads would only take turns on it.
    os.environ["RAYON_NUM_THREADS"] = "1"
    # To collect what a fork inherits would copy it.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)

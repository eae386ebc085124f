"""A second process, which loads slow libraries while this one starts, and then runs their functions for it.

It only ever saves time: where it is missing or fails, the work is done here.
"""

import gc
import os
import pickle
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from typing import IO, Any, NamedTuple

_IS_SLOW = "sympy"
_SERVE = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as errands; errands.serve()"
_MOST_SECONDS_TO_WAIT = 10


class _Runner(NamedTuple):
    """Forks inherit it, and take turns with the `lock`."""

    questions: IO[bytes]
    answers: IO[bytes]
    lock: Any


_runners: list[_Runner] = []


class Errand(NamedTuple):
    """A call by name, so that the caller need not import the module. The function must change nothing."""

    module: str
    function: str
    arguments: tuple[Any, ...] = ()

    def run(self) -> Any:
        for runner in _runners[:]:
            # An interruption leaves it locked, since its next answer might be to this question.
            if runner.lock.acquire(timeout=_MOST_SECONDS_TO_WAIT):
                with suppress(OSError, EOFError, pickle.UnpicklingError):
                    _send(runner.questions, self)
                    answer = pickle.load(runner.answers)
                    runner.lock.release()
                    return answer
                runner.lock.release()
            _runners.clear()
        return self.run_here()

    def run_here(self) -> Any:
        return getattr(import_module(self.module), self.function)(*self.arguments)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def running_errands(rehearsed: Sequence[Errand]) -> Iterator[None]:
    """Inside, errands go to a second process. It starts by running those `rehearsed`, to have them ready."""
    with ExitStack() as pipes:
        # It has until this one has loaded the algebra.
        if rehearsed and cores() > 1 and _IS_SLOW not in sys.modules:
            with suppress(OSError, ValueError, ImportError):
                _runners.append(_start(rehearsed, pipes))
        try:
            yield
        finally:
            _runners.clear()


def _start(rehearsed: Sequence[Errand], pipes: ExitStack) -> _Runner:
    """The process ends when its pipes close. To kill it might cut short matplotlib's first list of fonts."""
    import multiprocessing
    import subprocess

    process = subprocess.Popen(
        [sys.executable, "-c", _SERVE, *sys.path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        # numpy would start a spinning thread on every core.
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )
    assert process.stdin and process.stdout
    questions, answers = process.stdin, process.stdout
    pipes.callback(_close, questions)
    pipes.callback(_close, answers)
    _send(questions, rehearsed)
    return _Runner(
        questions,
        answers,
        multiprocessing.get_context("fork").Lock() if sys.platform == "linux" else threading.Lock(),
    )


def _close(pipe: IO[bytes]) -> None:
    with suppress(OSError):
        pipe.close()


def serve() -> None:
    """An errand that is ready is answered at once, while the others are still rehearsed."""
    gc.disable()
    questions, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    rehearsal = threading.Thread(target=_rehearse, args=[pickle.load(questions)])
    rehearsal.start()
    try:
        while True:
            _send(answers, pickle.load(questions).run_here())
    finally:
        rehearsal.join()
        os._exit(0)


def _rehearse(errands: Sequence[Errand]) -> None:
    for errand in errands:
        errand.run_here()
    gc.freeze()
    gc.enable()


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()

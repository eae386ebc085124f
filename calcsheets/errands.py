"""A second process, which loads slow libraries while this one starts, and then runs their functions for it.

It only ever saves time: where it is missing or fails, the work is done here.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any, NamedTuple

_IS_SLOW = "sympy"
_SERVE = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as errands; errands.serve()"
# By the process that may use it, since a fork inherits this.
_runners: dict[int, "subprocess.Popen[bytes]"] = {}


class Errand(NamedTuple):
    """A call by name, so that the caller need not import the module. The function must change nothing."""

    module: str
    function: str
    arguments: tuple[Any, ...] = ()

    def run(self) -> Any:
        # It is put back only after a whole answer, which keeps questions and answers in step.
        if runner := _runners.pop(os.getpid(), None):
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                assert runner.stdout
                _send(runner, self)
                answer = pickle.load(runner.stdout)
                _runners[os.getpid()] = runner
                return answer
        return self.run_here()

    def run_here(self) -> Any:
        return getattr(import_module(self.module), self.function)(*self.arguments)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def running_errands(rehearsed: Sequence[Errand]) -> Iterator[None]:
    """Inside, errands go to a second process. It starts by running those `rehearsed`, to have them ready."""
    runner = None
    with suppress(OSError, ValueError):
        # It has until this one has loaded the algebra.
        if rehearsed and cores() > 1 and _IS_SLOW not in sys.modules:
            runner = subprocess.Popen(
                [sys.executable, "-c", _SERVE, *sys.path],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                # numpy would start a spinning thread on every core.
                env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
            )
            _send(runner, rehearsed)
            _runners[os.getpid()] = runner
    try:
        yield
    finally:
        _runners.pop(os.getpid(), None)
        # It is left to end by itself, since to kill it might cut short matplotlib's first list of fonts.
        for pipe in filter(None, (runner.stdin, runner.stdout) if runner else ()):
            with suppress(OSError):
                pipe.close()


def serve() -> None:
    gc.disable()
    questions, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    try:
        for errand in pickle.load(questions):
            errand.run_here()
        gc.freeze()
        gc.enable()
        while True:
            answers.write(pickle.dumps(pickle.load(questions).run_here()))
            answers.flush()
    finally:
        os._exit(0)


def _send(runner: "subprocess.Popen[bytes]", message: object) -> None:
    assert runner.stdin
    runner.stdin.write(pickle.dumps(message))
    runner.stdin.flush()

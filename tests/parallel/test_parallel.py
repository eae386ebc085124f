import io
import math
import operator
import os
import statistics
import subprocess
import sys
import traceback
from functools import partial

import pytest

from calcsheets import parallel
from calcsheets.errors import ProblemError
from calcsheets.parallel import map_in_parallel


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 2)


@pytest.mark.parametrize("fewest", [1, 100])
def test_results_keep_their_order_and_errors_are_values(fewest):
    first, second, third = map_in_parallel(math.sqrt, [9, -1, 4], "Roots", fewest=fewest)
    assert (first, type(second), third) == (3, ValueError, 2)


def test_an_error_from_a_worker_says_where_it_arose():
    error, _ = map_in_parallel(statistics.mean, [[], [1]], "Means", fewest=1)
    assert "in mean" in "".join(traceback.format_exception(error))


def test_two_stages_keep_their_order_and_errors_are_values():
    def halved_root(number):
        return partial(operator.truediv, math.sqrt(number), number // 2)

    results = list(parallel.map_in_two_stages(halved_root, [16, -1, 1, 4]))
    assert [own if isinstance(own, float) else type(own) for own in results] == [
        0.5,
        ValueError,
        ZeroDivisionError,
        1,
    ]


def test_little_work_stays_in_this_process():
    assert set(map_in_parallel(operator.call, [os.getpid] * 3, "Ids")) == {os.getpid()}


def test_workers_are_replaced(monkeypatch):
    monkeypatch.setattr(parallel, "ITEMS_IN_A_WORKERS_LIFE", 1)
    ids = list(map_in_parallel(operator.call, [os.getpid] * 4, "Ids", fewest=1))
    assert not {os.getpid(), *ids[:2]} & set(ids[2:])


def test_a_worker_that_dies_is_a_message():
    with pytest.raises(ProblemError, match="worker process was stopped"):
        list(map_in_parallel(os._exit, [1, 1], "Exits", fewest=1))


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_only_on_a_terminal(monkeypatch, terminal):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setenv("TERM", "xterm")
    assert list(map_in_parallel(abs, [-1], "Sheets [a]")) == [1]
    assert ("Sheets [a]" in stream.getvalue()) == terminal


def test_workers_stay_for_the_next_work_however_little():
    with parallel.Workers() as workers:
        assert list(workers.map(operator.call, [os.getppid] * 2, fewest=1)) == [os.getpid()] * 2
        assert list(workers.map(operator.call, [os.getppid])) == [os.getpid()]


@pytest.mark.parametrize(
    ("first", "forked"),
    [
        ("", True),
        ("import typst", False),
        ("threading.Thread(target=threading.Event().wait, daemon=True).start()", False),
    ],
)
def test_workers_are_forks_only_of_a_process_with_no_threads(first, forked):
    code = f"import threading; from calcsheets import parallel\n{first}\nprint(parallel._context().get_start_method())"
    said = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert said.strip() == ("fork" if forked and sys.platform == "linux" else "spawn")

import os
import signal
import subprocess
import sys

import pytest

from calcsheets import errands
from calcsheets.errands import Errand, running_errands
from calcsheets.resources import PROBLEMS

WHO = Errand("os", "getpid")


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(errands, "cores", lambda: 2)
    monkeypatch.setattr(errands, "_IS_SLOW", "a_library_that_is_not_loaded")


def test_errands_go_to_a_second_process_only_while_it_runs():
    with running_errands([WHO]):
        assert WHO.run() == WHO.run() != os.getpid()
        assert Errand("math", "hypot", (3, 4)).run() == 5
    assert WHO.run() == os.getpid()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks its workers")
def test_workers_take_turns_with_it():
    code = """
import os
from calcsheets import errands, parallel
errands.cores = parallel.cores = lambda: 2
with errands.running_errands([who := errands.Errand("os", "getpid")]):
    jobs = [own for number in range(100) for own in (who, errands.Errand("math", "isqrt", (number**2,)))]
    answers = list(parallel.map_in_parallel(errands.Errand.run, jobs, ""))
    assert answers[1::2] == list(range(100)) and set(answers[::2]) == {who.run()} != {os.getpid()}
"""
    subprocess.run([sys.executable, "-c", code], check=True)


def test_one_core_starts_no_process(monkeypatch):
    monkeypatch.setattr(errands, "cores", lambda: 1)
    with running_errands([WHO]):
        assert WHO.run() == os.getpid()


def test_the_work_is_done_here_if_the_process_is_killed():
    with running_errands([WHO]):
        os.kill(WHO.run(), signal.SIGTERM)
        assert WHO.run() == os.getpid()


def test_the_work_is_done_here_if_the_process_cannot_start(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "no-python"))
    with running_errands([WHO]):
        assert WHO.run() == os.getpid()


def test_an_errand_that_fails_raises_its_own_error():
    with running_errands([WHO]), pytest.raises(ValueError, match=r"math domain|nonnegative"):
        Errand("math", "sqrt", (-1,)).run()


def test_what_an_errand_prints_is_not_taken_for_its_answer():
    with running_errands([Errand("builtins", "print", ("loading",))]):
        assert WHO.run() != os.getpid()


def test_a_build_gives_the_same_files_with_a_second_process_or_without(tmp_path):
    made = []
    for cores in (1, 2):
        code = f"""
import sys
from calcsheets import cli, errands
errands.cores = lambda: {cores}
try:
    cli.main()
finally:
    print("matplotlib" in sys.modules)
"""
        folder = tmp_path / str(cores)
        build = ["build", PROBLEMS / "transfer-beam.yaml", "-o", folder, "--engine", "typst"]
        said = subprocess.check_output([sys.executable, "-c", code, *build], text=True)
        assert said.split()[-1] == str(cores == 1)
        made.append({file.name: file.read_bytes() for file in folder.glob("transfer-beam.*")})
    assert made[0] == made[1]
    assert len(made[0]) == 2

import errno
import json
import os
from pathlib import Path

import pytest

from calcsheets.errors import ProblemError
from calcsheets.files import read_digests, write_files


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.fixture
def files(tmp_path):
    """New contents for an old file, a new one and another old one."""
    write_files({tmp_path / "a.tex": b"old", tmp_path / "c.pdf": b"old"})
    return {tmp_path / name: b"new" for name in ("a.tex", "b.html", "c.pdf")}


def failing_third(function, error):
    calls = []

    def stand_in(*arguments):
        calls.append(arguments)
        if len(calls) == 3:
            raise error
        return function(*arguments)

    return stand_in


def test_files_are_replaced_and_folders_made(tmp_path, files):
    write_files(files | {tmp_path / "deep" / "er" / "d.md": b"made"})
    assert contents(tmp_path) == {"a.tex": b"new", "b.html": b"new", "c.pdf": b"new"}
    assert contents(tmp_path / "deep" / "er") == {"d.md": b"made"}


@pytest.mark.parametrize(
    ("owner", "name", "error", "raised", "message"),
    [
        (
            os,
            "fsync",
            OSError(errno.ENOSPC, "No space left on device"),
            ProblemError,
            r"c\.pdf: No space left",
        ),
        (
            Path,
            "replace",
            PermissionError(errno.EACCES, "Permission denied"),
            ProblemError,
            r"c\.pdf: Permission",
        ),
        (os, "fsync", KeyboardInterrupt(), KeyboardInterrupt, None),
        (Path, "replace", KeyboardInterrupt(), KeyboardInterrupt, None),
    ],
)
def test_a_failure_leaves_the_old_files_and_nothing_else(
    tmp_path, files, monkeypatch, owner, name, error, raised, message
):
    monkeypatch.setattr(owner, name, failing_third(getattr(owner, name), error))
    with pytest.raises(raised, match=message):
        write_files(files)
    assert contents(tmp_path) == {"a.tex": b"old", "c.pdf": b"old"}


def test_a_folder_in_a_files_place_is_reported(tmp_path, files):
    (tmp_path / "b.html").mkdir()
    with pytest.raises(ProblemError, match=r"Cannot write .*b\.html"):
        write_files(files)
    assert contents(tmp_path) == {"a.tex": b"old", "c.pdf": b"old"}


def test_a_ledger_names_only_files_inside_its_folder(tmp_path):
    folder = tmp_path / "class"
    (folder / "keys").mkdir(parents=True)
    (folder / "linked").symlink_to(tmp_path)
    (folder / "keys/link.pdf").symlink_to(tmp_path / "theirs.pdf")
    inside = ["grades.csv", "keys/1.pdf", "keys/../a b.csv"]
    outside = [
        "../theirs.pdf",
        "keys/../../theirs.pdf",
        "linked/theirs.pdf",
        "keys/link.pdf",
        str(tmp_path / "a.pdf"),
    ]
    (ledger := tmp_path / "ledger.json").write_text(json.dumps(dict.fromkeys(inside + outside, "0")))
    assert list(read_digests(ledger, folder)) == inside
    ledger.write_text("[[1, 2]]")
    assert read_digests(ledger, folder) == {}

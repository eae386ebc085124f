"""Write a set of files so that either all of them change or none does."""

import contextlib
import hashlib
import json
import os
import re
import secrets
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from calcsheets.errors import ProblemError

_SYNCED_AT_ONCE = 32
_PLAIN_NAME = re.compile(r"\w[\w.-]*")


def write_files(files: Mapping[Path, bytes]) -> None:
    """Write each file beside its place, and move them in only when all are on the disk."""
    drafts: dict[Path, Path] = {}
    replaced: dict[Path, bytes | None] = {}
    path = Path()
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = path.parent / f".{secrets.token_hex(8)}.part"
            drafts[path].write_bytes(content)
        make_durable(drafts)
        for path, draft in drafts.items():
            earlier = path.read_bytes() if path.is_file() else None
            draft.replace(path)
            replaced[path] = earlier
    except BaseException as error:
        _undo(drafts, replaced)
        if isinstance(error, OSError):
            raise _unwritable(path, error) from None
        raise


def make_durable(drafts: Mapping[Path, Path]) -> None:
    """Wait until the draft of each path is on the disk. A disk takes many at once in little more time than one."""

    def sync(path: Path) -> None:
        with writing_to(path), drafts[path].open("ab") as stream:
            os.fsync(stream.fileno())

    if len(drafts) < _SYNCED_AT_ONCE:
        for path in drafts:
            sync(path)
        return
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(_SYNCED_AT_ONCE) as threads:
        list(threads.map(sync, drafts))


@contextlib.contextmanager
def writing_to(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _unwritable(path, error) from None


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def read_digests(ledger: Path, folder: Path) -> dict[str, str]:
    """Return the digest of each file that was written, by its path in `folder`; none if the ledger is unsound."""
    try:
        digests, root = dict(json.loads(ledger.read_bytes())), folder.resolve()

        @cache
        def is_inside(place: str) -> bool:
            # A plain name that is no link lies where its folder does, and many files share a folder.
            holder, _, name = str.rpartition(place, "/")
            is_plain = holder and _PLAIN_NAME.fullmatch(name) and not (root / place).is_symlink()
            return is_inside(holder) if is_plain else (root / place).resolve().is_relative_to(root)

        return {place: own for place, own in digests.items() if is_inside(place)}
    except (OSError, ValueError, TypeError, RecursionError):
        return {}


def _unwritable(path: Path, error: OSError) -> ProblemError:
    return ProblemError(
        f"Cannot write {path}: {error.strerror or error}. Check that its folder can be written to "
        "and has room, and that no other program has the file open."
    )


def _undo(drafts: Mapping[Path, Path], replaced: Mapping[Path, bytes | None]) -> None:
    for path, earlier in replaced.items():
        with contextlib.suppress(OSError):
            if earlier is None:
                path.unlink()
            else:
                drafts[path].write_bytes(earlier)
                drafts[path].replace(path)
    for draft in drafts.values():
        with contextlib.suppress(OSError):
            draft.unlink()

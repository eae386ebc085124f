"""Write into an assignment's folder without ever replacing what the instructor has changed there."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePosixPath

from calcsheets.files import digest, read_digests
from calcsheets.homework.course.changeover import Changeover, locked


class Folder:
    """A ledger for each command holds the hash of each file as it was written. Any other file is the user's."""

    def __init__(self, changeover: Changeover, command: str, notices: list[str]) -> None:
        self.root = changeover.root
        self.notices = notices
        self._changeover = changeover
        self._command = command
        self._made: dict[str, str] = {}
        self._always: set[str] = set()
        self._placed: dict[str, str] = {}

    def write(self, files: Mapping[str, bytes], always: Mapping[str, bytes] | None = None) -> None:
        """Add files by their paths in the folder. Beside an edited one goes `name.new.csv`.

        `always` are files that no user edits, and that the others must agree with.
        """
        self._always.update(always or ())
        for name, content in {**files, **(always or {})}.items():
            self._changeover.add(name, content)
            self._made[name] = digest(content)

    def keep_copy(self, patterns: Iterable[str]) -> Path:
        """Copy files as they are now into a new folder, which no later run touches, and return that."""
        name = next(name for number in count(1) if not (self.root / (name := f"earlier-{number}")).exists())
        for path in (path for pattern in patterns for path in self.root.glob(pattern) if path.is_file()):
            self._changeover.add(f"{name}/{path.relative_to(self.root).as_posix()}", path.read_bytes())
        return self.root / name

    def path_of(self, name: str) -> Path:
        """Return where a file went, once the run is over."""
        return self.root / self._placed[name]

    def edited(self, command: str, start: str) -> list[str]:
        """Return the files that have changed since a command wrote them, of those whose paths start so."""
        hashes = self._hashes(command)
        return [
            place
            for place in hashes
            if place.startswith(start) and self._hash(place) not in (None, hashes[place])
        ]

    def commit(self) -> None:
        """Put the files in place, and remove what an earlier run wrote and this one did not, as it is out of date."""
        before = self._hashes(self._command)
        for name, made in self._made.items():
            place = self._placed[name] = name if name in self._always else self._place(name, before)
            if self._hash(place) == made:
                self._changeover.withdraw(name)
            elif place != name:
                self._changeover.add(place, self._changeover.withdraw(name))
            if place != name:
                self.notices.append(
                    f"{self.root / name} has been edited, so it is kept; the new one is {PurePosixPath(place).name}."
                )
        now = {name: before[name] for name in self._made if name in before}
        now |= {place: self._made[name] for name, place in self._placed.items()}
        stale = [place for place in before if place not in now and self._hash(place) == before[place]]
        self._changeover.add(_ledger(self._command), json.dumps(now, indent=0, sort_keys=True).encode())
        self._changeover.commit(stale)
        if removed := len(stale):
            self.notices.append(
                f"Removed {removed} unedited file{'s' * (removed > 1)} of an earlier run that this one did not make."
            )

    def _place(self, name: str, before: Mapping[str, str]) -> str:
        path = PurePosixPath(name)
        for number in count():
            tag = "" if not number else ".new" if number == 1 else f".new-{number}"
            place = str(path.with_name(f"{path.stem}{tag}{path.suffix}"))
            if self._hash(place) in (None, self._made[name], before.get(place)):
                return place
        raise AssertionError

    def _hash(self, place: str) -> str | None:
        # A class has a thousand files, for which pathlib would take longer than the reading.
        if not os.path.isfile(path := f"{self.root}/{place}"):  # noqa: PTH113
            return None
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123
            return digest(file.read())

    def _hashes(self, command: str) -> dict[str, str]:
        """Without a sound ledger every file counts as edited, which loses nothing."""
        return read_digests(self.root / _ledger(command), self.root)


@contextmanager
def working_in(root: Path, command: str, notices: list[str]) -> Iterator[Folder]:
    """Hold a folder for one run. Its files change only if the run reaches its end."""
    with locked(root, notices) as changeover:
        folder = Folder(changeover, command, notices)
        yield folder
        folder.commit()


def _ledger(command: str) -> str:
    return f".written-by-{command}.json"

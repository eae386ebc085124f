"""Print a package's members from the top of the load path down, except those that are kept from before."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial

from calcsheets.package.load_path import LoadPath, load_path
from calcsheets.package.member_sheets import Task, solve_member, task_of
from calcsheets.package.package_file import Package
from calcsheets.package.reactions import Reactions
from calcsheets.package.sheet_files import Cache, Printed, Printer, load_templates, print_member, set_member
from calcsheets.package.worst_way import Solved
from calcsheets.parallel import FEWEST_FOR_A_POOL, Workers, map_in_two_stages
from calcsheets.progress import progress


class Printing:
    """Members go by their positions in the package. `made` counts those that were not in the cache."""

    def __init__(self, package: Package, printer: Printer, cache: Cache) -> None:
        self.keys: dict[int, str] = {}
        self.printed: dict[int, Printed] = {}
        self.failures: dict[int, Exception] = {}
        self.made = 0
        self._package, self._printer, self._cache = package, printer, cache
        self._known: dict[int, Reactions] = {}
        self._solved: dict[int, Solved] = {}
        self._waiting: dict[int, Task] = {}

    def run(self) -> None:
        """Print each tier for its reactions. One too small to share out is only solved, and printed with a later."""
        path = load_path(self._package)
        sources = {source for links in path.links for _, source in links} | path.wanted.keys()
        with Workers() as workers, progress("Sheets", len(path.order)) as advance:
            for tier in _tiers(path):
                for index in tier:
                    self._look_up(path, index)
                    if index not in self._waiting:
                        advance()
                needed = [index for index in tier if index in sources and index in self._waiting]
                if needed and len(self._waiting) >= FEWEST_FOR_A_POOL:
                    self._print_waiting(workers, advance)
                else:
                    self._solve(needed)
            self._print_waiting(workers, advance)

    def _look_up(self, path: LoadPath, index: int) -> None:
        try:
            task = task_of(self._package, path, index, self._known)
            self.keys[index] = self._cache.key_of(task)
        except Exception as error:
            self.failures[index] = error
            return
        if found := self._cache.get(self.keys[index]):
            self.printed[index], self._known[index] = found, found.outcome.reactions
        else:
            self._waiting[index] = task

    def _solve(self, indexes: list[int]) -> None:
        for index in indexes:
            try:
                self._solved[index] = solve_member(self._waiting[index])
                self._known[index] = self._solved[index].reactions
            except Exception as error:
                self.failures[index] = error
                del self._waiting[index]

    def _print_waiting(self, workers: Workers, advance: Callable[[], None]) -> None:
        waiting, self._waiting = self._waiting, {}
        if workers.would_share(len(waiting)):
            load_templates(self._printer)
            results = workers.map(partial(print_member, self._printer), list(waiting.values()))
        else:
            results = map_in_two_stages(
                lambda index: set_member(self._printer, waiting[index], self._solved.pop(index, None)),
                list(waiting),
            )
        for index, result in zip(waiting, results, strict=True):
            if isinstance(result, Exception):
                self.failures[index] = result
            else:
                self.printed[index], self._known[index] = result, result.outcome.reactions
                self._cache.put(self.keys[index], result)
                self.made += 1
            advance()


def _tiers(path: LoadPath) -> list[list[int]]:
    """Group the members so that each needs only those of earlier groups."""
    depths: dict[int, int] = {}
    tiers = defaultdict(list)
    for index in path.order:
        needs = [
            *(source for _, source in path.links[index]),
            *(own.source for own in path.references[index]),
        ]
        depths[index] = max((depths[source] + 1 for source in needs), default=0)
        tiers[depths[index]].append(index)
    return list(tiers.values())

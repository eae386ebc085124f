"""Find the rows whose numbers answer another student's variant and not their own. This states a fact, and no more."""

import math
from bisect import bisect
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache

from calcsheets.homework.grading.scoring import Result, Scored

# Hand work comes this near its key. One number alone must come nearer, or it would too often match by chance.
_NEAR, _NEAR_ALONE = 0.01, 0.003


def matching_variants(results: Sequence[Result]) -> Iterator[list[str]]:
    """Yield for each student a remark on each problem whose answers match the variant of others."""

    @cache
    def in_order(place: int, name: str) -> list[tuple[float, int]]:
        keys = (result.problems[place].key for result in results)
        return sorted((key[name], student) for student, key in enumerate(keys) if name in key)

    def near(place: int, name: str, number: float) -> list[int]:
        """Return the students whose key has about this number."""
        keys, reach = in_order(place, name), 2 * _NEAR * abs(number)
        found = keys[bisect(keys, (number - reach, -1)) : bisect(keys, (number + reach, len(results)))]
        return [student for _, student in found]

    for result in results:
        yield list(_remarks(result, results, near))


def _remarks(
    result: Result, results: Sequence[Result], near: Callable[[int, str, float], list[int]]
) -> Iterator[str]:
    for place, own in enumerate(result.problems):
        numbers = {
            name: mark.value
            for name, mark in own.marking.marks.items()
            if mark.value is not None and name in own.key
        }
        if all(own.marking.marks[name].status == "correct" for name in numbers):
            continue
        hits = Counter(student for name, number in numbers.items() for student in near(place, name, number))
        likely = [results[student] for student in sorted(hits) if 2 * hits[student] > len(numbers)]
        if ids := [each.student.id for each in likely if _matches(numbers, own, each.problems[place].key)]:
            yield f"problem {place + 1} matches the variant of {', '.join(ids)}, not its own"


def _matches(numbers: Mapping[str, float], own: Scored, other: Mapping[str, float]) -> bool:
    """Most of the answers on which the two variants differ must be the other's."""
    telling = [
        name
        for name in numbers
        if name in other and not math.isclose(own.key[name], other[name], rel_tol=2 * _NEAR)
    ]
    near = _NEAR if len(telling) > 1 else _NEAR_ALONE
    same = [
        name for name in numbers if name in other and math.isclose(numbers[name], other[name], rel_tol=near)
    ]
    return bool(telling) and len(set(telling) & set(same)) > len(telling) / 2 and len(same) > len(numbers) / 2

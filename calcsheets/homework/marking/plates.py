"""A plate or balanced welds that the key designs have other sizes that are just as sound."""

import math
from collections.abc import Mapping
from typing import Any

from calcsheets.errors import ProblemError
from calcsheets.homework.marking.causes import CAUSES
from calcsheets.homework.marking.explanation import Explanation
from calcsheets.homework.marking.mark_text import Said, key_has
from calcsheets.homework.marking.plain_values import Words
from calcsheets.homework.marking.trace import Trace
from calcsheets.keys.problem import Problem
from calcsheets.solver import solve_problem
from calcsheets.units import Quantity, unit
from calcsheets.work.plate_on_concrete import Plate, require_fit

_KEYS = {"N": "length", "lb": "length", "B": "width", "t": "thickness"}
_WELDS = ("l1", "l2")
_MM = unit("mm").size
# In inches. Thicknesses are stocked in eighths up to the last of these, and in quarters above it.
SIDE_LEEWAY, _WELD_LEEWAY, _THIN = 2.0, 1.0, 1.25


class DesignedPlate:
    """`sizes` are the ids of those that `key`, the right work for `problem`, chooses."""

    def __init__(self, problem: Problem, key: Trace) -> None:
        self.problem, self.key = problem, key
        is_designed = isinstance(vars(problem).get("plate"), Plate) and not problem.find
        is_welded = "connection" in vars(problem) and not problem.find
        self.sizes = [
            id for id in key.designed if (is_designed and id in _KEYS) or (is_welded and id in _WELDS)
        ]

    def is_near(self, id: str, size: float, own: float) -> bool:
        """Whether a size is a usual one, within two of the key's. A thickness may go by the student's `own` plate."""
        keyed, thick = self.key.variables[id].value, _KEYS.get(id) == "thickness"
        steps = (1 / 16, _MM) if thick else (1 / 4, 5 * _MM)
        step = steps[self.problem.units == "SI"]
        if not any(math.isclose(size, each * round(size / each), rel_tol=0.002) for each in (steps[0], step)):
            return False
        if not thick:
            return abs(size - keyed) <= (_WELD_LEEWAY if id in _WELDS else SIDE_LEEWAY) * 1.001
        most = max(keyed, own)
        for _ in range(2):
            most += 1 / 8 if most < _THIN else 1 / 4
        return 0 < size <= most * 1.001

    def objection(self, values: Mapping[str, float], id: str, words: Words) -> Explanation:
        """Say what is wrong with a size that is not accepted, and that no slip explains."""
        keyed = self.key.variables[id]
        cause, text = None, "That works, but it is not a usual size near the one that is needed."
        if not self.is_adequate(values):
            cause, text = "inadequate_size", "With this size the plate fails, or does not fit."
            text = "With this length the end fails, or does not balance." if id in _WELDS else text
        elif values[id] > keyed.value and not self.is_near(id, round(values[id] * 4) / 4, keyed.value):
            cause, text = "more_than_needed", "That works, but it is more than is needed."
        said = Said.both(f"{text} {CAUSES[cause].lesson}" if cause else text)
        return Explanation(said.then(key_has(keyed, words)), cause=cause)

    def differs(self, values: Mapping[str, float]) -> bool:
        keyed = self.key.variables
        return any(
            not math.isclose(values[id], keyed[id].value, rel_tol=0.002) for id in self.sizes if id in values
        )

    def is_adequate(self, values: Mapping[str, float]) -> bool:
        """Solve the problem with these sizes given, and with the others designed to suit them."""
        if min(values[id] for id in self.sizes if id in values) <= 0:
            return False
        try:
            checks = solve_problem(self.problem.model_copy(update=self._keys_with(values))).checks
        except ProblemError:
            return False
        keyed = {check.id: check.ratio for check in self.key.checks}
        return all(check.ok or check.ratio <= keyed.get(check.id, 0) for check in checks)

    def _keys_with(self, values: Mapping[str, float]) -> dict[str, Any]:
        given = {id: Quantity(values[id], unit("in")) for id in self.sizes if id in values}
        if self.sizes[0] in _WELDS:
            end = vars(self.problem)["connection"]
            lengths = (given.get(id) or Quantity(self.key.variables[id].value, unit("in")) for id in _WELDS)
            return {
                "connection": end.model_copy(
                    update={"welds": end.welds.model_copy(update={"length": tuple(lengths)})}
                )
            }
        plate = vars(self.problem)["plate"].model_copy(update={_KEYS[id]: own for id, own in given.items()})
        if support := getattr(self.problem, "support", None):
            require_fit(plate, support)
        return {"plate": plate}

"""A slip, as a change to one run of a check."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcsheets.formula import Worked
from calcsheets.loads import Combination

# From the values of a formula's names to its result.
Compute = Callable[[Sequence[float]], float]


# Each wrong answer makes dozens, and a frozen one takes several times as long to make.
@dataclass(eq=False, slots=True)
class Slip:
    """`deed` completes "You likely …" and gives away no right value. `origin` is the step where it shows first.

    It changes how steps are computed, the values of givens, or the outcome of decisions, all by id, or else the
    load combination or the problem's `keys`. `remedy` is what should have gone in, such as "ry = 2.01 in". A
    `rare` slip is named after any other that fits.
    """

    cause: str
    origin: str
    deed: str
    computes: Mapping[str, Compute] = field(default_factory=dict)
    pins: Mapping[str, float] = field(default_factory=dict)
    flips: frozenset[str] = frozenset()
    remedy: str = ""
    rare: bool = False
    combination: Combination | None = None
    keys: Mapping[str, Any] = field(default_factory=dict)

    @property
    def needs_a_run(self) -> bool:
        """Whether recorded steps cannot show what comes of it."""
        return bool(self.flips or self.combination or self.keys)

    def joined(self, other: "Slip") -> "Slip":
        return Slip(
            self.cause, self.origin, f"{self.deed}, and {other.deed}", {**self.computes, **other.computes},
            {**self.pins, **other.pins}, self.flips | other.flips, combination=other.combination or self.combination,
            keys={**self.keys, **other.keys},
        )  # fmt: skip


NO_SLIP = Slip("", "", "")


def substituted(worked: Worked, id: str, stand_in: float) -> Compute:
    """Return a step's computation with another value for one of its inputs."""
    ids, compute = [variable.name for variable in worked.inputs], worked.expression.compute
    return lambda values: compute([stand_in if own == id else v for own, v in zip(ids, values, strict=True)])[
        0
    ]


def scaled(worked: Worked, factors: Mapping[str, float], result: float = 1.0) -> Compute:
    """Return a step's computation with some inputs, by id, and its result multiplied."""
    scales = [factors.get(variable.name, 1.0) for variable in worked.inputs]
    compute = worked.expression.compute
    return lambda values: (
        result * compute([value * scale for value, scale in zip(values, scales, strict=True)])[0]
    )

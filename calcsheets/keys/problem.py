"""The keys of every problem, and what a kind of check provides."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Annotated, Any, ClassVar, NamedTuple, Self

from pydantic import Field, model_validator

from calcsheets.errors import ProblemError
from calcsheets.keys.carrying import Gives, Reaction, Takes, axial_reaction, named_reactions, sole_force
from calcsheets.keys.common import (
    FORMAT,
    CombinationsKey,
    DetailKey,
    FollowThroughKey,
    FormatKey,
    Project,
    ToleranceKey,
    UnknownKey,
)
from calcsheets.keys.fields import (
    Model,
    OneOrMore,
    Prose,
    Size,
    Wording,
    choice,
    word,
)
from calcsheets.keys.misplaced import where_it_belongs
from calcsheets.keys.seismic import Seismic
from calcsheets.keys.sizes import Failures, Least, Sizes
from calcsheets.loads import CASES, Combination, base_case
from calcsheets.sheet import Calc, Sheet
from calcsheets.standards.aisc360 import AISC_360, edition_name
from calcsheets.standards.asce7 import ASCE_7
from calcsheets.standards.asce7.combinations import (
    strength_combinations,
)
from calcsheets.units import System

Watcher = Callable[[Calc, tuple[Combination, ...]], None]


def cited_standard(spec: str) -> str:
    """Return the load standard that an edition of the specification cites."""
    return AISC_360.edition(spec).rules.get("load_standard", ASCE_7.latest)


class Doubt(NamedTuple):
    """A number that can be read two ways: as it was typed, as it is taken, the other way, and the cure."""

    typed: str
    taken: str
    other: str
    settle: str


class Problem(Model):
    """A kind of check adds its keys, and `work`."""

    # What the verdict speaks of where there is no shape to name: "The connection is adequate."
    noun: ClassVar[str] = "design"
    # In a package. A kind whose `forces` have only one key takes reactions there without saying so.
    takes: ClassVar[Takes] = Takes()
    gives: ClassVar[Gives] = Gives()
    beside_section: ClassVar[tuple[str, ...]] = ()  # results that the summary lists with the section
    # The keys, such as plate.thickness, of which several may be `least` at once. The earlier is chosen first.
    sized_in_order: ClassVar[tuple[str, ...]] = ()

    format: FormatKey = Field(FORMAT, description="The version of the file format")
    title: Prose = Field("", description="The sheet's title; the file's name if left out")
    statement: Prose = Field(
        "", description="The problem in words; {span} stands for that key's value, and $M_u$ is math"
    )
    notes: Prose = Field("", description="Remarks for the end of the sheet")
    project: Project | None = Field(None, description="What the title block says")
    check: Prose = Field(description="The kind of problem")
    spec: Annotated[str, word(edition_name, **{"x-choices": list(AISC_360.editions)})] = Field(
        AISC_360.latest, description="The edition of the specification"
    )
    method: Annotated[str, choice("LRFD", "ASD")] = Field("LRFD", description="The design method")
    units: Annotated[System, choice("US", "SI")] = Field("US", description="How the sheet prints")
    find: UnknownKey | None = Field(
        None, description="An unknown in the loads, such as P, whose largest value is wanted"
    )
    ask: OneOrMore[Annotated[str, word(str)]] = Field(
        (), description="The results wanted, like [Cb]: the sheet leads with them, and shows only their steps"
    )
    detail: DetailKey | None = Field(None, description="How much the sheet shows; steps if left out")
    increment: Size | None = Field(
        None, description="The step of a length that is least, if not the usual one"
    )
    tolerance: ToleranceKey | None = Field(
        None, description="How far off a student's answer may be and still be correct; 1% if left out"
    )
    follow_through: FollowThroughKey | None = Field(
        None,
        description="The credit for what follows from a wrong answer; if left out, full, or half after a far-off one",
    )
    allow: OneOrMore[Annotated[str, word(str)]] = Field(
        (), description="Slips that count as sound routes in a student's work, like [Cb_ignored]"
    )
    # The doubts about its numbers, with the problem that the other reading of them gives.
    _doubted: "tuple[tuple[Doubt, ...], Problem] | None" = None
    _least: tuple[Least, ...] = ()
    _read: Callable[[Sequence[str]], Any] | None = None  # reads the file with those sizes typed in
    _sized: tuple[str, ...] = ()

    @model_validator(mode="after")
    def _method_exists(self) -> Self:
        if self.method == "ASD" and self.spec == AISC_360.oldest:
            raise ProblemError(f"{self.spec} has no ASD; use LRFD, or AISC 360-05 or later.", ("method",))
        return self

    @classmethod
    def instead_of(cls, key: str) -> str:
        return where_it_belongs(key, cls.model_fields) or super().instead_of(key)

    @property
    def subject(self) -> str:
        return self.noun

    @property
    def section_name(self) -> str | None:
        return None

    @property
    def editions(self) -> tuple[str, ...]:
        """The edition of each standard that the problem follows."""
        return (self.spec,)

    @property
    def least(self) -> tuple[Least, ...]:
        """The sizes that are to be found. Until `with_size` settles them, their keys hold stand-ins."""
        return self._least

    @property
    def sized(self) -> tuple[str, ...]:
        """The names of the keys that `with_size` has settled."""
        return self._sized

    def with_size(self, *sizes: float) -> Self:
        assert self._read
        read = self._read([own.sizes.typed(size) for own, size in zip(self.least, sizes, strict=True)])
        fields = {own.field: getattr(read, own.field) for own in self.least}
        sized = self.model_copy(update=fields | {"increment": None})
        sized._least, sized._sized, sized._doubted = (), tuple(own.name for own in self.least), read._doubted
        return sized

    def sizes_for(self, name: str, usual: Sizes) -> Sizes:
        """Return the sizes to try for the key of that `name`, where they depend on other keys."""
        return usual

    def worth_trying(self, settled: Mapping[str, float], failures: Failures) -> Sequence[float] | None:
        """Return the sizes of the next key that may work with those `settled`, or None to try them all.

        A size may be left out only if it would fail, or `work` would refuse it.
        """
        return None

    def designed(self, sheet: Sheet) -> dict[tuple[str, ...], float]:
        """Return, in inches and in their order of choice, the sizes that `work` designs if a file leaves them out."""
        return {}

    def estimate_size(self, calc: Calc, name: str) -> None:
        """Write the steps with which a designer estimates the key of that `name`, from one limit state.

        This runs after `work`, and sees its values. The sheet has it, and the steps that it uses, earlier.
        """

    @property
    def basis(self) -> tuple[str, str]:
        """The standard and the method that the sheet names."""
        return self.spec, self.method

    @property
    def cites_spec(self) -> bool:
        return True

    @classmethod
    def taking(cls, typed: Callable[[str], Any]) -> Takes:
        """Return `takes` for one file, which is not yet whole. `typed` gives what it has under a key."""
        if cls.takes.force or "forces" not in cls.model_fields:
            return cls.takes
        return cls.takes._replace(force=sole_force(cls.model_fields["forces"].annotation))

    def reactions(self, sheet: Sheet) -> dict[str, Reaction]:
        """Return them by the support's name in capitals, which is empty for a column's foot.

        An error's message, which follows the member's name, says why none may be carried.
        """
        if self.gives.force and (forces := getattr(self, "forces", None)):
            return {"": axial_reaction(forces, self.gives.force, self.takes.pull)}
        return named_reactions(sheet)

    def work(self, calc: Calc) -> None:
        """Do the calculation."""
        raise NotImplementedError

    def sketch(self, calc: Calc) -> None:
        """Draw the problem for its handout, on an empty `calc` of which only the figures are kept."""


class Loaded(Problem):
    """A problem whose loads come in cases."""

    combinations: CombinationsKey | None = Field(
        None,
        description="A load standard or a list such as [1.4D, 1.2D + 1.6L]; the one that spec cites if left out",
    )
    seismic: Seismic | None = Field(
        None, description="Brings Ev and ρ, or overstrength, into the combinations; seismic loads are then QE"
    )
    show: OneOrMore[Prose] = Field((), description="Other combinations to work in full, or all")
    _only: Combination | None = None
    _watcher: Watcher | None = None

    @property
    def cases(self) -> frozenset[str]:
        """The cases to combine, with each alternative apart: those of every key that is `ByCase`."""
        keyed = [value for value in vars(self).values() if value and isinstance(value, dict)]
        return frozenset(case for own in keyed if set(map(base_case, own)) <= CASES.keys() for case in own)

    @classmethod
    def combines(cls, typed: Callable[[str], Any]) -> bool:
        """Whether one file, which is not yet whole, takes load combinations. `typed` is as for `taking`."""
        return True

    @property
    def loaded_cases(self) -> frozenset[str]:
        return frozenset(map(base_case, self.cases))

    @property
    def reverses_wind(self) -> bool:
        """Whether wind and seismic loads act both ways."""
        return True

    @property
    def load_standard(self) -> str:
        """The standard in `combinations`, or else the one that the specification cites."""
        return self.combinations if isinstance(self.combinations, str) else cited_standard(self.spec)

    @property
    def editions(self) -> tuple[str, ...]:
        return (self.spec, self.load_standard)

    def wording(self) -> Wording:
        if isinstance(self.combinations, tuple):
            return {"combinations": ", ".join(each.label for each in self.combinations)}
        return {"combinations": self.load_standard * bool(self.loaded_cases - {"factored"})}

    def combinations_for(
        self, calc: Calc, cases: Iterable[str], reversing: bool = True
    ) -> tuple[Combination, ...]:
        """Return the combinations to try. If `reversing`, wind and seismic loads act both ways."""
        found = (self._only,) if self._only else self.every_combination(calc, cases, reversing)
        if self._watcher:
            self._watcher(calc, found)
        return found

    def every_combination(
        self, calc: Calc, cases: Iterable[str], reversing: bool = True
    ) -> tuple[Combination, ...]:
        """Return them all, even `under` one: for an estimate, or for a stage that has loads of its own."""
        cases = frozenset(cases)
        if "factored" in cases and self.combinations:
            raise ProblemError("factored loads are already combined; remove combinations.", ("combinations",))
        if self.seismic and ("factored" in cases or isinstance(self.combinations, tuple)):
            raise ProblemError(
                "this changes a load standard's combinations, so it cannot go with factored loads or a list of "
                "combinations; remove it, and put Ev and ρ in those.",
                ("seismic",),
            )
        source = self.combinations or calc.rule("load_standard", ASCE_7.latest)
        found = strength_combinations(
            source, self.method, cases, reversing, self.seismic and self.seismic.effect
        )
        if not found:
            raise ProblemError(
                "none of the combinations has a case that is loaded; add one.", ("combinations",)
            )
        left_out = cases.difference(*(combination.factors for combination in found))
        for case in sorted(set(map(base_case, left_out))):
            name = case.replace("_", " ")
            calc.warn("No combination includes the {case} load.", case=name)
            calc.not_checked(f"Strength under {name} load: no combination includes it")
        return found

    def under(self, combination: Combination) -> Self:
        """Return this problem with that one combination."""
        other = self.model_copy()
        other._only = combination
        return other

    def watched_by(self, watcher: Watcher) -> Self:
        """Return this problem, telling `watcher` of each set of combinations that its work goes on to try."""
        other = self.model_copy()
        other._watcher = watcher
        return other

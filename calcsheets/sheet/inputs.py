"""What a limit state takes: single values, and the values of a whole part."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Annotated, Any

from calcsheets.formula import Variable

# The name that the caller knows a value by. Inside a limit state, it goes by its parameter's name.
Input = Annotated[str, "input"]


class BindingError(RuntimeError):
    """A fault in a check's code: an input that is missing, that nothing uses, or that two parts both give."""


class Bound(str):
    """The id of a value that was taken from a part, which no other value of the same name can stand for."""

    variable: Variable


class Inputs(Mapping[str, Input]):
    """The values of one part, such as a member or a plate, by their short names."""

    def __init__(self, variables: Mapping[str, Variable] | None = None) -> None:
        self.variables = dict(variables or {})

    def __getitem__(self, name: str) -> Input:
        bound = Bound(self.variables[name].name)
        bound.variable = self.variables[name]
        return bound

    def __iter__(self) -> Iterator[str]:
        return iter(self.variables)

    def __len__(self) -> int:
        return len(self.variables)

    def value(self, name: str) -> float:
        return self.variables[name].value

    def only(self, *names: str) -> Inputs:
        """Return those of these values that the part has."""
        return Inputs({name: self.variables[name] for name in names if name in self.variables})


class Signature:
    """The inputs that a function declares: its keyword-only `Input` parameters, and any `Inputs` it is given."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.name = function.__name__
        notes = function.__annotations__
        self.single = [name for name, note in notes.items() if note in (Input, Input | None)]
        self.several = [name for name, note in notes.items() if note == Sequence[Input]]
        positional = function.__code__.co_varnames[: function.__code__.co_argcount]
        if any(isinstance(note, str) for note in notes.values()):
            raise BindingError(f"the annotations of {self.name} must not be postponed")
        if unnamed := [name for name in (*self.single, *self.several) if name in positional]:
            raise BindingError(f"{self.name} must take {', '.join(unnamed)} by keyword only")

    def bind(
        self, find: Callable[[str], Variable], arguments: tuple[Any, ...], keywords: dict[str, Any]
    ) -> dict[str, Variable]:
        """Return all that the function may see, and put into `keywords` the names that it sees them by."""
        seen: dict[str, Variable] = {}
        for part in (*arguments, *keywords.values()):
            # Asking a Mapping's subclass with `isinstance` is slow.
            if type(part) is Inputs:
                for name in seen.keys() & part.variables.keys() if seen else ():
                    if seen[name] != part.variables[name]:
                        raise BindingError(f"two parts give {name} to {self.name}; say which is meant")
                seen |= part.variables
        try:
            for name in self.single:
                if keywords.get(name) is not None:
                    seen[name], keywords[name] = find(keywords[name]), name
            for name in self.several:
                found = [find(each) for each in keywords.get(name, ())]
                seen |= {variable.name: variable for variable in found}
                keywords[name] = [variable.name for variable in found]
        except KeyError as error:
            raise BindingError(f"{self.name} is given {error.args[0]}, which has no value") from None
        return seen

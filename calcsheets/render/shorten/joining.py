"""Say a thing once: no zero terms, and one line for values that are worked alike."""

from operator import attrgetter, is_

from sympy import Symbol

from calcsheets.formula import Variable
from calcsheets.formula.nodes import Number, Relation
from calcsheets.formula.shortening import is_zero, with_tree, without_zeros
from calcsheets.render.shorten.lines import Shown, Work, by_name, readers
from calcsheets.sheet import Heading, Step

_ZERO = Number("0", 0)
_value_of = attrgetter("value")


def zeros_in(step: Step) -> frozenset[str]:
    if all(map(_value_of, step.worked.inputs)):
        return frozenset()
    return frozenset(
        name for name, own in by_name(step.worked).items() if not own.value and own is not step.result
    )


def without_zero_terms(lines: list[Shown]) -> list[Shown]:
    """A cited formula stays whole, to be held against the standard. Only its numbers lose their zero terms."""
    shorter = [_without_zeros(line) if type(line) is Work and not line.step.cite else line for line in lines]
    if all(map(is_, lines, shorter)):
        return lines
    used, still_used = readers(lines), readers(shorter)
    return [
        line
        for line in shorter
        if not isinstance(line, Work)
        or line.fixed
        or line.step.worked.inputs
        or (line.step.id in used) == (line.step.id in still_used)
    ]


def _without_zeros(work: Work) -> Work:
    if not (zeros := zeros_in(work.step)):
        return work
    expression = work.step.worked.expression
    tree = _ZERO if is_zero(expression.tree, zeros) else without_zeros(expression.tree, zeros)
    return work.rewritten(with_tree(expression, tree), by_name(work.step.worked))


def with_twins_joined(lines: list[Shown]) -> list[Shown]:
    """Write `RA = RB = Vu = wL/2` on one line. A new name that follows prose is left to end that sentence."""
    kept: list[Shown] = []
    places: dict[str, int] = {}  # of the values under this heading
    for line in lines:
        if type(line) is Heading:
            places = {}
        if type(line) is not Work:
            kept.append(line)
            continue
        step, place, label = line.step, None, ""
        if not line.fixed and kept and isinstance(above := kept[-1], Work):
            if source := renamed(step):
                place = places.get(source.name)
            elif step.worked.inputs and step.cite == above.step.cite and _alike(above.step, step):
                place, label = len(kept) - 1, _both(above.step.label, step.label)
        host = None if place is None else kept[place]
        if place is None or not isinstance(host, Work) or host.fixed or step.cite not in ("", host.step.cite):
            places[step.id] = len(kept)
            kept.append(line)
            continue
        is_new = step.result.symbol not in [own.symbol for own in (host.step.result, *host.also)]
        kept[place] = Work(
            host.step._replace(label=label or host.step.label),
            (*host.also, step.result) if is_new else host.also,
            (*host.holds, step.id, *line.holds),
        )
        places[step.id] = place
    return kept


def renamed(step: Step) -> Variable | None:
    """Return the value to which a step only gives another name."""
    expression, inputs, result = step.worked
    if isinstance(expression.full_tree, Symbol) and _is_same(inputs[0], result):
        return inputs[0]
    return None


def _alike(one: Step, other: Step) -> bool:
    """Tell whether two steps print the same to the right of their symbols."""
    first, second = one.worked, other.worked
    return (
        _is_same(first.result, second.result)
        and list(map(_as_printed, first.inputs)) == list(map(_as_printed, second.inputs))
        and not isinstance(first.expression.tree, Relation)
        and first.expression.tree == second.expression.tree
    )


def _is_same(one: Variable, other: Variable) -> bool:
    return one.value == other.value and one.unit.name == other.unit.name


def _as_printed(variable: Variable) -> tuple[str, float, str]:
    return variable.symbol, variable.value, variable.unit.name


def _both(one: str, other: str) -> str:
    """ "Reaction at A" and "Reaction at B" make "Reaction at A, B"."""
    opening, _, last = other.rpartition(" ")
    return f"{one}, {last}" if opening and one != other and one.startswith(f"{opening} ") else one

"""Work a step inside the line that needs it: a limit in its comparison, and a small product in the next step."""

from collections.abc import Mapping
from functools import lru_cache

from sympy import Symbol

from calcsheets.formula import Comparison, Condition, Variable
from calcsheets.formula.nodes import Number, Product, Quotient, Relation, walk
from calcsheets.formula.shortening import inner_name, replaced, with_inside, with_tree
from calcsheets.render.shorten.lines import Shown, Work, by_name, readers
from calcsheets.sheet import Decision, Heading, Step
from calcsheets.units import NONE, format_number, unit

_STRESS, _LENGTH = unit("ksi").dimension, unit("in").dimension
_PLAINLY = 0.02  # how far a value must be from its limit for three digits to settle it
_MOST_IN_A_RATIO = 3
_MOST_UNDER_A_FACTOR = 18  # values and numbers


def with_limits_in_decisions(lines: list[Shown], by_hand: bool) -> list[Shown]:
    """A limit that is only compared is worked in its comparison. By hand so is the ratio, and the limit is a number."""
    used = readers(lines)
    merged: dict[int, Shown | None] = {}
    for place, line in enumerate(lines):
        if type(line) is not Work or line.step.result.unit is not NONE or line.fixed or line.also:
            continue
        if not (_is_limit(step := line.step) or (by_hand and _is_ratio(step))):
            continue
        ids = {step.id, *line.holds}
        places = sorted({at for id in ids for at in used[id]})
        decisions = [merged.get(at, lines[at]) for at in places]
        names = [_side(own, ids) if isinstance(own, Decision) else "" for own in decisions]
        if not names or not all(names):
            continue
        merged[place] = None
        for at, decision, name in zip(places, decisions, names, strict=True):
            assert isinstance(decision, Decision)
            merged[at] = _with_step(decision, name, step, by_hand)
    return [own for place, line in enumerate(lines) if (own := merged.get(place, line)) is not None]


def _is_limit(step: Step) -> bool:
    """One that the material sets, such as 0.38√(E/Fy)."""
    expression, inputs, _ = step.worked
    dimensions = {own.unit.dimension for own in inputs} - {NONE.dimension}
    return dimensions == {_STRESS} and expression.yields is NONE and not isinstance(expression.tree, Relation)


def _is_ratio(step: Step) -> bool:
    expression, inputs, _ = step.worked
    alike = len({own.unit for own in inputs}) == 1
    return isinstance(expression.tree, Quotient) and alike and len(inputs) <= _MOST_IN_A_RATIO


def _side(decision: Decision, ids: set[str]) -> str:
    """Return the name of a value in a comparison, if it is a whole side of it and nothing else."""
    names = [name for name, own in by_name(decision.comparison).items() if own.name in ids]
    return names[0] if len(names) == 1 and _stands_alone(names[0], decision.comparison.condition) else ""


@lru_cache(maxsize=512)
def _stands_alone(name: str, condition: Condition) -> bool:
    return Symbol(name) in condition.tree.operands and list(walk(condition.tree)).count(Symbol(name)) == 1


def _with_step(decision: Decision, name: str, step: Step, by_hand: bool) -> Decision:
    condition, _, sides, shown = decision.comparison
    reason = decision.reason
    if by_hand and _is_limit(step) and _is_plain(decision.comparison):
        sides = tuple(float(f"{side:.3g}") for side in sides)
        limit = float(f"{step.result.value:.3g}")
        condition = with_tree(
            condition, replaced(condition.tree, {name: Number(format_number(limit), limit)})
        )
    else:
        condition = with_inside(condition, name, step.worked.expression, named=_is_limit(step))
        reason = (*reason, f" ({step.cite})") if step.cite and not by_hand else reason
    values = by_name(decision.comparison) | _inner_values(name, step)
    comparison = Comparison(condition, tuple(values[own] for own in condition.names), sides, shown)
    return decision._replace(comparison=comparison, reason=reason)


def _is_plain(comparison: Comparison) -> bool:
    pairs = zip(comparison.sides, comparison.sides[1:], strict=False)
    return all(abs(one - other) > _PLAINLY * max(abs(one), abs(other)) for one, other in pairs)


def _inner_values(name: str, step: Step) -> dict[str, Variable]:
    return {inner_name(name, own): value for own, value in by_name(step.worked).items()}


def with_limits_looked_up(lines: list[Shown], tables: Mapping[str, str]) -> list[Shown]:
    """Read a tabulated length, such as Lr, and drop the steps that only led to it. A strength is still worked."""
    used = readers(lines)
    lines = [_looked_up(line, tables) if isinstance(line, Work) else line for line in lines]
    while True:
        still_used = readers(lines)
        kept = [
            line
            for line in lines
            if not isinstance(line, Work)
            or line.fixed
            or line.holds
            or line.step.id in tables
            or (line.step.id in used) == (line.step.id in still_used)
        ]
        if len(kept) == len(lines):
            return kept
        lines = kept


def _looked_up(work: Work, tables: Mapping[str, str]) -> Work:
    step = work.step
    if work.fixed or step.id not in tables or step.result.unit.dimension != _LENGTH:
        return work
    number = Number("", step.result.value, step.result.unit)
    read = work.rewritten(with_tree(step.worked.expression, number), {})
    return read._replace(step=read.step._replace(label="", cite=tables[step.id]))


def with_steps_inside(lines: list[Shown], tabulated: frozenset[str]) -> list[Shown]:
    """Write `φVn = φ 0.6 Fy d tw` for three steps, where nothing else needs the web's area or the nominal strength."""
    used = readers(lines)
    merged: dict[int, Shown | None] = {}
    for place, written in enumerate(lines):
        line = merged.get(place, written)
        if not isinstance(line, Work) or line.fixed or line.also or line.holds or line.step.id in tabulated:
            continue
        if len(places := list(used[line.step.id])) != 1 or places[0] < place:
            continue
        outer = merged.get(places[0], lines[places[0]])
        same_part = not any(isinstance(own, Heading) for own in lines[place : places[0]])
        if same_part and isinstance(outer, Work) and (inside := _inside(line, outer)):
            merged[place], merged[places[0]] = None, inside
    return [own for place, line in enumerate(lines) if (own := merged.get(place, line)) is not None]


def _inside(inner: Work, outer: Work) -> Work | None:
    step, host = inner.step, outer.step
    own, around = step.worked.expression, host.worked.expression
    names = [name for name, value in by_name(host.worked).items() if value.name == step.id]
    if any(
        each.assumes or each.yields is not NONE or isinstance(each.tree, Relation) for each in (own, around)
    ):
        return None
    if len(names) != 1 or list(walk(around.tree)).count(Symbol(names[0])) != 1 or (step.cite and host.cite):
        return None
    leaves = sum(isinstance(node, Symbol | Number) for node in walk(own.tree))
    is_small = leaves == 2 and isinstance(own.tree, Product) and not step.cite and _is_product(around.tree)
    is_factored = (
        _is_factoring(host) and isinstance(own.tree, Product | Quotient) and leaves <= _MOST_UNDER_A_FACTOR
    )
    if not (is_factored or (is_small and host.cite)):
        return None
    values = by_name(host.worked) | _inner_values(names[0], step)
    joined = outer.rewritten(with_inside(around, names[0], own), values)
    return joined._replace(step=joined.step._replace(cite=host.cite or step.cite))


def _is_product(tree: object) -> bool:
    return isinstance(tree, Product) and all(isinstance(factor, Symbol | Number) for factor in tree.args)


def _is_factoring(step: Step) -> bool:
    return step.worked.expression.names in (("phi", "Rn"), ("Rn", "Omega"))

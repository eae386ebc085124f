"""Slips with load factors: none where they belong, swapped, those of another combination, or on service loads."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache

from sympy import Expr, Symbol

from calcsheets.formula.nodes import Minus, Number, Product, Sum, names_in, walk
from calcsheets.homework.marking.plain_values import Words
from calcsheets.homework.marking.replay import Route
from calcsheets.homework.marking.slip import Slip, scaled
from calcsheets.homework.marking.slips.mutation import computing, rebuilt
from calcsheets.homework.marking.trace import Trace
from calcsheets.loads import Combination

# A combination for strength has at least one of these, which tells it from other sums.
_TELLING = (1.2, 1.4, 1.6)
# Each cause and deed, with the factors that are changed and the one that any other becomes, if it does not stay.
_REFACTORINGS = (
    ("unfactored_load", "added the loads without their factors", (), 1.0),
    (
        "swapped_load_factors",
        "swapped the factors of the dead and the live load",
        ((1.2, 1.6), (1.6, 1.2)),
        0,
    ),
    ("old_load_factors", "used 1.4D + 1.7L", ((1.2, 1.4), (1.6, 1.7)), 0),
    ("one_load_factor", "multiplied every load by 1.2", (), 1.2),
    ("one_load_factor", "multiplied every load by 1.6", (), 1.6),
)


def slips_on(route: Route, _: Words) -> Iterator[Slip]:
    combining = {id: worked for id, worked in route.formulas.items() if _terms(worked.expression.tree)}
    for cause, deed, changed, rest in _REFACTORINGS:
        computes = {
            id: computing(worked, _refactored(worked.expression.tree, changed, rest))
            for id, worked in combining.items()
        }
        if len(computes) > 1:
            yield Slip(cause, next(iter(computes)), deed, computes)
        for id, compute in computes.items():
            yield Slip(cause, id, deed, {id: compute})
    yield from _factored_service(route)


def first_combination(route: Route) -> str | None:
    combining = (id for id, worked in route.formulas.items() if _terms(worked.expression.tree))
    return next((id for id in combining if id in route.distances), None)


def other_combinations(route: Route, combinations: Callable[[], list[Combination]]) -> Iterator[Slip]:
    """Yield each combination in place of the governing one, if the route works that out."""
    if origin := first_combination(route):
        for each in combinations():
            deed = f"used {each.label}, which does not govern"
            yield Slip("wrong_combination", origin, deed, combination=each)


@lru_cache(maxsize=4096)
def _terms(tree: Expr) -> tuple[Product, ...]:
    """Return the terms of a load combination that have a factor, or none if the tree holds no combination."""
    if isinstance(tree, Product) and len(tree.operands) == 2 and _factor(tree) in _TELLING:
        return (tree,)
    found: list[Product] = []
    for node in walk(tree):
        if isinstance(node, Sum):
            terms = [term.operands[0] if isinstance(term, Minus) else term for term in node.operands]
            factored = [term for term in terms if _factor(term) and len(term.operands) <= 3]
            if any(_factor(term) in _TELLING for term in factored) and all(map(names_in, terms)):
                found += factored
    return tuple(found)


def _factor(term: Expr) -> float:
    first = term.operands[0] if isinstance(term, Product) else None
    return first.value if isinstance(first, Number) else 0.0


@lru_cache(maxsize=4096)
def _refactored(tree: Expr, changed: tuple[tuple[float, float], ...], rest: float) -> Expr:
    def change(node: Expr) -> Expr | None:
        if node not in _terms(tree):
            return None
        factor = dict(changed).get(_factor(node), rest or _factor(node))
        return Product(Number(str(factor), factor), *node.operands[1:])

    return rebuilt(tree, change)


def _load_factors(trace: Trace) -> Mapping[str, float]:
    """Return the factor that each load takes in the first combination that has it."""
    factors: dict[str, float] = {}
    for step in trace.steps.values():
        expression, inputs, _ = step.worked
        for term in _terms(expression.tree):
            if isinstance(load := term.operands[-1], Symbol):
                factors.setdefault(inputs[expression.names.index(load.name)].name, _factor(term))
    return factors


def _factored_service(route: Route) -> Iterator[Slip]:
    """Yield factored loads in the steps that take those loads as they are, on the way to a stiffness."""
    trace = route.trace
    if not (factors := _load_factors(trace)):
        return
    stiff = [id for id, step in trace.steps.items() if any(each.symbol == "E" for each in step.worked.inputs)]
    serving = trace.upstream(*stiff, past_pins=True)
    computes = {
        id: scaled(worked, factors)
        for id, worked in route.formulas.items()
        if id in serving
        and id not in factors
        and not _terms(worked.expression.tree)
        and any(each.name in factors for each in worked.inputs)
    }
    if computes:
        yield Slip("factored_deflection", next(iter(computes)), "used the factored loads", computes)

"""A beam's reactions under each load case alone, for the design of what carries it."""

from collections.abc import Sequence

from calcsheets.loads import CASES, base_case
from calcsheets.loads.cases import in_order, in_words
from calcsheets.sheet import Calc, Span, Text, unit_alone
from calcsheets.statics.analysis import MOMENT
from calcsheets.units import Quantity, unit
from calcsheets.work.beams.loadings import Loading, Loadings


def tabulate_reactions(
    calc: Calc, family: Loadings, exempt: Loadings | None = None, reduced: frozenset[str] = frozenset()
) -> None:
    """Define `R_A_D` and the like. Under patterned load that is the largest, and `R_A_L_min` the least if it lifts.

    `exempt` has only the live loads that may not be reduced, whose reactions are `R_A_L_exempt` and so on.
    A case's alternatives have `R_A_Wa` and the like, of which `R_A_W` is the largest and `R_A_W_min` the least.
    """
    if "factored" in family.service.cases:
        loadings = family.of(family.service.posed.member.every_combination(calc, family.service.cases))
        _give_factored(calc, loadings)
        _give_couples(calc, family, "factored", loadings)
        return
    letters = family.geometry.letters
    rows: list[list[Span | list[Span]]] = []
    parts = [(case, family) for case in in_order(family.service.cases)]
    for case, part in [*parts, ("live", exempt)] if exempt else parts:
        responses = [loading.response for loading in part.of_case(case)]
        noise = responses[0].noise / family.geometry.length
        unreduced = ", unreduced" * (case in reduced)
        label = in_words(case).capitalize() + unreduced
        row: list[Span | list[Span]] = ["Of the live, not reducible" if part is exempt else label]
        for index, letter in enumerate(letters):
            sizes = [response.reactions[index] for response in responses]
            sizes = [size if abs(size) > noise else 0.0 for size in sizes]
            name = f"R_{letter}_{CASES[case]}" + "_exempt" * (part is exempt)
            calc.given(name, Quantity(max(sizes), unit("kips")))
            cell: list[Span] = [calc.cell(name)]
            if min(sizes) < min(max(sizes), 0):
                calc.given(f"{name}_min", Quantity(min(sizes), unit("kips")))
                cell = [calc.cell(f"{name}_min"), " to ", *cell]
            row.append(cell)
        rows.append(row)
    _give_envelopes(calc, family)
    if any(support.fixed for support in family.geometry.supports):
        for base in in_order(set(map(base_case, family.service.cases))):
            cases = [case for case in family.service.cases if base_case(case) == base]
            _give_couples(calc, family, base, [loading for case in cases for loading in family.of_case(case)])
    kips = unit_alone(unit("kips"))
    head: list[str | Text] = ["Load case", *((f"At {letter}, ", kips) for letter in letters)]
    calc.table("Service reactions", head, rows, place="given")


def _give_envelopes(calc: Calc, family: Loadings) -> None:
    cases = family.service.cases
    for base in in_order({base_case(case) for case in cases} - cases):
        for letter in family.geometry.letters:
            sizes = [calc[f"R_{letter}_{CASES[case]}"] for case in cases if base_case(case) == base]
            _give_extremes(calc, f"R_{letter}_{CASES[base]}", sizes)


def _give_factored(calc: Calc, loadings: Sequence[Loading]) -> None:
    """The loading that governs the beam need not be the worst for what carries it."""
    if len(loadings) > 1:
        for index, letter in enumerate(loadings[0].geometry.letters):
            _give_extremes(calc, f"R_{letter}_F", [loading.response.reactions[index] for loading in loadings])


def _give_couples(calc: Calc, family: Loadings, case: str, loadings: Sequence[Loading]) -> None:
    """Define `M_A_D` and the like: the clockwise moment that the beam puts on each fixed end."""
    for letter, support in zip(family.geometry.letters, family.geometry.supports, strict=True):
        if support.fixed:
            moments = [loading.response.value(MOMENT, support.at) for loading in loadings]
            sizes = [-moment if support.at < family.geometry.length / 2 else moment for moment in moments]
            _give_extremes(calc, f"M_{letter}_{CASES[case]}", sizes, "kip-ft")


def _give_extremes(calc: Calc, name: str, sizes: Sequence[float], shown: str = "kips") -> None:
    calc.given(name, Quantity(max(sizes), unit(shown)))
    if min(sizes) < max(sizes):
        calc.given(f"{name}_min", Quantity(min(sizes), unit(shown)))

"""§E3: the column curve, which turns an elastic buckling stress into a nominal one."""

from contextlib import nullcontext

from calcsheets.formula import Condition, Formula, compare
from calcsheets.sheet import Calc, Factor

COMPRESSION = Factor(0.90, 1.67, "c", id="compression")

SLENDERNESS = Formula("slenderness = Lc/r", "Slenderness", "")
GREATER = Formula("slenderness = max(slenderness_x, slenderness_y)", "The greater governs", "")
IS_ADVISED = Condition("slenderness <= 200")

ELASTIC_STRESS = Formula("Fe = pi^2*E/slenderness^2", "Elastic buckling stress", "ksi", "E3-4")
# The 1993 edition writes the same curve in terms of a slenderness parameter.
PARAMETER = Formula("lambda_c = slenderness/pi*sqrt(Fy/E)", "Slenderness parameter", "", "E3-4")
EQUIVALENT_PARAMETER = Formula(
    "lambda_c = sqrt(Fy/Fe)", "Slenderness parameter", "", "§E4", symbol="lambda_e"
)

IS_STOCKY = Condition("slenderness <= 4.71*sqrt(E/Fy)", id="stocky")
IS_INELASTIC = Condition("Fy/Fe <= 2.25", id="inelastic")
INELASTIC = Formula("Fcr = 0.658^(Fy/Fe)*Fy", "Buckling stress", "ksi", "E3-2", id="inelastic_buckling")
ELASTIC = Formula("Fcr = 0.877*Fe", "Buckling stress", "ksi", "E3-3", id="elastic_buckling")
NOMINAL = Formula("Pn = Fcr*A", "Nominal strength", "kips", "E3-1")

REASONS = {"then": "buckling is inelastic", "otherwise": "buckling is elastic"}


def length_symbol(calc: Calc, axis: str = "") -> str:
    """Return how the edition writes an effective length, about one axis or about any."""
    if calc.rule("effective_length") == "KL":
        return f"(K L)_{axis}" if axis else "K L"
    return f"L_c{axis}"


def slenderness_symbol(calc: Calc, subscript: str = "") -> str:
    ratio = f"{length_symbol(calc)}/r"
    return f"({ratio})_{subscript}" if subscript else ratio


def stress_symbol(calc: Calc, subscript: str = "") -> str:
    """Return how the edition writes the buckling stress of a column, which 360-22 alone calls Fn."""
    return calc.rule("column_stress", "F_n") + subscript


def elastic_buckling(calc: Calc) -> None:
    """Define Fe at `slenderness`, and the parameter that the 1993 edition writes in its place."""
    by_parameter = calc.rule("column_curve") == "parameter"
    with calc.unwritten() if by_parameter else nullcontext():
        calc.step(ELASTIC_STRESS)
    if by_parameter:
        calc.step(PARAMETER)


def equivalent_parameter(calc: Calc) -> None:
    """Define what the curve takes for an `Fe` that comes from twisting, if that is not `Fe` itself."""
    if calc.rule("column_curve") == "parameter":
        calc.step(EQUIVALENT_PARAMETER)


def buckling_stress(calc: Calc, flexural: bool, subscript: str = "") -> None:
    """Define the stress on the curve. For `flexural` buckling, the slenderness decides the branch."""
    inelastic = calc.holds(IS_STOCKY if flexural else IS_INELASTIC, **REASONS)
    calc.step(INELASTIC if inelastic else ELASTIC, symbol=stress_symbol(calc, subscript))


def flexural_stress(E: float, Fy: float, slenderness: float) -> float:
    """Return the stress on the curve, for a search that needs no steps."""
    known = {"E": E, "Fy": Fy, "slenderness": slenderness}
    known["Fe"] = ELASTIC_STRESS.at(known)[0]
    own, limit = IS_STOCKY.at(known)
    return (INELASTIC if own <= limit else ELASTIC).at(known)[0]


def advise_on_slenderness(calc: Calc) -> None:
    # This only warns, so it is no decision that marking need try the other side of.
    slenderness, most = IS_ADVISED.at({"slenderness": calc["slenderness"]})
    if compare(slenderness, ">", most):
        calc.warn(
            "{slenderness} is above 200, the most that {clause} advises for a member in compression.",
            clause=calc.rule("slenderness_advice", "§E2"),
        )

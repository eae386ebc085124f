"""Put into prose what needs no arithmetic: a constant, a new name, the larger of two values, and each decision."""

import re

from sympy import Expr, Symbol

from calcsheets.formula import Comparison, Worked
from calcsheets.formula.nodes import Call, Minus, Number, Product
from calcsheets.formula.shortening import with_tree
from calcsheets.render.citations import assumed_units, bracketed
from calcsheets.render.shorten.joining import renamed
from calcsheets.render.shorten.lines import Sentence, Shown, Work, by_name
from calcsheets.sheet import Check, Decision, Note, Step, Strong, Text
from calcsheets.units import NONE, System

_FINDING = re.compile(r"the [\w -]+ (?:is|are) ((?:not )?\w+)")


def said(decision: Decision, system: System) -> Sentence:
    condition, inputs, *_ = decision.comparison
    # A decision shows no substitution, so in SI nothing else would say that a name is not in its usual unit.
    remark = assumed_units(condition, inputs) if system == "SI" else ()
    return Sentence(
        (decision.comparison, " " if remark else "", *remark, ", so ", *decision.reason, "."), True
    )


def in_sentences(lines: list[Shown], by_hand: bool, system: System) -> list[Shown]:
    checked = {own.name for line in lines if type(line) is Check for own in (line.demand, line.capacity)}
    kept: list[Shown] = []
    opened_with: str | None = None  # the value that the last sentence opened with
    for line in lines:
        above = kept[-1] if kept and type(kept[-1]) is Sentence else None
        runs_on, opens_with = by_hand, None
        if type(line) is Work and (brief := _brief(line, by_hand, line.step.id in checked)):
            step, holds = line.step, (line.step.id, *line.holds)
            if (source := renamed(step)) and source.symbol == step.result.symbol and not step.cite:
                continue
            words: Text = (brief, f" {bracketed(step.cite, always=True)}" * bool(step.cite), ".")
            if above and above.decides and (source or not brief.inputs) and step.label:
                kept[-1] = Sentence((*above.text[:-1], ": ", *words), False, (*above.holds, *holds))
                continue
            # A label says nothing after its own heading, or where a person would write the symbol alone.
            is_named = (above and source) or (kept and getattr(kept[-1], "title", ()) == (step.label,))
            line = Sentence((f"{step.label}: " * bool(step.label and not is_named), *words), False, holds)
            runs_on, opens_with = True, step.id
        elif type(line) is Decision:
            if by_hand and above and (both := _one_finding(above, line)):
                kept[-1] = both
                continue
            runs_on = by_hand or opened_with in [own.name for own in line.comparison.inputs]
            line = said(line, system)
        elif type(line) is Note and line.text and not isinstance(line.text[0], Strong):
            line = Sentence(line.text)
        if above and runs_on and isinstance(line, Sentence):
            kept[-1] = Sentence((*above.text, " ", *line.text), line.decides, (*above.holds, *line.holds))
        else:
            kept.append(line)
        opened_with = opens_with
    return kept


def _one_finding(above: Sentence, decision: Decision) -> Sentence | None:
    """ "…, so the web is compact. …, so the flange is compact." is "… and …: compact." """
    found = _FINDING.fullmatch(str(decision.reason[0])) if len(decision.reason) == 1 else None
    if not found or not above.decides or len(above.text) < 4 or decision.comparison.condition.assumes:
        return None
    *opening, link, reason, _ = (span for span in above.text if span != "")
    earlier = _FINDING.fullmatch(str(reason)) if link == ", so " else None
    if not isinstance(opening[-1], Comparison) or (earlier[1] if earlier else reason) != found[1]:
        return None
    return above._replace(text=(*opening, " and ", decision.comparison, ": ", found[1], "."))


def _brief(work: Work, by_hand: bool, is_checked: bool) -> Worked | None:
    """Return what to say of a step in place of working it, if it needs no working."""
    step, tree = work.step, work.step.worked.expression.tree
    if work.fixed or work.also:
        return None
    if isinstance(tree, Number) or renamed(step):
        return step.worked
    units = NONE, step.result.unit
    for own in step.worked.inputs:
        if own.unit not in units:
            return None
    if winner := _winner(step, tree):
        return work.rewritten(with_tree(step.worked.expression, winner), by_name(step.worked)).step.worked
    if not is_checked and (_is_times_one(step) or (by_hand and _is_choice(tree))):
        return step.worked
    return None


def _winner(step: Step, tree: Expr) -> Expr | None:
    """Return the one that a choice among sizes, such as max(|a|, |b|), comes to."""
    if isinstance(tree, Minus):
        return Minus(inner) if (inner := _winner(step, tree.args[0])) else None
    if not isinstance(tree, Call):
        return None
    sizes = tree.operands if tree.function in ("min", "max") else (tree,)
    if not all(
        isinstance(own, Call) and own.function == "abs" and own.operands[0].is_Symbol for own in sizes
    ):
        return None
    values = by_name(step.worked)
    for size in sizes:
        value = values[size.operands[0].name].value
        if abs(value) == abs(step.result.value):
            return size if value < 0 else size.operands[0]
    return None


def _is_choice(tree: Expr) -> bool:
    return (
        isinstance(tree, Call)
        and tree.function in ("min", "max")
        and all(isinstance(own, Symbol) for own in tree.operands)
    )


def _is_times_one(step: Step) -> bool:
    expression, inputs, _ = step.worked
    if not isinstance(expression.tree, Product) or not all(own.is_Symbol for own in expression.tree.args):
        return False
    others = [own for own in inputs if (own.value, own.unit) != (1, NONE)]
    return len(others) == 1 < len(inputs) and others[0].value == step.result.value

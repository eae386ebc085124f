"""Slips in the method of a topic: a frame's K, a roof's slope, a web's panels, a mechanism, loads on a strut."""

import math
from collections.abc import Iterator

from calcsheets.homework.marking.replay import Route
from calcsheets.homework.marking.slip import Slip, scaled, substituted
from calcsheets.keys.chart import Joint
from calcsheets.keys.lengths import Restraint, Restraints
from calcsheets.keys.problem import Problem

# A key, the value that a student takes it to have, the cause and the deed.
_MISREAD = [
    ("flange_holes", None, "holes_ignored", "left out the holes in the flange"),
    ("sag_rods", 0, "weak_axis_method", "left out the sag rods"),
    ("load_on", "shear center", "weak_axis_method", "let both flanges resist the load along the slope"),
    ("analysis", "elastic", "wrong_mechanism", "took the elastic moment, with no redistribution"),
    ("tension_field", False, "wrong_web_method", "left out the tension field"),
]


def slips_on(route: Route) -> Iterator[Slip]:
    values = {id: variable.value for id, variable in route.trace.variables.items()}

    def taken_as(id: str, other: float, cause: str, deed: str) -> Iterator[Slip]:
        users = {
            user: own for user, own in route.formulas.items() if id in (each.name for each in own.inputs)
        }
        if id in route.needed and not math.isclose(values[id], other):
            origin = id if id in route.formulas else next(iter(users), route.target)
            yield Slip(cause, origin, deed, pins={id: other})

    if "GAx" in values:
        yield from taken_as("tau_b", 1.0, "wrong_G", "left out τb")
    if "Cv1" in values:
        yield from taken_as("Cv2", values["Cv1"], "wrong_web_method", "used Cv1 in place of Cv2")
    if "Mntx" in values and {"wu", "Qu", "Qu_1"} & values.keys():
        for other in (0.85, 0.6):
            yield from taken_as("Cmx", other, "wrong_Cm", f"took Cm as {other}")
    if "theta" in values:
        yield from _on_a_slope(route, values["theta"])
    if "M0_simple" in values and "x_hinge" in route.formulas:
        span = route.formulas["x_hinge"].inputs
        middle = sum(own.value for own in span) - span[-1].value / 2
        yield from taken_as("x_hinge", middle, "wrong_mechanism", "put the hinge at midspan")


def _on_a_slope(route: Route, slope: float) -> Iterator[Slip]:
    resolved = {}
    for id, worked in route.formulas.items():
        if not any(each.name == "theta" for each in worked.inputs):
            continue
        if any(each.name == "s_trib" for each in worked.inputs):
            deed = "spread the load over the sloping width, not over its plan"
            yield Slip("slope_misresolved", id, deed, {id: scaled(worked, {"theta": 0.0})})
        elif id.endswith(("_normal", "wu_along", "wu_rod")):
            resolved[id] = substituted(worked, "theta", math.pi / 2 - slope)
    if resolved:
        yield Slip("slope_misresolved", next(iter(resolved)), "swapped the sine and the cosine", resolved)


def other_problems(route: Route, problem: Problem) -> Iterator[Slip]:
    keys = vars(problem)
    for key, other, cause, deed in _MISREAD:
        applies = key != "load_on" or keys.get("slope")
        if applies and keys.get(key, other) != other:
            yield Slip(cause, route.target, deed, keys={key: other})
    if isinstance(restraints := keys.get("K"), Restraints):
        rigid = {axis: _with_rigid_ends(own) for axis, own in restraints if own}
        if rigid != {axis: own for axis, own in restraints if own}:
            deed = "left out the factor for a girder's far end"
            yield Slip("wrong_G", route.target, deed, keys={"K": restraints.model_copy(update=rigid)})


def _with_rigid_ends(restraint: Restraint) -> Restraint:
    if not (chart := restraint.chart):
        return restraint
    joints = {
        f"G{end}": joint.model_copy(
            update={"girders": tuple(own.model_copy(update={"far_end": "rigid"}) for own in joint.girders)}
        )
        for end, joint in chart.ratios.items()
        if isinstance(joint, Joint)
    }
    return restraint._replace(chart=chart.model_copy(update=joints))

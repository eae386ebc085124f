"""The numeric solver, against equilibrium and against SymPy's Beam."""

import random
from itertools import pairwise

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.physics.continuum_mechanics.beam import Beam

from calcsheets.statics.analysis import DEFLECTION, MOMENT, SHEAR, Load, Response, Support

LENGTH = 40


def random_beam(rng):
    places = sorted(rng.sample([0, 0, 5, 12, 21, 33, LENGTH, LENGTH], rng.randint(1, 4)))
    supports = {at: Support(at, at in (0, LENGTH) and rng.random() < 0.4) for at in places}
    if len(supports) == 1:
        at = rng.choice([0, LENGTH])
        supports = {at: Support(at, True)}
    loads = []
    for _ in range(rng.randint(1, 4)):
        kind = rng.choice(["line", "line", "point", "couple"])
        start, end = sorted(rng.sample(range(LENGTH + 1), 2))
        first = rng.choice([-7, -2, 1, 3, 9])
        last = rng.choice([first, 0, 5]) if kind == "line" else first
        loads.append(Load(kind, first, last, start, end if kind == "line" else start))
    return tuple(supports.values()), loads


def force_and_moment(load):
    """A load's downward force, and its clockwise moment about the left end."""
    if load.kind != "line":
        return (load.first, load.first * load.start) if load.kind == "point" else (0, load.first)
    width = load.end - load.start
    force = (load.first + load.last) * width / 2
    return force, force * load.start + (load.first + 2 * load.last) * width**2 / 6


@given(st.randoms(use_true_random=False))
def test_reactions_balance_the_loads_and_supports_do_not_move(rng):
    supports, loads = random_beam(rng)
    response = Response(LENGTH, supports, loads)
    force, moment = map(sum, zip(*map(force_and_moment, loads), strict=True))
    assert sum(response.reactions) == pytest.approx(force, abs=1e-7)
    if not any(support.fixed for support in supports):
        resisting = sum(
            reaction * support.at for reaction, support in zip(response.reactions, supports, strict=True)
        )
        assert resisting == pytest.approx(moment, abs=1e-6)
    for support in supports:
        assert response.value(DEFLECTION, support.at) == pytest.approx(0, abs=1e-9)


@given(st.randoms(use_true_random=False), st.sampled_from([SHEAR, MOMENT, DEFLECTION]))
def test_no_sample_exceeds_the_exact_peak(rng, order):
    response = Response(LENGTH, *random_beam(rng))
    peak = response.peak(order)
    assert response.value(order, peak.at, peak.side) == pytest.approx(peak.value, abs=1e-6)
    assert (
        max(abs(response.value(order, LENGTH * step / 401)) for step in range(402)) <= abs(peak.value) + 1e-6
    )


@given(st.randoms(use_true_random=False), st.sampled_from([SHEAR, MOMENT, DEFLECTION]))
def test_straight_lines_through_a_curves_points_stay_near_it(rng, order):
    response = Response(LENGTH, *random_beam(rng))
    stray = abs(response.peak(order).value) / 1000 + 1e-6
    for start, end in pairwise(response.places):
        first, last = (start, response.value(order, start)), (end, response.value(order, end, -1))
        inside = response.curve(order, start, end, stray)
        for at, value in inside:
            assert value == pytest.approx(response.value(order, at), abs=1e-6)
        for (left, one), (right, other) in pairwise([first, *inside, last]):
            assert (one + other) / 2 == pytest.approx(
                response.value(order, (left + right) / 2), abs=1.25 * stray
            )


def solved_by_sympy(supports, loads):
    beam = Beam(LENGTH, 1, 1)
    unknowns = []
    for index, support in enumerate(supports):
        for order in (-1, -2)[: 1 + support.fixed]:
            unknowns.append(sympy.Symbol(f"R{index}{order}"))
            beam.apply_load(unknowns[-1], support.at, order)
    beam.bc_deflection = [(support.at, 0) for support in supports]
    beam.bc_slope = [(support.at, 0) for support in supports if support.fixed]
    for load in loads:
        if load.kind == "line":
            rate = sympy.Rational(load.last - load.first, load.end - load.start)
            for size, at, order in [
                (-load.first, load.start, 0),
                (-rate, load.start, 1),
                (load.last, load.end, 0),
                (rate, load.end, 1),
            ]:
                beam.apply_load(size, at, order)
        else:
            beam.apply_load(
                -load.first if load.kind == "point" else load.first,
                load.start,
                -1 if load.kind == "point" else -2,
            )
    beam.solve_for_reaction_loads(*unknowns)
    return beam


@pytest.mark.parametrize("seed", range(12))
def test_agrees_with_sympy(seed):
    supports, loads = random_beam(random.Random(seed))
    response, beam = Response(LENGTH, supports, loads), solved_by_sympy(supports, loads)
    reactions = [float(beam.reaction_loads[sympy.Symbol(f"R{index}-1")]) for index in range(len(supports))]
    assert response.reactions == pytest.approx(reactions, abs=1e-7)
    # With loads taken as upward, SymPy's moment is hogging and its deflection upward.
    for order, curve in ((MOMENT, beam.bending_moment()), (DEFLECTION, beam.deflection())):
        for at in (2.5, 17.25, 38.5):
            assert response.value(order, at) == pytest.approx(-float(curve.subs(beam.variable, at)), abs=1e-8)

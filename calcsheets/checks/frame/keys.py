"""The keys of a frame."""

import math
import re
from collections.abc import Iterable, Mapping
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, ValidationInfo, model_validator

from calcsheets.checks.frame.member_keys import FrameMember, Name
from calcsheets.errors import Key, NotCovered, ProblemError, excerpt, suggestion
from calcsheets.keys.assembly import Assembly
from calcsheets.keys.fields import (
    ByCase,
    Force,
    LineLoad,
    Model,
    Moment,
    OneOrMore,
    Position,
    Prose,
    Reader,
    Sway,
    YesNo,
    choice,
    quantity,
    scalar,
    word,
)
from calcsheets.keys.steel import SteelKey
from calcsheets.loads import Combination, read_combination
from calcsheets.units import Quantity, read_number

MOST_MEMBERS, MOST_POINT_LOADS = 300, 40
SUPPORTS = {
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
    "side roller": (True, False, False),
}
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_'-]{0,19}")
_SHORTEST, _FARTHEST = 0.1, 1e6  # inches
_LIMITS = (10, 10_000)
_COORDINATE, _SWAY = quantity("ft", "any"), quantity("in")


class Place(NamedTuple):
    x: Quantity
    y: Quantity


def _place(given: Any, info: ValidationInfo) -> Place:
    if isinstance(given, dict) and sorted(str(key).lower() for key in given) == ["x", "y"]:
        given = [given[key] for key in sorted(given, key=str.lower)]
    if not isinstance(given, list | tuple) or len(given) != 2:
        raise ProblemError("a node has two coordinates, x and y; write them like [0 ft, 14 ft].")
    place = Place(*(_COORDINATE.read(each, info) for each in given))
    if max(abs(each.value) for each in place) > _FARTHEST:
        raise ProblemError("this is far outside any structure; check the numbers and their units.")
    return place


_PLACE = {"type": "array", "items": _COORDINATE.schema, "minItems": 2, "maxItems": 2}


def _drift_limit(given: Any, info: ValidationInfo) -> Quantity | float:
    if not (found := re.fullmatch(r"[HhLl1] ?/ ?([\d.,]+)", scalar(given))):
        try:
            size: Quantity = _SWAY.read(given, info)
        except ProblemError:
            raise ProblemError(f"{excerpt(given)} is not a limit; write it like H/400 or 0.5 in.") from None
        return size
    if not _LIMITS[0] <= (divisor := read_number(found[1])) <= _LIMITS[1]:
        raise ProblemError(f"{excerpt(given)} is not a usable limit; write it like H/400.")
    return divisor


class Drift(Model):
    """A limit on the sway between the ends of each upright member."""

    limit: Annotated[
        Quantity | float, Reader(_drift_limit, {"type": "string", "examples": ["H/400", "0.5 in"]})
    ] = Field(description="A share of the member's height, such as H/400, or a length")
    under: OneOrMore[Annotated[Combination, word(read_combination)]] = Field(
        description="The service combination, such as D + 0.6W, or several"
    )


class FrameLoad(Model):
    """A node with point or moment; or a member with uniform, or with point and at."""

    node: Name | None = Field(None, description="The node that it acts on")
    member: Name | None = Field(None, description="The member that it acts on")
    point: Force | None = Field(None, description="A force")
    uniform: LineLoad | None = Field(None, description="A line load on the whole member")
    moment: Moment | None = Field(None, description="A clockwise moment on the node")
    at: Position | None = Field(None, description="Along the member, starting at its from node")
    direction: Annotated[str, choice("down", "right", "projected", "normal")] = Field(
        "down",
        description="The way of a positive load. Projected is down, for each unit of plan; normal is to the "
        "right of one who looks along the member toward its to node",
    )

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        if (self.node is None) == (self.member is None):
            raise ProblemError("a load acts on a node or on a member; give one of those keys.")
        sizes = ("point", "moment") if self.node else ("point", "uniform")
        given = [key for key in ("point", "uniform", "moment") if getattr(self, key) is not None]
        if len(given) != 1 or given[0] not in sizes:
            where = "node" if self.node else "member"
            raise ProblemError(
                f"a load on a {where} has either {' or '.join(sizes)}; give one.", (*given[-1:],)
            )
        if (self.at is None) == bool(self.member and self.point):
            raise ProblemError("a point load on a member needs at, and no other load takes it.", ("at",))
        allowed = ("down", "right", *["normal"] * bool(self.member), *["projected"] * bool(self.uniform))
        if self.moment and self.direction != "down":
            raise ProblemError("a moment is clockwise if positive; remove this.", ("direction",))
        if self.direction not in allowed:
            raise ProblemError(f"this load cannot act so; use {' or '.join(allowed)}.", ("direction",))
        return self

    @property
    def size(self) -> Quantity:
        size = self.point or self.uniform or self.moment
        assert size
        return size


def _known(name: str, names: Iterable[str], noun: str, key: Key) -> None:
    if name not in names:
        raise ProblemError(f"{excerpt(name)} is not a {noun}; {suggestion(name, names)}", key)


class FrameKeys(Assembly):
    nodes: dict[str, Annotated[Place, Reader(_place, _PLACE)]] = Field(
        description="Each node's name and [x, y], with x to the right and y up"
    )
    supports: dict[str, Annotated[str, choice(*SUPPORTS)]] = Field(
        description="Each supported node: fixed, pinned, roller (holds y) or side roller (holds x)"
    )
    members: dict[str, FrameMember] = Field(description=f"Each member by its name, up to {MOST_MEMBERS}")
    loads: ByCase[OneOrMore[FrameLoad]] | None = Field(None, description="The loads of each case")
    steel: SteelKey | None = Field(
        None, description="A grade, or {Fy, Fu}; each shape's usual grade if left out"
    )
    truss: YesNo = Field(False, description="Whether every member is pinned at both ends")
    self_weight: YesNo = Field(True, description="Whether the members' weight is added to the dead load")
    analysis: Annotated[str, choice("direct", "first-order", "second-order")] = Field(
        "direct",
        description="The direct analysis method; or an analysis at full stiffness with no notional load",
    )
    sway: Sway = Field("both ways", description="Whether wind and seismic loads are also reversed")
    drift: Drift | None = Field(None, description="A limit on sway, and the combination for it")
    show: OneOrMore[Prose] = Field(
        (), description="Other members to work in full, or all; or combinations to draw the diagrams of"
    )

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        if self.find:
            raise NotCovered("the largest load on a frame is not covered; give the loads.", ("find",))
        named: dict[str, Mapping[str, object]] = {"members": self.members, "nodes": self.nodes}
        for key, names in named.items():
            if not 0 < len(names) <= MOST_MEMBERS * (1 + (key == "nodes")):
                raise ProblemError(f"a frame has from 1 to {MOST_MEMBERS} members, with their nodes.", (key,))
            for name in names:
                if not _NAME.fullmatch(name):
                    raise ProblemError(
                        f"{excerpt(name)} is not a name; use up to 20 letters and digits, such as B2.",
                        (key, name),
                    )
        for name in self.supports:
            _known(name, self.nodes, "node", ("supports", name))
        for name, member in self.members.items():
            _known(member.start, self.nodes, "node", ("members", name, "from"))
            _known(member.end, self.nodes, "node", ("members", name, "to"))
            if self.length_of(name) < _SHORTEST:
                raise ProblemError("this member has zero length; check its nodes.", ("members", name))
        used = {node for member in self.members.values() for node in (member.start, member.end)}
        if loose := next((name for name in self.nodes if name not in used), None):
            raise ProblemError(
                f"no member ends at {loose}, so it is a mechanism; remove it, or cut a member in two there.",
                ("nodes", loose),
            )
        for case, loads in (self.loads or {}).items():
            for index, load in enumerate(loads):
                self._refuse_a_stray(load, ("loads", case, index))
        return self

    def _refuse_a_stray(self, load: FrameLoad, key: Key) -> None:
        if load.member is None:
            _known(load.node or "", self.nodes, "node", (*key, "node"))
            return
        _known(load.member, self.members, "member", (*key, "member"))
        # The length of a sloping member can only be typed rounded.
        if load.at and load.at.value > 1.001 * self.length_of(load.member):
            raise ProblemError(
                f"this is past the end of {load.member}; measure it along the member.", (*key, "at")
            )

    def length_of(self, name: str) -> float:
        ends = (self.nodes[node] for node in (self.members[name].start, self.members[name].end))
        return math.dist(*((place.x.value, place.y.value) for place in ends))

    def pins(self, member: FrameMember) -> tuple[bool, bool]:
        return self.truss or member.pinned in ("from", "both"), self.truss or member.pinned in ("to", "both")

    @property
    def is_all_pinned(self) -> bool:
        return all(all(self.pins(member)) for member in self.members.values())

    @property
    def cases(self) -> frozenset[str]:
        return frozenset([*(self.loads or ()), *["dead"] * self.self_weight])

    @property
    def reverses_wind(self) -> bool:
        return self.sway == "both ways"

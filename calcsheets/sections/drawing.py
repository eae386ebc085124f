"""Draw a cross-section to scale, with its dimensions."""

from functools import lru_cache

from calcsheets.sections.geometry import is_hole, outline, part_outline
from calcsheets.sections.part_positions import faces_outward
from calcsheets.sections.section import Section
from calcsheets.sections.worked_properties import variables
from calcsheets.sheet import Canvas, Figure, Math, Text, Value
from calcsheets.sheet.figure import SIDE_WIDTH, Color, Point
from calcsheets.units import System

# The steel's box, and its middle: labels have the room on either side.
_WIDTH, _HEIGHT, _MIDDLE = 58.0, 88.0, 95.0
_BUILT_UP_WIDTH, _BUILT_UP_MIDDLE = 60.0, 99.0
_LEAST_HEIGHT, _MARGIN, _LINE, _STANDOFF = 56.0, 22.0, 12.0, 8.0
_LONGEST_NAME = 11
# The properties that measure each form's depth and its width.
_OVERALL = {
    **dict.fromkeys(("I", "channel", "tee"), ("d", "bf")),
    "box": ("Ht", "B"),
    "angle": ("b", "d"),
    "double angle": ("d", "b"),
    "round": ("D", ""),
    "rod": ("D", ""),
    "plate": ("b", "t"),
    "built-up": ("d", ""),
}


def paint_section(
    canvas: Canvas, section: Section, center: Point, scale: float, hole: Color = "white"
) -> None:
    """Fill the outline with its centroid at `center`, at `scale` points to the inch."""
    for polygon in outline(section):
        points = ((center[0] + x * scale, center[1] + y * scale) for x, y in polygon)
        canvas.polygon(*points, fill=hole if is_hole(polygon) else "steel", width=0.5)


@lru_cache(maxsize=64)
def draw_section(section: Section, system: System, axes: bool = True) -> Figure:
    sketch = _Sketch(section)
    paint_section(sketch, section, sketch.at(0, 0), sketch.scale)
    sketch.overall()
    if section.parts:
        if axes:
            sketch.axes()
        sketch.call_out(_part_names(section, system))
    else:
        sketch.call_out([(point, (sketch.value(name),)) for name, point in _thicknesses(sketch).items()])
    return sketch.figure()


class _Sketch(Canvas):
    """`left`, `right`, `low` and `high` bound the steel, in inches from its centroid."""

    def __init__(self, section: Section) -> None:
        self.section = section
        xs, ys = zip(*(point for polygon in outline(section) for point in polygon), strict=True)
        self.left, self.right, self.low, self.high = min(xs), max(xs), min(ys), max(ys)
        room, middle = (_BUILT_UP_WIDTH, _BUILT_UP_MIDDLE) if section.parts else (_WIDTH, _MIDDLE)
        self.scale = min(room / (self.right - self.left), _HEIGHT / (self.high - self.low))
        below = _MARGIN if section.parts or "bf_bottom" in section.properties else _STANDOFF
        tall = max((self.high - self.low) * self.scale, _LEAST_HEIGHT)
        super().__init__(SIDE_WIDTH, below + tall + _MARGIN)
        self.origin = (
            middle - (self.left + self.right) / 2 * self.scale,
            below + tall / 2 - (self.low + self.high) / 2 * self.scale,
        )

    def at(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] + y * self.scale

    def value(self, name: str) -> Value:
        return Value(variables(self.section.properties, [name])[name])

    def overall(self) -> None:
        """Dimension the depth on the left, and the width on top."""
        sizes = self.section.properties
        depth, width = _OVERALL[self.section.form]
        (left, low), (_, high) = self.at(self.left, self.low), self.at(0, self.high)
        x = left - _STANDOFF * (2 if self.section.parts else 1)
        self.dimension((x, low), (x, high), self.value(depth))
        for y in (low, high):
            self.line((x - 2, y), (left - 2, y), color="gray", width=0.3)
        if "bf_top" in sizes:
            self._across("bf_top", -sizes["bf_top"] / 2, high, 1)
            self._across("bf_bottom", -sizes["bf_bottom"] / 2, low, -1)
        elif width:
            self._across(width, self.right - sizes[width], high, 1)

    def _across(self, name: str, start: float, face: float, outward: int) -> None:
        ends = [self.at(x, 0)[0] for x in (start, start + self.section.properties[name])]
        y = face + outward * _STANDOFF
        self.dimension((ends[0], y), (ends[1], y), self.value(name), anchor="s" if outward > 0 else "n")
        for x in ends:
            self.line((x, face + 2 * outward), (x, y + outward), color="gray", width=0.3)

    def axes(self) -> None:
        (left, low), (right, high), (x, y) = (
            self.at(self.left, self.low),
            self.at(self.right, self.high),
            self.origin,
        )
        self.line((left - 5, y), (right + 4, y), color="accent", width=0.4, dashed=True)
        self.line((x, low - 5), (x, high + 7), color="accent", width=0.4, dashed=True)
        self.label((left - 6, y), Math("x"), anchor="e", color="accent")
        self.label((x, high + 9), Math("y"), anchor="s", color="accent")

    def call_out(self, notes: list[tuple[Point, Text]]) -> None:
        """Set labels in a column on the right, each level with its point unless that would crowd the one above."""
        x = self.at(self.right, 0)[0] + _STANDOFF + 1
        ceiling = self.at(0, self.high)[1] + _LINE
        for point, text in sorted(notes, key=lambda note: -note[0][1]):
            tip = self.at(*point)
            y = ceiling = min(tip[1], ceiling - _LINE)
            self.arrow((x, y), tip, color="gray", width=0.4)
            self.label((x + 2, y), *text, anchor="w")


def _thicknesses(sketch: _Sketch) -> dict[str, Point]:
    """Return a point on the steel for each thickness."""
    form, s = sketch.section.form, sketch.section.properties
    middle = (sketch.low + sketch.high) / 2
    if "bf_top" in s:
        return {
            "tf_top": (s["bf_top"] / 2, sketch.high - s["tf_top"] / 2),
            "tw": (s["tw"] / 2, middle),
            "tf_bottom": (s["bf_bottom"] / 2, sketch.low + s["tf_bottom"] / 2),
        }
    if "tw" in s:
        web = sketch.left + s["tw"] if form == "channel" else s["tw"] / 2
        points = {"tf": (sketch.right, sketch.high - s["tf"] / 2), "tw": (web, middle)}
        if form != "tee" and s["k"] > s["tf"]:
            points["k"] = (web, sketch.low + s["k"])
        return points
    if form in ("plate", "rod"):
        return {}
    heights = {"angle": sketch.low + s["t"] / 2, "double angle": sketch.high - s["t"] / 2}
    return {"t": (sketch.right, heights.get(form, middle))}


def _part_names(section: Section, system: System) -> list[tuple[Point, Text]]:
    """Return a point on each part, with its number and name. Like parts on the left and right share the right's."""
    notes: list[tuple[Point, Text]] = []
    sides = [part.side for part in section.parts]
    paired = "left" in sides and "right" in sides and section.symmetry != "x"
    for n, part in enumerate(section.parts, 1):
        if paired and part.side == "left":
            continue
        numbers = sorted((n, sides.index("left") + 1)) if paired and part.side == "right" else [n]
        name = "Plate" if part.section.form == "plate" else part.section.label(system)
        name = name if len(name) <= _LONGEST_NAME else part.section.family
        polygon = part_outline(part)[0]
        right, low, high = max(x for x, _ in polygon), min(y for _, y in polygon), max(y for _, y in polygon)
        sizes = part.section.properties
        if part.turned:
            point = (right, (low + high) / 2)
        else:
            # Clear of the x axis: the core is named above it, and a part at its side below.
            web = sizes["tw"] / 2 if part.section.form == "I" else None
            if part.section.form == "channel":
                web = -sizes["xbar"] + sizes["tw"] if faces_outward(part) else sizes["xbar"]
            level = {"core": 0.45 * high, "right": 0.4 * low, "left": 0.7 * low}[part.side]
            point = (right if web is None else part.x + web, level)
        notes.append((point, (f"{', '.join(map(str, numbers))}: {name}",)))
    return notes

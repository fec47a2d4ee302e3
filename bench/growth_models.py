"""One-zone models that grow in one way each: in windows, surfaces, shading panels or vertices."""

import math
import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

Point = tuple[float, float, float]
Plan = Sequence[tuple[float, float]]
Objects = Iterator[str]

HEIGHT_M = 12.0
BOX: Plan = [(0, 0), (40, 0), (40, 30), (0, 30)]
GLAZINGS = 7

COMMON = """
Version, 25.2;
GlobalGeometryRules, UpperLeftCorner, Counterclockwise, Relative;
Material, Brick, Rough, 0.1, 0.9, 1900, 800;
Material, Wool, Rough, 0.08, 0.04, 30, 1000;
Construction, Opaque, Wool, Brick;
WindowMaterial:Gas, Gap, Air, 0.012;
WindowMaterial:Shade, Cloth, 0.1, 0.6, 0.1, 0.6, 0.9, 0, 0.002, 0.1;
WindowProperty:FrameAndDivider, Frame, 0.002, 0, 0, 3;
Zone, Hall;
Schedule:Constant, Dual, , 4;
Schedule:Constant, Heating, , 20;
Schedule:Constant, Cooling, , 25;
Schedule:Constant, Half, , 0.5;
ThermostatSetpoint:DualSetpoint, Band, Heating, Cooling;
ZoneControl:Thermostat, Thermostat, Hall, Dual, ThermostatSetpoint:DualSetpoint, Band;
Output:Variable, *, Zone Mean Air Temperature, Hourly;
"""


def vertices(points: Sequence[Point]) -> str:
    return f"{len(points)}, " + ", ".join(f"{value:.6f}" for point in points for value in point)


def upright(start: tuple[float, float], end: tuple[float, float], bottom: float, top: float) -> list[Point]:
    return [(*start, top), (*start, bottom), (*end, bottom), (*end, top)]


def surface(name: str, kind: str, points: Sequence[Point]) -> str:
    beyond = "Ground, , NoSun, NoWind" if kind == "Floor" else "Outdoors, , SunExposed, WindExposed"
    return f"BuildingSurface:Detailed, {name}, {kind}, Opaque, Hall, , {beyond}, , {vertices(points)};"


def shade(name: str, points: Sequence[Point], transmittance: str = "") -> str:
    return f"Shading:Building:Detailed, {name}, {transmittance}, {vertices(points)};"


def window(name: str, wall: int, points: Sequence[Point], glazing: int = 0, frame: str = "") -> str:
    return (
        f"FenestrationSurface:Detailed, {name}, Window, Glazing {glazing}, Wall {wall}, , , {frame}, 1, "
        f"{vertices(points)};"
    )


def glazings() -> Objects:
    for number in range(GLAZINGS):
        optics = f"{0.8 - 0.05 * number:.2f}, 0.08, 0.08, 0.9, 0.08, 0.08, 0, 0.84, {0.84 - 0.1 * number:.2f}"
        yield f"WindowMaterial:Glazing, Pane {number}, SpectralAverage, , 0.004, {optics}, 1;"
        yield f"Construction, Glazing {number}, Pane 0, Gap, Pane {number};"


def between(plan: Plan, wall: int, share: float) -> tuple[float, float]:
    (x, y), (next_x, next_y) = plan[wall], plan[(wall + 1) % len(plan)]
    return x + share * (next_x - x), y + share * (next_y - y)


def lids(plan: Plan) -> Objects:
    yield surface("Roof", "Roof", [(x, y, HEIGHT_M) for x, y in plan])
    yield surface("Floor", "Floor", [(x, y, 0) for x, y in reversed(plan)])


def walls(plan: Plan, first: int = 0) -> Objects:
    for wall in range(first, len(plan)):
        yield surface(f"Wall {wall}", "Wall", upright(plan[wall], between(plan, wall, 1), 0, HEIGHT_M))


def plain_hall() -> Objects:
    yield from (*walls(BOX), *lids(BOX))
    yield window("Window", 0, upright((5, 0), (35, 0), 2, 10))


def ring(count: int, radius_m: float, inner_share: float) -> Plan:
    """A circle, or a star whose every other vertex lies nearer to its middle."""
    polar = ((radius_m * (inner_share if at % 2 else 1), 2 * math.pi * at / count) for at in range(count))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for radius, angle in polar]


def windows(count: int, wall_count: int = 1, varied: bool = False, fitting: str = "") -> Objects:
    """A grid on each wall. They get smaller as they get more."""
    yield from (*walls(BOX), *lids(BOX))
    draw = random.Random(1)
    side = math.ceil(math.sqrt(count / wall_count))
    for at in range(count):
        wall, (row, column) = at % wall_count, divmod(at // wall_count, side)
        width, height = (draw.uniform(0.3, 0.8), draw.uniform(0.3, 0.8)) if varied else (0.6, 0.6)
        left, right = (between(BOX, wall, (column + 0.1 + share) / side) for share in (0, width))
        points = upright(left, right, *(HEIGHT_M * (row + 0.1 + share) / side for share in (0, height)))
        glazing = draw.randrange(GLAZINGS) if varied else 0
        yield window(f"Window {at}", wall, points, glazing, "Frame" if fitting == "frames" else "")
        if fitting == "overhangs":
            yield f"Shading:Overhang:Projection, Overhang {at}, Window {at}, 0, 90, 0, 0, 0.5;"
        if fitting == "shades":
            yield (
                f"WindowShadingControl, Control {at}, Hall, 1, InteriorShade, , OnIfHighSolarOnWindow, , "
                f"200, No, No, Cloth, , , , , , Window {at};"
            )
        if fitting == "outputs" and at == 0:
            yield "Output:Variable, *, Surface Window Heat Gain Rate, Daily;"
            yield "Output:Variable, *, Surface Inside Face Temperature, Daily;"
            yield "Output:SQLite, Simple;"


def glazed_ring(count: int, inner_share: float) -> Objects:
    """Each wall has one window."""
    plan = ring(count, 100, inner_share)
    yield from (*walls(plan), *lids(plan[:: math.ceil(count / 10_000)]))
    for wall in range(count):
        yield window(
            f"Window {wall}", wall, upright(between(plan, wall, 0.2), between(plan, wall, 0.8), 2, 10)
        )


def tiled_hall(count: int) -> Objects:
    yield from walls(BOX)
    yield surface("Roof", "Roof", [(x, y, HEIGHT_M) for x, y in BOX])
    yield window("Window", 0, upright((5, 0), (35, 0), 2, 10))
    side = round(math.sqrt(count))
    for row in range(side):
        for column in range(side):
            corners = [((column + x / 40) * 40 / side, (row + y / 30) * 30 / side, 0.0) for x, y in BOX]
            yield surface(f"Tile {row} {column}", "Floor", corners[::-1])


def leaves(count: int, transmittance: str = "") -> Objects:
    """Squares that face every way, south of the hall. Their total area stays the same."""
    yield from plain_hall()
    draw = random.Random(2)
    size_m = math.sqrt(600 / count)
    for at in range(count):
        x, y, z = draw.uniform(-5, 45), draw.uniform(-15, -5), draw.uniform(0, 20)
        turn, tilt = draw.uniform(0, 2 * math.pi), draw.uniform(0, math.pi / 2)
        along = (math.cos(turn), math.sin(turn), 0.0)
        up = (-math.sin(turn) * math.cos(tilt), math.cos(turn) * math.cos(tilt), math.sin(tilt))
        steps = [(0.0, size_m), (0.0, 0.0), (size_m, 0.0), (size_m, size_m)]
        points = [
            (x + a * along[0] + b * up[0], y + a * along[1] + b * up[1], z + b * up[2]) for a, b in steps
        ]
        yield shade(f"Leaf {at}", points, transmittance)


def lattice(count: int) -> Objects:
    """Thin level and upright bars before the south wall, whose shadows all cross."""
    yield from plain_hall()
    bars = count // 2
    for at in range(bars):
        low, high = at / bars, (at + 0.4) / bars
        yield shade(f"Rail {at}", upright((-5, -2), (45, -2), 20 * low, 20 * high))
        yield shade(f"Post {at}", upright((50 * low - 5, -3), (50 * high - 5, -3), 0, 20))


def canopy(count: int, inner_share: float) -> Objects:
    yield from plain_hall()
    yield shade("Canopy", [(20 + x, y - 10, 14) for x, y in ring(count, 20, inner_share)])


def battlements(count: int) -> Objects:
    """The south wall has a jagged top, and a canopy shades it."""
    yield from (*walls(BOX, 1), *lids(BOX))
    draw = random.Random(3)
    top = [(40 * (1 - at / (count - 3)), 0.0, HEIGHT_M + draw.uniform(0, 3)) for at in range(count - 2)]
    yield surface("Wall 0", "Wall", [top[-1], (0, 0, 0), (40, 0, 0), *top[:-1]])
    yield window("Window", 0, upright((5, 0), (35, 0), 2, 10))
    yield shade("Canopy", [(0, 0, 16), (0, -4, 16), (40, -4, 16), (40, 0, 16)])


def star_floor(count: int) -> Objects:
    yield from walls(BOX)
    yield from lids([(20 + x, 15 + y) for x, y in ring(count, 30, 0.5)])
    yield window("Window", 0, upright((5, 0), (35, 0), 2, 10))


@dataclass(frozen=True)
class Kind:
    name: str
    largest: int
    objects: Callable[[int], Objects]

    def model(self, count: int, distribution: str, last_day: str) -> str:
        return "\n".join(
            [
                f"Building, Growth, 20, Suburbs, 0.04, 0.4, {distribution}, 6, 6;",
                f"RunPeriod, Days, 1, 1, , {last_day};",
                COMMON,
                *glazings(),
                *self.objects(count),
            ]
        )


KINDS = [
    Kind("Equal windows on one wall", 20_000, windows),
    Kind("Varied windows on four walls", 20_000, partial(windows, wall_count=4, varied=True)),
    Kind("Windows with frames", 20_000, partial(windows, wall_count=4, varied=True, fitting="frames")),
    Kind("Windows with overhangs", 20_000, partial(windows, varied=True, fitting="overhangs")),
    Kind("Windows with controlled shades", 20_000, partial(windows, wall_count=4, fitting="shades")),
    Kind("Windows with their own outputs", 20_000, partial(windows, wall_count=4, fitting="outputs")),
    Kind("Glazed walls of a round zone", 20_000, partial(glazed_ring, inner_share=1)),
    Kind("Glazed walls of a star-shaped zone", 20_000, partial(glazed_ring, inner_share=0.9)),
    Kind("Floor tiles", 20_000, tiled_hall),
    Kind("Scattered panels", 50_000, leaves),
    Kind("Translucent panels", 50_000, partial(leaves, transmittance="Half")),
    Kind("Panels that cross", 50_000, lattice),
    Kind("Vertices of a round shade", 10_000, partial(canopy, inner_share=1)),
    Kind("Vertices of a star-shaped shade", 10_000, partial(canopy, inner_share=0.3)),
    Kind("Vertices of a jagged wall", 10_000, battlements),
    Kind("Vertices of a star-shaped floor and roof", 10_000, star_floor),
]

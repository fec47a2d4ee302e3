"""The plot of time and memory against the number of zones."""

import math
import sys
from pathlib import Path

from measuring import Cost

sys.path.append(str(Path(__file__).resolve().parents[1] / "validation"))
from plots import GOOD, GRID, WIDTH, _line, _svg, _text  # noqa: E402


def growth_plot(costs: dict[int, Cost]) -> str:
    """Time and memory against zones, on logarithmic axes, beside growth in proportion."""
    top, bottom, width = 50, 250, WIDTH / 2 - 110
    parts = []
    panels = {
        "Seconds": [cost.seconds for cost in costs.values()],
        "MiB": [cost.mebibytes for cost in costs.values()],
    }
    for panel, (unit, values) in enumerate(panels.items()):
        left = 60 + panel * WIDTH / 2
        low = math.floor(math.log10(values[0]))
        high = math.ceil(math.log10(max(values[-1], 100 * values[0])))
        xs = [left + width * place / (len(values) - 1) for place in range(len(values))]
        ys = [
            bottom - (bottom - top) * (math.log10(value) - low) / (high - low)
            for value in [*values, 100 * values[0]]
        ]
        parts.append(_text(left, top - 12, unit))
        for power in range(low, high + 1):
            y = bottom - (bottom - top) * (power - low) / (high - low)
            parts += [
                _line(left, y, left + width, y, GRID),
                _text(left - 8, y + 4, f"{10.0**power:g}", "end"),
            ]
        parts.append(_line(xs[0], ys[0], xs[-1], ys[-1], GRID, 5))
        parts += [_line(xs[at], ys[at], xs[at + 1], ys[at + 1], GOOD, 2) for at in range(len(xs) - 1)]
        for zones, x, y in zip(costs, xs, ys, strict=False):
            parts += [
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{GOOD}"/>',
                _text(x, bottom + 20, f"{zones:,} zones", "middle"),
            ]
    return _svg(bottom + 34, "Growth with the number of zones, beside growth in proportion (grey)", parts)

"""Markdown tables and the two kinds of SVG plot that the validation page shows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

INK, BAND, GOOD, BAD, GRID = "#24292f", "#c8d7e8", "#1f5fa8", "#c9252d", "#d8dee4"
WIDTH = 760


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """The first column is text; the others are aligned as numbers."""
    rule = ["---"] + ["--:"] * (len(header) - 1)
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in [header, rule, *rows])


def _text(x: float, y: float, words: str, anchor: str = "start", colour: str = INK) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{escape(words)}</text>'


def _line(x1: float, y1: float, x2: float, y2: float, colour: str, width: float = 1) -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}" stroke-width="{width}"/>'


def _svg(height: float, title: str, parts: Iterable[str]) -> str:
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" width="{WIDTH}" '
        f'font-family="sans-serif" font-size="12" role="img"><title>{escape(title)}</title>'
        '<rect width="100%" height="100%" fill="#fff"/>'
    )
    return "\n".join([head, _text(WIDTH / 2, 18, title, "middle"), *parts, "</svg>\n"])


@dataclass(frozen=True)
class Mark:
    """A value, and the band in which it should lie."""

    label: str
    value: float
    low: float
    high: float

    @property
    def is_inside(self) -> bool:
        return self.low <= self.value <= self.high


def band_plot(title: str, panels: dict[str, list[Mark]], tick: float) -> str:
    """Panels side by side, with one row for each label."""
    labels = list(dict.fromkeys(mark.label for marks in panels.values() for mark in marks))
    left, top, pitch = 20 + 6.5 * max(map(len, labels)), 56, 16
    bottom = top + pitch * len(labels)
    room = (WIDTH - left) / len(panels)
    parts = [_text(left - 8, top + pitch * row + 4, label, "end") for row, label in enumerate(labels)]
    for column, (heading, marks) in enumerate(panels.items()):
        low = min(min(mark.low, mark.value) for mark in marks) - tick / 4
        high = max(max(mark.high, mark.value) for mark in marks) + tick / 4
        scale = (room - 24) / (high - low)
        zero = left + column * room - low * scale
        parts.append(_text(left + (column + 0.5) * room - 12, 40, heading, "middle"))
        for step in range(-int(-low // tick), int(high // tick) + 1):
            x = zero + step * tick * scale
            parts += [
                _line(x, top - 8, x, bottom - 8, GRID),
                _text(x, bottom + 8, f"{step * tick:g}", "middle"),
            ]
        for mark in marks:
            y = top + pitch * labels.index(mark.label)
            parts.append(_line(zero + mark.low * scale, y, zero + mark.high * scale, y, BAND, 9))
            colour = GOOD if mark.is_inside else BAD
            parts.append(f'<circle cx="{zero + mark.value * scale:.1f}" cy="{y}" r="3.5" fill="{colour}"/>')
    return _svg(bottom + 20, title, parts)


def week_plot(title: str, energyplus: Sequence[float], heatfront: Sequence[float]) -> str:
    """Two series of hourly temperatures."""
    left, top, bottom = 50, 50, 270
    low, high = min(*energyplus, *heatfront) - 1, max(*energyplus, *heatfront) + 1
    per_hour, per_kelvin = (WIDTH - left - 20) / len(energyplus), (bottom - top) / (high - low)
    parts = [
        _text(left, 40, "EnergyPlus (wide)", colour="#6e88a6"),
        _text(left + 130, 40, "heatfront (thin)", colour=BAD),
    ]
    tick = 5 if high - low > 15 else 2
    for degrees in range(int(low // tick + 1) * tick, int(high) + 1, tick):
        y = bottom - (degrees - low) * per_kelvin
        parts += [_line(left, y, WIDTH - 20, y, GRID), _text(left - 6, y + 4, f"{degrees} °C", "end")]
    for day in range(len(energyplus) // 24):
        parts.append(_text(left + (24 * day + 12) * per_hour, bottom + 16, f"Day {day + 1}", "middle"))
    for series, colour, width in ((energyplus, BAND, 5), (heatfront, BAD, 1.2)):
        points = (
            f"{left + h * per_hour:.1f},{bottom - (c - low) * per_kelvin:.1f}" for h, c in enumerate(series)
        )
        parts.append(
            f'<polyline points="{" ".join(points)}" fill="none" stroke="{colour}" stroke-width="{width}"/>'
        )
    return _svg(bottom + 26, title, parts)

#!/usr/bin/env python3
"""Measure heatfront's speed and memory, print the tables of docs/performance.md, and hold them to targets.

The public models, the hospital, Manhattan and Chicago's weather are read from ../shared/data. Where that is
absent they are left out, and the grids run in synthetic weather.
"""

import argparse
import tempfile
from collections.abc import Iterator
from pathlib import Path

import beside_energyplus
import districts
import limit
import ranks
import ranks_waiting
import scaling
from measuring import CHICAGO, MANHATTAN, SHARED, Bench, Figure, print_header, print_row, weather_or_made_up

PARTS = ["energyplus", "growth", "cores", "vectors", "limit", "manhattan"]
PARTS += ["ranks-grid", "ranks-manhattan", "ranks-memory", "ranks-million", "optimism", "waiting"]


def figures(bench: Bench, arguments: argparse.Namespace) -> Iterator[Figure]:
    if "energyplus" in arguments.only:
        beside_energyplus.start_table()
        beside_energyplus.compare(bench, bench.grid(arguments.grid), arguments.threads)
        if SHARED.is_dir():
            yield from beside_energyplus.public_models(bench)
        if arguments.large:
            yield from beside_energyplus.large_grid(bench)
    if "growth" in arguments.only:
        yield from scaling.growth(bench, arguments.months, arguments.plot)
    if "cores" in arguments.only:
        yield from scaling.two_cores(bench, arguments.rounds)
    if "vectors" in arguments.only:
        scaling.instruction_sets(bench)
    if "limit" in arguments.only:
        limit.report(bench)
    if "manhattan" in arguments.only and SHARED.is_dir():
        ratio = districts.beside_energyplus(bench, MANHATTAN)
        yield Figure("Ten buildings of Manhattan, times EnergyPlus for each core", ratio, 100)
    for name in ("grid", "manhattan"):
        if f"ranks-{name}" in arguments.only:
            yield from ranks.years(bench, name)
    if "ranks-memory" in arguments.only:
        yield from ranks.hundred_thousand(bench)
    if "ranks-million" in arguments.only:
        yield from ranks.million(bench)
    if "optimism" in arguments.only:
        ranks.optimism(bench)
    if "waiting" in arguments.only:
        yield from ranks_waiting.busy_machine(bench, arguments.rounds)
        yield from ranks_waiting.slow_cable(bench, arguments.rounds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/heatfront"))
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run")
    parser.add_argument("--large", action="store_true", help="add EnergyPlus's long run of 1,000 zones")
    parser.add_argument("--weather", type=Path, default=CHICAGO if CHICAGO.exists() else None)
    parser.add_argument("--grid", default="3x3x3", help="the size of the first grid beside EnergyPlus")
    parser.add_argument("--threads", type=int, default=1, help="of heatfront, for that grid")
    parser.add_argument("--months", type=int, default=12, choices=range(1, 13), help="of the runs of growth")
    parser.add_argument("--rounds", type=int, default=5, help="of the runs on two cores")
    parser.add_argument("--plot", type=Path, help="an SVG file for the plot of growth")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    with tempfile.TemporaryDirectory() as folder:
        weather = weather_or_made_up(program, arguments.weather, Path(folder))
        results = list(figures(Bench(program, weather, Path(folder)), arguments))
    if results:
        print_header("Figure", "Measured", "Target", "Met")
    for figure in results:
        target = f"{'≤' if figure.is_ceiling else '≥'} {figure.target}"
        value = f"{figure.value:.{2 if figure.value < 2 else 1 if figure.value < 20 else 0}f}"
        print_row(figure.name, value, target, "yes" if figure.is_met() else "**no**")


if __name__ == "__main__":
    main()

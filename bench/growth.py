#!/usr/bin/env python3
"""Measure what ten times the windows, surfaces, shading panels or vertices of one zone cost.

Whole processes on one thread, by CPU time and peak memory. Runs take turns, and the quickest of each counts.
Exits with 1 if any ratio is above 15, or any run above 2 GiB.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from growth_models import KINDS
from measuring import Bench, Case, Command, Cost, children_cpu_s, print_header, print_row, weather_or_made_up

MOST_RATIO = 15
MOST_MEBIBYTES = 2048


def cpu_cost(bench: Bench, command: Command) -> Cost:
    before_s = children_cpu_s()
    mebibytes = bench.measure(command).mebibytes
    return Cost(children_cpu_s() - before_s, mebibytes)


def growth(bench: Bench, small: Command, large: Command, repeats: int) -> tuple[list[str], bool]:
    """The cells of one command, and whether it keeps to the bounds."""
    turns = [(cpu_cost(bench, small), cpu_cost(bench, large)) for _ in range(repeats)]
    few, many = (min(costs, key=lambda cost: cost.seconds) for costs in zip(*turns, strict=True))
    time_ratio, memory_ratio = many.seconds / few.seconds, many.mebibytes / few.mebibytes
    cells = [f"{many.seconds:.2f}", f"{time_ratio:.1f}", f"{many.mebibytes:.0f}", f"{memory_ratio:.1f}"]
    return cells, max(time_ratio, memory_ratio) <= MOST_RATIO and many.mebibytes <= MOST_MEBIBYTES


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/heatfront"))
    parser.add_argument("--weather", type=Path, help="synthetic weather when absent")
    parser.add_argument("--only", default="", help="a part of the names of the models to run")
    parser.add_argument("--scale", type=float, default=1, help="multiplies every count")
    parser.add_argument("--distribution", default="FullInteriorAndExterior")
    parser.add_argument("--year", action="store_true", help="a year in place of a week")
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    last_day = "12, 31" if arguments.year else "1, 7"

    all_kept = True
    print_header("Model", "Count", "Run, s", "Ratio", "MiB", "Ratio", "Check, s", "Ratio", "MiB", "Ratio")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        bench = Bench(program, weather_or_made_up(program, arguments.weather, scratch), scratch)
        for kind in (kind for kind in KINDS if arguments.only.lower() in kind.name.lower()):
            largest = round(kind.largest * arguments.scale)
            small, large = (
                Case(kind.name, scratch / name, bench.weather) for name in ("few.idf", "many.idf")
            )
            small.model.write_text(kind.model(largest // 10, arguments.distribution, last_day))
            large.model.write_text(kind.model(largest, arguments.distribution, last_day))
            run, run_kept = growth(
                bench, bench.command(small, "-j1"), bench.command(large, "-j1"), arguments.repeats
            )
            check, check_kept = growth(
                bench, [program, "check", small.model], [program, "check", large.model], arguments.repeats
            )
            print_row(kind.name, f"{largest:,}", *run, *check)
            all_kept = all_kept and run_kept and check_kept
    return 0 if all_kept else 1


if __name__ == "__main__":
    sys.exit(main())

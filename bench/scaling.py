#!/usr/bin/env python3
"""Time whole runs of heatfront across sizes, two cores and instruction sets, and print the tables.

The hospital's row reads ../shared/data, and is left out where that is absent.
"""

import argparse
import json
import math
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from beside_energyplus import SHARED, Case, Cost, grid, measure, twins

sys.path.append(str(Path(__file__).resolve().parents[1] / "validation"))
from plots import GOOD, GRID, WIDTH, _line, _svg, _text, table  # noqa: E402

SIZES = {100: "5x5x4", 1000: "10x10x10", 10000: "25x20x20"}


@dataclass(frozen=True)
class Bench:
    program: Path
    weather: Path | None
    scratch: Path

    def grid(self, size: str, months: int = 12) -> Case:
        case = grid(self.program, size, self.weather, self.scratch)
        last_day = 31 if months == 12 else 28
        case.model.write_text(case.model.read_text().replace(", 12, 31,", f", {months}, {last_day},", 1))
        return case

    def command(self, case: Case, *options: str, folder: str = "out") -> list[str | Path]:
        return [
            self.program,
            "run",
            "-q",
            "-w",
            case.weather,
            "-d",
            self.scratch / folder,
            *options,
            case.model,
        ]


def seconds_together(*commands: list[str | Path]) -> list[float]:
    """Starts all at once, and gives the time at which each ends."""
    start = time.perf_counter()
    running = {subprocess.Popen(command).pid for command in commands}
    seconds = []
    while running:
        pid, status = os.wait()
        if status != 0:
            raise RuntimeError(f"one of these failed: {commands}")
        running.remove(pid)
        seconds.append(time.perf_counter() - start)
    return seconds


def growth(bench: Bench, months: int) -> dict[int, Cost]:
    costs = {}
    for zones, size in SIZES.items():
        costs[zones] = measure(
            bench.command(bench.grid(size, months), "-j", "1"), 1 if zones > 1000 else 3, bench.scratch
        )
    rows = []
    for zones, cost in costs.items():
        smaller = costs.get(zones // 10)
        factors = (
            [f"{cost.seconds / smaller.seconds:.1f}", f"{cost.mebibytes / smaller.mebibytes:.1f}"]
            if smaller
            else ["", ""]
        )
        rows.append([zones, f"{cost.seconds:.2f}", factors[0], f"{cost.mebibytes:.0f}", factors[1]])
    print(table(["Zones", "Seconds", "Growth", "MiB", "Growth"], rows), end="\n\n", flush=True)
    return costs


def two_cores(bench: Bench, cases: list[Case], rounds: int) -> None:
    """Each round's parallel runs follow its independent ones; a figure is the median over the rounds."""
    launcher = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--bind-to", "none", "-n", "2"]
    rows = []
    for case in cases:
        results = []
        for _ in range(rounds):
            apart = seconds_together(
                bench.command(case, "-j", "1"), bench.command(case, "-j", "1", folder="other")
            )
            limit_s = 1 / sum(1 / seconds for seconds in apart)
            (threads_s,) = seconds_together(bench.command(case, "-j", "2"))
            (ranks_s,) = seconds_together([*launcher, *bench.command(case)])
            results.append((limit_s, threads_s, 100 * limit_s / threads_s, ranks_s, 100 * limit_s / ranks_s))
        medians = [sorted(column)[rounds // 2] for column in zip(*results, strict=True)]
        rows.append(
            [
                case.name,
                *(
                    format(value, form)
                    for value, form in zip(medians, [".2f", ".2f", ".0f", ".2f", ".0f"], strict=True)
                ),
            ]
        )
    print(
        table(
            ["Model", "Limit, s", "Two threads, s", "% of the limit", "Two ranks, s", "% of the limit"], rows
        ),
        end="\n\n",
        flush=True,
    )


def instruction_sets(bench: Bench) -> None:
    options = [
        "--benchmark_format=json",
        "--benchmark_repetitions=3",
        "--benchmark_enable_random_interleaving",
    ]
    runs = json.loads(subprocess.check_output([bench.program.parent / "bench/step_benchmark", *options]))[
        "benchmarks"
    ]
    step_s = {run["name"].split("/")[0]: run["step"] for run in runs if run.get("aggregate_name") == "median"}
    case = bench.grid("3x3x3")
    run_s = {
        name: measure(bench.command(case, "-j", "1", "--instruction-set", name), 3, bench.scratch).seconds
        for name in step_s
    }
    rows = [
        [
            name,
            f"{1e9 * step_s[name]:.0f}",
            f"{step_s['baseline'] / step_s[name]:.1f}",
            f"{run_s[name]:.2f}",
            f"{run_s['baseline'] / run_s[name]:.1f}",
        ]
        for name in sorted(step_s, key=lambda name: -step_s[name])
    ]
    print(table(["Instruction set", "Zone step, ns", "Gain", "Whole run, s", "Gain"], rows), flush=True)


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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/heatfront"))
    parser.add_argument("--weather", type=Path, help="an EPW file for the grids")
    parser.add_argument(
        "--months", type=int, default=12, choices=range(1, 13), help="of the runs that measure growth"
    )
    parser.add_argument("--rounds", type=int, default=3, help="of the runs on two cores")
    parser.add_argument("--plot", type=Path, help="an SVG file for the plot of growth")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.program.resolve(), arguments.weather, Path(folder))
        costs = growth(bench, arguments.months)
        if arguments.plot:
            arguments.plot.write_text(growth_plot(costs))
        cases = [bench.grid(SIZES[1000])]
        if SHARED.is_dir():
            cases += twins(bench.scratch, "Hospital*")
        two_cores(bench, cases, arguments.rounds)
        instruction_sets(bench)


if __name__ == "__main__":
    main()

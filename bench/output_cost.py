#!/usr/bin/env python3
"""Measure what output files add to a run: whole processes, one thread, a year of the occupied grid.

Each zone reports its hourly air temperature and two loads. The plain run writes the CSV file alone.
Runs take turns, and the least time of each counts.
"""

import argparse
import shutil
import subprocess
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

from measuring import children_cpu_s, weather_or_made_up

WITHOUT_ESO = "OutputControl:Files, Yes, No, No;\n"


@dataclass
class Variant:
    name: str
    objects: str
    flags: list[str] = field(default_factory=list)
    wall_s: float = float("inf")
    cpu_s: float = float("inf")


def measure(program: Path, model: str, weather: Path, variant: Variant, scratch: Path) -> None:
    (scratch / "in.idf").write_text(model + variant.objects)
    shutil.rmtree(scratch / "out", ignore_errors=True)
    command: list[str | Path] = [program, "run", "-qj1", "-w", weather, "-d", "out", *variant.flags]
    cpu_s, wall_s = children_cpu_s(), time.perf_counter()
    subprocess.run(command, cwd=scratch, check=True)
    variant.wall_s = min(variant.wall_s, time.perf_counter() - wall_s)
    variant.cpu_s = min(variant.cpu_s, children_cpu_s() - cpu_s)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/heatfront"))
    parser.add_argument("--small", default="23x2x1", help="the grid for SQL and ESO")
    parser.add_argument("--large", default="10x10x10", help="the grid for HDF5")
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    cases = [
        (arguments.small, [Variant("SQL", WITHOUT_ESO + "Output:SQLite, Simple;\n"), Variant("ESO", "")]),
        (arguments.large, [Variant("HDF5", WITHOUT_ESO, ["--hdf5"])]),
    ]
    print("| Grid | Files | Wall, s | Added | CPU, s | Added |\n|---|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        weather = weather_or_made_up(program, None, scratch)
        for size, others in cases:
            model = subprocess.check_output([program, "generate", "grid", size, "--occupied"], text=True)
            plain = Variant("CSV", WITHOUT_ESO)
            for _ in range(arguments.repeats):
                for variant in (plain, *others):
                    measure(program, model, weather, variant, scratch)
            for variant in (plain, *others):
                wall = f"{variant.wall_s:.3f} | {variant.wall_s / plain.wall_s - 1:.0%}"
                cpu = f"{variant.cpu_s:.3f} | {variant.cpu_s / plain.cpu_s - 1:.0%}"
                print(f"| {size} | {variant.name} | {wall} | {cpu} |", flush=True)


if __name__ == "__main__":
    main()

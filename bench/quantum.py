#!/usr/bin/env python3
"""Count events and measure the error for each quantum, against a run with a far smaller one."""

import argparse
import csv
import json
import math
import subprocess
import tempfile
from pathlib import Path

from measuring import Bench, Case, weather_or_made_up

FINE_K = 0.0002
QUANTA_K = (0.002, 0.02, 0.2, 1.0)


def run(program: Path, case: Case, quantum_k: float, folder: Path) -> list[float]:
    """Every zone's air temperature in every hour."""
    files: list[str | Path] = [case.model, "-w", case.weather, "-d", folder]
    subprocess.run([program, *files, "-q", "-j", "1", "--quantum", str(quantum_k)], check=True)
    with (folder / "eplusout.csv").open(newline="") as file:
        header, *rows = csv.reader(file)
    columns = [i for i, title in enumerate(header) if "Zone Mean Air Temperature" in title]
    return [float(row[i]) for row in rows for i in columns]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/heatfront"))
    parser.add_argument("--weather", type=Path, help="an EPW file; synthetic weather when absent")
    arguments = parser.parse_args()
    program = arguments.program.resolve()

    print(
        "| Quantum, K | Events | For each zone and day | Air, K RMS | Heating, % | Cooling, % | Balance, % |"
    )
    print("|--:|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        case = Bench(program, weather_or_made_up(program, arguments.weather, scratch), scratch).grid("3x3x3")
        fine_air_c = run(program, case, FINE_K, scratch)
        fine = json.loads((scratch / "summary.json").read_text())
        for quantum_k in QUANTA_K:
            air_c = run(program, case, quantum_k, scratch)
            summary = json.loads((scratch / "summary.json").read_text())
            events = summary["run"]["events"]
            zone_days = len(summary["zones"]) * (summary["hours"] / 24 + summary["run"]["warm_up_days"])
            rms_k = math.dist(air_c, fine_air_c) / math.sqrt(len(air_c))
            heating, cooling = (
                100 * (summary[key] / fine[key] - 1) for key in ("heating_kwh", "cooling_kwh")
            )
            print(
                f"| {quantum_k} | {events:,} | {events / zone_days:.0f} | {rms_k:.4f} | {heating:+.3f} "
                f"| {cooling:+.3f} | {100 * summary['energy_balance_error']:.4f} |"
            )


if __name__ == "__main__":
    main()

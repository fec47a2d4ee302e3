"""The models that the benchmarks run, and how a whole process is measured."""

import json
import os
import resource
import shutil
import statistics
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

SHARED = Path(__file__).resolve().parents[2] / "shared"
CHICAGO = SHARED / "data/weather/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw"
MANHATTAN = SHARED / "data/districts/osm_manhattan_midtown.geojson"

# EnergyPlus writes the CSV and as little else as it can.
GRID_OUTPUTS = """
OutputControl:Files, Yes, No, No, No, No, No, No, No, No, No, No, No, No, No, No, No;
"""

Command = list[str | Path]


def on_ranks(ranks: int) -> Command:
    """The launcher's words. Ranks may outnumber the cores."""
    return ["mpirun", "--allow-run-as-root", "--oversubscribe", "--bind-to", "none", "-n", str(ranks)]


@dataclass(frozen=True)
class Case:
    name: str
    model: Path
    weather: Path


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float


@dataclass(frozen=True)
class Figure:
    """A result with the bound that the project has set itself."""

    name: str
    value: float
    target: float
    is_ceiling: bool = False

    def is_met(self) -> bool:
        return self.value <= self.target if self.is_ceiling else self.value >= self.target


@dataclass(frozen=True)
class Bench:
    program: Path
    weather: Path
    scratch: Path

    def grid(self, size: str, months: int = 12) -> Case:
        model = self.scratch / f"grid-{size}.idf"
        subprocess.run([self.program, "generate", "grid", size, "--occupied", "-o", model], check=True)
        if months < 12:
            model.write_text(model.read_text().replace(", 12, 31,", f", {months}, 28,", 1))
        return Case(f"Grid {size}", self.with_csv_only(model), self.weather)

    @staticmethod
    def with_csv_only(model: Path) -> Path:
        with model.open("a") as text:
            text.write(GRID_OUTPUTS)
        return model

    def twin(self, name: str, original: str, weather: str) -> Case:
        model = self.scratch / f"{name}.idf"
        tool = [sys.executable, "-B", str(SHARED / "tools/twin.py")]
        subprocess.run([*tool, SHARED / "data" / original, "-o", model], check=True)
        return Case(name, model, SHARED / "data/weather" / weather)

    def twins(self, pattern: str = "*") -> Iterator[Case]:
        for reference in sorted((SHARED / "data/energyplus/own-step").glob(f"{pattern}.json")):
            files = json.loads(reference.read_text())
            yield self.twin(reference.stem, f"models/{files['model']}", files["weather"])

    def files(self, case: Case, folder: str = "a") -> Command:
        return ["-w", case.weather, "-d", self.scratch / "out" / folder, case.model]

    def command(self, case: Case, *options: str, folder: str = "a") -> Command:
        return [self.program, "run", "-q", *options, *self.files(case, folder)]

    def summary(self) -> Any:
        """Of the latest run in the default folder."""
        return json.loads((self.scratch / "out/a/summary.json").read_text())

    def seconds_together(self, *commands: Command) -> list[float]:
        """Starts all at once on empty output folders, and gives the time at which each ends."""
        shutil.rmtree(self.scratch / "out", ignore_errors=True)
        silent = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
        start = time.perf_counter()
        for command in commands:
            os.posix_spawnp(command[0], tuple(command), os.environ, file_actions=silent)
        ends = [(os.wait()[1], time.perf_counter() - start) for _ in commands]
        if any(status != 0 for status, _ in ends):
            raise RuntimeError(f"one of these failed: {commands}")
        return [seconds for _, seconds in ends]

    def measure(self, command: Command, repeats: int = 1) -> Cost:
        """A child of ours would inherit our peak memory, so GNU time starts the run that gives it.

        With several repeats the time is their median, without that run.
        """
        peak_file = self.scratch / "peak"
        seconds = self.seconds_together(["time", "-f", "%M", "-o", peak_file, *command])
        if repeats > 1:
            seconds = [self.seconds_together(command)[0] for _ in range(repeats)]
        return Cost(statistics.median(seconds), int(peak_file.read_text()) / 1024)

    def counters(self, name: str, counter: str) -> dict[str, list[float]]:
        """Of nine interleaved runs of each benchmark in one of our Google Benchmark programs."""
        options = [
            f"--benchmark_{option}"
            for option in ("format=json", "repetitions=9", "enable_random_interleaving")
        ]
        values = defaultdict(list)
        for run in json.loads(subprocess.check_output([self.program.parent / "bench" / name, *options]))[
            "benchmarks"
        ]:
            if run["run_type"] == "iteration":
                values[run["run_name"].split("/")[0]].append(run[counter])
        return values


def children_cpu_s() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def weather_or_made_up(program: Path, weather: Path | None, scratch: Path) -> Path:
    if weather is None:
        weather = scratch / "made-up.epw"
        subprocess.run([program, "generate", "weather", "-o", weather], check=True)
    return weather


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_header(*titles: str) -> None:
    print()
    print_row(*titles)
    print("|---" + "|--:" * (len(titles) - 1) + "|")

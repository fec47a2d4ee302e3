"""Whole runs of heatfront across sizes, two cores and instruction sets."""

import statistics
from collections.abc import Iterator
from pathlib import Path

from growth_plot import growth_plot
from measuring import SHARED, Bench, Case, Cost, Figure, on_ranks, print_header, print_row

SIZES = {100: "5x5x4", 1000: "10x10x10", 10000: "25x20x20"}


def growth(bench: Bench, months: int, plot: Path | None) -> Iterator[Figure]:
    commands = {zones: bench.command(bench.grid(size, months), "-j", "1") for zones, size in SIZES.items()}
    # A long run averages the machine's drift, so the short ones are spread around it and averaged too.
    small = [100, 100, 100, 1000, 100, 100, 100, 1000, 100, 100, 100]
    runs: dict[int, list[Cost]] = {zones: [] for zones in SIZES}
    for zones in (*small, 10000, *small):
        runs[zones].append(bench.measure(commands[zones]))
    costs = {
        zones: Cost(statistics.mean(run.seconds for run in each), max(run.mebibytes for run in each))
        for zones, each in runs.items()
    }
    print_header("Zones", "Seconds", "MiB")
    for zones, cost in costs.items():
        print_row(f"{zones:,}", f"{cost.seconds:.2f}", round(cost.mebibytes))
        if smaller := costs.get(zones // 10):
            step = f"from {zones // 10:,} to {zones:,} zones, times"
            yield Figure(f"Time {step}", cost.seconds / smaller.seconds, 11, is_ceiling=True)
            yield Figure(f"Memory {step}", cost.mebibytes / smaller.mebibytes, 11, is_ceiling=True)
    if plot:
        plot.write_text(growth_plot(costs))


def shares_of_limit(bench: Bench, case: Case, rounds: int) -> tuple[float, float]:
    """Of threads and of ranks, in percent. Each round's parallel runs follow its independent ones."""
    results = []
    for _ in range(rounds):
        apart = bench.seconds_together(*(bench.command(case, "-j", "1", folder=name) for name in "ab"))
        limit_s = 1 / sum(1 / seconds for seconds in apart)
        (threads_s,) = bench.seconds_together(bench.command(case, "-j", "2"))
        (ranks_s,) = bench.seconds_together([*on_ranks(2), *bench.command(case)])
        results.append((limit_s, threads_s, ranks_s, 100 * limit_s / threads_s, 100 * limit_s / ranks_s))
    *seconds, threads, ranks = map(statistics.median, zip(*results, strict=True))
    print_row(case.name, *(f"{value:.2f}" for value in seconds), round(threads), round(ranks))
    return threads, ranks


def two_cores(bench: Bench, rounds: int) -> Iterator[Figure]:
    print_header("Model", "Limit, s", "Two threads, s", "Two ranks, s", "Threads, %", "Ranks, %")
    threads, ranks = shares_of_limit(bench, bench.grid(SIZES[1000]), rounds)
    yield Figure("1,000 zones on two threads, % of two independent runs", threads, 90)
    yield Figure("The same on two ranks", ranks, 80)
    if SHARED.is_dir():
        threads, _ = shares_of_limit(bench, next(bench.twins("Hospital*")), 3 * rounds)
        yield Figure("The hospital on two threads, % of two independent runs", threads, 75)


def instruction_sets(bench: Bench) -> None:
    step_s = {
        name: statistics.median(each) for name, each in bench.counters("step_benchmark", "step").items()
    }
    case = bench.grid("3x3x3")
    runs: dict[str, list[float]] = {name: [] for name in sorted(step_s, key=lambda name: -step_s[name])}
    for name in 5 * list(runs):
        runs[name] += bench.seconds_together(bench.command(case, "-j", "1", "--instruction-set", name))
    run_s = {name: statistics.median(seconds) for name, seconds in runs.items()}
    print_header("Instruction set", "Zone step, ns", "Gain", "Whole run, s", "Gain")
    for name in runs:
        print_row(
            name,
            round(1e9 * step_s[name]),
            f"{step_s['baseline'] / step_s[name]:.1f}",
            f"{run_s[name]:.2f}",
            f"{run_s['baseline'] / run_s[name]:.1f}",
        )

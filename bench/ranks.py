"""Large models on more ranks than cores, judged by each rank's processor time and peak memory."""

import csv
import re
import shutil
import statistics
import subprocess
from collections.abc import Iterator
from dataclasses import replace

from measuring import MANHATTAN, SHARED, Bench, Case, Command, Cost, Figure, on_ranks, print_header, print_row

MONTHLY = ("--checkpoint-every", "30d")
GIB = 1024**3


def costs_of_ranks(bench: Bench, command: Command, ranks: int) -> list[Cost]:
    """Each rank runs under GNU time, which appends one line."""
    lines = bench.scratch / "ranks"
    lines.unlink(missing_ok=True)
    timed: Command = ["time", "-f", "%U %S %M", "-a", "-o", lines, *command]
    bench.seconds_together([*on_ranks(ranks), *timed] if ranks > 1 else timed)
    rows = [list(map(float, line.split())) for line in lines.read_text().splitlines()]
    return [Cost(user + system, kibibytes / 1024) for user, system, kibibytes in rows]


def busiest_s(costs: list[Cost]) -> float:
    return max(cost.seconds for cost in costs)


def for_two_days(case: Case) -> Case:
    """Changes the model's run period in place, without holding the file."""
    with case.model.open("r+b") as model:
        start = model.read(1 << 16)
        model.seek(0)
        model.write(re.sub(rb"(RunPeriod,[^;]*, )12, 31,", rb"\g<1> 1,  2,", start, count=1))
    return replace(case, name=f"{case.name}, two days")


def manhattan(bench: Bench) -> Case:
    model = bench.scratch / "manhattan.idf"
    subprocess.run(
        [bench.program, "generate", "district", MANHATTAN, "-o", model], check=True, capture_output=True
    )
    return Case("Manhattan", bench.with_csv_only(model), bench.weather)


def predictions(bench: Bench, case: Case) -> dict[int, float]:
    folder = bench.scratch / "scale"
    command: Command = [
        bench.program,
        "scale",
        case.model,
        "-w",
        case.weather,
        "-d",
        folder,
        "-j",
        "1",
        *MONTHLY,
    ]
    subprocess.run(command, check=True, capture_output=True)
    with (folder / "whole-run.csv").open() as table:
        return {int(row["ranks"]): float(row["busiest_rank_s"]) for row in csv.DictReader(table)}


def year_on_ranks(bench: Bench, case: Case, counts: tuple[int, ...], predicts: bool) -> Iterator[Figure]:
    command = bench.command(case, "-j", "1", *MONTHLY)
    (one,) = costs_of_ranks(bench, command, 1)
    answer = bench.summary()["result_hash"]
    predicted = predictions(bench, case) if predicts else {}
    print_row(case.name, 1, *(f"{one.seconds:.1f}",) * 2, "1.00", round(one.mebibytes), "", "")
    for ranks in counts:
        costs = costs_of_ranks(bench, command, ranks)
        if bench.summary()["result_hash"] != answer:
            raise RuntimeError(f"{case.name} has other results on {ranks} ranks")
        share = busiest_s(costs) * ranks / one.seconds
        print_row(
            case.name,
            ranks,
            f"{busiest_s(costs):.1f}",
            f"{statistics.mean(cost.seconds for cost in costs):.1f}",
            f"{share:.2f}",
            round(max(cost.mebibytes for cost in costs)),
            bench.summary()["run"]["rebalancings"],
            f"{predicted[ranks]:.1f}" if predicts else "",
        )
        if ranks == 16:
            yield Figure(
                f"{case.name}: the busiest of 16 ranks, times its share", share, 1.5, is_ceiling=True
            )
        if predicts:
            miss = 100 * abs(predicted[ranks] / busiest_s(costs) - 1)
            yield Figure(f"{case.name}: `scale` on {ranks} ranks, % off", miss, 20, is_ceiling=True)


def years(bench: Bench, name: str) -> Iterator[Figure]:
    print_header(
        "Model", "Ranks", "Busiest, s", "Mean, s", "Times its share", "Largest, MiB", "Moves", "`scale`, s"
    )
    if name == "grid":
        yield from year_on_ranks(bench, bench.grid("25x20x20"), (2, 4, 16), predicts=True)
    elif SHARED.is_dir():
        yield from year_on_ranks(bench, manhattan(bench), (16,), predicts=False)


def hundred_thousand(bench: Bench) -> Iterator[Figure]:
    """Two days show the memory, and the part of reading, set-up and finishing that ranks do not share.

    What each rank pays in a year whatever its zones, as for meeting its neighbours, shows in a small model.
    """
    command = bench.command(for_two_days(bench.grid("50x50x40")), "-j", "1", *MONTHLY)
    (one,) = costs_of_ranks(bench, command, 1)
    runs = {ranks: costs_of_ranks(bench, command, ranks) for ranks in (16, 32)}
    once_s = 2 * busiest_s(runs[32]) - busiest_s(runs[16])  # Amdahl's law through the two.

    small = bench.command(bench.grid("8x8x4"), "-j", "1", *MONTHLY)
    yearly_s = busiest_s(costs_of_ranks(bench, small, 16)) - busiest_s(costs_of_ranks(bench, small, 1)) / 16
    # A tenth of the zones takes at most a tenth of the time.
    year_s = 10 * busiest_s(
        costs_of_ranks(bench, bench.command(bench.grid("25x20x20"), "-j", "1", *MONTHLY), 1)
    )

    largest = max(cost.mebibytes for cost in runs[16])
    print_header("100,000 zones", "Measured")
    print_row("One rank, MiB", round(one.mebibytes))
    print_row("The largest of 16 ranks, MiB", round(largest))
    print_row("Not shared in reading, set-up and finishing, s", f"{once_s:.2f}")
    print_row("Not shared in a year of meetings and checkpoints, s", f"{yearly_s:.2f}")
    print_row("A year on one rank, s, at least", round(year_s))
    yield Figure(
        "100,000 zones: the largest of 16 ranks, % of one", 100 * largest / one.mebibytes, 15, is_ceiling=True
    )
    yield Figure(
        "100,000 zones: % of a year that ranks do not share",
        100 * (once_s + yearly_s) / year_s,
        0.3,
        is_ceiling=True,
    )


def million(bench: Bench) -> Iterator[Figure]:
    ranks, most_gib = 8, 16
    case = for_two_days(bench.grid("100x100x100"))
    capped: Command = ["prlimit", f"--data={most_gib * GIB // ranks}", *bench.command(case)]
    costs = costs_of_ranks(bench, capped, ranks)
    total_gib = sum(cost.mebibytes for cost in costs) / 1024
    print_header("1,000,000 zones, two days", "Ranks", "Busiest, s", "Largest, MiB", "All, GiB")
    print_row(
        "Grid",
        ranks,
        f"{busiest_s(costs):.0f}",
        round(max(cost.mebibytes for cost in costs)),
        f"{total_gib:.1f}",
    )
    case.model.unlink()
    shutil.rmtree(bench.scratch / "out")
    yield Figure("1,000,000 zones on 8 ranks, GiB in all", total_gib, most_gib, is_ceiling=True)


def optimism(bench: Bench) -> None:
    print_header("1,000 zones on two ranks", "Conservative, s", "Optimistic, s", "Ratio")
    case = bench.grid("10x10x10")
    conservative_s, optimistic_s = (
        min(
            sum(cost.seconds for cost in costs_of_ranks(bench, bench.command(case, "--sync", engine), 2))
            for _ in range(3)
        )
        for engine in ("conservative", "optimistic")
    )
    print_row(
        "Processor time",
        f"{conservative_s:.1f}",
        f"{optimistic_s:.1f}",
        f"{optimistic_s / conservative_s:.2f}",
    )

"""What waiting costs threads and ranks: on a machine that is busy, and over a cable that is slow."""

import statistics
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from measuring import CHICAGO, SHARED, Bench, Case, Command, Figure, on_ranks, print_header, print_row

LARGE_OFFICE = SHARED / "data/models/RefBldgLargeOfficeNew2004_Chicago.idf"
TWO_HOSTS = Path(__file__).resolve().parents[1] / "tests/cluster/two_hosts.sh"
CANNOT_RUN_HERE = 77


@contextmanager
def busy_programs(count: int) -> Iterator[None]:
    programs = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in range(count)]
    try:
        yield
    finally:
        for program in programs:
            program.kill()
            program.wait()


def medians_in_turn(bench: Bench, commands: list[Command], rounds: int) -> list[float]:
    """Each round runs every command once, so that the machine's drift falls on all alike."""
    turns = [[bench.seconds_together(command)[0] for command in commands] for _ in range(rounds)]
    return [statistics.median(seconds) for seconds in zip(*turns, strict=True)]


def busy_machine(bench: Bench, rounds: int) -> Iterator[Figure]:
    """MPI's start is what two ranks add to a run of one room for a month."""
    if not LARGE_OFFICE.exists():
        print(f"\nThe busy machine is left out: it needs {LARGE_OFFICE.name} in {LARGE_OFFICE.parent}.")
        return
    office, room = Case("Large office", LARGE_OFFICE, CHICAGO), bench.grid("1x1x1", months=1)
    two_ranks = on_ranks(2)
    commands = [
        bench.command(office, "-a", "-j", "1"),
        bench.command(office, "-a", "-j", "2"),
        [*two_ranks, *bench.command(office, "-a", "-j", "2")],
        bench.command(room, "-j", "1"),
        [*two_ranks, *bench.command(room, "-j", "1")],
    ]
    with busy_programs(2):
        one_s, threads_s, ranks_s, room_s, room_on_ranks_s = medians_in_turn(bench, commands, rounds)
    start_s = room_on_ranks_s - room_s
    print_header(
        "Beside two busy programs", "One thread, s", "Two, s", "Two ranks of two, s", "MPI's start, s"
    )
    print_row(office.name, *(f"{seconds:.2f}" for seconds in (one_s, threads_s, ranks_s, start_s)))
    yield Figure("On a busy machine, two threads, times one", threads_s / one_s, 5, is_ceiling=True)
    yield Figure("Two ranks of two, without MPI's start", (ranks_s - start_s) / one_s, 5, is_ceiling=True)


def on_two_hosts(delay_ms: int, command: Command) -> Command:
    root = ["OMPI_ALLOW_RUN_AS_ROOT=1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1"]
    return ["env", *root, f"DELAY_MS={delay_ms}", "sh", TWO_HOSTS, "mpirun", *command]


def slow_cable(bench: Bench, rounds: int, months: int = 2) -> Iterator[Figure]:
    """Both runs go through the same relay, so that its own cost is no part of the loss."""
    if subprocess.run(on_two_hosts(0, ["true"]), capture_output=True).returncode == CANNOT_RUN_HERE:
        print("\nThe slow cable is left out: it needs network namespaces and TUN devices.")
        return
    case = bench.grid("25x20x20", months)
    commands = [on_two_hosts(delay_ms, bench.command(case, "-j", "1")) for delay_ms in (0, 1)]
    quick_s, slow_s = medians_in_turn(bench, commands, rounds)
    print_header("On two hosts", "No delay, s", "1 ms either way, s")
    print_row(case.name, f"{quick_s:.2f}", f"{slow_s:.2f}")
    yield Figure(
        "10,000 zones with 1 ms between two hosts, % lost", 100 * (slow_s / quick_s - 1), 15, is_ceiling=True
    )

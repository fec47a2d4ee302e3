"""Where a run's instructions go, and the work of a zone-year against what the core can do.

Callgrind counts how often each instruction of the 27-zone grid's year runs, with AVX2, and objdump says what
it is. core_benchmark gives the core's rates.
"""

import re
import subprocess
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from measuring import Bench, print_header, print_row

ZONES = 27
FACES = "Faces and modes, in vectors"
ZONE = "The rest of a step: weather, air, gains, sums, lines, the next event"
PARTS = {
    FACES: r"N_AVX2::",
    ZONE: r"building::(ZoneGroup::(step|internal|external)|Zone::|solve_air|Envelope::set_)",
    "The engine": r"(sync|devs)::",
    "Writing results": r"output::",
    "Reading, sunlight and other set-up": "",
}

ARITHMETIC = re.compile(r"v?(add|sub|mul|div|sqrt|min|max)(ps|ss|pd|sd) ")
OPERAND_BYTES = {"BYTE": 1, "WORD": 2, "DWORD": 4, "QWORD": 8, "XMMWORD": 16, "YMMWORD": 32}


def executions(profile: Path) -> Iterator[tuple[str, int, int]]:
    """The function, the address and the count of each line of cost in an uncompressed profile."""
    function = ""
    lines = iter(profile.read_text().splitlines())
    for line in lines:
        if line.startswith("fn="):
            function = line
        elif line.startswith("calls="):
            next(lines)  # The cost inside the call.
        elif line.startswith("0x"):
            address, _, count = line.split()
            yield function, int(address, 16), int(count)


def disassemble(program: Path) -> dict[int, str]:
    text = subprocess.check_output(["objdump", "-d", "-Mintel", "--no-show-raw-insn", program], text=True)
    return {int(address, 16): words for address, words in re.findall(r"^ +(\w+):\t(.*)", text, re.MULTILINE)}


def work_of(instruction: str) -> Counter[str]:
    work = Counter(instructions=1)
    if match := ARITHMETIC.match(instruction):
        work["operations"] = 1 if match[2][0] == "s" else 8 if "ymm" in instruction else 4
    if (match := re.search(r"(\w*WORD|BYTE) PTR", instruction)) and "nop" not in instruction:
        is_store = re.match(r"v?mov\w* +\w+ PTR", instruction)
        work["stored" if is_store else "loaded"] = OPERAND_BYTES.get(match[1], 0)
    return work


def report(bench: Bench) -> None:
    if "avx2" not in Path("/proc/cpuinfo").read_text():
        print("\nThe limit is worked out for AVX2, which this processor lacks.")
        return
    command = bench.command(bench.grid("3x3x3"), "-j", "1", "--instruction-set", "AVX2")
    profile = bench.scratch / "callgrind.out"
    options = ["--tool=callgrind", "--dump-instr=yes", "--compress-strings=no", "--compress-pos=no"]
    bench.measure(["valgrind", *options, f"--callgrind-out-file={profile}", *command])
    steps = bench.summary()["run"]["zone_steps"]
    instructions = disassemble(bench.program)
    by_part: Counter[str] = Counter()
    work: Counter[str] = Counter()
    for function, address, count in executions(profile):
        part = next(name for name, pattern in PARTS.items() if re.search(pattern, function.split("(")[0]))
        by_part[part] += count
        if part in (FACES, ZONE):
            work.update({kind: count * amount for kind, amount in work_of(instructions[address]).items()})
    print_header("Part", "Instructions a step", "Share, %")
    for part in PARTS:
        print_row(part, round(by_part[part] / steps), round(100 * by_part[part] / by_part.total()))

    # The best of several, since the limit is that of a core that nobody disturbs.
    rates = {kind: max(each) for kind, each in bench.counters("core_benchmark", "rate").items()}
    taken_s = min(bench.seconds_together(command)[0] for _ in range(25)) / ZONES
    print_header(
        "A zone-year's steps", "Millions", "The core, billions a second", "Least ms", "Taken / least"
    )
    for kind, title in (
        ("operations", "Floating-point operations"),
        ("loaded", "Bytes loaded"),
        ("stored", "Bytes stored"),
        ("instructions", "Instructions"),
    ):
        amount = work[kind] / ZONES
        least_s = amount / rates[kind]
        cells = (
            round(amount / 1e6),
            round(rates[kind] / 1e9),
            f"{1e3 * least_s:.2f}",
            f"{taken_s / least_s:.1f}",
        )
        print_row(title, *cells)
    print(f"\nThe whole process takes {1e3 * taken_s:.1f} ms for each zone.")

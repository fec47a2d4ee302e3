"""Runs clang-tidy on every C++ source, through the unity files that the build compiles."""

import argparse
import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def units_to_check(build: Path) -> list[Path]:
    """The build's translation units, then any tracked source that none of them holds."""
    commands = json.loads((build / "compile_commands.json").read_text())
    units = {Path(command["file"]).resolve() for command in commands}
    included = {
        Path(name).resolve()
        for unit in units
        for name in re.findall(r'#include "(/.+\.cpp)"', unit.read_text())
    }
    tracked = subprocess.run(
        ["git", "ls-files", "*.cpp"], cwd=ROOT, capture_output=True, text=True, check=True
    )
    others = {ROOT / name for name in tracked.stdout.splitlines()} - units - included
    return sorted(units, key=lambda unit: -unit.stat().st_size) + sorted(others)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    command = [
        str(Path(sys.executable).with_name("clang-tidy")),
        "--quiet",
        f"--config-file={ROOT / '.clang-tidy'}",
    ]

    def passes(unit: Path) -> bool:
        result = subprocess.run(
            [*command, "-p", arguments.build, unit], capture_output=True, text=True, check=False
        )
        if result.returncode != 0:
            print(result.stdout, result.stderr, flush=True)
        return result.returncode == 0

    with ThreadPoolExecutor(arguments.jobs) as pool:
        passed = list(pool.map(passes, units_to_check(arguments.build)))
    print(f"clang-tidy: {sum(passed)} of {len(passed)} translation units are clean")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())

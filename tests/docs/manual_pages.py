"""The commands and the links of the manual's pages, in a checkout or as they are installed."""

import os
import re
import shlex
import subprocess
from collections.abc import Iterator
from pathlib import Path

# What an indented command may name, in place of a user's own files.
STAND_INS = """
heatfront generate weather -o weather.epw
heatfront generate grid 2x2x1 --occupied | sed 's/, 12, 31,/, 1, 9,/' > model.idf
cp {footprints} city.geojson
cp model.idf MODEL; cp model.idf MODEL.idf; cp weather.epw WEATHER.epw; cp city.geojson DISTRICT.geojson
"""
SH_BLOCK = r"^```sh\n((?s:.*?))^```"
INDENTED = r"^    (?:\$ )?((?:heatfront |mpirun |build/heatfront |build/models/|examples=).*\n)"
AS_ANY_USER = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
}


def pages_of(root: Path) -> list[Path]:
    return [root / "README.md", *sorted((root / "docs").glob("*.md"))]


def commands_of(page: Path) -> str:
    """Without usage lines, and without those for Slurm, whose own test starts one."""
    found = (
        block or line for block, line in re.findall(f"{SH_BLOCK}|{INDENTED}", page.read_text(), re.MULTILINE)
    )
    return "".join(command for command in found if not re.search(r" \[-|--slurm", command))


def run_commands(commands: str, folder: Path, program: Path, footprints: Path | None = None) -> None:
    """With `footprints`, the folder first gets the stand-ins."""
    stand_ins = STAND_INS.format(footprints=shlex.quote(str(footprints))) if footprints else ""
    subprocess.run(
        ["bash", "-euxo", "pipefail", "-c", stand_ins + commands],
        cwd=folder,
        env=os.environ | AS_ANY_USER | {"PATH": f"{program.parent}:{os.environ['PATH']}"},
        stdout=subprocess.DEVNULL,
        check=True,
        timeout=300,
    )


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page: Path, root: Path) -> Iterator[str]:
    """Those that lead nowhere, or out of `root`."""
    prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.DOTALL | re.MULTILINE)
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = (page.parent / name if name else page).resolve()
        is_there = target.exists() and target.is_relative_to(root.resolve())
        if not is_there or (anchor and anchor not in anchors_of(target)):
            yield f"{page.name}: {name}#{anchor}"

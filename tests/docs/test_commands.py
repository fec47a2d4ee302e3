"""Runs the commands that the README and the manual show, page by page, and follows their links."""

import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("HEATFRONT_PROGRAM", ROOT / "build/heatfront")).resolve().parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


# What an indented command may name, in place of a user's own files.
STAND_INS = """
heatfront generate weather -o weather.epw
heatfront generate grid 2x2x1 --occupied | sed 's/, 12, 31,/, 1, 9,/' > model.idf
cp models/district/example.geojson city.geojson
cp model.idf MODEL; cp model.idf MODEL.idf; cp weather.epw WEATHER.epw; cp city.geojson DISTRICT.geojson
"""
SH_BLOCK = r"^```sh\n((?s:.*?))^```"
INDENTED = r"^    (?:\$ )?((?:heatfront |mpirun |build/heatfront |build/models/).*\n)"


def commands_of(page):
    """Without usage lines, and without those for Slurm, whose own test starts one."""
    found = (
        block or line for block, line in re.findall(f"{SH_BLOCK}|{INDENTED}", page.read_text(), re.MULTILINE)
    )
    return "".join(command for command in found if not re.search(r" \[-|--slurm", command))


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [page for page in PAGES if commands_of(page)], ids=lambda page: page.name)
def test_commands_run(page, tmp_path):
    """In a folder that looks like a built checkout, so that they write nothing into the real one."""
    (tmp_path / "models").symlink_to(ROOT / "models")
    (tmp_path / "build").mkdir()
    for name in ("heatfront", "models", "bench"):
        (tmp_path / "build" / name).symlink_to(BUILD / name)
    as_any_user = {
        "OMPI_ALLOW_RUN_AS_ROOT": "1",
        "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
        "OMPI_MCA_rmaps_base_oversubscribe": "1",
    }
    subprocess.run(
        ["bash", "-euxo", "pipefail", "-c", STAND_INS + commands_of(page)],
        cwd=tmp_path,
        env=os.environ | as_any_user | {"PATH": f"{BUILD}:{os.environ['PATH']}"},
        check=True,
        timeout=300,
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.DOTALL | re.MULTILINE)
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors_of(target), f"{name}#{anchor}"

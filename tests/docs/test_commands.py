"""Runs the commands that the README and the manual show, page by page, and follows their links."""

import os
from pathlib import Path

import pytest
from manual_pages import broken_links, commands_of, pages_of, run_commands

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("HEATFRONT_PROGRAM", ROOT / "build/heatfront")).resolve().parent
PAGES = pages_of(ROOT)


@pytest.mark.parametrize("page", [page for page in PAGES if commands_of(page)], ids=lambda page: page.name)
def test_commands_run(page: Path, tmp_path: Path) -> None:
    """In a folder that looks like a built checkout, so that they write nothing into the real one."""
    (tmp_path / "models").symlink_to(ROOT / "models")
    (tmp_path / "build").mkdir()
    for name in ("heatfront", "models", "bench"):
        (tmp_path / "build" / name).symlink_to(BUILD / name)
    run_commands(commands_of(page), tmp_path, BUILD / "heatfront", ROOT / "models/district/example.geojson")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page: Path) -> None:
    assert list(broken_links(page, ROOT)) == []

"""Writes the manual as it is installed: with the files that it links to, and commands that need no checkout.

usage: pages.py FOLDER
"""

import os
import re
import shutil
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Where files of the checkout lie beside the installed README. Any other that a page links to is in source/.
PLACES = {
    "README.md": "README.md",
    "docs": "docs",
    "models/examples": "examples",
    "models/district/example.geojson": "examples/district.geojson",
    "models/input/district/archetypes.csv": "examples/archetypes.csv",
}
# The installed tree can be moved, so a command finds the examples from the program.
FIND_EXAMPLES = 'examples="$(dirname "$(command -v heatfront)")/../share/doc/heatfront/examples"'

CHECKOUT_ONLY = re.compile(r"^<!-- checkout -->\n.*?^<!-- checkout -->\n", re.MULTILINE | re.DOTALL)
FENCED = re.compile(r"(^```.*?^```)", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"(?<=\]\()(?!https?:)[^)#]+")
COMMANDS = re.compile(r"(?<=^```sh\n)(?s:.*?)(?=^```)|(?<=\n\n)(?: {4}.*\n)+", re.MULTILINE)
RUNS_PROGRAM = re.compile(r"^ *(?:\$ )?(?:(?:mpirun|srun) .*)?(?:build/)?heatfront ", re.MULTILINE)


def place_of(source: Path) -> Path:
    for old, new in PLACES.items():
        if source.is_relative_to(ROOT / old):
            return new / source.relative_to(ROOT / old)
    return "source" / source.relative_to(ROOT)


def copy(source: Path, folder: Path) -> None:
    target = folder / place_of(source)
    target.parent.mkdir(parents=True, exist_ok=True)
    if source.is_dir():
        shutil.copytree(source, target, dirs_exist_ok=True)
    else:
        shutil.copyfile(source, target)


def installed_commands(block: str) -> str:
    """Blocks that do not run the program, such as those that build it, stay as they are."""
    if not RUNS_PROGRAM.search(block):
        return block
    block = re.sub(r"(?<![\w/.])build/", "", block)
    for old, new in PLACES.items():
        if new.startswith("examples"):
            block = re.sub(rf"(?<![\w/]){re.escape(old)}([\w/.-]*)", rf'"${new}\1"', block)
    if "$examples" not in block:
        return block
    indent = block[: len(block) - len(block.lstrip(" "))]
    return f"{indent}{FIND_EXAMPLES}\n{block}"


def install_page(page: Path, pages: list[Path], folder: Path) -> None:
    def installed_link(link: re.Match[str]) -> str:
        target = (page.parent / link[0]).resolve()
        if not target.exists():
            return link[0]  # The tests report it; it need not stop a build.
        if target not in pages:
            copy(target, folder)
        return os.path.relpath(place_of(target), place_of(page).parent)

    text = CHECKOUT_ONLY.sub("", page.read_text(encoding="utf-8"))
    text = COMMANDS.sub(lambda block: installed_commands(block[0]), text)
    parts = FENCED.split(text)
    parts[::2] = [LINK.sub(installed_link, prose) for prose in parts[::2]]
    (folder / place_of(page)).write_text("".join(parts), encoding="utf-8")


def main(folder: Path) -> None:
    (folder / "docs").mkdir(parents=True)
    examples = [path for ending in ("idf", "lua") for path in ROOT.glob(f"models/examples/**/*.{ending}")]
    for source in [*examples, *(ROOT / old for old in PLACES if old.endswith((".geojson", ".csv")))]:
        copy(source, folder)
    pages = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    for page in pages:
        install_page(page, pages, folder)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))

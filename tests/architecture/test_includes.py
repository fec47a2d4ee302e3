"""Keeps the arrows between folders of docs/architecture.md, since the linker does not see headers."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

KERNEL = {"kernel/devs", "kernel/sync", "kernel/qss"}
BUILDINGS = KERNEL | {"runtime", "models/input", "models/building"}
RUNS = BUILDINGS | {"cluster", "models/output", "models/run"}

# What each folder may include, beside itself.
USES = {
    "kernel/devs": set(),
    "kernel/sync": {"kernel/devs"},
    "kernel/qss": {"kernel/devs"},
    "partitioner": set(),
    "runtime": set(),
    "cluster": KERNEL | {"partitioner", "runtime"},
    "models/input": {"runtime"},
    "models/input/parts": {"kernel/sync", "models/input", "runtime"},
    "models/physics": set(),
    "models/building": KERNEL | {"runtime", "models/input", "models/physics"},
    "models/output": BUILDINGS,
    "models/report": BUILDINGS | {"models/output"},
    "models/figure": {"models/output"},
    "models/run": BUILDINGS | {"cluster", "partitioner", "models/input/parts", "models/output"},
    "models/methods": BUILDINGS | {"models/physics", "models/figure"},
    "models/scripting": RUNS - {"models/output"},
    "models/district": RUNS | {"models/report"},
    "models/examples": RUNS | {"models/figure", "models/methods", "models/scripting"},
    "api": RUNS - {"cluster"},
    "cli": RUNS
    | {f"models/{name}" for name in ("district", "examples", "figure", "methods", "report", "scripting")},
}


def folder_of(path):
    if path.startswith("models/input/parts/"):
        return "models/input/parts"
    return "/".join(path.split("/")[: 2 if path.startswith(("kernel/", "models/")) else 1])


def includes_of(text):
    return re.findall(r'^#include "(.+/.+)"', text, re.M)


def forwards_from_a_released_path(root, path, text):
    """Such a header declares nothing, and keeps users' programs working."""
    released = (includes_of(names.read_text()) for names in root.glob("tests/released/*/names.cc"))
    is_bare = not re.sub(r"(?m)^(//|#pragma once|#include ).*", "", text).strip()
    return is_bare and any(path in headers for headers in released)


def forbidden_includes(root):
    found = set()
    for top in {folder.split("/")[0] for folder in USES}:
        for file in (root / top).rglob("*.[ch]pp"):
            path, text = str(file.relative_to(root)), file.read_text()
            used = {folder_of(header) for header in includes_of(text)} - {folder_of(path)}
            forbidden = used - USES.get(folder_of(path), set())
            if forbidden and not forwards_from_a_released_path(root, path, text):
                found |= {(path, folder) for folder in forbidden}
    return found


def test_every_include_follows_an_arrow():
    assert forbidden_includes(ROOT) == set()


def test_the_arrows_make_no_circle():
    assert set(TopologicalSorter(USES).static_order()) == set(USES)


def test_only_a_bare_header_at_a_released_path_may_point_backwards(tmp_path):
    backwards = '#pragma once\n#include "cluster/job.hpp"\n'
    files = {
        "tests/released/first/names.cc": '#include "runtime/moved.hpp"\n#include "runtime/grown.hpp"\n',
        "runtime/moved.hpp": backwards,
        "runtime/grown.hpp": backwards + "int more();\n",
        "runtime/new.hpp": backwards,
        "cli/main.cpp": backwards + "int main() {}\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert forbidden_includes(tmp_path) == {("runtime/grown.hpp", "cluster"), ("runtime/new.hpp", "cluster")}

"""The Debian package and FetchContent, used outside the checkout as docs/library.md tells.

usage: installed_test.py BUILD [SUITE]
"""

import gzip
import json
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "docs"))
from manual_pages import broken_links, commands_of, pages_of, run_commands

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv.pop(1)).resolve()
COTTAGE = ROOT / "models/examples/cottage.idf"
FENCES = re.findall(r"```c(?:pp|make)\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.DOTALL)
STUDY, FIND_PROJECT, FETCH_LINES = FENCES
FIND_LINE = "find_package(heatfront 0.1 REQUIRED)\n"
MODULE_FINDER = """
#include <dlfcn.h>
#include <cstdio>
#include "runtime/modules.hpp"
int main() {
  Dl_info module;
  dladdr(heatfront::runtime::module_symbol("mpi", "heatfront_start_mpi"), &module);
  std::fputs(module.dli_fname, stdout);
}
"""
NOT_FOR_THE_KERNEL = [
    f"-DCMAKE_DISABLE_FIND_PACKAGE_{package}=ON"
    for package in [
        "MPI",
        "Eigen3",
        "nlohmann_json",
        "FastFloat",
        "CLI11",
        "HDF5",
        "SQLite3",
        "SUNDIALS",
        "GTest",
    ]
]


def run(*words, cwd=None, env=None):
    result = subprocess.run(words, cwd=cwd, env=env, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise AssertionError(f"{words} exited with {result.returncode}:\n{result.stdout}{result.stderr}")
    return result.stdout


def forced_pendulum_angle(end_s, steps=100_000):
    """By the leapfrog method, from rest at one radian."""
    angle, speed, step_s = 1.0, 0.0, end_s / steps
    for step in range(steps):
        angle += speed * step_s / 2
        speed += (-9.81 * math.sin(angle) + math.cos((step + 0.5) * step_s)) * step_s
        angle += speed * step_s / 2
    return angle


class Outside(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        shutil.copy(COTTAGE, cls.scratch)
        run(BUILD / "heatfront", "generate", "weather", "-o", cls.scratch / "year.epw")
        cls.expected = cls.main_job(BUILD / "heatfront")

    @classmethod
    def main_job(cls, *program):
        out = tempfile.mkdtemp(dir=cls.scratch)
        run(*program, "run", "cottage.idf", "-w", "year.epw", "-d", out, cwd=cls.scratch)
        return json.loads(Path(out, "summary.json").read_text())

    def build(self, project, source, *options):
        """Returns the build folder of a project whose one program is study."""
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        (folder / "CMakeLists.txt").write_text(project)
        (folder / "study.cpp").write_text(source)
        run("cmake", "-S", folder, "-B", folder / "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None", *options)
        run("cmake", "--build", folder / "build", "-j", "2")
        return folder / "build"

    def check_study(self, build):
        lines = run(build / "study", "cottage.idf", "year.epw", cwd=self.scratch).splitlines()
        heating_kwh = [float(line.split()[0]) for line in lines]
        self.assertEqual(heating_kwh, sorted(set(heating_kwh), reverse=True))
        # The second thickness is the model's own.
        self.assertAlmostEqual(heating_kwh[1], self.expected["heating_kwh"], places=2)

    def check_kernel(self, lines, *options):
        project = FIND_PROJECT.replace(FIND_LINE, lines).replace("heatfront::heatfront", "heatfront::kernel")
        examples = ROOT / "models/examples"
        player = (examples / "player.hpp").read_text().replace("#pragma once", "")
        source = (
            (examples / "first_model.cpp")
            .read_text()
            .replace('#include "models/examples/player.hpp"', player)
        )
        build = self.build(project, source, *NOT_FOR_THE_KERNEL, *options)
        self.assertEqual(run(build / "study"), "pong hit the ball 30 times\n")
        self.assertNotRegex((build / "build.ninja").read_text(), "libmetis|libmpi|heatfront_building")


@unittest.skipUnless(shutil.which("dpkg-shlibdeps") and shutil.which("file"), "needs dpkg-dev and file")
class Package(Outside):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", cls.scratch)
        (cls.package,) = cls.scratch.glob("heatfront*.deb")
        run("dpkg-deb", "--extract", cls.package, cls.scratch / "root")
        cls.prefix = cls.scratch / "root/usr"
        cls.program = cls.prefix / "bin/heatfront"
        cls.manual = cls.prefix / "share/doc/heatfront"
        cls.find = f"-DCMAKE_PREFIX_PATH={cls.prefix}"

    def flags(self, *path):
        """Each command that takes no further one, with the flags that its help lists."""
        options, _, commands = run(self.program, *path, "--help").partition("\nSubcommands:")
        if not commands:
            yield (
                path,
                {flag for names in re.findall(r"^  (-\S+)", options, re.M) for flag in names.split(",")},
            )
        for command in re.findall(r"^  (\w\S*)", commands, re.M):
            yield from self.flags(*path, command)

    def complete(self, *words):
        script = 'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _heatfront'
        script += '; echo "${COMPREPLY[@]}"'
        completion = self.prefix / "share/bash-completion/completions/heatfront"
        return set(run("bash", "-c", script, "bash", completion, "heatfront", *words).split())

    def test_program_runs_the_main_job(self):
        self.assertEqual(self.main_job(self.program)["result_hash"], self.expected["result_hash"])

    def test_manual_is_whole_and_links_only_within_the_package(self):
        pages = pages_of(self.manual)
        self.assertEqual([page.name for page in pages], [page.name for page in pages_of(ROOT)])
        self.assertEqual([link for page in pages for link in broken_links(page, self.manual)], [])
        self.assertIn("](examples/occupants.lua)", pages[0].read_text())

    def test_readme_commands_work_as_typed(self):
        """Every line of code, in an empty folder."""
        readme = (self.manual / "README.md").read_text()
        self.assertNotRegex(re.sub(r"(?s)```sh.*?```", "", readme), r"(?m)^ {4}|```|`c?make ")
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        run_commands(commands_of(self.manual / "README.md"), folder, self.program)
        summary = json.loads((folder / "cottage/summary.json").read_text())
        self.assertEqual(summary["result_hash"], self.expected["result_hash"])
        self.assertTrue((folder / "district/report.html").exists())
        self.assertTrue((folder / "aired/summary.json").exists())

    def test_other_pages_commands_work(self):
        for page in pages_of(self.manual)[1:]:
            # The kernel's tutorial runs programs that its reader builds.
            commands = re.sub(r".*build/models/.*\n", "", commands_of(page))
            if commands:
                with self.subTest(page.name):
                    folder = Path(tempfile.mkdtemp(dir=self.scratch))
                    run_commands(commands, folder, self.program, self.manual / "examples/district.geojson")

    def test_package_holds_every_module_and_depends_on_what_they_load(self):
        modules = sorted((self.prefix / "lib/heatfront").glob("*.so"))
        self.assertEqual([module.name for module in modules], sorted(so.name for so in BUILD.glob("*.so")))
        depends = run("dpkg-deb", "--field", self.package, "Depends")
        needed = set(re.findall(r"NEEDED +(\S+)", run("objdump", "-p", self.program, *modules)))
        self.assertTrue(any(library.startswith("libmpi") for library in needed))
        owners = run("dpkg-query", "--search", *(f"*/{library}" for library in needed))
        for library in needed:
            packages = re.findall(rf"^([^:\s]+):.*/{re.escape(library)}$", owners, re.M)
            self.assertTrue(
                set(packages) & set(re.split(r"[\s,|]+", depends)), f"{library} is not in {depends}"
            )

    def test_man_page_and_completion_have_every_flag(self):
        page = gzip.decompress((self.prefix / "share/man/man1/heatfront.1.gz").read_bytes()).decode()
        sections = page.replace("\\&", "").replace("\\-", "-").split("\n.SS ")[1:]
        zsh = (self.prefix / "share/zsh/vendor-completions/_heatfront").read_text()
        commands = dict(self.flags())
        self.assertIn("--weather", commands[("run",)])
        for path, flags in commands.items():
            (section,) = [text for text in sections if text.startswith(" ".join(["heatfront", *path, ""]))]
            self.assertEqual(set(re.findall(r"\\fB(-.*?)\\fR", section)), flags - {"-h", "--help"})
            self.assertEqual(self.complete(*path, "-"), flags)
            function = zsh.split("_".join(["\n_heatfront", *path]) + "() {")[1].split("\n}")[0]
            self.assertEqual(set(re.findall(r"^    '(-[^\[]+)\[", function, re.M)), flags)

    def test_bash_completes_commands_and_values(self):
        self.assertEqual(self.complete("gen"), {"generate"})
        self.assertEqual(self.complete("generate", ""), {"district", "grid", "weather"})
        self.assertEqual(self.complete("in.idf", "--sync", "c"), {"conservative"})
        self.assertEqual(self.complete("run", "--sync", "=", "o"), {"optimistic"})
        self.assertEqual(self.complete("run", "-w", ""), set())

    def test_outside_project_links_the_library(self):
        self.check_study(self.build(FIND_PROJECT, STUDY, self.find, *NOT_FOR_THE_KERNEL))

    def test_outside_project_links_the_kernel_alone(self):
        self.check_kernel("find_package(heatfront REQUIRED COMPONENTS kernel)\n", self.find)

    def test_every_component_links_whole_and_finds_the_installed_modules(self):
        targets = (self.prefix / "lib/cmake/heatfront/heatfront-targets.cmake").read_text()
        names = re.findall(r"add_library\(heatfront::(\w+) STATIC", targets)
        self.assertIn("building", names)
        project = FIND_PROJECT.replace("REQUIRED", f"REQUIRED COMPONENTS {' '.join(names)}")
        symbols = run("nm", "--defined-only", *(self.prefix / "lib/heatfront").glob("*.a"))
        wanted = self.scratch / "wanted.txt"
        wanted.write_text("".join(f"--undefined={name}\n" for name in re.findall(r" T (\S+)", symbols)))
        project += f"target_link_options(study PRIVATE -Wl,@{wanted})\n"
        project += "".join(f"target_link_libraries(study PRIVATE heatfront::{name})\n" for name in names)
        module = run(self.build(project, MODULE_FINDER, self.find) / "study")
        self.assertEqual(
            Path(module).resolve(), (self.prefix / "lib/heatfront/libheatfront_mpi.so").resolve()
        )

    def test_what_was_written_against_a_release_still_works(self):
        """See tests/released/README.md."""
        build = Path(tempfile.mkdtemp(dir=self.scratch))
        run("cmake", "-S", ROOT / "tests/released/3ff8c9b", "-B", build, "-G", "Ninja", self.find)
        run("cmake", "--build", build, "-j", "2")
        programs = build / "bin"
        self.check_study(programs)
        self.assertEqual(run(programs / "first_model"), "pong hit the ball 30 times\n")
        ranks = ["mpirun", "--allow-run-as-root", "--oversubscribe", "-n", "2"]
        self.assertEqual(run(*ranks, programs / "first_model_on_ranks"), "61 hits\n")

        hits, angle, rest = run(programs / "kernel_snippets", cwd=build).splitlines()
        self.assertEqual(hits, "pong hit the ball 30 times")
        self.assertAlmostEqual(float(angle.split()[0]), forced_pendulum_angle(10), places=3)
        # A fall of 1 m, and then flights that shrink by 0.8.
        self.assertAlmostEqual(float(rest.split()[0]), math.sqrt(2 / 9.81) * (1 + 0.8) / (1 - 0.8), places=2)

        run(programs / "night_cooling", "cottage.idf", "year.epw", build / "aired", cwd=self.scratch)
        aired = json.loads((build / "aired/summary.json").read_text())
        self.assertLess(aired["cooling_kwh"], self.expected["cooling_kwh"])
        self.assertGreater(aired["heating_kwh"], self.expected["heating_kwh"])

    def test_unknown_component_is_refused(self):
        with self.assertRaisesRegex(AssertionError, r"no\s+component\s+boiler"):
            self.build(FIND_PROJECT.replace("REQUIRED", "REQUIRED COMPONENTS boiler"), "", self.find)


@unittest.skipUnless(shutil.which("git") and (ROOT / ".git").exists(), "needs git and a checkout")
class Fetched(Outside):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        # A repository of the files as they are now, committed or not.
        origin = cls.scratch / "origin"
        run("git", "init", "--initial-branch=main", origin)
        listed = run(
            "git", "-c", f"safe.directory={ROOT}", "ls-files", "-z", "-co", "--exclude-standard", cwd=ROOT
        )
        for name in (name for name in listed.split("\0") if (ROOT / name).is_file()):
            (origin / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, origin / name)
        run("git", "add", "--all", cwd=origin)
        run("git", "-c", "user.name=test", "-c", "user.email=test@invalid", "commit", "-m", "All", cwd=origin)
        cls.fetch = FETCH_LINES.replace("file:///path/to/heatfront", origin.as_uri())

    def test_kernel_alone(self):
        self.check_kernel("set(HEATFRONT_KERNEL_ONLY ON)\n" + self.fetch)

    @unittest.skipUnless(
        os.environ.get("HEATFRONT_FETCH_ALL"), "a second full build; set HEATFRONT_FETCH_ALL=1"
    )
    def test_library_and_program(self):
        build = self.build(FIND_PROJECT.replace(FIND_LINE, self.fetch), STUDY)
        self.check_study(build)
        summary = self.main_job(build / "_deps/heatfront-build/heatfront")
        self.assertEqual(summary["result_hash"], self.expected["result_hash"])


if __name__ == "__main__":
    unittest.main(verbosity=2)

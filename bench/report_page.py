"""The size of report.html for a block of rooms, what it adds to a run, and how quickly Chromium shows it."""

import argparse
import re
import subprocess
import tempfile
from pathlib import Path

from measuring import children_cpu_s

BROWSER = [
    *("chromium", "--headless", "--no-sandbox", "--no-first-run", "--window-size=1280,900", "--dump-dom"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    *("--host-resolver-rules=MAP * ~NOTFOUND", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"),
]
STOPWATCH = """<script>
const drawn = performance.now();
chooseZone(zones.length - 1);
document.documentElement.textContent = `TIMES ${drawn} ${performance.now() - drawn}`;
</script>"""


def cpu_seconds(*words: str | Path) -> float:
    before_s = children_cpu_s()
    subprocess.run(words, check=True)
    return children_cpu_s() - before_s


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path("build/heatfront"))
    parser.add_argument("--grid", default="10x10x10")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        model, weather, page = folder / "grid.idf", folder / "year.epw", folder / "report.html"
        cpu_seconds(arguments.program, "generate", "grid", arguments.grid, "--occupied", "-o", model)
        cpu_seconds(arguments.program, "generate", "weather", "-o", weather)
        run = [arguments.program, "run", model, "-w", weather, "-d", folder, "-q", "-j", "1"]
        print(f"run: {cpu_seconds(*run):.2f} s of CPU; with --report: {cpu_seconds(*run, '--report'):.2f} s")
        print(f"report.html: {page.stat().st_size / 1e6:.1f} MB")

        with page.open("a") as file:
            file.write(STOPWATCH)
        command = [*BROWSER, f"--user-data-dir={folder / 'profile'}", page.as_uri()]
        shown = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        ((drawn_ms, zone_ms),) = re.findall(r"TIMES ([\d.]+) ([\d.]+)", shown)
        print(f"drawn after {float(drawn_ms):.0f} ms; another zone takes {float(zone_ms):.0f} ms")


if __name__ == "__main__":
    main()

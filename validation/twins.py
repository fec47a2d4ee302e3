"""Compare heatfront with EnergyPlus on the ideal-loads twins of ten real models."""

import json
import subprocess
import sys
from pathlib import Path

from plots import table, week_plot
from results import AIR, Findings, Setting, read_hourly, read_summary, run_heatfront

# The title and the limit of each figure of peer.py.
LIMITS = {
    "heating_pct": ("Heating, %", 3.0),
    "cooling_pct": ("Cooling, %", 3.0),
    "zone_loads_pct": ("Zone loads, %", 4.0),
    "zone_peaks_pct": ("Zone peaks, %", 6.0),
    "worst_mean_air_k": ("Mean air, K", 0.3),
    "hourly_air_rms_k": ("Hourly air, K RMS", 0.25),
}
PLOTTED_MODEL, PLOTTED_ZONE = "ASHRAE901_OfficeSmall_STD2019_Denver", "ATTIC"
PLOTTED_HOURS = slice(120 * 24, 127 * 24)

Errors = dict[str, float]


def peer(setting: Setting, *arguments: object) -> Errors:
    command = [sys.executable, "-B", setting.shared / "tools/peer.py", *arguments]
    done = subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, check=True)
    printed: Errors = json.loads(done.stdout)
    return printed


def energyplus_run(setting: Setting, model: Path, weather: Path, steps: int | None) -> Path:
    folder = setting.energyplus_runs / (f"{model.stem}-{steps}" if steps else model.stem)
    if not (folder / "summary.json").exists():
        peer(setting, "run", model, "-w", weather, "-d", folder, *(["--steps", steps] if steps else []))
    return folder


def worst_share(errors: Errors) -> float:
    return max(abs(errors[key]) / limit for key, (_, limit) in LIMITS.items())


def compare(setting: Setting) -> Findings:
    data = setting.shared / "data"
    findings = Findings()
    rows = []
    for model in sorted((data / "models").iterdir()):
        weather = data / "weather" / read_summary(data / f"energyplus/own-step/{model.stem}.json")["weather"]
        theirs = {"own": energyplus_run(setting, model, weather, None), "20": energyplus_run(setting, model, weather, 20)}
        ours = setting.runs / model.stem
        run_heatfront(setting.program, model, weather, ours / "unchanged")
        summary = run_heatfront(setting.program, theirs["own"] / "twin.idf", weather, ours)
        by_step = {step: peer(setting, "compare", folder, ours) for step, folder in theirs.items()}
        step = min(by_step, key=lambda name: worst_share(by_step[name]))
        errors = by_step[step]
        rows.append([model.stem, len(summary["zones"]), step, *(f"{errors[key]:.2f}" for key in LIMITS)])
        if worst_share(errors) > 1:
            findings.failures.append(f"{model.stem}: {errors}")
        if model.stem == PLOTTED_MODEL:
            series = [read_hourly(folder)[PLOTTED_ZONE, AIR][PLOTTED_HOURS] for folder in (theirs[step], ours)]
            findings.plots["attic"] = week_plot("The attic of the small office in the first week of May", *series)

    verdict = f"**{len(rows) - len(findings.failures)} of the {len(rows)} models are within every limit.**\n\n"
    header = ["Model", "Zones", "Step", *(title for title, _ in LIMITS.values())]
    limits = ["*Limit*", "", "", *(f"*{limit:g}*" for _, limit in LIMITS.values())]
    findings.blocks["twins"] = verdict + table(header, [limits, *rows])
    return findings

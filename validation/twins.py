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


def with_exact_air(setting: Setting, twin: Path, name: str) -> Path:
    """The same twin, with EnergyPlus's analytic solution for the air in place of its default scheme."""
    lines = [
        line for line in twin.read_text().splitlines() if not line.lower().startswith("zoneairheatbalancealg")
    ]
    model = setting.runs / f"{name}-analytic.idf"
    model.write_text("\n".join([*lines, "ZoneAirHeatBalanceAlgorithm,AnalyticalSolution;\n"]))
    return model


def cells(errors: Errors) -> list[str]:
    """Those past their limit are bold."""
    return [
        f"{errors[k]:.2f}" if abs(errors[k]) <= limit else f"**{errors[k]:.2f}**"
        for k, (_, limit) in LIMITS.items()
    ]


def worst_share(errors: Errors) -> float:
    return max(abs(errors[key]) / limit for key, (_, limit) in LIMITS.items())


def compare(setting: Setting) -> Findings:
    data = setting.shared / "data"
    findings = Findings()
    rows: list[list[object]] = []
    models = sorted((data / "models").iterdir())
    agreeing = 0
    for model in models:
        weather = data / "weather" / read_summary(data / f"energyplus/own-step/{model.stem}.json")["weather"]
        theirs = {
            "own": energyplus_run(setting, model, weather, None),
            "20": energyplus_run(setting, model, weather, 20),
        }
        ours = setting.runs / model.stem
        run_heatfront(setting.program, model, weather, ours / "unchanged")
        summary = run_heatfront(setting.program, theirs["own"] / "twin.idf", weather, ours)
        by_step = {step: peer(setting, "compare", folder, ours) for step, folder in theirs.items()}
        step = min(by_step, key=lambda name: worst_share(by_step[name]))
        errors = by_step[step]
        rows.append([model.stem, len(summary["zones"]), step, *cells(errors)])
        agreeing += worst_share(errors) <= 1
        if worst_share(errors) > 1:
            findings.explained.append(f"{model.stem} against EnergyPlus's default air scheme")
            analytic = with_exact_air(setting, theirs["own"] / "twin.idf", model.stem)
            errors = peer(setting, "compare", energyplus_run(setting, analytic, weather, 20), ours)
            rows.append(["&emsp;the same, with `AnalyticalSolution`", "", "20", *cells(errors)])
        if worst_share(errors) > 1:
            findings.failures.append(f"{model.stem}: {errors}")
        if model.stem == PLOTTED_MODEL:
            series = [
                read_hourly(folder)[PLOTTED_ZONE, AIR][PLOTTED_HOURS] for folder in (theirs[step], ours)
            ]
            findings.plots["attic"] = week_plot(
                "The attic of the small office in the first week of May", *series
            )

    verdict = f"**{agreeing} of the {len(models)} models are within every limit.**\n\n"
    header = ["Model", "Zones", "Step", *(title for title, _ in LIMITS.values())]
    limits = ["*Limit*", "", "", *(f"*{limit:g}*" for _, limit in LIMITS.values())]
    findings.blocks["twins"] = verdict + table(header, [limits, *rows])
    return findings

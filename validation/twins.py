"""Compare heatfront with EnergyPlus on the ideal-loads twins of ten real models.

EnergyPlus's answer depends on its time step, so its runs at the model's own step and at 20 steps an hour are
reported apart.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from plots import table, week_plot
from results import AIR, Findings, Setting, read_hourly, read_summary, run_heatfront

# The title and the limit of each figure that peer.py takes from two summaries.
LIMITS = {
    "heating_pct": ("Heating, %", 3.0),
    "cooling_pct": ("Cooling, %", 3.0),
    "zone_loads_pct": ("Zone loads, %", 4.0),
    "zone_peaks_pct": ("Zone peaks, %", 6.0),
    "worst_mean_air_k": ("Mean air, K", 0.3),
}
HOURLY_AIR_LIMIT_K = 0.25

# The misses that the page explains. Past twice a limit they are a new fault.
JUMPING_SET_POINTS = {"4ZoneWithShading_Simple_2", "5ZoneAirCooled"}
KNOWN_MISSES = {
    "own-step": JUMPING_SET_POINTS | {"ApartmentMidRise_Denver", "HVACTemplate-5ZonePurchAir"},
    "20-steps": JUMPING_SET_POINTS,
}
KNOWN_MISS_SHARE = 2

PLOTTED_MODEL, PLOTTED_ZONE = "ASHRAE901_OfficeSmall_STD2019_Denver", "ATTIC"
PLOTTED_HOURS = slice(120 * 24, 127 * 24)

Errors = dict[str, float]


@dataclass(frozen=True)
class Twin:
    name: str
    original: Path
    model: Path
    weather: Path
    results: Path  # heatfront's


def tool(setting: Setting, name: str, *arguments: object) -> bytes:
    command = [sys.executable, "-B", setting.shared / "tools" / name, *arguments]
    return subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, check=True).stdout


def errors_of(setting: Setting, twin: Twin, theirs: Path) -> Errors:
    """`theirs` is a summary, or the folder of a run, which adds the hourly error."""
    errors: Errors = json.loads(tool(setting, "peer.py", "compare", theirs, twin.results))
    return errors


def stored_summary(setting: Setting, name: str, step: str) -> Path:
    return setting.shared / f"data/energyplus/{step}/{name}.json"


def simulated_twins(setting: Setting, names: set[str] | None = None) -> Iterator[Twin]:
    setting.runs.mkdir(parents=True, exist_ok=True)
    for original in sorted((setting.shared / "data/models").iterdir()):
        name = original.stem
        if names is not None and name not in names:
            continue
        weather = read_summary(stored_summary(setting, name, "own-step"))["weather"]
        twin = Twin(
            name,
            original,
            setting.runs / f"{name}.idf",
            setting.shared / "data/weather" / weather,
            setting.runs / name,
        )
        tool(setting, "twin.py", original, "-o", twin.model)
        run_heatfront(setting.program, twin.model, twin.weather, twin.results)
        yield twin


def energyplus_run(setting: Setting, model: Path, weather: Path, steps: int | None) -> Path:
    folder = setting.energyplus_runs / (f"{model.stem}-{steps}" if steps else model.stem)
    if not (folder / "summary.json").exists():
        options = ["--steps", steps] if steps else []
        tool(setting, "peer.py", "run", model, "-w", weather, "-d", folder, *options)
    return folder


def cell(error: float, limit: float) -> str:
    return f"{error:.2f}" if abs(error) <= limit else f"**{error:.2f}**"


def worst_share(errors: Errors) -> float:
    return max(abs(errors[key]) / limit for key, (_, limit) in LIMITS.items())


def error_table(by_model: dict[str, Errors]) -> str:
    header = ["Model", *(title for title, _ in LIMITS.values())]
    limits = ["*Limit*", *(f"*{limit:g}*" for _, limit in LIMITS.values())]
    rows = [
        [name, *(cell(errors[key], limit) for key, (_, limit) in LIMITS.items())]
        for name, errors in by_model.items()
    ]
    return table(header, [limits, *rows])


def compare(setting: Setting) -> Findings:
    """With EnergyPlus's stored summaries, so EnergyPlus does not run."""
    twins = list(simulated_twins(setting))
    for twin in twins:  # The model itself must run too.
        run_heatfront(setting.program, twin.original, twin.weather, twin.results / "unchanged")
    findings = Findings()
    for step, known_misses in KNOWN_MISSES.items():
        by_model = {
            twin.name: errors_of(setting, twin, stored_summary(setting, twin.name, step)) for twin in twins
        }
        misses = {name: errors for name, errors in by_model.items() if worst_share(errors) > 1}
        for name, errors in misses.items():
            if name in known_misses and worst_share(errors) <= KNOWN_MISS_SHARE:
                findings.explained.append(f"{name}, {step}")
            else:
                findings.failures.append(f"{name}, {step}: {errors}")
        verdict = f"**{len(twins) - len(misses)} of the {len(twins)} models are within every limit.**\n\n"
        findings.blocks[f"twins-{step}"] = verdict + error_table(by_model)
    return findings


def compare_with_analytic_air(setting: Setting) -> Findings:
    """With EnergyPlus's analytic solution for the air in place of its default scheme."""
    by_model = {}
    for twin in simulated_twins(setting, JUMPING_SET_POINTS):
        lines = twin.model.read_text().splitlines()
        lines = [line for line in lines if not line.lower().startswith("zoneairheatbalancealgorithm")]
        model = setting.runs / f"{twin.name}-analytic.idf"
        model.write_text("\n".join([*lines, "ZoneAirHeatBalanceAlgorithm,AnalyticalSolution;\n"]))
        by_model[twin.name] = errors_of(setting, twin, energyplus_run(setting, model, twin.weather, 20))
    failures = [f"{name}, analytic: {errors}" for name, errors in by_model.items() if worst_share(errors) > 1]
    return Findings({"twins-analytic": error_table(by_model)}, failures=failures)


def compare_hourly(setting: Setting) -> Findings:
    """The stored summaries have no hours, so this takes both of EnergyPlus's runs of every twin."""
    findings = Findings()
    rows = [["*Limit*", f"*{HOURLY_AIR_LIMIT_K:g}*", f"*{HOURLY_AIR_LIMIT_K:g}*"]]
    for twin in simulated_twins(setting):
        own, fine = (energyplus_run(setting, twin.original, twin.weather, steps) for steps in (None, 20))
        errors_k = [errors_of(setting, twin, theirs)["hourly_air_rms_k"] for theirs in (own, fine)]
        rows.append([twin.name, *(cell(error_k, HOURLY_AIR_LIMIT_K) for error_k in errors_k)])
        for (step, known_misses), error_k in zip(KNOWN_MISSES.items(), errors_k, strict=True):
            if error_k > HOURLY_AIR_LIMIT_K * (KNOWN_MISS_SHARE if twin.name in known_misses else 1):
                findings.failures.append(f"{twin.name}, {step}: hourly air {error_k} K RMS")
        if twin.name == PLOTTED_MODEL:
            series = [read_hourly(run)[PLOTTED_ZONE, AIR][PLOTTED_HOURS] for run in (fine, twin.results)]
            findings.plots["attic"] = week_plot(
                "The attic of the small office in the first week of May", *series
            )
    findings.blocks["twins-hourly"] = table(["Model", "Own step, K RMS", "20 steps, K RMS"], rows)
    return findings

"""Compare heatfront with EnergyPlus on one small model for each feature, and store EnergyPlus's figures."""

import math
from statistics import fmean

import feature_models
from plots import table
from results import AIR, JOULES_PER_KWH, Findings, Hourly, Setting, read_hourly, run_energyplus, run_heatfront

REFERENCE = feature_models.FEATURES / "energyplus.csv"
REFERENCE_HEAD = """\
# Format 1. EnergyPlus 25.2 on the models and the weather of feature_models.py; `make validate` rewrites it.
# Loads are sensible, and of both run periods. docs/validation.md has the method.
feature,heating_kwh,cooling_kwh,office_mean_air_c,store_mean_air_c,load_limit_pct
"""
ZONES = ("OFFICE", "STORE")
LOAD_LIMIT_PCT, MEAN_AIR_LIMIT_K, HOURLY_AIR_LIMIT_K = 3.0, 0.3, 0.25
# Features that are known to miss the limit on loads, and how far they may be off before that is a new fault.
KNOWN_MISSES_PCT = {"between-glass-shade": 5.0}


def loads_kwh(hourly: Hourly) -> list[float]:
    """A model may ask for another measure of its loads; docs/validation.md says which do, and why."""
    if watts := hourly.get(("OFFICE", "Zone Air Heat Balance System Air Transfer Rate")):
        return [sum(max(sign * w, 0) for w in watts) / 1000 for sign in (1, -1)]
    place = "Supply Air" if any("Supply Air" in variable for _, variable in hourly) else "Zone"
    variables = [f"Zone Ideal Loads {place} Sensible {side} Energy" for side in ("Heating", "Cooling")]
    return [
        sum(sum(joules) for key, joules in hourly.items() if key[1] == name) / JOULES_PER_KWH
        for name in variables
    ]


def load_errors_pct(reference: Hourly, other: Hourly) -> list[float]:
    """Relative to each load, or to a tenth of both if that is more."""
    theirs, ours = loads_kwh(reference), loads_kwh(other)
    return [100 * (a - b) / max(b, sum(theirs) / 10) for a, b in zip(ours, theirs, strict=True)]


def air_errors_k(reference: Hourly, other: Hourly) -> tuple[float, float]:
    """The larger of the zones' mean errors, and the RMS error of all hours."""
    errors = [[a - b for a, b in zip(other[zone, AIR], reference[zone, AIR], strict=True)] for zone in ZONES]
    return max(abs(fmean(zone)) for zone in errors), math.sqrt(fmean(e * e for zone in errors for e in zone))


def compare(setting: Setting) -> Findings:
    models = setting.runs / "feature-models"
    feature_models.write_all(models)
    weather = models / "weather.epw"
    findings = Findings()
    rows, stored = [], []
    base: Hourly = {}
    for _, name, _ in feature_models.features():
        model, folder = models / f"{name}.idf", setting.energyplus_runs / "features" / name
        run_energyplus(model, weather, folder)
        run_heatfront(setting.program, model, weather, setting.runs / name)
        theirs, ours = read_hourly(folder), read_hourly(setting.runs / name)
        base = base or theirs
        loads, (mean_k, hourly_k) = load_errors_pct(theirs, ours), air_errors_k(theirs, ours)
        effect = " / ".join(f"{change:+.0f}" for change in load_errors_pct(base, theirs))
        rows.append(
            [
                name,
                effect,
                *(f"{e:+.1f}" if abs(e) <= LOAD_LIMIT_PCT else f"**{e:+.1f}**" for e in loads),
                f"{mean_k:.2f}",
                f"{hourly_k:.2f}",
            ]
        )
        worst_pct, limit_pct = max(map(abs, loads)), KNOWN_MISSES_PCT.get(name, LOAD_LIMIT_PCT)
        if worst_pct > limit_pct or mean_k > MEAN_AIR_LIMIT_K or hourly_k > HOURLY_AIR_LIMIT_K:
            findings.failures.append(f"{model}: {rows[-1][2:]}")
        elif worst_pct > LOAD_LIMIT_PCT:
            findings.explained.append(name)
        figures = [*loads_kwh(theirs), *(fmean(theirs[zone, AIR]) for zone in ZONES), limit_pct]
        stored.append(",".join([name, *(f"{figure:.2f}" for figure in figures)]) + "\n")

    REFERENCE.write_text(REFERENCE_HEAD + "".join(stored))
    agreeing = len(rows) - len(findings.failures) - len(findings.explained)
    verdict = f"**{agreeing} of the {len(rows)} models are within every limit.**\n\n"
    header = ["Feature", "Its effect, %", "Heating, %", "Cooling, %", "Mean air, K", "Hourly air, K RMS"]
    limits = [
        "*Limit*",
        "",
        *(f"*{x:g}*" for x in (LOAD_LIMIT_PCT, LOAD_LIMIT_PCT, MEAN_AIR_LIMIT_K, HOURLY_AIR_LIMIT_K)),
    ]
    findings.blocks["features"] = verdict + table(header, [limits, *rows])
    return findings

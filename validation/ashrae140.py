"""Hold heatfront to the acceptance limits and the example results of ASHRAE Standard 140."""

import csv

from plots import Mark, band_plot, table
from results import Findings, Setting, Summary, run_heatfront

METRICS = {
    "annual_heating_MWh": ("Heating, MWh", "heating_kwh", 1e-3),
    "annual_cooling_MWh": ("Cooling, MWh", "cooling_kwh", 1e-3),
    "peak_heating_kW": ("Peak heating, kW", "peak_heating_w", 1e-3),
    "peak_cooling_kW": ("Peak cooling, kW", "peak_cooling_w", 1e-3),
    "max_temperature_C": ("Highest air, °C", "max_air_c", 1),
    "min_temperature_C": ("Lowest air, °C", "min_air_c", 1),
    "mean_temperature_C": ("Mean air, °C", "mean_air_c", 1),
}


def figure(summaries: dict[str, Summary], case: str, metric: str) -> float:
    """A case such as 610-600 is a difference. Temperatures are those of the zone that floats."""
    if "-" in case:
        first, second = case.split("-")
        return figure(summaries, first, metric) - figure(summaries, second, metric)
    _, key, scale = METRICS[metric]
    zones = summaries[case]["zones"]
    if "air" in key:
        zones = [zone for zone in zones if zone["heating_kwh"] + zone["cooling_kwh"] == 0]
    return float(scale * sum(zone[key] for zone in zones))


def compare(setting: Setting) -> Findings:
    data = setting.shared / "data"
    weather = data / "weather/725650TYCST.epw"
    summaries = {
        model.stem.removeprefix("Case"): run_heatfront(
            setting.program, model, weather, setting.runs / model.stem
        )
        for model in sorted((data / "ashrae140/idf").glob("Case*.idf"))
    }
    with (data / "ashrae140/ranges.csv").open() as file:
        rows = list(csv.DictReader(file))

    limits: dict[str, list[Mark]] = {}
    outside = []
    examples = [row for row in rows if row["min"] and "-" not in row["case"]]
    for row in rows:
        value, title = figure(summaries, row["case"], row["metric"]), METRICS[row["metric"]][0]
        if row["accept_lower"]:
            mark = Mark(row["case"], value, float(row["accept_lower"]), float(row["accept_upper"]))
            limits.setdefault(title, []).append(mark)
        digits = len(row["min"].partition(".")[2])
        if row in examples and not float(row["min"]) <= round(value, digits) <= float(row["max"]):
            outside.append(
                [row["case"], title, f"{value:.{digits}f}", row["min"], row["max"], row["energyplus_25_1"]]
            )

    marks = [(title, mark) for title, group in limits.items() for mark in group]
    failures = [
        f"ASHRAE 140 {mark.label}, {title}: {mark.value:.3f}" for title, mark in marks if not mark.is_inside
    ]
    text = (
        f"**{len(marks) - len(failures)} of the {len(marks)} acceptance limits are met.** "
        f"Of the {len(examples)} figures of single cases, {len(examples) - len(outside)} lie within "
        "the range of the standard's example programs, which is no criterion. These do not:\n\n"
    )
    text += table(["Case", "Figure", "heatfront", "Lowest", "Highest", "EnergyPlus 25.1"], outside)
    plot = band_plot("heatfront (dots) and the acceptance limits of ASHRAE 140 (bands)", limits, tick=1)
    return Findings({"ashrae140": text}, {"ashrae140": plot}, failures)

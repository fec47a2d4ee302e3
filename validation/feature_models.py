"""Write one small model for each feature, with the weather and the schedule file that they share.

    feature_models.py FOLDER

A feature is a `[name]` section of a file in `features/`. Its objects are added to `base.idf`, in place
of any with the same type and name. A line `- Type` or `- Type, Name` takes objects out.
"""

import math
import re
import sys
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

FEATURES = Path(__file__).parent / "features"
SUBJECTS = ("geometry", "fabric", "air", "use", "control")
UNNAMED_TYPES = ("GlobalGeometryRules", "Timestep")
LATITUDE_DEG = 43.0


def statements(text: str) -> list[str]:
    lines = re.sub(r"\n +", " ", text).splitlines()
    return [line for line in lines if line and not line.startswith("!")]


def key(statement: str) -> list[str]:
    fields = [field.strip() for field in statement.strip("-;").split(",")]
    return fields[:1] if fields[0] in UNNAMED_TYPES else fields[:2]


def changed(base: list[str], changes: list[str]) -> list[str]:
    keys = [key(change) for change in changes]
    kept = [old for old in base if not any(key(old)[: len(k)] == k for k in keys)]
    return kept + [change for change in changes if not change.startswith("-")]


def many_windows() -> list[str]:
    """Two hundred small panes in the office's west wall."""
    return [
        f"Window, Pane {column}-{row}, Glazing, West, , 1, "
        f"{0.1 + 0.29 * column:.2f}, {0.1 + 0.28 * row:.2f}, 0.2, 0.2;"
        for column in range(20)
        for row in range(10)
    ]


def features() -> Iterator[tuple[str, str, list[str]]]:
    """The subject, the name and the changes of each feature."""
    for subject in SUBJECTS:
        text = (FEATURES / f"{subject}.txt").read_text()
        parts = re.split(r"^\[(.+)\]$", text, flags=re.MULTILINE)
        for name, body in zip(parts[1::2], parts[2::2], strict=True):
            yield subject, name, statements(body)
        if subject == "geometry":
            yield subject, "two-hundred-windows", many_windows()


def weather_row(day: date, hour: int) -> str:
    """A continental climate whose clouds, wind, rain and snow come and go within days."""
    time = day.timetuple().tm_yday - 1 + hour / 24

    def wave(period_days: float, peak_day: float = 0) -> float:
        return math.cos(2 * math.pi * (time - peak_day) / period_days)

    cloud = min(max(0.4 + 0.7 * wave(3.7), 0), 1)
    air_c = 9 + 15 * wave(366, 198) + (6 - 3 * cloud) * wave(1, 0.625) + 3 * wave(6.1)
    dew_point_c = air_c - 2 - 9 * (1 - cloud)
    humidity = 100 * math.exp(17.6 * (dew_point_c / (243 + dew_point_c) - air_c / (243 + air_c)))
    infrared = (0.72 + 0.004 * dew_point_c + 0.2 * cloud) * 5.67e-8 * (air_c + 273.15) ** 4

    declination = math.radians(23.45) * wave(366, 172)
    latitude = math.radians(LATITUDE_DEG)
    sun_height = math.sin(latitude) * math.sin(declination)
    sun_height += math.cos(latitude) * math.cos(declination) * wave(1, 12.5 / 24)
    direct = 1100 * math.exp(-0.2 / sun_height) * (1 - cloud) if sun_height > 0.02 else 0
    diffuse = max(sun_height, 0) * (110 + 170 * cloud)

    wind = f"{220 + 130 * wave(2.9):.0f},{3.5 + 2.5 * wave(2.3):.1f}"
    snow_cm = 10 if air_c < 2 and wave(8) > 0 else 0
    rain_mm = 2 if cloud == 1 and air_c > 2 else 0
    return (
        f"{day.year},{day.month},{day.day},{hour},60,?,{air_c:.1f},{dew_point_c:.1f},{humidity:.0f},"
        f"98000,0,0,{infrared:.0f},{direct * max(sun_height, 0) + diffuse:.0f},{direct:.0f},{diffuse:.0f},"
        f"0,0,0,0,{wind},{10 * cloud:.0f},{10 * cloud:.0f},20,77777,9,999999999,0,0,{snow_cm},0,0,{rain_mm},1"
    )


def weather() -> str:
    header = [
        f"LOCATION,Synthetic,,,,,{LATITUDE_DEG},-90,-6,280",
        "DESIGN CONDITIONS,0",
        "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,0",
        "HOLIDAYS/DAYLIGHT SAVINGS,Yes,0,0,0",
        "COMMENTS 1,Made of sine waves by feature_models.py",
        "COMMENTS 2,",
        "DATA PERIODS,1,1,Data,Monday,1/1,12/31",
    ]
    days = [date(2024, 1, 1) + timedelta(days=n) for n in range(366)]
    return "\n".join(header + [weather_row(day, hour) for day in days for hour in range(1, 25)]) + "\n"


def write_all(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    base = statements((FEATURES / "base.idf").read_text())
    for _, name, changes in features():
        (folder / f"{name}.idf").write_text("\n".join(changed(base, changes)) + "\n")
    use = "".join(f"{hour},{hour % 31 / 10}\n" for hour in range(8760))
    (folder / "use.csv").write_text("hour,share\n" + use)
    (folder / "weather.epw").write_text(weather())


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    write_all(Path(sys.argv[1]))

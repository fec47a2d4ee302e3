"""The models that heatfront and EnergyPlus both run, and what is read from either one's files."""

import csv
import hashlib
import re
import sqlite3
import subprocess
from collections import defaultdict
from contextlib import closing
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
SEASONS = "RunPeriod, Winter, 1, 30, , 2, 2, , Monday;\nRunPeriod, Summer, 7, 14, , 7, 17, , Friday;\n"


def model(requests, steps=4):
    """The cottage with two copies of its bedroom, outdoor air for one system, and no run period."""
    text = re.sub(r"(?m)^RunPeriod,.*$", "", (ROOT / "models/examples/cottage.idf").read_text())
    text = text.replace("Timestep, 6;", f"Timestep, {steps};")
    text = text.replace("Zone, Bedroom;", "Zone, Bedroom, 0, 0, 0, 0, 1, 2;")
    text = text.replace(
        "Living system, , Living supply;", f"Living system, , Living supply{',' * 18} Fresh air;"
    )
    return text + (HERE / "additions.idf").read_text() + requests


def every_frequency():
    return model((HERE / "frequencies.idf").read_text())


def every_frequency_for_csv():
    """EnergyPlus 25.2's CSV writer aborts on an annual value, and moves up the hours of a schedule."""
    return (
        re.sub(r"(?m)^.*, (Annual|Hourly, Awake at home);$", "", every_frequency())
        + "OutputControl:Files, Yes;\n"
    )


def run(program, text, weather, folder, *flags):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "in.idf").write_text(text)
    command = [program, "-w", weather, "-d", folder, *flags, folder / "in.idf"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return folder


def every_variable(program, weather, folder):
    """A model that asks for all that heatfront's dictionaries offer."""
    run(program, model(SEASONS + "Output:VariableDictionary, IDF;\n"), weather, folder)
    lines = (folder / "eplusout.rdd").read_text() + (folder / "eplusout.mdd").read_text()
    return model(SEASONS + re.sub(r"(?m)^Output:Meter:Cumulative.*$", "", lines), steps=30)


def query(folder, statement):
    with closing(sqlite3.connect(folder / "eplusout.sql")) as database:
        return [list(row) for row in database.execute(statement)]


def digest(rows):
    return f"{len(rows)} rows, {hashlib.sha256(repr(rows).encode()).hexdigest()[:16]}"


def csv_layout(path):
    with path.open(newline="") as file:
        header, *rows = csv.reader(file)
    filled = [[row[0], *(at for at, cell in enumerate(row) if at and cell)] for row in rows]
    return [title.strip() for title in header], filled


def eso_layout(path):
    """The dictionary without its numbers, and the time lines."""
    _, *lines = path.read_text().splitlines()
    end = lines.index("End of Data Dictionary")
    dictionary = [line.split(",", 1)[1] for line in lines[:end]]
    return dictionary, [line for line in lines[end:] if re.match(r"[1-6],|End| Number", line)]


def layout(sql_folder, csv_folder):
    """Lists of rows that must equal EnergyPlus's."""
    found = {}
    for name in ("eplusout.csv", "eplusmtr.csv"):
        found[f"{name} columns"], found[f"{name} stamps and filled cells"] = csv_layout(csv_folder / name)
    for name in ("eplusout.eso", "eplusout.mtr"):
        found[f"{name} dictionary"], found[f"{name} times"] = eso_layout(sql_folder / name)
    dictionary = query(sql_folder, "SELECT * FROM ReportDataDictionary")
    found["SQL dictionary"] = sorted("|".join(map(str, row[1:])) for row in dictionary)
    found["SQL times"] = query(sql_folder, "SELECT * FROM Time")
    found["SQL periods"] = query(sql_folder, "SELECT * FROM EnvironmentPeriods")
    found["SQL values per time"] = query(sql_folder, "SELECT TimeIndex, COUNT(*) FROM ReportData GROUP BY 1")
    return found


def series(folder):
    """The values, by variable and key. Only EnergyPlus reports on the eaves, which just cast shadows."""
    found = defaultdict(lambda: defaultdict(list))
    statement = """SELECT Name || ' [' || Units || ']', IFNULL(KeyValue, ''), Value
        FROM ReportData JOIN ReportDataDictionary USING (ReportDataDictionaryIndex)
        ORDER BY ReportDataIndex"""
    for name, key, value in query(folder, statement):
        if not key.endswith("EAVES"):
            found[name][key].append(value)
    return found


def figures(by_key):
    """The number of keys, and the mean and the mean magnitude of all values."""
    values = [value for own in by_key.values() for value in own]
    return len(by_key), sum(values) / len(values), sum(map(abs, values)) / len(values)

"""The files beside EnergyPlus's, after restarts and after failures.

The expected figures are of EnergyPlus 25.2; compare.py records them.
"""

import csv
import json
import re
import resource
import signal
import subprocess

import cases
import h5py
import pytest
from db_eplusout_reader import Variable, get_results

DAYS = "RunPeriod, Days, 1, 1, , 1, 3;\n"
AIR = "Output:Variable, *, Zone Air Temperature;\n"


def summary(folder):
    return json.loads((folder / "summary.json").read_text())


def names_in(folder):
    return {path.name for path in folder.iterdir()} - {"in.idf"}


def launch(program, folder, *arguments, **options):
    return subprocess.run(
        [program, *arguments], cwd=folder, capture_output=True, text=True, check=False, **options
    )


def test_columns_stamps_and_rows_are_those_of_energyplus(program, weather, tmp_path):
    layout = cases.layout(
        cases.run(program, cases.every_frequency(), weather, tmp_path / "sql"),
        cases.run(program, cases.every_frequency_for_csv(), weather, tmp_path / "csv"),
    )
    expected = json.loads((cases.HERE / "expected_layout.json").read_text())
    assert {name: cases.digest(rows) for name, rows in layout.items()} == expected


@pytest.fixture(scope="module")
def everything(program, weather, tmp_path_factory):
    folder = tmp_path_factory.mktemp("everything")
    return cases.run(program, cases.every_variable(program, weather, folder), weather, folder)


def test_every_variable_and_meter_is_near_that_of_energyplus(everything):
    ours = cases.series(everything)
    with (cases.HERE / "expected_values.csv").open() as file:
        expected = {row["name"]: row for row in csv.DictReader(file)}
    assert set(ours) == set(expected)
    with_latent_heat = re.compile(
        "(Infiltration|Ventilation) Total|Ideal Loads.*Total Cooling|DistrictCooling"
    )
    wrong = []
    for name, row in expected.items():
        keys, mean, magnitude = cases.figures(ours[name])
        assert keys == int(row["keys"]), name
        if with_latent_heat.search(name):
            continue
        margin = 0.05 * float(row["magnitude"]) + (36 if name.endswith("[J]") else 0)  # 0.01 W
        if abs(mean - float(row["mean"])) > margin or abs(magnitude - float(row["magnitude"])) > margin:
            wrong.append((name, mean, magnitude, row))
    assert not wrong


def test_asking_for_more_changes_no_result(program, weather, everything, tmp_path):
    plain = cases.run(program, cases.model(cases.SEASONS, steps=30), weather, tmp_path / "plain")
    steps = cases.model(
        cases.SEASONS + "Output:Variable, *, Surface Inside Face Temperature, Timestep;", steps=30
    )
    fine = cases.run(program, steps, weather, tmp_path / "fine", "--hdf5", "--report")
    assert summary(plain)["result_hash"] == summary(everything)["result_hash"] == summary(fine)["result_hash"]


def contents(folder):
    """All that a run wrote, but for the time of writing."""
    found = {name: (folder / name).read_text() for name in ("eplusout.csv", "eplusmtr.csv")}
    for name in ("eplusout.eso", "eplusout.mtr"):
        found[name] = (folder / name).read_text().split("\n", 1)[1]
    for table in ("Time", "ReportDataDictionary", "ReportData", "ReportExtendedData"):
        found[table] = cases.query(folder, f"SELECT * FROM {table}")
    with h5py.File(folder / "eplusout.h5") as file:
        found |= {(group, name): file[group][name][:].tobytes() for group in file for name in file[group]}
    return found


@pytest.mark.parametrize("interval", ["2d", "4d"])
def test_every_file_survives_a_restart(program, weather, tmp_path, interval):
    text = cases.every_frequency()
    expected = contents(cases.run(program, text, weather, tmp_path / "plain", "--hdf5"))
    first = cases.run(program, text, weather, tmp_path / "first", "--hdf5", "--checkpoint-every", interval)
    assert contents(first) == expected
    # With the word run and without --hdf5, the files still go on as they began.
    for folder in (tmp_path / "second", first):
        done = launch(program, first, "run", "-w", weather, "--restart", first, "-d", folder)
        assert done.returncode == 0, done.stderr
        assert contents(folder) == expected
        assert not [name for name in names_in(folder) if name.endswith(".partial")]


def test_a_stored_checkpoint_of_format_two_goes_on(program, tmp_path):
    stored = cases.ROOT / "tests/cli/stored/format-2"
    arguments = [
        stored / "cottage.idf",
        "-w",
        stored.parent / "format-1/days.epw",
        "--restart",
        stored / "run",
    ]
    done = launch(program, tmp_path, "run", *arguments, "-d", ".")
    assert done.returncode == 0, done.stderr
    for name in ("eplusout.csv", "eplusout.eso", "eplusout.mtr"):
        earlier, now = ((folder / name).read_text().splitlines() for folder in (stored / "run", tmp_path))
        assert len(now) == len(earlier)
        assert now[: len(now) // 3] == earlier[: len(now) // 3]
    values = cases.series(tmp_path)
    assert len(values["Zone Air Temperature [C]"]["ATTIC"]) == 4
    # The model's appliances take 120 W, and its lamps 80 W for six hours of each weekday.
    assert values["Electricity:Facility [J]"][""] == [pytest.approx(4 * (120 * 24 + 80 * 6) * 3600)]
    assert (tmp_path / "eplusout.h5").exists()


@pytest.mark.parametrize(
    ("flags", "stem", "meters"),
    [
        ([], "eplusout", "eplusmtr"),
        (["-rx", "-px", "-sC"], "x", "xMeter"),
        (["--output-suffix=d"], "eplus", "eplus-meter"),
    ],
)
def test_defaults_prefixes_and_suffixes(program, weather, tmp_path, flags, stem, meters):
    requests = "Output:Meter, Electricity:Facility; Output:VariableDictionary, Regular;"
    (tmp_path / "in.idf").write_text(cases.model(DAYS + requests))
    (tmp_path / "in.epw").symlink_to(weather)
    assert launch(program, tmp_path, *flags).returncode == 0
    own = {f"{stem}.{extension}" for extension in ("csv", "eso", "mtr", "sql", "rdd", "mdd", "err", "end")}
    assert names_in(tmp_path) == own | {f"{meters}.csv", "summary.json", "in.epw"}
    for name in own - {f"{stem}.csv"}:
        assert b"written by heatfront" in (tmp_path / name).read_bytes()


def test_a_model_turns_files_off(program, weather, tmp_path):
    cases.run(program, cases.model(DAYS + AIR), weather, tmp_path)
    cases.run(
        program, cases.model(DAYS + AIR + "OutputControl:Files, Yes, No, No, , , No;"), weather, tmp_path
    )
    assert names_in(tmp_path) == {"eplusout.csv", "eplusout.err", "eplusout.end", "summary.json"}


@pytest.mark.parametrize(
    ("flags", "status"),
    [
        (["--epmacro"], 0),
        (["--convert"], 0),
        (["--idd", "x"], 0),
        (["--convert-only"], 1),
        (["--design-day"], 1),
    ],
)
def test_a_flag_that_cannot_be_honoured_says_so(program, weather, tmp_path, flags, status):
    (tmp_path / "in.idf").write_text(cases.model(DAYS))
    done = launch(program, tmp_path, "-w", weather, *flags)
    assert done.returncode == status
    for text in (done.stderr, (tmp_path / "eplusout.err").read_text()):
        assert any(flags[0] in line and "honoured" in line for line in text.splitlines())
    assert launch(program, tmp_path, "-aD").returncode == 2


def test_names_stay_text(program, weather, tmp_path):
    name = "=1+1 \"<SCRIPT>') DROP TABLE TIME --/"
    text = cases.model(DAYS + AIR + "Output:Meter, Heating:EnergyTransfer:Zone:*;").replace("Attic", name)
    cases.run(program, text, weather, tmp_path, "--hdf5")
    assert f"'{name}:Zone Air Temperature [C](Hourly)" in cases.csv_layout(tmp_path / "eplusout.csv")[0]
    for file in ("eplusout.sql", "eplusout.eso"):
        results = get_results(str(tmp_path / file), [Variable(name, None, None)], "hourly")
        assert [len(values) for values in results.values()] == [72]
    assert [name] in cases.query(tmp_path, "SELECT ZoneName FROM Zones")
    with h5py.File(tmp_path / "eplusout.h5") as file:
        assert name in file["hourly/Zone Air Temperature"].attrs["keys"]
        assert f"Heating:EnergyTransfer:Zone:{name}" in file["hourly/Meters"].attrs["keys"]
    assert summary(tmp_path)["zones"][2]["name"] == name


@pytest.mark.parametrize(
    ("most_bytes", "flags", "culprit"),
    [(1000, [], "eplusout.values"), (100_000, [], "eplusout.sql"), (5000, ["--hdf5"], "eplusout.h5")],
)
def test_a_write_that_fails_leaves_only_the_cause(program, weather, tmp_path, most_bytes, flags, culprit):
    text = cases.model(DAYS + AIR)
    cases.run(program, text, weather, tmp_path, "--hdf5", "--report")
    if flags:
        (tmp_path / "in.idf").write_text(
            text.replace("Output:SQLite, Simple;", "OutputControl:Files, , , No;")
        )

    def limit_files():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))

    done = launch(program, tmp_path, "-w", weather, *flags, preexec_fn=limit_files)
    assert done.returncode == 1
    assert names_in(tmp_path) == {"eplusout.err", "eplusout.end"}
    for message in (done.stderr, (tmp_path / "eplusout.err").read_text()):
        assert culprit in message and "File too large" in message
    assert (tmp_path / "eplusout.end").read_text().startswith("EnergyPlus Terminated--Fatal Error Detected.")


def test_a_folder_that_cannot_be_made_is_named(program, weather, tmp_path):
    (tmp_path / "in.idf").write_text(cases.model(DAYS))
    done = launch(program, tmp_path, "-w", weather, "-d", "in.idf/out")
    assert done.returncode == 1
    assert "in.idf/out: Not a directory" in done.stderr


def test_a_report_that_another_program_wrote_stays(program, weather, tmp_path):
    (tmp_path / "report.html").write_text("<p>What I found with heatfront")
    cases.run(program, cases.model(DAYS), weather, tmp_path)
    assert "report.html" in names_in(tmp_path)

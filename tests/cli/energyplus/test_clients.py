"""Programs that were written for EnergyPlus run heatfront and read its files."""

import json

import cases
import h5py
import pytest
from db_eplusout_reader import Variable, get_results
from eppy.runner.run_functions import EnergyPlusRunError, run
from ladybug.sql import SQLiteResult

HEATING = "Zone Ideal Loads Zone Sensible Heating Energy"
COOLING = "Zone Ideal Loads Zone Sensible Cooling Energy"
LOADS = [(HEATING, "heating_kwh"), (COOLING, "cooling_kwh")]
JOULES_PER_KWH = 3.6e6
# db-eplusout-reader 0.6.0 fails on annual values in an ESO file of version 25.2, also in EnergyPlus's own.
YEAR = "RunPeriod, Year, 1, 1, , 12, 31, , Monday;\n" + "".join(
    f"Output:Variable, *, {name}, {frequency};\n"
    for name in (HEATING, COOLING)
    for frequency in ("Hourly", "Timestep", "Daily", "Monthly", "RunPeriod")
)


def run_with_eppy(program, weather, folder, text, **options):
    """eppy looks for a program called energyplus beside the dictionary that it is given."""
    (folder / "energyplus").symlink_to(program)
    (folder / "model.idf").write_text(text)
    idd = str(folder / "Energy+.idd")
    out = folder / "out"
    run(
        str(folder / "model.idf"),
        str(weather),
        str(out),
        idd=idd,
        ep_version="25-2-0",
        verbose="s",
        **options,
    )
    return out


@pytest.fixture(scope="module")
def year(program, weather, tmp_path_factory):
    folder = tmp_path_factory.mktemp("eppy")
    return run_with_eppy(program, weather, folder, cases.model(YEAR), readvars=True, expandobjects=True)


def total_of(folder, key):
    total = json.loads((folder / "summary.json").read_text())[key]
    assert total > 10
    return pytest.approx(total, rel=2e-6)


def test_eppy_runs_it_in_place_of_energyplus(year):
    names = {"eplusout.csv", "eplusout.eso", "eplusout.sql", "eplusout.err", "eplusout.end", "summary.json"}
    assert {path.name for path in year.iterdir()} == names
    assert (year / "eplusout.end").read_text().startswith("EnergyPlus Completed Successfully--")


def test_eppy_shows_why_a_run_failed(program, weather, tmp_path):
    with pytest.raises(EnergyPlusRunError, match=r"\*\* Severe  \*\*.*Bedrom"):
        run_with_eppy(program, weather, tmp_path, cases.model(YEAR + "Lights, Lamp, Bedrom, Always, , 5;"))


@pytest.mark.parametrize(("name", "key"), LOADS)
def test_ladybug_reads_the_sql_file(year, name, key):
    collections = SQLiteResult(str(year / "eplusout.sql")).data_collections_by_output_name(name)
    assert [each.header.metadata["System"] for each in collections] == ["BEDROOM SYSTEM", "LIVING SYSTEM"]
    assert [len(each) for each in collections] == [8760, 8760]
    assert sum(each.total for each in collections) == total_of(year, key)


def test_ladybug_finds_the_site_and_the_period(year, weather):
    result = SQLiteResult(str(year / "eplusout.sql"))
    latitude = float(weather.read_text().splitlines()[0].split(",")[6])
    assert result.location.latitude == pytest.approx(latitude, abs=0.005)
    assert result.run_period_names == ("YEAR",)
    assert result.run_periods[0].is_annual
    assert result.zone_heating_sizes == []


@pytest.mark.parametrize("file", ["eplusout.sql", "eplusout.eso"])
@pytest.mark.parametrize(
    ("frequency", "count"),
    [("timestep", 35040), ("hourly", 8760), ("daily", 365), ("monthly", 12), ("runperiod", 1)],
)
def test_db_eplusout_reader_reads_every_frequency(year, file, frequency, count):
    variables = [Variable(None, name, "J") for name, _ in LOADS]
    results = get_results(str(year / file), variables, frequency)
    assert len(results.time_series) == count
    for name, key in LOADS:
        joules = sum(sum(values) for variable, values in results.items() if variable.type == name)
        assert joules / JOULES_PER_KWH == total_of(year, key)


def test_h5py_reads_the_hdf5_file(program, weather, tmp_path):
    meters = "Output:Meter, Heating:EnergyTransfer, Daily; Output:Meter, Heating:EnergyTransfer, Annual;"
    text = cases.model(YEAR + meters)
    cases.run(program, text, weather, tmp_path, "--hdf5")
    with h5py.File(tmp_path / "eplusout.h5") as file:
        assert file.attrs["program"].startswith("heatfront")
        assert set(file) == {"timestep", "hourly", "daily", "monthly", "runperiod", "annual"}
        table = file["hourly"][HEATING]
        assert (table.shape, table.chunks, table.attrs["units"]) == ((8760, 2), (730, 2), "J")
        assert list(table.attrs["keys"]) == ["BEDROOM SYSTEM", "LIVING SYSTEM"]
        assert file["hourly/time"][-1].tolist()[2:] == [12, 31, 24, 0]
        for values in (table, file["monthly"][HEATING], file["daily/Meters"], file["annual/Meters"]):
            assert values[:].sum(dtype=float) / JOULES_PER_KWH == total_of(tmp_path, "heating_kwh")

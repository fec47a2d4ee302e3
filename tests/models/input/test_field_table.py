"""The committed table of fields is the one that its script makes from EnergyPlus's schemas."""

import subprocess
import sys
from pathlib import Path

INPUT = Path(__file__).resolve().parents[3] / "models" / "input"


def test_the_table_is_up_to_date(tmp_path: Path) -> None:
    made = tmp_path / "field_table.hpp"
    script = INPUT / "schema" / "generate_field_table.py"
    subprocess.run([sys.executable, "-B", script, "--output", made], check=True)
    is_same = made.read_bytes() == (INPUT / "syntax" / "field_table.hpp").read_bytes()
    assert is_same, "run `make field-table`"

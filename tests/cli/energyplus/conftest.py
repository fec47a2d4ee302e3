import os
import subprocess
from pathlib import Path

import cases
import pytest


@pytest.fixture(scope="session")
def program():
    return Path(os.environ.get("HEATFRONT_PROGRAM", cases.ROOT / "build/heatfront")).resolve()


@pytest.fixture(scope="session")
def weather(program, tmp_path_factory):
    path = tmp_path_factory.mktemp("weather") / "made-up.epw"
    subprocess.run([program, "generate", "weather", "-o", path], check=True)
    return path

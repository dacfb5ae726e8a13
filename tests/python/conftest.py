import json
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from ltlsplit import Specification

ROOT = Path(__file__).resolve().parents[2]

# Seeded, and never timed.
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50,
                          suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("seeded")


def example(name):
    return Specification.from_file(ROOT / "examples" / name)


def pigeons(holes=13):
    """Unsatisfiable, and far too hard for either engine to show it."""
    rows = [[f"x{i}_{j}" for j in range(holes)] for i in range(holes + 1)]
    clauses = ["(" + " | ".join(row) + ")" for row in rows]
    clauses += [f"!({row[j]} & {other[j]})" for i, row in enumerate(rows) for other in rows[:i]
                for j in range(holes)]
    return " & ".join(clauses)


@pytest.fixture(scope="session")
def hard():
    return Specification(pigeons())


@pytest.fixture
def missed():
    return example("paper/missed.ltl")


@pytest.fixture
def eventually():
    return example("paper/eventually.ltl")


@pytest.fixture
def program():
    """Runs the command line, and gives its lines of JSON."""
    if "LTLSPLIT" not in os.environ:
        pytest.skip("LTLSPLIT does not name the program")

    def run(*arguments):
        done = subprocess.run([os.environ["LTLSPLIT"], *map(str, arguments), "--json"],
                              capture_output=True, cwd=ROOT)
        return [json.loads(line) for line in done.stdout.splitlines()]

    return run


def in_new_interpreter(code, *arguments):
    """What the code prints, if it ends well and in silence."""
    done = subprocess.run([sys.executable, "-c", textwrap.dedent(code), *arguments], text=True,
                          capture_output=True)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout

"""Runs the built program, which the environment variable LTLSPLIT names."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("LTLSPLIT", str(ROOT / "build" / "ltlsplit"))
SANITIZED = os.environ.get("LTLSPLIT_SANITIZED") == "1"


def run(*arguments, stdin="", **options):
    return subprocess.run([PROGRAM, *map(str, arguments)], input=stdin, capture_output=True,
                          text=True, timeout=300, **options)


def run_json(*arguments, **options):
    """The exit code, and the one object printed."""
    done = run(*arguments, "--json", **options)
    return done.returncode, json.loads(done.stdout)


def blocks(answer):
    return [block["outputs"] for block in answer["blocks"]]


def require(is_there, what):
    """Skips a test for the lack of something, except in CI, which must provide it."""
    if not is_there:
        raise (AssertionError if "LTLSPLIT_SKIP_NOTHING" in os.environ else unittest.SkipTest)(
            f"this test needs {what}")


class InFolder(unittest.TestCase):
    """Each test has an empty `folder`, and an `env` in which that comes first on PATH."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.env = {**os.environ, "PATH": f"{self.folder}:{os.environ['PATH']}"}

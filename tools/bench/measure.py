"""What the benchmarks share: one run of a program under limits, and tables in Markdown."""
import math
import os
import re
import resource
import shutil
import signal
import subprocess
import tempfile
import threading
import time
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
KEYWORDS = {*"FGXURWM01", "xor", "true", "false"}
#: By the clock, for work that is not timed by it.
PATIENCE_SECONDS = 600


@dataclass(frozen=True)
class Limits:
    seconds: float
    mib: int
    #: Whether the seconds are on the processor instead of the clock.
    cpu: bool = False


@dataclass(frozen=True)
class Run:
    code: int
    out: str
    err: str
    #: Of the kind that was limited. They include the program's children.
    seconds: float
    mib: float
    late: bool


def program_path(name: str) -> str:
    """Absolute, because each run is in a folder of its own."""
    found = shutil.which(name)
    if found is None:
        raise ArgumentTypeError(f"there is no program {name}")
    return os.path.abspath(found)


def add_common_options(parser: ArgumentParser) -> None:
    parser.add_argument("--ltlsplit", type=program_path,
                        default=os.environ.get("LTLSPLIT", str(ROOT / "build" / "ltlsplit")))
    parser.add_argument("--seconds", type=float, default=10, help="for each run")
    parser.add_argument("--mib", type=int, default=2048, help="for each run")


def own_limits(limits: Limits) -> list[str]:
    """For ltlsplit, which then stops in time to say what it has proved."""
    return ["--timeout", str(limits.seconds), "--memory-limit", str(limits.mib)]


def measure(command: Sequence[str], limits: Limits, stdin: str = "") -> Run:
    """Runs in an empty folder, because some tools leave files behind."""
    limits_itself = "--memory-limit" in command

    def set_limits() -> None:
        if not limits_itself:
            resource.setrlimit(resource.RLIMIT_DATA, (limits.mib << 20, limits.mib << 20))
        if limits.cpu:
            whole_seconds = max(1, math.ceil(limits.seconds))
            resource.setrlimit(resource.RLIMIT_CPU, (whole_seconds, whole_seconds))

    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in ("in", "out", "err")]
        paths[0].write_text(stdin)
        with paths[0].open() as given, paths[1].open("w") as out, paths[2].open("w") as err:
            start = time.perf_counter()
            process = subprocess.Popen(
                command, stdin=given, stdout=out, stderr=err, cwd=folder, start_new_session=True,
                preexec_fn=set_limits if limits.cpu or not limits_itself else None)
        grace = PATIENCE_SECONDS if limits.cpu else 2 if limits_itself else 0
        timer = threading.Timer(limits.seconds + grace, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
        except KeyboardInterrupt:
            os.killpg(process.pid, signal.SIGKILL)
            raise
        finally:
            timer.cancel()
            timer.join()
        process.returncode = os.waitstatus_to_exitcode(status)
        printed, complaint = (path.read_text(errors="replace") for path in paths[1:])
    cpu_seconds = usage.ru_utime + usage.ru_stime
    seconds = cpu_seconds if limits.cpu else seconds
    return Run(process.returncode, printed, complaint, seconds, usage.ru_maxrss / 1024,
               seconds > limits.seconds)


def convert(program: str, arguments: Sequence[str], mib: int) -> Run:
    """Prepares an input for another tool, which is not timed."""
    return measure([program, "convert", *arguments, "--memory-limit", str(mib)],
                   Limits(PATIENCE_SECONDS, mib))


def files_in(paths: Sequence[Path], suffixes: Sequence[str]) -> list[Path]:
    """The files named, and those with one of the suffixes below the folders named."""
    found: list[Path] = []
    for path in (given.resolve() for given in paths):
        below = sorted(file for file in path.rglob("*") if file.suffix in suffixes)
        found += below if path.is_dir() else [path]
    return found


def rename(formula: str, names: dict[str, str]) -> str:
    """A quoted word is always a name; a bare one is an operator or constant if Spot says so."""
    def replace(word: re.Match[str]) -> str:
        if word[0].startswith('"'):
            return names[re.sub(r"\\(.)", r"\1", word[0][1:-1])]
        return word[0] if word[0] in KEYWORDS else names[word[0]]

    return re.sub(r'"(?:[^"\\]|\\.)*"|[\w.]+', replace, formula)


def table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    rule = ["---", *["---:"] * (len(header) - 1)]
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in [header, rule, *rows])

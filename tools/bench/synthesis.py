#!/usr/bin/env python3
"""Compares ltlsynt on a whole specification with `ltlsplit split` plus ltlsynt on its parts.

Both sides get the same CPU time; the parts share what `split` has left of it. A side's time is
the user and system time of its processes. Both read formulas, so both assume Mealy semantics.
Exits 1 if the two disagree on whether a specification is realizable, and 2 if a tool fails.
"""
import argparse
import json
import shlex
import signal
import statistics
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

from measure import Limits, add_common_options, convert, files_in, measure, program_path, rename

# Differences below this are the noise of starting a process.
NOISE_SECONDS = 0.05


class ToolFailed(Exception):
    """A tool refused its input."""


@dataclass
class Synthesis:
    """`realizable` is None if time or memory ran out."""
    realizable: Optional[bool]
    seconds: float

    def __str__(self) -> str:
        if self.realizable is None:
            return "undecided"
        return f"{'yes' if self.realizable else 'no'} {self.seconds:6.2f}"


@dataclass
class Row:
    name: str
    parts: int
    split_seconds: float
    whole: Synthesis
    by_parts: Synthesis

    def decided(self) -> bool:
        return self.whole.realizable is not None and self.by_parts.realizable is not None


def synthesise(options: argparse.Namespace, formula: Path, seconds: float) -> Synthesis:
    done = measure([options.ltlsynt, "-F", str(formula),
                    f"--part-file={formula.with_suffix('.part')}",
                    "--realizability" if options.realizability else "--aiger"],
                   Limits(seconds, options.mib, cpu=True))
    verdict = done.out.partition("\n")[0]
    if done.code in (0, 1) and verdict in ("REALIZABLE", "UNREALIZABLE"):
        return Synthesis(None if done.late else verdict == "REALIZABLE", done.seconds)
    exhausted = ("bad_alloc", "Out of memory", "Too many acceptance sets")
    if done.code in (-signal.SIGKILL, -signal.SIGXCPU) or any(s in done.err for s in exhausted):
        return Synthesis(None, done.seconds)
    raise ToolFailed(f"ltlsynt: exit {done.code}: {done.err.strip()}")


def write_whole(options: argparse.Namespace, source: list[str], folder: Path) -> Path:
    """As a formula and a part file, with names that ltlsynt leaves alone."""
    done = convert(options.ltlsplit, [*source, "--json"], options.mib)
    if done.code != 0:
        raise ToolFailed(done.err.strip())
    spec = json.loads(done.out)
    names = {name: f"v{i}" for i, name in enumerate(spec["inputs"] + spec["outputs"])}
    whole = folder / "whole.ltl"
    whole.write_text(rename(spec["formula"], names) + "\n")
    whole.with_suffix(".part").write_text("".join(
        f".{side} {' '.join(names[name] for name in spec[side])}\n"
        for side in ("inputs", "outputs")))
    return whole


def compare(options: argparse.Namespace, source: list[str], folder: Path) -> Row:
    name = " ".join([Path(source[0]).stem, *(word for word in source[1:] if word != "--param")])
    whole = synthesise(options, write_whole(options, source, folder), options.seconds)
    done = measure([options.ltlsplit, "split", *source, "--json", "--format", "ltl",
                    "--out-dir", str(folder / "parts"), "--memory-limit", str(options.mib)],
                   Limits(options.seconds, options.mib, cpu=True))
    if done.code in (2, 4):
        raise ToolFailed(done.err.strip())
    answer: dict[str, Any] = json.loads(done.out) if done.code >= 0 else {}
    parts = answer["parts"] if "folder" in answer else []
    by_parts = Synthesis(True if parts else None, done.seconds)
    for part in parts:
        if not by_parts.realizable:
            break
        one = synthesise(options, folder / "parts" / part["file"],
                         options.seconds - by_parts.seconds)
        by_parts = Synthesis(one.realizable, by_parts.seconds + one.seconds)
    return Row(name, len(parts), done.seconds, whole, by_parts)


def sources(options: argparse.Namespace) -> list[list[str]]:
    found = [[str(file)] for file in files_in(options.specifications, [".tlsf", ".ltl"])]
    if options.list:
        lines = (shlex.split(line, comments=True) for line in options.list.read_text().splitlines())
        found += [[str(Path(words[0]).resolve()), *words[1:]] for words in lines if words]
    return found


def summary(rows: list[Row]) -> str:
    both = [row for row in rows if row.decided()]
    gains = [row.whole.seconds - row.by_parts.seconds for row in both]
    only_whole = sum(row.whole.realizable is not None for row in rows) - len(both)
    only_parts = sum(row.by_parts.realizable is not None for row in rows) - len(both)
    faster = sum(gain > NOISE_SECONDS for gain in gains)
    slower = sum(gain < -NOISE_SECONDS for gain in gains)
    agreed = sum(row.whole.realizable == row.by_parts.realizable for row in both)
    return (f"{len(rows)} specifications: {len(both)} decided both ways, {only_whole} only whole, "
            f"{only_parts} only by parts.\n"
            f"Of those decided both ways, {agreed} agree; the parts are faster on {faster}, slower "
            f"on {slower}, and within {NOISE_SECONDS} s on {len(both) - faster - slower}.\n"
            f"They take {sum(row.whole.seconds for row in both):.2f} s whole and "
            f"{sum(row.by_parts.seconds for row in both):.2f} s by parts. The median split takes "
            f"{statistics.median(row.split_seconds for row in rows):.3f} s.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("specifications", nargs="*", type=Path,
                        help="files, and folders of .tlsf and .ltl files")
    parser.add_argument("--list", type=Path,
                        help="a file with one specification a line: a path, then any --param n=3")
    add_common_options(parser)
    parser.add_argument("--realizability", action="store_true",
                        help="only decide, and build no controller")
    parser.add_argument("--ltlsynt", type=program_path, default="ltlsynt")
    options = parser.parse_args()
    if options.list and not options.list.is_file():
        parser.error(f"there is no file {options.list}")
    given = sources(options)
    if not given:
        parser.error("give at least one specification")

    rows: list[Row] = []
    code = 0
    print(f"{'specification':36} {'parts':>5} {'whole':>11} {'by parts':>11} {'split':>7}")
    for source in given:
        try:
            with tempfile.TemporaryDirectory() as folder:
                row = compare(options, source, Path(folder))
        except ToolFailed as failure:
            print(f"{source[0]}: {failure}", file=sys.stderr)
            code = code or 2
            continue
        rows.append(row)
        wrong = row.decided() and row.whole.realizable != row.by_parts.realizable
        code = 1 if wrong else code
        print(f"{row.name:36} {row.parts:5} {row.whole!s:>11} {row.by_parts!s:>11} "
              f"{row.split_seconds:7.3f}{'  DISAGREE' if wrong else ''}", flush=True)
    if rows:
        print(summary(rows))
    return code


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""Splits a specification, has ltlsynt synthesise each part, and prints one circuit in AIGER.

All arguments go to `ltlsplit split`. Both programs must be on PATH, or be named by the variables
LTLSPLIT and LTLSYNT. The exit code is 0 with a circuit, 1 if the specification is unrealizable,
and 2 if a program fails.
"""
import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path


class Failed(Exception):
    """A program gave no answer."""


@dataclass
class Circuit:
    """As in AIGER, a literal is twice the number of a variable, and one more for its negation."""
    inputs: dict[str, int]
    latches: list[list[int]]
    outputs: dict[str, int]
    gates: list[list[int]]


def read_aiger(lines: list[str], original: dict[str, str]) -> Circuit:
    """`original` has the names that the part files replace."""
    rest = iter(lines[1:])
    inputs, latches, outputs, gates = (
        [[int(word) for word in next(rest).split()] for _ in range(int(count))]
        for count in lines[0].split()[2:6])
    symbols = dict(line.split(" ", 1) for line in rest if " " in line)

    def named(kind: str, rows: list[list[int]]) -> dict[str, int]:
        names = (symbols[f"{kind}{i}"] for i in range(len(rows)))
        return {original.get(name, name): row[0] for name, row in zip(names, rows)}
    return Circuit(named("i", inputs), latches, named("o", outputs), gates)


def side_by_side(parts: list[Circuit], inputs: list[str], outputs: list[str]) -> Circuit:
    """The parts share the inputs. An output that none of them drives is always false."""
    whole = Circuit({name: 2 * (i + 1) for i, name in enumerate(inputs)}, [],
                    dict.fromkeys(outputs, 0), [])
    # AIGER numbers all latches before all gates.
    first_gate = 1 + len(inputs) + sum(len(part.latches) for part in parts)
    for part in parts:
        new = {0: 0} | {old: whole.inputs[name] for name, old in part.inputs.items()}
        for rows, first in ((part.latches, 1 + len(inputs) + len(whole.latches)),
                            (part.gates, first_gate + len(whole.gates))):
            new |= {row[0]: 2 * (first + i) for i, row in enumerate(rows)}
        new |= {old + 1: literal + 1 for old, literal in new.items()}
        whole.latches += [[new[old] for old in row] for row in part.latches]
        whole.gates += [[new[old] for old in row] for row in part.gates]
        whole.outputs |= {name: new[old] for name, old in part.outputs.items()}
    return whole


def aiger_text(circuit: Circuit) -> str:
    if any("\n" in name or "\r" in name for name in [*circuit.inputs, *circuit.outputs]):
        raise Failed("AIGER cannot hold a name with a line break")
    inputs, outputs = ([[literal] for literal in side.values()]
                       for side in (circuit.inputs, circuit.outputs))
    sections = (inputs, circuit.latches, outputs, circuit.gates)
    variables = len(inputs) + len(circuit.latches) + len(circuit.gates)
    lines = [f"aag {variables} " + " ".join(str(len(rows)) for rows in sections)]
    lines += [" ".join(map(str, row)) for rows in sections for row in rows]
    lines += [f"i{i} {name}" for i, name in enumerate(circuit.inputs)]
    lines += [f"o{i} {name}" for i, name in enumerate(circuit.outputs)]
    return "".join(line + "\n" for line in lines)


def run(program: str, *arguments: str) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run([os.environ.get(program.upper(), program), *arguments],
                              capture_output=True, encoding="utf-8")
    except OSError as error:
        raise Failed(f"cannot run {program}: {error.strerror}") from error


def synthesise(arguments: list[str], folder: Path) -> Circuit | None:
    """None if a part, and so the whole, is unrealizable."""
    done = run("ltlsplit", "split", "--out-dir", str(folder), "--format", "ltl", *arguments)
    # The files cannot say "Moore", which ltlsplit warns of, but ltlsynt is told below.
    sys.stderr.writelines(line for line in done.stderr.splitlines(True) if "Moore" not in line)
    # At a limit there may be fewer parts, but they are right.
    if not (folder / "index.json").exists():
        raise Failed("ltlsplit wrote no parts")
    split = json.loads((folder / "index.json").read_text(encoding="utf-8"))
    original = {entry["to"]: entry["from"] for entry in split["renamed"]}
    semantics = "Moore" if "Moore" in split["semantics"] else "Mealy"
    circuits = []
    for number, part in enumerate(split["parts"], 1):
        done = run("ltlsynt", "-F", str(folder / part["file"]), "--aiger",
                   f"--part-file={folder / part['part_file']}", f"--semantics={semantics}")
        verdict, *lines = done.stdout.splitlines() or [""]
        if verdict == "UNREALIZABLE":
            print(f"Unrealizable: part {number} is, for {{{', '.join(part['outputs'])}}}.",
                  file=sys.stderr)
            return None
        if verdict != "REALIZABLE" or done.returncode != 0:
            raise Failed(f"ltlsynt failed on part {number}: {done.stderr.strip()}")
        circuits.append(read_aiger(lines, original))
    return side_by_side(circuits, split["inputs"], split["outputs"])


def main() -> int:
    if len(sys.argv) < 2 or sys.argv[1] in ("-h", "--help"):
        print(f"Usage: synthesise.py SPEC [OPTION...] > controller.aag\n\n{__doc__}", end="")
        return 0 if len(sys.argv) > 1 else 2
    try:
        with tempfile.TemporaryDirectory() as folder:
            circuit = synthesise(sys.argv[1:], Path(folder, "parts"))
        if circuit is None:
            return 1
        sys.stdout.write(aiger_text(circuit))
        return 0
    except Failed as failure:
        print(f"synthesise: {failure}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())

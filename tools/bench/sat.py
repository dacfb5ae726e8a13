#!/usr/bin/env python3
"""Runs a folder of formulas on ltlsplit and on whichever of Aalta, NuSMV and Spot are on PATH.

Prints a table with a row for each family, which is the folder's subfolder, and draws a cactus
plot with gnuplot. Translating a formula into a tool's syntax is not timed. Exits 1 if two tools
disagree.
"""
import argparse
import shutil
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Optional

from measure import Limits, Run, add_common_options, convert, files_in, measure, own_limits, table

#: "sat", "unsat" or nothing, and the run that said so.
Answer = tuple[Optional[str], Run]
Solver = Callable[[Path], Answer]
#: For each tool, the seconds of each formula that it solved.
Times = dict[str, dict[Path, float]]
PEERS = {"aalta": "aalta", "nusmv": "NuSMV", "spot": "ltl2tgba"}


def verdict(run: Run, sat: bool, unsat: bool) -> Answer:
    return (None if run.late or sat == unsat else "sat" if sat else "unsat"), run


def by_line(run: Run) -> Answer:
    lines = run.out.splitlines()
    return verdict(run, "sat" in lines, "unsat" in lines)


class Solvers:
    def __init__(self, program: Path, limits: Limits) -> None:
        self.program = program
        self.limits = limits

    def convert(self, file: Path, dialect: str) -> str:
        run = convert(str(self.program), [str(file), "--to", dialect, "--rename"], self.limits.mib)
        if run.code != 0:
            raise RuntimeError(run.err)
        return run.out.strip()

    def ltlsplit(self, file: Path) -> Answer:
        command = [str(self.program), "sat", str(file), "--json", *own_limits(self.limits)]
        run = measure(command, self.limits)
        return verdict(run, run.code == 0, run.code == 1)

    def without(self, technique: str) -> Solver:
        helper = str(self.program.parent / "tools" / "bench" / "without")
        return lambda file: by_line(measure([helper, technique, "sat", str(file)], self.limits))

    def aalta(self, file: Path) -> Answer:
        formula = self.convert(file, "aalta")
        run = measure(["aalta"], self.limits, formula + "\n")
        # Aalta cuts a longer line off without a word.
        return by_line(run) if len(formula) < 99999 else (None, run)

    def nusmv(self, file: Path) -> Answer:
        formula = self.convert(file, "nusmv")
        words = set(formula.translate(str.maketrans("()!", "   ")).split())
        names = sorted(words - {*"FGXUV&|", "->", "<->", "xor", "TRUE", "FALSE"})
        model = "MODULE main\n" + "".join(f"VAR {name} : boolean;\n" for name in names)
        run = measure(["NuSMV", "-dcx", "/dev/stdin"], self.limits,
                      f"{model}LTLSPEC !({formula})\n")
        return verdict(run, " is false" in run.out, " is true" in run.out)

    def spot(self, file: Path) -> Answer:
        run = measure(["ltl2tgba", "--any", "--low", "--stats=%w", "-F", "-"], self.limits,
                      self.convert(file, "spot") + "\n")
        return verdict(run, "cycle{" in run.out, run.code == 0 and not run.out.strip())


def report(folder: Path, files: list[Path], times: Times) -> None:
    families: dict[str, list[Path]] = {}
    for file in files:
        parts = file.relative_to(folder).parts
        families.setdefault(parts[0] if len(parts) > 1 else ".", []).append(file)
    rows = []
    for family, members in [*families.items(), ("all", files)]:
        solved = ([own[file] for file in members if file in own] for own in times.values())
        rows.append([family, len(members), *(f"{len(s)} in {sum(s):.1f} s" for s in solved)])
    print(table(["Family", "Formulas", *times], rows), end="\n\n")
    first, *others = times
    for other in others:
        both = times[first].keys() & times[other].keys()
        ours, theirs = (sum(times[tool][file] for file in both) for tool in (first, other))
        print(f"On the {len(both)} that both solve: {first} {ours:.1f} s, {other} {theirs:.1f} s.")


def plot(path: Path, times: Times) -> None:
    solving = {tool: sorted(own.values()) for tool, own in times.items() if own}
    script = ["set terminal svg size 720,420 background 'white'", "set logscale y",
              "set key top left", "set xlabel 'formulas solved'", "set ylabel 'seconds for each'",
              "plot " + ", ".join(f"'-' with lines lw 2 title '{tool}'" for tool in solving)]
    for seconds in solving.values():
        script += [*(f"{count} {value:.4f}" for count, value in enumerate(seconds, 1)), "e"]
    path.write_bytes(subprocess.check_output(["gnuplot"], input="\n".join(script).encode()))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    add_common_options(parser)
    parser.add_argument("--peers", nargs="*", choices=PEERS, default=PEERS)
    parser.add_argument("--without", nargs="*", default=[], metavar="TECHNIQUE",
                        help="also run the fast engine with each of these switched off")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--plot", type=Path, default=Path("cactus.svg"))
    options = parser.parse_args()
    folder = options.folder.resolve()
    files = files_in([folder], [".ltl", ".pltl"])
    if not files or not shutil.which("gnuplot"):
        parser.error("install gnuplot-nox for the plot" if files else "no .ltl or .pltl file there")

    solvers = Solvers(Path(options.ltlsplit), Limits(options.seconds, options.mib))
    tools: dict[str, Solver] = {"ltlsplit": solvers.ltlsplit}
    tools |= {name: getattr(solvers, name) for name in options.peers if shutil.which(PEERS[name])}
    tools |= {f"without {name}": solvers.without(name) for name in options.without}

    def run_all(file: Path) -> dict[str, Answer]:
        return {name: solve(file) for name, solve in tools.items()}

    times: Times = {name: {} for name in tools}
    disagreements = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        for file, answers in zip(files, pool.map(run_all, files)):
            said = {name: answer for name, (answer, _) in answers.items() if answer}
            for name in said:
                times[name][file] = answers[name][1].seconds
            if len(set(said.values())) > 1:
                disagreements += 1
                print(f"Disagreement on {file}: {said}", file=sys.stderr)
    report(folder, files, times)
    plot(options.plot, times)
    return int(disagreements > 0)


if __name__ == "__main__":
    sys.exit(main())

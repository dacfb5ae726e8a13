#!/usr/bin/env python3
"""Decomposes specifications with auto, with our NDC, and with NDC on each outside checker on PATH.

Also counts the parts that ltlsynt finds by syntax, if it is on PATH. Prints a line for each
specification on standard error, then a summary. Exits 1 if two methods give different partitions.
"""
import argparse
import json
import re
import shutil
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Optional

from measure import (Limits, add_common_options, convert, files_in, measure, own_limits, rename,
                     table)

CHECKERS = {"nusmv": "NuSMV", "spot": "ltl2tgba", "aalta": "aalta"}


@dataclass
class Row:
    file: Path
    #: Of the methods that finished.
    seconds: dict[str, float] = field(default_factory=dict)
    blocks: dict[str, list[list[str]]] = field(default_factory=dict)
    #: Why auto did not finish.
    cause: str = ""
    ltlsynt_parts: Optional[int] = None


def ltlsynt_parts(program: str, file: Path, mib: int) -> Optional[int]:
    """ltlsynt says how it splits before it solves, so it is not given time to finish."""
    spec = json.loads(convert(program, [str(file), "--json"], mib).out)
    if not spec.get("outputs"):
        return None
    # ltlsynt puts its lists in lower case, but not the formula.
    new = {name: f"{side[0]}{i}" for side in ("inputs", "outputs")
           for i, name in enumerate(spec[side])}
    run = measure(["ltlsynt", "-F", "-", "--realizability", "--verbose", "--polarity=no",
                   "--global-equivalence=no"], Limits(1, mib), rename(spec["formula"], new))
    count = re.search(r"there are (\d+) subformulas", run.err)
    return int(count[1]) if count else 1 if run.err.strip() else None


def summary(rows: list[Row], methods: list[str]) -> None:
    lines = []
    for method in methods:
        seconds = [row.seconds[method] for row in rows if method in row.seconds]
        median = f"{1000 * statistics.median(seconds):.1f} ms" if seconds else ""
        lines.append([method, f"{len(seconds)} of {len(rows)}", median, f"{sum(seconds):.1f} s"])
    print(table(["Method", "Solved", "Median", "Total"], lines), end="\n\n")

    solved = [row for row in rows if "auto" in row.seconds]
    ratios = [min(peers) / row.seconds["auto"] for row in solved
              if sum(map(len, row.blocks["auto"])) > 2
              and (peers := [row.seconds[m] for m in row.seconds if m.startswith("ndc on")])]
    if ratios:
        print(f"On the {len(ratios)} with more than two outputs that an outside checker finishes, "
              f"auto is {statistics.geometric_mean(ratios):.0f} times as fast as the fastest one.")
    counted = [(len(row.blocks["auto"]), row.ltlsynt_parts) for row in solved if row.ltlsynt_parts]
    if counted:
        finer = sum(ours > theirs for ours, theirs in counted)
        print(f"auto finds more blocks than ltlsynt finds parts in {finer} of {len(counted)}.")
    for row in rows:
        if row.cause:
            print(f"auto did not solve {row.file.name}: {row.cause}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+", help="files, or folders of .tlsf and .ltl")
    add_common_options(parser)
    parser.add_argument("--only-auto", action="store_true")
    parser.add_argument("--without", nargs="*", default=[], metavar="TECHNIQUE",
                        help="also run NDC on the fast engine with each of these switched off")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every N-th file")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    program = options.ltlsplit
    limits = Limits(options.seconds, options.mib)
    methods: dict[str, list[str]] = {"auto": []}
    if not options.only_auto:
        methods["ndc"] = ["--algorithm", "ndc"]
        methods |= {f"ndc on {name}": ["--checker", name]
                    for name, peer in CHECKERS.items() if shutil.which(peer)}

    def run_all(file: Path) -> Row:
        row = Row(file)
        for method, flags in methods.items():
            run = measure([program, str(file), "--json", *flags, *own_limits(limits)], limits)
            answer = json.loads(run.out or "{}")
            if run.code in (0, 1) and not run.late:
                row.seconds[method] = run.seconds
                row.blocks[method] = [block["outputs"] for block in answer["blocks"]]
            elif method == "auto":
                row.cause = answer.get("stopped") or answer.get("error") or "late"
        for technique in options.without:
            helper = str(Path(program).parent / "tools" / "bench" / "without")
            run = measure([helper, technique, "ndc", str(file)], limits)
            if run.code == 0 and not run.late:
                row.seconds[f"ndc without {technique}"] = run.seconds
        if not options.only_auto and shutil.which("ltlsynt"):
            row.ltlsynt_parts = ltlsynt_parts(program, file, limits.mib)
        return row

    rows = []
    disagreements = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        for row in pool.map(run_all, files_in(options.paths, [".tlsf", ".ltl"])[::options.every]):
            rows.append(row)
            results = [f"{m}: {len(row.blocks[m])} in {row.seconds[m]:.3f} s" for m in row.blocks]
            if row.ltlsynt_parts:
                results.append(f"ltlsynt: {row.ltlsynt_parts}")
            if len({json.dumps(blocks) for blocks in row.blocks.values()}) > 1:
                disagreements += 1
                results.append("THE PARTITIONS DIFFER")
            print(row.file.name, *results, sep=";  ", file=sys.stderr)
    summary(rows, [*methods, *(f"ndc without {technique}" for technique in options.without)])
    return int(disagreements > 0)


if __name__ == "__main__":
    sys.exit(main())

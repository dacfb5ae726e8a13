#!/usr/bin/env python3
"""Decomposes each specification with and without a certificate, and has ltlsplit-check judge it.

Times are on the processor. Exits 1 if a certificate is rejected or proves another answer.
"""
import argparse
import json
import statistics
import sys
import tempfile
from pathlib import Path

from measure import Limits, add_common_options, convert, files_in, measure, own_limits, table


def claim_for(answer: str) -> dict[str, object]:
    """What the checker must say of a certificate for this answer."""
    printed = json.loads(answer)
    if printed["status"] == "unsatisfiable":
        return {"result": "accepted", "claim": "unsat"}
    return {"result": "accepted", "claim": "minimal",
            "blocks": [block["outputs"] for block in printed["blocks"]]}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+", help="files, or folders of .tlsf and .ltl")
    add_common_options(parser)
    options = parser.parse_args()
    program = options.ltlsplit
    limits = Limits(options.seconds, options.mib, cpu=True)
    files = files_in(options.paths, [".tlsf", ".ltl"])

    rows = []
    faults = 0
    for file in files:
        with tempfile.TemporaryDirectory() as folder:
            proof = Path(folder, "proof")
            command = [program, str(file), "--json", *own_limits(limits)]
            certified = measure([*command, "--certificate", str(proof)], limits)
            if certified.code not in (0, 1) or certified.late:
                print(f"{file}: no certificate in the limits", file=sys.stderr)
                continue
            spec = convert(program, [str(file), "--json"], limits.mib).out
            check = measure([f"{program}-check", "-", str(proof), "--json"], limits, spec)
            if check.code != 0 or json.loads(check.out) != claim_for(certified.out):
                print(f"{file}: THE CHECKER SAYS {check.out.strip()}", file=sys.stderr)
                faults += 1
                continue
            plain = measure(command, limits)
            rows.append([plain.seconds, certified.seconds, certified.seconds / plain.seconds,
                         check.seconds, proof.stat().st_size / 1000])

    print(f"Certified {len(rows)} of {len(files)}.\n")
    names = ["Plain run, s", "With a certificate, s", "Their ratio", "Check, s", "Size, kB"]
    print(table(["", "Median", "Largest"],
                [[name, f"{statistics.median(column):.3g}", f"{max(column):.3g}"]
                 for name, column in zip(names, zip(*rows))]))
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())

#!/usr/bin/env python3
"""Shows how time and memory grow with a parameter of a TLSF file.

Each family is FILE:NAME=USUAL, and is run at 1, 2, 5 and 10 times the usual value.
"""
import argparse
import json
from pathlib import Path

from measure import Limits, add_common_options, measure, own_limits, table

FACTORS = (1, 2, 5, 10)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="+", metavar="FILE:NAME=USUAL")
    add_common_options(parser)
    options = parser.parse_args()
    limits = Limits(options.seconds, options.mib)
    rows = []
    for family in options.families:
        file, _, setting = family.rpartition(":")
        name, _, usual = setting.partition("=")
        if not file or not usual.isdigit():
            parser.error(f"'{family}' is not FILE:NAME=USUAL")
        row = [f"{Path(file).stem}, {name} = {usual}"]
        for factor in FACTORS:
            run = measure([options.ltlsplit, str(Path(file).resolve()),
                           "--param", f"{name}={factor * int(usual)}", "--json",
                           *own_limits(limits)], limits)
            answer = json.loads(run.out or "{}")
            row.append(f"{run.seconds:.2f} s, {run.mib:.0f} MiB" if run.code in (0, 1)
                       else answer.get("stopped") or answer.get("error") or "failed")
        rows.append(row)
    print(table(["Family", *(f"× {factor}" for factor in FACTORS)], rows))


if __name__ == "__main__":
    main()

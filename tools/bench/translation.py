#!/usr/bin/env python3
"""Compares the automata of `translate` with those of `ltl2tgba --low --any`, on genltl's formulas.

They are its patterns from the literature, and five sizes of its scalable families, as far as Spot
translates them in 2 s.
"""
import argparse
import json
import re
import statistics
import subprocess
from collections.abc import Iterator

from measure import Limits, add_common_options, measure, own_limits

#: Games for synthesis tools, and families with two parameters.
LEFT_OUT = re.compile(r"mealy|sejk-f|ms-example")


def families() -> Iterator[list[str]]:
    """The formulas of each, from small to large. Each pattern stands alone."""
    def genltl(option: str) -> list[str]:
        return subprocess.check_output(["genltl", option], text=True).splitlines()

    for name, optional in re.findall(r"(?m)^ +(--[\w-]+)(\[?)=RANGE", "\n".join(genltl("--help"))):
        if optional:
            yield from ([pattern] for pattern in genltl(name))
        elif not LEFT_OUT.search(name):
            yield genltl(f"{name}=1..5")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_common_options(parser)
    options = parser.parse_args()
    limits = Limits(options.seconds, options.mib)
    ratios, seconds = [], []
    for family in families():
        for formula in family:
            spot = measure(["ltl2tgba", "--low", "--any", "--stats=%s", "-F", "-"],
                           Limits(2, options.mib), formula + "\n")
            if spot.code != 0:
                break
            ours = measure([options.ltlsplit, "translate", "-", "--json", *own_limits(limits)],
                           limits, formula)
            if ours.code != 0:
                print(f"Not translated: {formula}")
                continue
            ratios.append(json.loads(ours.out)["states"] / int(spot.out))
            seconds.append(ours.seconds)
    print(f"{len(ratios)} formulas, the slowest in {max(seconds):.2f} s, with "
          f"{statistics.geometric_mean(ratios):.2f} times Spot's states as a geometric mean.")


if __name__ == "__main__":
    main()

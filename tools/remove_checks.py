#!/usr/bin/env python3
"""Shows that a test fails when any one of the certificate checker's checks is removed.

Every check is a call of `require`. In a copy of check/, each call gets a number, and the call that
an environment variable names does nothing. The copy is built once, and tested once for each number.
The exit code is 0 if every removal is noticed, 1 if one is not, and 2 if the copy does not pass.
"""
import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CALL = re.compile(r"\brequire\(")
SWITCH = """
#pragma once
#include <cstdlib>
inline bool is_removed(int site) {
  static const int removed = std::atoi(std::getenv("REMOVED_CHECK"));
  return site == removed;
}
"""
# The random tests are left out: they are slow, and each check deserves a test of its own.
TESTS = ["draft.cpp", "rules_test.cpp", "unsound_test.cpp", "reading_test.cpp"]


def number_the_checks(copy: Path) -> list[str]:
    """Rewrites the copy, and returns the place of each check."""
    sites: list[str] = []
    for path in sorted((copy / "check").glob("*pp")):
        text = path.read_text()

        def numbered(call: re.Match[str]) -> str:
            line = text.count("\n", 0, call.start()) + 1
            sites.append(f"check/{path.name}:{line}")
            return f"require(is_removed({len(sites) - 1}), "

        if path.name == "require.hpp":
            text = text.replace("require(bool holds", "require(bool removed, bool holds")
            path.write_text(SWITCH + text.replace("(!holds)", "(!holds && !removed)"))
        else:
            path.write_text(CALL.sub(numbered, text))
    return sites


def build(copy: Path, pool: ThreadPoolExecutor) -> Path:
    compiler = os.environ.get("CXX", "c++")
    units = {
        "ltl": sorted(p for p in (ROOT / "ltl").rglob("*.cpp") if "tlsf" not in p.parts),
        "tests": [ROOT / "tests" / "check" / name for name in TESTS],
        "check": sorted((copy / "check").glob("*.cpp")),
    }

    def compiled(name: str) -> Path:
        source = copy / f"{name}.cpp"
        source.write_text("".join(f'#include "{path}"\n' for path in units[name]))
        subprocess.run([compiler, "-std=c++20", "-D_GLIBCXX_ASSERTIONS", "-ffunction-sections",
                        f"-I{copy}", f"-I{ROOT}", "-c", source], cwd=copy, check=True)
        return source.with_suffix(".o")

    subprocess.run([compiler, *pool.map(compiled, units), "-Wl,--gc-sections", "-lutf8proc",
                    "-lgtest_main", "-lgtest", "-pthread", "-o", copy / "run"], check=True)
    return copy / "run"


def failing_test(program: Path, site: int) -> str | None:
    """The first test that fails or crashes without this check."""
    done = subprocess.run([program, "--gtest_fail_fast"], cwd=ROOT, capture_output=True,
                          env={**os.environ, "REMOVED_CHECK": str(site)}, timeout=300)
    started = re.findall(r"\[ RUN +\] (\S+)", done.stdout.decode(errors="replace"))
    failed = re.findall(r"\[ +FAILED +\] (\S+)", done.stdout.decode(errors="replace"))
    return str([*failed, *started[-1:], "(the start)"][0]) if done.returncode != 0 else None


def main() -> int:
    argparse.ArgumentParser(description=__doc__,
                            formatter_class=argparse.RawDescriptionHelpFormatter).parse_args()
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        copy = Path(folder)
        shutil.copytree(ROOT / "check", copy / "check")
        sites = number_the_checks(copy)
        program = build(copy, pool)
        if test := failing_test(program, -1):
            print(f"{test} fails with every check in place")
            return 2
        tests = list(pool.map(lambda site: failing_test(program, site), range(len(sites))))
    for site, test in zip(sites, tests):
        print(f"{site:28}{test or 'NO TEST FAILS'}")
    print(f"{len(sites) - tests.count(None)} of {len(sites)} removals are noticed")
    return int(None in tests or not sites)


if __name__ == "__main__":
    sys.exit(main())
